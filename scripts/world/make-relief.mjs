// Makes the world relief from the bundled ETOPO5 and Natural Earth's 1:10 M land.
//   node scripts/world/make-relief.mjs
//
// ETOPO5 is resampled to 2 minutes. On both sides of the shore, a sample's value is its distance from the shore times one
// gradient, so the bilinear surface passes through zero where the shore really is and not halfway between samples.
// Only the samples that differ from ETOPO5 are stored.
import { readFileSync } from 'node:fs';
import { around, CELL_KM, cellWidthKm, COLUMNS, drySamples, ROWS, shoreDistances, shorelines } from './land.mjs';
import { openStraits } from './straits.mjs';
import { fromRoot, loadSource, writeResource } from './support.mjs';

const { buildPyramid, pyramidSource, TILE_SIZE } = await loadSource('bathymetry/pyramid');
const { packTiles, unpackPyramid } = await loadSource('bathymetry/pyramid-file');
const { encodePatch, FIRST_STORED_LEVEL, resampled, WORLD_SHAPE } = await loadSource('bathymetry/world/true-coast');
const { encodeSeaRuns } = await loadSource('bathymetry/world/sea-runs');

/** Sea that ETOPO5 has as land, or nearly so, takes the greatest depth nearby, kept within these. The least is
 * deeper than the usual least depth for laying, so that made-up shallows do not steer a route. */
const [LEAST_FILL_M, MOST_FILL_M] = [20, 30];
const FILL_SEARCH_CELLS = 3;
/** ETOPO5's land is misplaced by up to a cell and a half, so its shallows are not believed this near the shore. */
const FILL_REACH_KM = 15;
const LEAST_LAND_M = 10;
/** Just under 10 degrees. Where ETOPO5 has deep water at the true shore, this keeps a cliff from being invented. */
const STEEPEST_M_PER_KM = 170;
const SLOPE_REACH_KM = 30;
/** In a channel one sample wide, that sample counts as this far from the shore, so that a cable has room to turn. */
const CHANNEL_HALF_WIDTH_CELLS = 0.4;
const LEAST_CHANNEL_SHARE = 0.35;
const LEAST_SHORE_KM = 0.05;
const GRADIENT_SMOOTHING_CELLS = 2;

const etopo5 = pyramidSource(unpackPyramid(readFileSync(fromRoot('resources/relief/etopo5.pyramid'))));
const base = await resampled(etopo5, { column: 0, row: 0, columns: COLUMNS, rows: ROWS });
const rings = shorelines();
const dry = drySamples(rings);
const shoreKm = shoreDistances(rings, SLOPE_REACH_KM);
const flooded = openStraits(rings, dry, shoreKm);
const values = base.slice();

function fillDepthM(index) {
  let deepestM = LEAST_FILL_M;
  for (const other of around(index, FILL_SEARCH_CELLS)) deepestM = Math.max(deepestM, -base[other]);
  return Math.min(MOST_FILL_M, deepestM);
}

function putLandAndSeaInPlace() {
  for (let index = 0; index < values.length; index++) {
    if (dry[index]) {
      if (base[index] < 1) values[index] = LEAST_LAND_M;
      continue;
    }
    let depthM = -base[index];
    const isDoubtful = depthM < MOST_FILL_M && (depthM < 1 || shoreKm[index] < FILL_REACH_KM);
    if (isDoubtful) depthM = Math.max(depthM, fillDepthM(index));
    values[index] = -Math.min(depthM, Math.round(STEEPEST_M_PER_KM * Math.max(CELL_KM, shoreKm[index])));
  }
}

/** It is the corner of no cell that is wet at all four. */
function isInChannel(index) {
  const [southWest, south, southEast, west, , east, northWest, north, northEast] = around(index, 1);
  const cells = [
    [southWest, south, west],
    [southEast, south, east],
    [northWest, north, west],
    [northEast, north, east],
  ];
  return cells.every((corners) => corners.some((corner) => dry[corner]));
}

function distanceToUse(index) {
  const channelKm = CHANNEL_HALF_WIDTH_CELLS * cellWidthKm(Math.floor(index / COLUMNS));
  // One that lies inland counts as nearer the shore, which keeps the water from spreading further inland still.
  if (flooded.has(index)) return Math.max(LEAST_CHANNEL_SHARE * channelKm, channelKm - shoreKm[index]);
  const leastKm = !dry[index] && isInChannel(index) ? channelKm : LEAST_SHORE_KM;
  return Math.max(leastKm, Math.min(shoreKm[index], Math.SQRT2 * CELL_KM));
}

function slopeTheShore() {
  const shore = [];
  for (let index = 0; index < values.length; index++) {
    if (shoreKm[index] > 3 * CELL_KM) continue;
    if ([...around(index, 1)].some((other) => dry[other] !== dry[index])) shore.push(index);
  }
  const logGradients = new Map(
    shore.filter((index) => !dry[index]).map((index) => [index, Math.log(-values[index] / CELL_KM)]),
  );
  for (const index of shore) {
    const near = [...around(index, GRADIENT_SMOOTHING_CELLS)].flatMap((other) => logGradients.get(other) ?? []);
    const metresPerKm = Math.exp(near.reduce((sum, each) => sum + each) / near.length);
    const decimetres = Math.max(1, Math.round(10 * metresPerKm * distanceToUse(index)));
    values[index] = ((dry[index] ? 1 : -1) * decimetres) / 10;
  }
}

function* patches() {
  for (let y = 0; y * TILE_SIZE < ROWS; y++) {
    for (let x = 0; x * TILE_SIZE < COLUMNS; x++) {
      const patch = { places: [], values: [] };
      for (let row = y * TILE_SIZE; row < Math.min(ROWS, (y + 1) * TILE_SIZE); row++) {
        for (let column = x * TILE_SIZE; column < Math.min(COLUMNS, (x + 1) * TILE_SIZE); column++) {
          const index = row * COLUMNS + column;
          if (values[index] === base[index]) continue;
          patch.places.push((row % TILE_SIZE) * TILE_SIZE + (column % TILE_SIZE));
          patch.values.push(values[index]);
        }
      }
      if (patch.places.length) yield [{ level: 0, x, y }, encodePatch(patch)];
    }
  }
}

putLandAndSeaInPlace();
slopeTheShore();

const tiles = [...patches()];
const info = await buildPyramid(
  {
    ...WORLD_SHAPE,
    name: 'World relief',
    credit:
      'Depths: ETOPO5, NOAA National Geophysical Data Center (1988). Coast: Natural Earth, 1:10 M. Both public domain. Depths near the shore are filled in, not measured',
    format: 'Bundled relief',
    warnings: [],
    // Whole metres pack far better, and these levels are only for the map.
    read: async ({ row, rows }) =>
      values.slice(row * COLUMNS, (row + rows) * COLUMNS).map((value) => Math.sign(value) * Math.ceil(Math.abs(value))),
  },
  (key, tile) => void (key.level >= FIRST_STORED_LEVEL && tiles.push([key, tile])),
);
const farInland = [...flooded].filter((index) => shoreKm[index] > CELL_KM / 2).length;
console.log(`${flooded.size} samples were flooded to open straits, ${farInland} of them over half a cell inland.`);
writeResource('relief/world.pyramid', packTiles(info, tiles));
writeResource('relief/world-sea.runs', encodeSeaRuns(dry, WORLD_SHAPE));
