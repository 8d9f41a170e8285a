// What a tree must cost at the least if it passes through a tile.
//
// Cutting a tree at a point leaves two parts, each with some of the regions. One part holds the region that is dearest
// to reach from there, and the other holds one that is no cheaper than the cheapest. So the tree costs at least those
// two ways together. They are marched on a coarse mesh whose prices err low.
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { CostModel } from '../pricing';
import type { Engine } from './kernels/engine';
import type { Field } from './surface/field';
import { LeastEdges } from './surface/least-edges';
import { makeFields, type Seed } from './surface/marching';
import type { Mesh } from './surface/mesh';
import { Surface } from './surface/surface';
import { tileOf } from './surface/tiles';

/** Cells of the mesh in one of the coarse mesh. It divides a tile's side. */
const STRIDE = 4;
/** Marching overestimates a little, and a cell's height is taken at the middle of the mesh. */
const MARCHED_SHARE = 0.99;

/** A candidate station. Its cables enter the sea within `leadKm` of the place. */
export interface Origin {
  at: LonLat;
  leadKm: number;
  /** Beyond the cheapest of its region. */
  extraPrice: number;
}

export interface TileBounds {
  /** By tile, without the price of each region's cheapest station. */
  throughTile: Float64Array;
  /** From each region to each candidate of each region, likewise. */
  toOrigins: number[][][];
}

function seedsAround({ mesh, model }: Surface, { at, leadKm, extraPrice }: Origin): Seed[] {
  const seeds: Seed[] = [];
  const from = mesh.local(at);
  const widthKm = mesh.cellWidthKm(at[1]);
  const cellKm = Math.hypot(widthKm, mesh.cellKm);
  const reachKm = 1.1 * leadKm + cellKm;
  mesh.forNodesNear(from, reachKm / widthKm, reachKm / mesh.cellKm, (node) => {
    const km = Math.max(0, stepKm(from, mesh.position(node)) - cellKm);
    seeds.push({ node, cost: extraPrice + km * model.leastPerKm });
  });
  return seeds;
}

/** Row by row. */
function valuesOf({ mesh }: Surface, field?: Field): Float32Array {
  const { columns, rows } = mesh.shape;
  const values = new Float32Array(columns * rows).fill(Infinity);
  for (let row = 0, i = 0; field && row < rows; row++)
    for (let column = 0; column < columns; column++) values[i++] = MARCHED_SHARE * field.at(mesh.node(column, row));
  return values;
}

function leastThroughTiles(fine: Mesh, coarse: Mesh, fields: readonly Float32Array[]): Float64Array {
  const { columns, rows } = coarse.shape;
  const throughTile = new Float64Array(fine.tiles).fill(Infinity);
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0, i = row * columns; column < columns - 1; column++, i++) {
      let cheapest = Infinity;
      let dearest = 0;
      for (const values of fields) {
        const cost = Math.min(values[i], values[i + 1], values[i + columns], values[i + columns + 1]);
        cheapest = Math.min(cheapest, cost);
        dearest = Math.max(dearest, cost);
      }
      const tile = tileOf(fine.node(STRIDE * column, STRIDE * row));
      throughTile[tile] = Math.min(throughTile[tile], cheapest + dearest);
    }
  }
  return throughTile;
}

/** For two regions or more. */
export function tileBoundsOf(engine: Engine, model: CostModel, mesh: Mesh, regions: readonly Origin[][]): TileBounds {
  const { stepLon, stepLat, columns, rows } = mesh.shape;
  const shape = {
    ...mesh.shape,
    stepLon: STRIDE * stepLon,
    stepLat: STRIDE * stepLat,
    columns: Math.ceil(columns / STRIDE) + 1,
    rows: Math.ceil(rows / STRIDE) + 1,
  };
  return engine.scoped(() => {
    const surface = new Surface(engine, model, shape, { pricerFor: (...on) => new LeastEdges(model, ...on) });
    const seeds = regions.map((origins) => origins.map((origin) => seedsAround(surface, origin)));
    const recipes = seeds.map((own) => ({ seeds: own.flat().filter(({ node }) => surface.isOpen(node)) }));
    const fields = makeFields(surface, recipes);
    const arrival = (field: Field | undefined, around: Seed[]): number =>
      around.reduce((least, { node, cost }) => Math.min(least, (field?.at(node) ?? Infinity) + cost), Infinity);
    return {
      throughTile: leastThroughTiles(
        mesh,
        surface.mesh,
        fields.map((field) => valuesOf(surface, field)),
      ),
      toOrigins: fields.map((field) => seeds.map((own) => own.map((around) => arrival(field, around)))),
    };
  });
}
