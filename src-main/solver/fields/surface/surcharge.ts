// A corridor changes with every route that is tried, and touches few tiles. So it is added to a surface's own edges for one
// march, and then taken off again.
import type { Corridor } from '../../pricing';
import {
  EDGES_EAST,
  EDGES_FALLING,
  EDGES_NORTH,
  EDGES_RISING,
  PLANE_SIDE,
  TILE_SIDE,
} from '../kernels/assembly/layout';
import type { TileBox } from './mesh';
import type { Surface } from './surface';
import { firstNodeOf } from './tiles';

/** The nodes along a tile's side that its edges and their halo join. */
const SIDE = TILE_SIDE + 3;

function addTo(surface: Surface, tile: number, corridor: Corridor): Float32Array | undefined {
  const { mesh, scale } = surface;
  const column = mesh.column(firstNodeOf(tile)) - 1;
  const row = mesh.row(firstNodeOf(tile)) - 1;
  const rateAt = corridor.ratesIn(mesh.boxOf(column, row, SIDE - 1), mesh.cellKm);
  if (!rateAt) return undefined;
  const rates = new Float64Array(SIDE * SIDE).map((_, i) =>
    rateAt(mesh.lon(column + (i % SIDE)), mesh.lat(row + Math.floor(i / SIDE))),
  );
  const edges = surface.edgesOf(tile);
  const before = edges.slice();
  const north = mesh.cellKm / scale / 2;
  for (let y = 0; y < SIDE - 1; y++) {
    const east = mesh.cellWidthKm(mesh.lat(row + y)) / scale / 2;
    const diagonal = Math.hypot(north, mesh.cellWidthKm(mesh.lat(row + y + 0.5)) / scale / 2);
    for (let x = 0; x < SIDE - 1; x++) {
      const at = y * PLANE_SIDE + x;
      const here = y * SIDE + x;
      edges[EDGES_EAST / 4 + at] += east * (rates[here] + rates[here + 1]);
      edges[EDGES_NORTH / 4 + at] += north * (rates[here] + rates[here + SIDE]);
      edges[EDGES_RISING / 4 + at] += diagonal * (rates[here] + rates[here + SIDE + 1]);
      edges[EDGES_FALLING / 4 + at] += diagonal * (rates[here + 1] + rates[here + SIDE]);
    }
  }
  return before;
}

/** Within the window, the surface charges for the corridor while `use` runs. */
export function withSurcharge<Output>(
  surface: Surface,
  corridor: Corridor,
  window: TileBox,
  use: () => Output,
): Output {
  const { tilesX } = surface.mesh;
  const changed = new Map<number, Float32Array>();
  for (const tile of surface.openTiles) {
    const x = tile % tilesX;
    const y = (tile - x) / tilesX;
    const before =
      x >= window[0] && x <= window[2] && y >= window[1] && y <= window[3] && addTo(surface, tile, corridor);
    if (before) changed.set(tile, before);
  }
  try {
    return use();
  } finally {
    for (const [tile, before] of changed) surface.edgesOf(tile).set(before);
  }
}
