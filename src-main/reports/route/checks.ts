// All that breaks a limit on one segment.
import type { Finding, RouteDocuments } from '../../domain/route/route-documents';
import { formatKm } from '../../domain/text/format';
import { armourAndBurial } from './cable-checks';
import {
  crossingAngles,
  nearRepeaters,
  nearUnits,
  ownCrossings,
  shallowRepeaters,
  shortLegs,
  shortSections,
  turns,
} from './hard-checks';
import { finding, gapKmOf, type CheckedSegment } from './findings';
import { missedLandfalls } from './landfall-checks';
import { softBreaches } from './soft-checks';
import { sampleAtKp } from '../../domain/route/profile';
import { joinStretches, type Stretch } from './stretches';
import { BRUSH, LAND, STEEP, trespassesOf } from './trespass';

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
    .map((stretch) => {
      const km = formatKm(stretch.toKp - stretch.fromKp);
      return stretch.subject === LAND
        ? finding(segment, 'land', stretch, `Crosses land for ${km}.`)
        : finding(segment, 'forbidden', stretch, `Runs for ${km} through ${stretch.subject}.`);
    });
}

function coarseData(segment: CheckedSegment): Finding[] {
  const { profile, model, limits } = segment;
  const coarse = profile.slice(1).flatMap(({ kp: toKp }, i) => {
    const fromKp = profile[i].kp;
    const { kp, lon, lat, elevationM } = sampleAtKp(profile, (fromKp + toKp) / 2);
    const value = model.seabed.cellKmAt(lon, lat);
    if (!(elevationM <= 0 && toKp > fromKp && Number(value.toPrecision(3)) > limits.maxDataCellKm)) return [];
    return { fromKp, toKp, kp, value, subject: model.seabed.cursorAt(lon, lat)!.grid.name };
  });
  return joinStretches(coarse, gapKmOf(segment)).map((stretch) => {
    const { fromKp, toKp, value, subject } = stretch;
    const message = `Planned for ${formatKm(toKp - fromKp)} on cells of ${formatKm(value)} (${subject}); the limit is ${limits.maxDataCellKm} km.`;
    return finding(segment, 'coarseData', { ...stretch, kp: (fromKp + toKp) / 2 }, message);
  });
}

const CHECKS = [
  trespasses,
  missedLandfalls,
  armourAndBurial,
  turns,
  shortLegs,
  crossingAngles,
  shortSections,
  nearUnits,
  ownCrossings,
  nearRepeaters,
  shallowRepeaters,
  coarseData,
];

export type SegmentChecks = Pick<RouteDocuments, 'findings' | 'waysOut'>;

export function checkSegment(segment: CheckedSegment): SegmentChecks {
  const { findings, waysOut } = softBreaches(segment);
  return { findings: [...CHECKS.flatMap((check) => check(segment)), ...findings], waysOut };
}
