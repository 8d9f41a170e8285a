import { formatKm, formatNumber } from '../../domain/text/format';
import { sampleAtKp } from '../../domain/route/profile';
import type { Cable, NetworkNode } from '../../domain/result/result';
import type { CheckKind, Finding, ProfileSample, RouteList } from '../../domain/route/route-documents';
import type { CheckLimits } from '../../domain/scenario/scenario';
import type { CostModel } from '../../solver/costs/cost-model';
import type { ListedCrossing } from './route-list';
import type { ExistingLines } from './separation';
import { joinStretches, type Stretch } from './stretches';
import { BRUSH, LAND, STEEP, trespassesOf } from './trespass';

export interface CheckedSegment {
  model: CostModel;
  limits: Required<CheckLimits>;
  existingLines: ExistingLines;
  cable: Cable;
  ends: [NetworkNode, NetworkNode];
  profile: ProfileSample[];
  routeList: RouteList;
  crossings: ListedCrossing[];
}

/** Breaches of one limit are one finding unless this many data cells lie between them. */
const GAP_CELLS = 3;

/** A figure breaks its limit only if it still does as it is shown. */
const shown = (value: number): number => Math.round(value * 10) / 10;
const degrees = (value: number): string => `${formatNumber(value, 1)}°`;
const extent = ({ fromKp, toKp }: Stretch): string => formatKm(toKp - fromKp);
const spot = (kp: number, value: number, subject = ''): Stretch => ({ fromKp: kp, toKp: kp, kp, value, subject });

function finding(
  { cable, profile }: CheckedSegment,
  check: CheckKind,
  stretch: Stretch,
  message: string,
  limit?: number,
): Finding {
  const { kp, fromKp, toKp, value } = stretch;
  const { lon, lat } = sampleAtKp(profile, kp);
  const place = { check, cableId: cable.id, kp, fromKp, toKp, message };
  if (limit === undefined) return { ...place, at: [lon, lat], severity: 'error' };
  return { ...place, at: [lon, lat], severity: 'warning', value, limit };
}

/** The stretches at sea, from one vertex to the next, for which `measure` has a figure. */
function stretchesAtSea(
  { profile }: CheckedSegment,
  measure: (middle: ProfileSample) => { value: number; subject?: string } | false,
): Stretch[] {
  return profile.slice(1).flatMap(({ kp: toKp }, i) => {
    const middle = sampleAtKp(profile, (profile[i].kp + toKp) / 2);
    const found = middle.elevationM <= 0 && toKp > profile[i].kp && measure(middle);
    return found ? { subject: '', ...found, fromKp: profile[i].kp, toKp, kp: middle.kp } : [];
  });
}

const gapKmOf = ({ cable, profile }: CheckedSegment): number => (GAP_CELLS * cable.routeKm) / profile.length;

function trespasses(segment: CheckedSegment): Finding[] {
  const { model, cable, ends, profile } = segment;
  const isLead = ({ subject, fromKp, toKp }: Stretch): boolean =>
    [LAND, BRUSH, STEEP].includes(subject) &&
    ends.some(({ kind, lon, lat, leadKm = 0 }, end) => {
      const [nearKm, farKm] = end ? [cable.routeKm - toKp, cable.routeKm - fromKp] : [fromKp, toKp];
      const cellKm = model.seabed.cellKmAt(lon, lat) || 0;
      const longestKm = model.scenario.maxLeadKm ?? Math.max(20, 3 * cellKm);
      const onWayToShore = leadKm > 0 ? nearKm < leadKm : subject !== STEEP && nearKm < 0.01;
      return kind === 'station' && onWayToShore && farKm <= longestKm + cellKm;
    });
  return trespassesOf(model, profile)
    .filter((stretch) => !isLead(stretch))
    .map((stretch) =>
      stretch.subject === LAND
        ? finding(segment, 'land', stretch, `Crosses land for ${extent(stretch)}.`)
        : finding(segment, 'forbidden', stretch, `Runs for ${extent(stretch)} through ${stretch.subject}.`),
    );
}

function slopes(segment: CheckedSegment): Finding[] {
  const { maxSlopeDeg, maxSideSlopeDeg } = segment.limits;
  const kinds = [
    ['slope', 'slopeDeg', maxSlopeDeg, 'along'],
    ['sideSlope', 'sideSlopeDeg', maxSideSlopeDeg, 'across'],
  ] as const;
  return kinds.flatMap(([check, key, limit, way]) => {
    const steep = stretchesAtSea(segment, (at) => shown(Math.abs(at[key])) > limit && { value: Math.abs(at[key]) });
    return joinStretches(steep, gapKmOf(segment)).map((stretch) => {
      const message = `Slopes up to ${degrees(stretch.value)} ${way} the route over ${extent(stretch)}; the limit is ${limit}°.`;
      return finding(segment, check, stretch, message, limit);
    });
  });
}

function alterCourses(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.maxAlterCourseDeg;
  const { positions, legs } = segment.routeList;
  // On land and at the beach a cable is not laid from a ship, and may turn as it likes.
  return positions
    .filter(
      ({ alterCourseDeg }, i) => shown(Math.abs(alterCourseDeg)) > limit && !legs[i - 1].onLand && !legs[i].onLand,
    )
    .map(({ alterCourseDeg, pathKp, number }) => {
      const turn = `${degrees(Math.abs(alterCourseDeg))} to ${alterCourseDeg > 0 ? 'starboard' : 'port'}`;
      const message = `Turns ${turn} at position ${number}; the limit is ${limit}°.`;
      return finding(segment, 'alterCourse', spot(pathKp, Math.abs(alterCourseDeg)), message, limit);
    });
}

function crossingAngles(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.minCrossingAngleDeg;
  return segment.crossings
    .filter(({ angleDeg }) => shown(angleDeg) < limit)
    .map(({ pathKp, angleDeg, name }) => {
      const message = `Crosses “${name}” at ${degrees(angleDeg)}; at least ${limit}° is wanted.`;
      return finding(segment, 'crossingAngle', spot(pathKp, angleDeg), message, limit);
    });
}

function separations(segment: CheckedSegment): Finding[] {
  const limit = segment.limits.minSeparationDepths;
  const near = segment.existingLines.tooNear(segment.profile, segment.cable.crossings, limit);
  return joinStretches(
    near.filter(({ value }) => shown(value) < limit),
    gapKmOf(segment),
    'least',
  ).map((stretch) => {
    const nearest = `${formatNumber(stretch.value, 1)} water depths of “${stretch.subject}”`;
    const message = `Comes within ${nearest}, and is nearer than ${limit} for ${extent(stretch)}.`;
    return finding(segment, 'separation', stretch, message, limit);
  });
}

function coarseData(segment: CheckedSegment): Finding[] {
  const { seabed } = segment.model;
  const limit = segment.limits.maxDataCellKm;
  const coarse = stretchesAtSea(segment, ({ lon, lat }) => {
    const value = seabed.cellKmAt(lon, lat);
    return Number(value.toPrecision(3)) > limit && { value, subject: seabed.cursorAt(lon, lat)!.grid.name };
  });
  return joinStretches(coarse, gapKmOf(segment)).map((stretch) => {
    const message = `Planned for ${extent(stretch)} on cells of ${formatKm(stretch.value)} (${stretch.subject}); the limit is ${limit} km.`;
    return finding(segment, 'coarseData', { ...stretch, kp: (stretch.fromKp + stretch.toKp) / 2 }, message, limit);
  });
}

/** All that breaks a limit on one segment, by KP. */
export const checkSegment = (segment: CheckedSegment): Finding[] =>
  [trespasses, slopes, alterCourses, crossingAngles, separations, coarseData]
    .flatMap((check) => check(segment))
    .sort((a, b) => a.kp - b.kp);
