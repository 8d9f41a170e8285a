import { lonNear, type LonLat } from '../../domain/geo/geodesy';
import type { ProfileSample } from '../../domain/route/route-documents';
import { formatNumber } from '../../domain/text/format';
import { SHORE_M, type CostModel, type Piece } from '../../solver/pricing';
import { abeam } from './straighten';
import { joinStretches, type Stretch } from './stretches';

export const LAND = 'land';
/** A peak or a pit so slight that it falls between the samples taken here. */
export const BRUSH = 'ground that just reaches the shore or a limit';
export const STEEP = 'ground steeper than is allowed';

/** A line that is clear when moved this far aside only grazes, as one does whose coordinates were rounded. */
const GRAZE_KM = 2.5e-4;
const SAMPLES_IN_PIECE = 8;

/** Why no cable may lie on a piece, and between which shares of it. Nothing where the cause lies just beside it. */
function causeOf(
  model: CostModel,
  piece: Pick<Piece, 'effect' | 'fromM'>,
  pointAt: (share: number) => LonLat,
): [string, number, number] | undefined {
  const forbidden = piece.effect.features.find((feature) => feature.forbidden);
  if (forbidden) return [`“${forbidden.name}”, which is forbidden`, 0, 1];
  if (Number.isNaN(piece.fromM)) return ['a place with no bathymetry', 0, 1];
  const points = Array.from({ length: SAMPLES_IN_PIECE + 1 }, (_, i) => pointAt(i / SAMPLES_IN_PIECE));
  const elevationsM = points.map((point) => model.seabed.elevationAt(...point));
  const { maxDepthM = Infinity, maxSlopeDeg = Infinity } = model.scenario.terrain ?? {};
  const where = (cause: string, test: (elevationM: number) => boolean): [string, number, number] => [
    cause,
    Math.max(0, elevationsM.findIndex(test) - 0.5) / SAMPLES_IN_PIECE,
    Math.min(1, (elevationsM.findLastIndex(test) + 0.5) / SAMPLES_IN_PIECE),
  ];
  const isLand = (elevationM: number): boolean => model.avoidsLand && !piece.effect.allowsLand && elevationM > SHORE_M;
  const isDeep = (elevationM: number): boolean => -elevationM > maxDepthM;
  if (elevationsM.some(isLand)) return where(LAND, isLand);
  const tooDeep = `water deeper than the ${formatNumber(maxDepthM)} m allowed`;
  if (elevationsM.some(isDeep)) return where(tooDeep, isDeep);
  const raster = model.rasters.find(({ cursor, forbiddenAbove = Infinity }) =>
    points.some((point) => cursor.moveTo(...point) && cursor.value(...point) > forbiddenAbove),
  );
  if (raster) return [`a place that “${raster.name}” forbids`, 0, 1];
  if (points.some((point) => model.seabed.slopeDegAt(...point) > maxSlopeDeg)) return [STEEP, 0, 1];
  return undefined;
}

/** Where a path lies as the scenario allows no cable to lie. The subject of each stretch says what it is in. */
export function trespassesOf(model: CostModel, profile: readonly ProfileSample[]): Stretch[] {
  const found: Stretch[] = [];
  for (let i = 1; i < profile.length; i++) {
    const a = profile[i - 1];
    const b = profile[i];
    const from: LonLat = [a.lon, a.lat];
    const to: LonLat = [lonNear(b.lon, a.lon), b.lat];
    const isClear = (km: number): boolean =>
      model.stretchCost(...abeam(from, from, to, km), ...abeam(to, from, to, km)) < Infinity;
    if ([0, GRAZE_KM, -GRAZE_KM].some(isClear)) continue;
    const before = found.length;
    const barred: (Pick<Piece, 'effect' | 'fromM'> & { fromShare: number; toShare: number })[] = [];
    model.measure(from, to, {
      part(piece, fromShare, toShare) {
        if (model.isBarred(piece)) barred.push({ effect: piece.effect, fromM: piece.fromM, fromShare, toShare });
      },
    });
    for (const part of barred) {
      const along = (share: number, start: number, end: number): number =>
        start + (part.fromShare + share * (part.toShare - part.fromShare)) * (end - start);
      const cause = causeOf(model, part, (share) => [along(share, from[0], to[0]), along(share, from[1], to[1])]);
      if (!cause) continue;
      const [subject, first, last] = cause;
      found.push({ subject, fromKp: along(first, a.kp, b.kp), toKp: along(last, a.kp, b.kp), kp: 0, value: 0 });
    }
    if (found.length === before) found.push({ subject: BRUSH, fromKp: a.kp, toKp: b.kp, kp: 0, value: 0 });
  }
  return joinStretches(found, 0.01).map((stretch) => ({ ...stretch, kp: (stretch.fromKp + stretch.toKp) / 2 }));
}
