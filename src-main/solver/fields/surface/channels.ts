// Keeps open the channels that the data shows but the mesh's own nodes and straight edges would miss.
import { lonNear, type LonLat } from '../../../domain/geo/geodesy';
import type { GridShape } from '../../../domain/geo/grid';
import { SHORE_M, type CostModel } from '../../pricing';
import { STEP_X, STEP_Y } from './mesh';

/** The data's own lines within `reach` of a coordinate. */
function linesNear(value: number, reach: number, origin: number, step: number): number[] {
  const lines = [];
  for (let i = Math.ceil((value - reach - origin) / step); origin + i * step <= value + reach; i++)
    lines.push(origin + i * step);
  return lines;
}

/** The deepest open place in a closed node's cell. A bilinear seabed is deepest on the data's own lines. */
export function openPlaceNear(model: CostModel, lon: number, lat: number, mesh: GridShape): LonLat | undefined {
  const reachLon = 0.48 * mesh.stepLon;
  const reachLat = 0.48 * mesh.stepLat;
  let deepestM = model.avoidsLand ? SHORE_M : Infinity;
  if (model.seabed.survey([lon - reachLon, lat - reachLat, lon + reachLon, lat + reachLat], false).least >= deepestM)
    return undefined;
  const lons = [lon, lon - reachLon, lon + reachLon];
  const lats = [lat, lat - reachLat, lat + reachLat];
  const data = model.seabed.cursorAt(lon, lat)?.grid;
  if (data) {
    lons.push(...linesNear(lon, reachLon, lonNear(data.west, lon - (data.columns * data.stepLon) / 2), data.stepLon));
    lats.push(...linesNear(lat, reachLat, data.south, data.stepLat));
  }
  const east = mesh.west + (mesh.columns - 1) * mesh.stepLon;
  const north = mesh.south + (mesh.rows - 1) * mesh.stepLat;
  let place: LonLat | undefined;
  for (const y of lats) {
    for (const x of lons) {
      const elevationM = model.seabed.elevationAt(x, y);
      if (!(elevationM < deepestM) || x < mesh.west || x > east || y < mesh.south || y > north) continue;
      if (model.perKmAt(x, y) < Infinity) [deepestM, place] = [elevationM, [x, y]];
    }
  }
  return place;
}

export interface Passage {
  cost: number;
  /** The points between its ends. */
  via: LonLat[];
}

const BLOCKED: Passage = { cost: Infinity, via: [] };

/** The straight line between two near places or, if land is in the way and the data is finer than the mesh, a way round. */
export function passage(model: CostModel, from: LonLat, to: LonLat, mesh: GridShape): Passage {
  const cost = model.stretchCost(from[0], from[1], to[0], to[1]);
  return cost < Infinity ? { cost, via: [] } : wayRound(model, from, to, mesh);
}

/** The same, where the straight line is known to be barred. */
export function wayRound(model: CostModel, from: LonLat, to: LonLat, mesh: GridShape): Passage {
  const data = model.avoidsLand ? model.seabed.cursorAt(from[0], from[1])?.grid : undefined;
  if (!data || data.stepLon * data.stepLat > 0.99 * mesh.stepLon * mesh.stepLat) return BLOCKED;
  // Always searched from the same end, so that both directions find the same way.
  if (from[0] > to[0] || (from[0] === to[0] && from[1] > to[1])) {
    const back = wayRound(model, to, from, mesh);
    return { cost: back.cost, via: [...back.via].reverse() };
  }
  const samples = samplesBetween(model, from, to, mesh, data);
  return samples ? pullTaut(model, [from, ...samples, to]) : BLOCKED;
}

/** A chain of wet samples from one place to the other, by breadth-first search of the data around them. */
function samplesBetween(
  model: CostModel,
  from: LonLat,
  to: LonLat,
  mesh: GridShape,
  data: GridShape & { values: Float32Array },
): LonLat[] | undefined {
  const west = lonNear(data.west, from[0] - (data.columns * data.stepLon) / 2);
  const [[x1, y1], [x2, y2]] = [from, to].map(([lon, lat]) => [
    (lon - west) / data.stepLon,
    (lat - data.south) / data.stepLat,
  ]);
  const padX = mesh.stepLon / data.stepLon / 2 + 1;
  const padY = mesh.stepLat / data.stepLat / 2 + 1;
  const left = Math.max(0, Math.floor(x1 - padX));
  const bottom = Math.max(0, Math.floor(Math.min(y1, y2) - padY));
  const width = Math.min(data.columns - 1, Math.ceil(x2 + padX)) - left + 1;
  const height = Math.min(data.rows - 1, Math.ceil(Math.max(y1, y2) + padY)) - bottom + 1;
  if (width < 1 || height < 1) return undefined;
  const placeOf = (i: number): LonLat => [
    west + (left + (i % width)) * data.stepLon,
    data.south + (bottom + Math.floor(i / width)) * data.stepLat,
  ];
  const isWet = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && data.values[(bottom + y) * data.columns + left + x] <= 0;
  const seenFrom = (end: LonLat, x: number, y: number): number[] =>
    [0, 1, 2, 3]
      .map((corner) => [Math.floor(x) - left + (corner & 1), Math.floor(y) - bottom + (corner >> 1)])
      .flatMap(([i, j]) =>
        isWet(i, j) && model.stretchCost(...end, ...placeOf(j * width + i)) < Infinity ? [j * width + i] : [],
      );

  const queue = seenFrom(from, x1, y1);
  const goals = seenFrom(to, x2, y2);
  const cameFrom = new Int32Array(width * height).fill(-1);
  for (const start of queue) cameFrom[start] = start;
  for (let i of queue) {
    if (goals.includes(i)) {
      const chain = [placeOf(i)];
      while (cameFrom[i] !== i) chain.push(placeOf((i = cameFrom[i])));
      return chain.reverse();
    }
    const x = i % width;
    const y = Math.floor(i / width);
    for (let direction = 0; direction < 8; direction++) {
      const nextX = x + STEP_X[direction];
      const nextY = y + STEP_Y[direction];
      const next = nextY * width + nextX;
      if (!isWet(nextX, nextY) || cameFrom[next] >= 0) continue;
      if (
        direction % 2 &&
        (isWet(x, nextY) || isWet(nextX, y) || model.stretchCost(...placeOf(i), ...placeOf(next)) === Infinity)
      )
        continue;
      cameFrom[next] = i;
      queue.push(next);
    }
  }
  return undefined;
}

function pullTaut(model: CostModel, points: LonLat[]): Passage {
  const taut: Passage = { cost: 0, via: [] };
  for (let i = 0, last = points.length - 1; i < last;) {
    let next = i + 1;
    let cost = model.stretchCost(...points[i], ...points[i + 1]);
    if (cost === Infinity) return BLOCKED;
    for (
      let further;
      next < last && (further = model.stretchCost(...points[i], ...points[next + 1])) < Infinity;
      next++
    )
      cost = further;
    taut.cost += cost;
    if (next < last) taut.via.push(points[next]);
    i = next;
  }
  return taut;
}
