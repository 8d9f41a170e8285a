// Natural Earth's 1:10 M land on the world relief's grid: which samples are dry, and how far each is from the shore.
import { feature } from 'topojson-client';
import { isOnSeam, require, unwrapped } from './support.mjs';

export const PER_DEGREE = 30;
export const COLUMNS = 360 * PER_DEGREE;
export const ROWS = 180 * PER_DEGREE + 1;
export const CELL_KM = 111.2 / PER_DEGREE;

/** The first column is judged this far east of the cut at 180 degrees, which would otherwise leave a crack of sea. */
const SEAM_CELLS = 0.3;
/** Nearer the poles, where no cable is planned, distances are taken as at this latitude. */
const MOST_LATITUDE = 82;

export const indexOf = (column, row) => row * COLUMNS + (((column % COLUMNS) + COLUMNS) % COLUMNS);

export const cellWidthKm = (row) =>
  CELL_KM * Math.cos((Math.min(MOST_LATITUDE, Math.abs(row / PER_DEGREE - 90)) * Math.PI) / 180);

/** The samples within some cells of one, itself among them. */
export function* around(index, cells) {
  const column = index % COLUMNS;
  const row = Math.floor(index / COLUMNS);
  for (let y = Math.max(0, row - cells); y <= Math.min(ROWS - 1, row + cells); y++) {
    for (let x = column - cells; x <= column + cells; x++) yield indexOf(x, y);
  }
}

/** Natural Earth has a made-up islet at latitude and longitude zero, for catching places that were never filled in. */
const isNullIsland = (ring) => ring.every(([lon, lat]) => Math.hypot(lon, lat) < 0.1);

/** Each shoreline as points in columns and rows, unbroken at the antimeridian. */
export function shorelines() {
  const atlas = require('world-atlas/land-10m.json');
  const rings = feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
  return rings
    .filter((ring) => !isNullIsland(ring))
    .map((ring) =>
      unwrapped(ring).map(([lon, lat], i) => ({
        x: (lon + 180) * PER_DEGREE,
        y: (lat + 90) * PER_DEGREE,
        endsShore: i > 0 && !isOnSeam(ring[i - 1], ring[i]),
      })),
    );
}

function crossingsByRow(ring) {
  const crossings = new Map();
  for (let i = 1; i < ring.length; i++) {
    const [from, to] = [ring[i - 1], ring[i]];
    for (let row = Math.ceil(Math.min(from.y, to.y)); row < Math.max(from.y, to.y); row++) {
      if (!crossings.has(row)) crossings.set(row, []);
      crossings.get(row).push(from.x + ((row - from.y) * (to.x - from.x)) / (to.y - from.y));
    }
  }
  return crossings;
}

/** 1 on land. Each ring flips what it holds, so the Caspian, a ring within a ring, is sea. */
export function drySamples(rings) {
  const dry = new Uint8Array(COLUMNS * ROWS);
  const judgedAt = (column) => (column % COLUMNS ? column : column + SEAM_CELLS);
  for (const ring of rings) {
    const [first, last] = [ring[0], ring.at(-1)];
    // Antarctica's shore goes round the world, and closes through the pole.
    const closing = Math.abs(first.x - last.x) > 1 ? [{ x: last.x, y: 0 }, { x: first.x, y: 0 }, first] : [];
    for (const [row, crossings] of crossingsByRow([...ring, ...closing])) {
      crossings.sort((a, b) => a - b);
      for (let i = 0; i < crossings.length; i += 2) {
        for (let column = Math.floor(crossings[i]); judgedAt(column) < crossings[i + 1]; column++) {
          if (judgedAt(column) >= crossings[i]) dry[indexOf(column, row)] ^= 1;
        }
      }
    }
  }
  return dry;
}

/** Kilometres to the nearest shore; Infinity beyond `reachKm`. */
export function shoreDistances(rings, reachKm) {
  const distances = new Float32Array(COLUMNS * ROWS).fill(Infinity);
  const reachRows = reachKm / CELL_KM;
  for (const ring of rings) {
    for (const [i, to] of ring.entries()) {
      if (!to.endsShore) continue;
      const from = ring[i - 1];
      const top = Math.min(ROWS - 1, Math.max(from.y, to.y) + reachRows);
      for (let row = Math.max(0, Math.ceil(Math.min(from.y, to.y) - reachRows)); row <= top; row++) {
        const widthKm = cellWidthKm(row);
        const edgeEast = (to.x - from.x) * widthKm;
        const edgeNorth = (to.y - from.y) * CELL_KM;
        const edgeSquared = edgeEast ** 2 + edgeNorth ** 2 || 1;
        const north = (row - from.y) * CELL_KM;
        const right = Math.max(from.x, to.x) + reachKm / widthKm;
        for (let column = Math.ceil(Math.min(from.x, to.x) - reachKm / widthKm); column <= right; column++) {
          const east = (column - from.x) * widthKm;
          const along = Math.max(0, Math.min(1, (east * edgeEast + north * edgeNorth) / edgeSquared));
          const km = Math.sqrt((east - along * edgeEast) ** 2 + (north - along * edgeNorth) ** 2);
          const index = indexOf(column, row);
          if (km <= reachKm && km < distances[index]) distances[index] = km;
        }
      }
    }
  }
  return distances;
}
