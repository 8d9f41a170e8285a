// Fits the sea's colours and contours to the depths that a map shows.
import { SEA_DEPTHS_M } from './relief-colours';

/** The depth scale shrinks by one of these for a shallow sea, which would otherwise be all one colour. */
const DEPTH_SCALES = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1];
const CONTOUR_INTERVALS_M = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
const MOST_CONTOURS = 9;

/** What `SEA_DEPTHS_M` is multiplied by. */
export const depthScaleFor = (deepestM: number): number =>
  DEPTH_SCALES.find((share) => share * SEA_DEPTHS_M.at(-1)! >= deepestM) ?? 1;

export const contourIntervalFor = (shallowestM: number, deepestM: number): number =>
  CONTOUR_INTERVALS_M.find((intervalM) => deepestM - shallowestM <= MOST_CONTOURS * intervalM) ??
  CONTOUR_INTERVALS_M.at(-1)!;

/** Of the sea among some elevations. Nothing where there is none. */
export function depthRangeOf(elevationsM: Iterable<number>): [shallowestM: number, deepestM: number] | undefined {
  let shallowestM = Infinity;
  let deepestM = -Infinity;
  for (const elevationM of elevationsM) {
    if (!(elevationM <= 0)) continue;
    shallowestM = Math.min(shallowestM, -elevationM);
    deepestM = Math.max(deepestM, -elevationM);
  }
  return deepestM >= 0 ? [shallowestM, deepestM] : undefined;
}
