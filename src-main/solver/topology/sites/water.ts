// Tells the sea from lakes and depressions, and leads a station on land to it.
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import {
  accessAround,
  centreOf,
  firstNodeOf,
  makeField,
  POINT_ACCESS_CELLS,
  type Field,
  type Surface,
} from '../../fields';
import { between } from '../../pricing';

/** All the nodes that a cable can reach from one. */
export class WaterBody {
  constructor(private readonly field: Field) {}

  get tileCount(): number {
    return this.field.tileCount;
  }

  has(node: number): boolean {
    return this.field.at(node) < Infinity;
  }

  /** Whether a cable from a place at sea can enter it. */
  touches(place: LonLat, cells = POINT_ACCESS_CELLS): boolean {
    return accessAround(this.field.surface, place, cells).some(({ node }) => this.has(node));
  }

  /** Then it may well join the sea beyond the planning area. */
  reachesEdge(): boolean {
    const { mesh } = this.field.surface;
    const { columns, rows } = mesh.shape;
    for (let x = 0; x < columns; x++) if (this.has(mesh.node(x, 0)) || this.has(mesh.node(x, rows - 1))) return true;
    for (let y = 0; y < rows; y++) if (this.has(mesh.node(0, y)) || this.has(mesh.node(columns - 1, y))) return true;
    return false;
  }

  /** Its area, counted no further than `enoughKm2`. */
  isLargerThan(enoughKm2: number): boolean {
    const { mesh, openTiles } = this.field.surface;
    let areaKm2 = 0;
    for (const tile of openTiles.filter((each) => this.field.leastIn(each) < Infinity)) {
      const cellKm2 = mesh.cellKm * mesh.cellWidthKm(mesh.position(firstNodeOf(tile))[1]);
      for (let node = firstNodeOf(tile); node < firstNodeOf(tile + 1); node++) if (this.has(node)) areaKm2 += cellKm2;
      if (areaKm2 > enoughKm2) return true;
    }
    return false;
  }
}

/** The bodies of water on one surface, found as they are asked for. */
export class Waters {
  readonly bodies: WaterBody[] = [];

  constructor(readonly surface: Surface) {}

  bodyAt(node: number): WaterBody {
    const known = this.bodies.find((body) => body.has(node));
    if (known) return known;
    this.bodies.push(new WaterBody(makeField(this.surface, { seeds: [{ node, cost: 0 }] })!));
    return this.bodies[this.bodies.length - 1];
  }

  /** Finds every body that is too large to hide between the tiles' centres. */
  findLargeBodies(): void {
    for (const node of this.surface.openTiles.map(centreOf)) if (this.surface.isOpen(node)) this.bodyAt(node);
  }

  /** The nodes that `accept` within a distance of a place, nearest first, from ever wider rings. */
  *nodesNear(
    place: LonLat,
    withinKm: number,
    accept: (node: number) => boolean,
  ): Generator<{ node: number; km: number }> {
    const { mesh } = this.surface;
    const local = mesh.local(place);
    const acrossKm = Math.hypot(mesh.shape.rows * mesh.cellKm, mesh.shape.columns * mesh.cellWidthKm(place[1]));
    for (
      let innerKm = -1, outerKm = 2 * mesh.cellKm;
      innerKm < Math.min(withinKm, acrossKm);
      innerKm = outerKm, outerKm *= 2
    ) {
      const ring: { node: number; km: number }[] = [];
      const reachKm = Math.min(outerKm, withinKm);
      mesh.forNodesNear(
        local,
        (1.1 * reachKm) / mesh.cellWidthKm(place[1]) + 1,
        (1.1 * reachKm) / mesh.cellKm + 1,
        (node) => {
          const km = accept(node) ? stepKm(local, mesh.position(node)) : Infinity;
          if (km > innerKm && km <= reachKm) ring.push({ node, km });
        },
      );
      yield* ring.sort((a, b) => a.km - b.km);
    }
  }

  /** The nearest point of a body's shore that a straight lead from a station can reach. */
  landingFor(station: LonLat, body: WaterBody, mostKm: number): LonLat | undefined {
    const { mesh, model } = this.surface;
    const from = mesh.local(station);
    const slackKm = 1.5 * Math.max(mesh.cellKm, mesh.cellWidthKm(station[1]));
    let best: { at: LonLat; km: number; offshore: LonLat } | undefined;
    let tried = 0;
    for (const { node, km } of this.nodesNear(from, mostKm + slackKm, (each) => body.has(each))) {
      if ((best && km > best.km + slackKm) || ++tried > (best ? 40 : 5000)) break;
      const offshore = mesh.position(node);
      if (model.leadCost(...from, ...offshore) === Infinity) continue;
      const at = this.lastClearTowards(offshore, from);
      if (!best || stepKm(from, at) < best.km) best = { at, km: stepKm(from, at), offshore };
    }
    if (!best) return undefined;

    // The shore is seldom square to the line from a node, so feel along it.
    // It ends where its line to the node grazes the land, which rounding may allow in one direction only.
    const isClear = (at: LonLat): boolean =>
      model.stretchCost(...best.offshore, ...at) +
        model.stretchCost(...at, ...best.offshore) +
        model.leadCost(...from, ...at) <
      Infinity;
    for (let step = 0, km = mesh.cellKm / 2; step < 60; step++, km *= 0.93) {
      const aside: LonLat = [
        best.at[0] + (km * Math.cos(2.4 * step)) / kmPerDegreeLon(from[1]),
        best.at[1] + (km * Math.sin(2.4 * step)) / kmPerDegreeLat(from[1]),
      ];
      const at = isClear(aside) ? this.lastClearTowards(aside, from) : undefined;
      if (at && stepKm(from, at) < best.km && isClear(at)) Object.assign(best, { at, km: stepKm(from, at) });
    }
    return best.km <= mostKm ? best.at : undefined;
  }

  private lastClearTowards(water: LonLat, target: LonLat): LonLat {
    let clear = 0;
    let blocked = 1;
    // Stopping a little short leaves the landing in the water.
    for (const km = stepKm(water, target); (blocked - clear) * km > 2e-4;) {
      const middle = (clear + blocked) / 2;
      if (this.surface.model.stretchCost(...water, ...between(water, target, middle)) < Infinity) clear = middle;
      else blocked = middle;
    }
    return between(water, target, clear);
  }
}
