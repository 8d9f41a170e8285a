// Fast marching with tiles in place of nodes: the cheapest waiting tile is swept until it settles,
// and wakes each neighbour that it can make cheaper.
//
// Unlike a node in plain fast marching, a tile may be visited again, when a cheaper front reaches it later. Costs only
// ever fall and every fall wakes those it affects, so the march ends at the same solution. Taking the cheapest tile first
// keeps the repeats few, and inside a tile the work is regular enough for vectors.
import { entryOf, valuesOfEntry } from './fields';
import {
  EDGES_EAST,
  EDGES_FALLING,
  EDGES_NORTH,
  EDGES_RISING,
  PLANE_BYTES,
  PLANE_ROW,
  SLOT_HEADER_BYTES,
  TILE_SIDE,
} from './layout';
import { applyTargets, limit, limitOf } from './limits';
import { changedColumns, changedNodes, changedRows, probedLeast, probeHalo, sweep } from './sweep';
import { fillWithInfinity, INFINITY, leastLane, leastOfSum, transposePlane } from './vectors';
import {
  dequeue,
  edgesOf,
  endOfSlots,
  enqueue,
  firstKey,
  firstSlot,
  heapSize,
  scratch,
  SLOT_BYTES,
  SLOT_HEADING,
  SLOT_LEAST,
  SLOT_TILE,
  slotFor,
  tilesX,
  valuesOf,
} from './workspace';

/** Offsets into the scratch area; the gaps hold Infinity for reads just before a plane. */
const PLANE = 64;
const TRANSPOSED_PLANE = PLANE + PLANE_BYTES + 64;
const TRANSPOSED_EDGES = TRANSPOSED_PLANE + PLANE_BYTES + 64;

const TILE_ROW = TILE_SIDE * 4;
const LAST = TILE_SIDE - 1;
const HALO = TILE_SIDE + 1;
const ALL_ROWS = (1 << (HALO + 1)) - 1;
const INNER_COLUMNS = ((1 << TILE_SIDE) - 1) << 1;

/** The bits of a heading. */
const BACKWARDS = 1;
const SIDEWAYS = 2;

let tolerance: f32 = 0;

function copyRow(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

function loadHaloRow(tile: i32, row: i32, to: usize): void {
  const west = valuesOf(tile - 1);
  const middle = valuesOf(tile);
  const east = valuesOf(tile + 1);
  store<f32>(to, west ? load<f32>(west + row * TILE_ROW + LAST * 4) : INFINITY);
  if (middle) copyRow(middle + row * TILE_ROW, to + 4);
  else fillWithInfinity(to + 4, TILE_ROW);
  store<f32>(to + HALO * 4, east ? load<f32>(east + row * TILE_ROW) : INFINITY);
}

function loadPlane(tile: i32, values: usize): void {
  const west = valuesOf(tile - 1);
  const east = valuesOf(tile + 1);
  loadHaloRow(tile - tilesX, LAST, scratch + PLANE);
  for (let row = 0; row < TILE_SIDE; row++) {
    const to = scratch + PLANE + (row + 1) * PLANE_ROW;
    store<f32>(to, west ? load<f32>(west + row * TILE_ROW + LAST * 4) : INFINITY);
    copyRow(values + row * TILE_ROW, to + 4);
    store<f32>(to + HALO * 4, east ? load<f32>(east + row * TILE_ROW) : INFINITY);
  }
  loadHaloRow(tile + tilesX, 0, scratch + PLANE + HALO * PLANE_ROW);
}

function storePlane(slot: usize): void {
  let least = f32x4.splat(INFINITY);
  for (let row = 0; row < TILE_SIDE; row++) {
    for (let at = 0; at < TILE_ROW; at += 16) {
      const four = v128.load(scratch + PLANE + (row + 1) * PLANE_ROW + 4 + at);
      v128.store(slot + SLOT_HEADER_BYTES + row * TILE_ROW + at, four);
      least = f32x4.pmin(least, four);
    }
  }
  store<f32>(slot, leastLane(least), SLOT_LEAST);
}

/** Sweeps in all four directions until nothing changes. Returns the heading that the costs flow in. */
function settle(edges: usize, heading: i32): i32 {
  const transposedEdges = scratch + TRANSPOSED_EDGES;
  transposePlane(edges + EDGES_EAST, transposedEdges + EDGES_NORTH);
  transposePlane(edges + EDGES_NORTH, transposedEdges + EDGES_EAST);
  transposePlane(edges + EDGES_RISING, transposedEdges + EDGES_RISING);
  transposePlane(edges + EDGES_FALLING, transposedEdges + EDGES_FALLING);
  let sideways = (heading & SIDEWAYS) !== 0;
  if (sideways) transposePlane(scratch + PLANE, scratch + TRANSPOSED_PLANE);
  let pending = ALL_ROWS;
  let pendingAcross = ALL_ROWS;
  let mostChanged = 0;
  const firstBackwards = (heading & BACKWARDS) !== 0;
  while (true) {
    const plane = scratch + (sideways ? TRANSPOSED_PLANE : PLANE);
    let backwards = firstBackwards;
    let otherWay = pending;
    while (pending | otherWay) {
      sweep(plane, sideways ? transposedEdges : edges, !backwards, pending, tolerance);
      pending = otherWay | changedRows;
      otherWay = 0;
      pendingAcross |= changedColumns;
      if (changedNodes * 2 > mostChanged) heading = (sideways ? SIDEWAYS : 0) | (backwards ? BACKWARDS : 0);
      mostChanged = max(mostChanged, changedNodes);
      backwards = !backwards;
    }
    if (sideways || pendingAcross) transposePlane(plane, scratch + (sideways ? PLANE : TRANSPOSED_PLANE));
    if (!pendingAcross) break;
    pending = pendingAcross;
    pendingAcross = 0;
    sideways = !sideways;
  }
  return heading;
}

function wake(tile: i32, heading: i32): void {
  if (!edgesOf(tile) || !(probedLeast <= limitOf(tile))) return;
  const slot = slotFor(tile);
  store<i32>(slot, heading, SLOT_HEADING);
  enqueue(slot, probedLeast);
}

function wakeBeyond(plane: usize, edges: usize, top: bool, tile: i32, beside: i32, heading: i32): void {
  const improved = probeHalo(plane, edges, top, tolerance);
  if (improved & INNER_COLUMNS) wake(tile, heading);
  if (improved & 1) wake(tile - beside, heading);
  if (improved & (1 << HALO)) wake(tile + beside, heading);
}

function leadsAnywhere(slot: usize, guide: usize, guideLimit: f32): bool {
  const tile = load<i32>(slot, SLOT_TILE);
  const guideValues = valuesOfEntry(guide, entryOf(guide, tile % tilesX, tile / tilesX));
  return leastOfSum(slot + SLOT_HEADER_BYTES, guideValues) <= guideLimit;
}

/** Returns the number of visits to tiles. */
export function march(settledWithin: f32, guide: usize, guideLimit: f32): i32 {
  tolerance = settledWithin;
  fillWithInfinity(scratch, TRANSPOSED_EDGES);
  for (let slot = firstSlot; slot < endOfSlots; slot += SLOT_BYTES) {
    const tile = load<i32>(slot, SLOT_TILE);
    const least = load<f32>(slot, SLOT_LEAST);
    if (least < INFINITY && least <= limitOf(tile) && edgesOf(tile)) enqueue(slot, least);
  }
  let visits = 0;
  while (heapSize > 0 && firstKey() <= limit) {
    const slot = dequeue();
    const tile = load<i32>(slot, SLOT_TILE);
    const edges = edgesOf(tile);
    loadPlane(tile, slot + SLOT_HEADER_BYTES);
    const heading = settle(edges, load<i32>(slot, SLOT_HEADING));
    storePlane(slot);
    if ((++visits & 3) === 0) applyTargets();
    if (guide && !leadsAnywhere(slot, guide, guideLimit)) continue;
    wakeBeyond(scratch + PLANE, edges, true, tile + tilesX, 1, heading);
    wakeBeyond(scratch + PLANE, edges, false, tile - tilesX, 1, heading);
    wakeBeyond(scratch + TRANSPOSED_PLANE, scratch + TRANSPOSED_EDGES, true, tile + 1, tilesX, heading);
    wakeBeyond(scratch + TRANSPOSED_PLANE, scratch + TRANSPOSED_EDGES, false, tile - 1, tilesX, heading);
  }
  applyTargets();
  return visits;
}
