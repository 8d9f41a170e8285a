import { RADIANS_PER_DEGREE, stepKm, type Bounds, type LonLat } from '@domain/geo/geodesy';
import type { Grid } from '@domain/geo/grid';

const REACHES_DEG = [0.3, 1.5, 8];
const SAMPLES_ACROSS = 400;
/** Deeper than a polder or a lagoon. */
const LEAST_DEPTH_M = 5;

function nearestIn(grid: Grid, from: LonLat): LonLat | undefined {
  let nearest: LonLat | undefined;
  let leastKm = Infinity;
  grid.values.forEach((elevationM, i) => {
    if (!(elevationM < -LEAST_DEPTH_M)) return;
    const place: LonLat = [
      grid.west + (i % grid.columns) * grid.stepLon,
      grid.south + Math.floor(i / grid.columns) * grid.stepLat,
    ];
    const km = stepKm(from, place);
    if (km < leastKm) [nearest, leastKm] = [place, km];
  });
  return nearest;
}

/** The nearest sample under the sea, sought ever more widely. `read` gives the grids round some bounds, the finest last. */
export async function nearestWater(
  from: LonLat,
  read: (bounds: Bounds, stepDeg: number) => Promise<Grid[]>,
): Promise<LonLat | undefined> {
  const [lon, lat] = from;
  for (const reach of REACHES_DEG) {
    const across = Math.min(90, reach / Math.cos(lat * RADIANS_PER_DEGREE));
    const bounds: Bounds = [lon - across, Math.max(-90, lat - reach), lon + across, Math.min(90, lat + reach)];
    const finest = (await read(bounds, (2 * reach) / SAMPLES_ACROSS)).at(-1);
    const found = finest && nearestIn(finest, from);
    if (found) return found;
  }
  return undefined;
}
