// When two networks are worth showing side by side.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { straysFrom, type Surface } from '../fields';
import { lengthKmOf, linksOutwards, nearestPointOn, routeOf, terminalsBeyond, type Graph } from '../pricing';
import { signatureOf } from '../topology';
import { apartKm } from './differences';

/** With no barrier between them, two routes must lie this far apart, as a share of their length. */
const FAR_SHARE = 0.3;

/** The places inside a ring that no cable can reach. */
function* barriersInside(surface: Surface, ring: readonly LonLat[]): Generator<LonLat> {
  const { mesh } = surface;
  const corners = ring.map((place) => mesh.locate(place));
  const crossingsOfRows = new Map<number, number[]>();
  for (const [i, [x1, y1]] of corners.entries()) {
    const [x2, y2] = corners[(i + 1) % corners.length];
    const end = Math.min(Math.max(y1, y2), mesh.shape.rows);
    for (let row = Math.max(0, Math.ceil(Math.min(y1, y2))); row < end; row++) {
      if (!crossingsOfRows.has(row)) crossingsOfRows.set(row, []);
      crossingsOfRows.get(row)!.push(x1 + ((x2 - x1) * (row - y1)) / (y2 - y1));
    }
  }
  for (const [row, crossings] of crossingsOfRows) {
    crossings.sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      const end = Math.min(crossings[i + 1], mesh.shape.columns);
      for (let column = Math.max(0, Math.ceil(crossings[i])); column < end; column++)
        if (!surface.isOpen(mesh.node(column, row))) yield [mesh.lon(column), mesh.lat(row)];
    }
  }
}

/** Of two routes for one segment, which run the same way. A shift over open seabed is room to move, and no alternative. */
export function routesDiffer(surface: Surface, a: readonly LonLat[], b: readonly LonLat[]): boolean {
  const lengthKm = Math.min(lengthKmOf(a), lengthKmOf(b));
  const leastKm = apartKm(surface.mesh.cellKm, lengthKm);
  const lieApart = (km: number): boolean => straysFrom(a, [b], km) || straysFrom(b, [a], km);
  if (!lieApart(leastKm)) return false;
  if (lieApart(Math.max(leastKm, FAR_SHARE * lengthKm))) return true;
  for (const place of barriersInside(surface, [...a, ...[...b].reverse()])) {
    // A rock right beside one of them is not what keeps them apart.
    if (stepKm(place, nearestPointOn([a, b], place)) > leastKm / 3) return true;
  }
  return false;
}

/** In the same order for any two trees with one signature. */
const routesInOrder = (tree: Graph): LonLat[][] =>
  linksOutwards(tree)
    .map((link) => ({
      link,
      key: JSON.stringify(
        terminalsBeyond(tree, link)
          .map(({ name }) => name)
          .sort(),
      ),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ link }) => routeOf(link));

const choicesOf = ({ nodes }: Graph): string =>
  JSON.stringify(nodes.map(({ terminal, site }) => [terminal?.name, site?.choice.name].join()).sort());

export function coincide(surface: Surface, a: Graph, b: Graph): boolean {
  if (signatureOf(a) === signatureOf(b)) {
    const others = routesInOrder(b);
    return !routesInOrder(a).some((route, i) => routesDiffer(surface, route, others[i]));
  }
  const within = (one: Graph, other: Graph): boolean =>
    one.links
      .map(routeOf)
      .every((route) => !straysFrom(route, other.links.map(routeOf), apartKm(surface.mesh.cellKm, lengthKmOf(route))));
  return choicesOf(a) === choicesOf(b) && within(a, b) && within(b, a);
}
