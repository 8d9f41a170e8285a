import type { Cable, NetworkNode, Result } from '../../domain/result/result';
import { sampleAtKp } from '../../domain/route/profile';
import {
  LIMIT_OF_CHECK,
  type CheckKind,
  type Finding,
  type ProfileSample,
  type RouteList,
} from '../../domain/route/route-documents';
import type { CheckLimits } from '../../domain/scenario/scenario';
import { formatNumber } from '../../domain/text/format';
import type { BreachAlong, CostModel } from '../../solver/pricing';
import type { ListedCrossing } from './route-list';
import type { Stretch } from './stretches';

export interface CheckedSegment {
  model: CostModel;
  limits: Required<CheckLimits>;
  result: Result;
  cable: Cable;
  ends: [NetworkNode, NetworkNode];
  profile: ProfileSample[];
  routeList: RouteList;
  crossings: ListedCrossing[];
  breaches: BreachAlong[];
}

/** Breaches of one limit are one finding unless this many data cells lie between them. */
const GAP_CELLS = 3;

/** Where limits are enforced, no route may break these. */
const HARD_CHECKS: CheckKind[] = [
  'alterCourse',
  'legLength',
  'crossingAngle',
  'section',
  'unitSeparation',
  'ownCrossing',
];

export const gapKmOf = ({ cable, profile }: CheckedSegment): number => (GAP_CELLS * cable.routeKm) / profile.length;

/** A figure breaks its limit only if it still does as it is shown. */
export const shown = (value: number): number => Math.round(value * 10) / 10;

export const degrees = (value: number): string => `${formatNumber(value, 1)}°`;

export const spot = (kp: number, value: number): Stretch => ({ fromKp: kp, toKp: kp, kp, value, subject: '' });

export function finding(segment: CheckedSegment, check: CheckKind, stretch: Stretch, message: string): Finding {
  const { cable, profile, limits, model } = segment;
  const { kp, fromKp, toKp, value } = stretch;
  const { lon, lat } = sampleAtKp(profile, kp);
  const field = LIMIT_OF_CHECK[check];
  const isAllowed = check !== 'land' && check !== 'forbidden' && !(model.limits && HARD_CHECKS.includes(check));
  return {
    check,
    cableId: cable.id,
    kp,
    fromKp,
    toKp,
    message,
    at: [lon, lat],
    severity: isAllowed ? 'warning' : 'error',
    ...(field && { value, limit: limits[field] }),
  };
}
