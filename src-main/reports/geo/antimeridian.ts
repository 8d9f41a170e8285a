import { lonNear } from '../../domain/geo/geodesy';
import { polygonsOf, type AreaGeometry } from '../../domain/geo/geometry';
import { ringsContain, unwrapRings } from '../../solver/pricing';

type Point = number[];
type Ring = Point[];

/** Where the line from `a` to `b` meets a meridian, with any further coordinates in proportion. */
const onMeridian = (a: Point, b: Point, lon: number): Point =>
  a.map((value, axis) => (axis ? value + ((lon - a[0]) / (b[0] - a[0])) * (b[axis] - value) : lon));

const shifted = ([lon, ...rest]: Point, by: number): Point => [lon + by, ...rest];

/** The parts of a line on either side of the antimeridian, each within -180..180, as RFC 7946 asks. */
export function cutLine(line: readonly Point[]): Point[][] {
  let lastLon = 0;
  const points = line.map(([lon, ...rest]) => [(lastLon = lonNear(lon, lastLon)), ...rest]);
  const parts: Point[][] = [];
  let lastShift = NaN;
  function add(from: Point, to: Point): void {
    const middle = (from[0] + to[0]) / 2;
    // A stretch along the antimeridian itself stays on the side that it came from.
    const shift = Math.abs(middle + lastShift) <= 180 ? lastShift : -360 * Math.round(middle / 360);
    if (shift !== lastShift) parts.push([shifted(from, shift)]);
    parts.at(-1)!.push(shifted(to, shift));
    lastShift = shift;
  }
  for (const [i, from] of points.entries()) {
    const to = points[i + 1] ?? (i ? undefined : from);
    if (!to) break;
    const meridian = lonNear(180, from[0]);
    const stops =
      (from[0] - meridian) * (to[0] - meridian) < 0 ? [from, onMeridian(from, to, meridian), to] : [from, to];
    for (let k = 1; k < stops.length; k++) add(stops[k - 1], stops[k]);
  }
  return parts;
}

/** Positive for a ring that runs anticlockwise. */
const signedArea = (ring: Ring): number =>
  ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)![0] - x) * (ring.at(i - 1)![1] + y), 0) / 2;

/** The part of a polygon on one side of a meridian: -1 for west, 1 for east. Rings are open, with the inside on their left. */
function clip(polygon: Ring[], meridian: number, side: -1 | 1): Ring[][] {
  const isIn = ([lon]: Point): boolean => (lon - meridian) * side > 0;
  const whole = polygon.filter((ring) => ring.every(isIn));
  const chains: Ring[] = [];
  for (const ring of polygon.filter((other) => !whole.includes(other))) {
    const start = ring.findIndex((point) => !isIn(point));
    for (let i = 0; i < ring.length; i++) {
      const a = ring[(start + i) % ring.length];
      const b = ring[(start + i + 1) % ring.length];
      if (!isIn(a) && isIn(b)) chains.push([onMeridian(a, b, meridian)]);
      if (isIn(a) || isIn(b)) chains.at(-1)!.push(isIn(b) ? b : onMeridian(b, a, meridian));
    }
  }
  // Along the meridian, places where the outline leaves alternate with places where it comes back.
  const leaving = [...chains].sort((a, b) => a.at(-1)![1] - b.at(-1)![1]);
  const entering = [...chains].sort((a, b) => a[0][1] - b[0][1]);
  const next = new Map(leaving.map((chain, i) => [chain, entering[i]]));
  const rings = [...whole];
  for (const first of next.keys()) {
    const loop: Ring[] = [];
    for (let chain = first; next.has(chain);) {
      loop.push(chain);
      const after = next.get(chain)!;
      next.delete(chain);
      chain = after;
    }
    rings.push(loop.flat());
  }
  const holes = rings.filter((ring) => signedArea(ring) < 0);
  return rings
    .filter((ring) => signedArea(ring) > 0)
    .map((outer) => [
      outer,
      ...holes.filter((hole) => ringsContain([outer], ...(hole.find(isIn) as [number, number]))),
    ]);
}

/** The polygons of an area, cut at the antimeridian, with closed rings: outer ones anticlockwise and holes clockwise. */
export function cutArea(area: AreaGeometry): Ring[][] {
  return polygonsOf(area).flatMap((rings) => {
    const polygon = unwrapRings(rings).map((ring, i) => {
      const open = String(ring[0]) === String(ring.at(-1)) ? ring.slice(1) : ring;
      return signedArea(open) > 0 === (i === 0) ? open : open.reverse();
    });
    return [-360, 0, 360].flatMap((centre) =>
      clip(polygon, centre - 180, 1)
        .flatMap((part) => clip(part, centre + 180, -1))
        .map((part) => part.map((ring) => [...ring, ring[0]].map((point) => shifted(point, -centre)))),
    );
  });
}
