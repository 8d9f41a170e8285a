// Pruning: the cost above which a tile is of no use to the call.
import { entryOf, leastOfEntry } from './fields';
import {
  MINIMA_PER_TILE,
  CALL_GUIDE,
  CALL_GUIDE_LIMIT,
  CALL_LIMIT,
  CALL_REST_LIMIT,
  CALL_REST_MASK,
  CALL_REST_MINIMA,
  CALL_REST_SPANNING,
  CALL_TARGET_COUNT,
  CALL_TARGETS,
  CALL_WINDOW,
  TILE_NODES,
} from './layout';
import { address, INFINITY, lesser } from './vectors';
import { ceilings, tilesX, valuesOf } from './workspace';

/** For every tile. Targets lower it as the march goes. */
export let limit: f32 = 0;
let call: usize = 0;
let callNumber: i32 = 0;

export function openLimits(next: usize): void {
  call = next;
  callNumber++;
  limit = load<f32>(call, CALL_LIMIT);
}

/**
 * A tree over a place and the remaining terminals reaches the farthest of them, and costs at least half a tour of them
 * all. That tour leaves the place by two cables, no cheaper than those to its two nearest, and spans the terminals between.
 */
function leastForRest(tile: i32): f32 {
  const minima = address(call + CALL_REST_MINIMA) + tile * MINIMA_PER_TILE * 4;
  let nearest = INFINITY;
  let second = INFINITY;
  let farthest: f32 = 0;
  for (let mask = load<i32>(call, CALL_REST_MASK); mask; mask &= mask - 1) {
    const cost = load<f32>(minima + ctz(mask) * 4);
    second = lesser(second, max(cost, nearest));
    nearest = lesser(nearest, cost);
    farthest = max(farthest, cost);
  }
  return second < INFINITY ? max(farthest, (nearest + second + load<f32>(call, CALL_REST_SPANNING)) / 2) : farthest;
}

function findCeiling(tile: i32): f32 {
  const x = tile % tilesX;
  const y = tile / tilesX;
  if (x < load<i32>(call, CALL_WINDOW) || y < load<i32>(call, CALL_WINDOW + 4)) return -INFINITY;
  if (x > load<i32>(call, CALL_WINDOW + 8) || y > load<i32>(call, CALL_WINDOW + 12)) return -INFINITY;
  const guide = address(call + CALL_GUIDE);
  if (guide) {
    const entry = entryOf(guide, x, y);
    return entry ? load<f32>(call, CALL_GUIDE_LIMIT) - leastOfEntry(entry) : -INFINITY;
  }
  return load<i32>(call, CALL_REST_MASK) ? load<f32>(call, CALL_REST_LIMIT) - leastForRest(tile) : INFINITY;
}

export function limitOf(tile: i32): f32 {
  const cached = ceilings + tile * 8;
  if (load<i32>(cached) !== callNumber) {
    store<i32>(cached, callNumber);
    store<f32>(cached, findCeiling(tile), 4);
  }
  return lesser(limit, load<f32>(cached, 4));
}

/** Once every node of a target has been reached, nothing dearer than the dearest of them is needed. */
export function applyTargets(): void {
  let at = address(call + CALL_TARGETS);
  for (let left = load<i32>(call, CALL_TARGET_COUNT); left > 0; left--) {
    const end = at + 4 + load<i32>(at) * 8;
    let dearest = -INFINITY;
    for (at += 4; at < end && dearest < limit; at += 8) {
      const node = load<i32>(at);
      const values = valuesOf(node / TILE_NODES);
      dearest = values ? max(dearest, load<f32>(values + (node % TILE_NODES) * 4) + load<f32>(at, 4)) : INFINITY;
    }
    at = end;
    limit = lesser(limit, dearest);
  }
}
