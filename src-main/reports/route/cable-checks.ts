// Armour and burial that were set by hand, beside what the cost model lays along the same line when left to itself.
import { kmPerDegreeLat, kmPerDegreeLon, type LonLat } from '../../domain/geo/geodesy';
import type { Span } from '../../domain/result/result';
import { indexAt, sampleAtKp } from '../../domain/route/profile';
import type { Finding } from '../../domain/route/route-documents';
import { seaTypesOf } from '../../domain/scenario/cable-types';
import type { Scenario } from '../../domain/scenario/scenario';
import { sumOf } from '../../domain/sum';
import { formatKm, formatNumber } from '../../domain/text/format';
import { spansByRule } from '../../solver/pricing';
import { finding, gapKmOf, type CheckedSegment } from './findings';
import { joinStretches, kmWithin, type Stretch } from './stretches';

/** A list rounds the places of its transitions, and so misses the rules' own by a little. */
const LEAST_KM = 0.05;
/** Cheap routes follow the very contour at which armour ends, so the rules are also read this far east, west, north and south. */
const ASIDE_KM = 0.02;
const SHIFTS_KM = [
  [ASIDE_KM, 0],
  [-ASIDE_KM, 0],
  [0, ASIDE_KM],
  [0, -ASIDE_KM],
];

/** What is wrong with a span where the rules give `ruled`, in words that its length will follow. */
type Fault = (laid: Span, ruled: Span, scenario: Scenario) => string | undefined;

const armourFault: Fault = (laid, ruled, scenario) => {
  if (laid.type === ruled.type) return undefined;
  const heaviestFirst = seaTypesOf(scenario).map(({ name }) => name);
  if (!heaviestFirst.includes(laid.type)) return `Has “${laid.type}” at sea`;
  const isLighter = heaviestFirst.indexOf(laid.type) > heaviestFirst.indexOf(ruled.type);
  return isLighter ? `Has “${laid.type}” where the rules give the heavier “${ruled.type}”` : undefined;
};

const burialFault: Fault = (laid, ruled, { cable }) => {
  if (laid.buried === ruled.buried) return undefined;
  if (ruled.buried) return 'Lies unburied where the rules bury it';
  if (!cable.burial) return 'Is buried, though the scenario has no burial';
  return ruled.tooSteepToBury ? 'Is buried on ground too steep for that' : 'Is buried where the rules cannot bury it';
};

const spanAt = (spans: readonly Span[], kp: number): Span => spans[indexAt(spans, kp, ({ fromKp }) => fromKp)];

/** Cable is at fault only if every reading of the rules finds it so. `value` is the depth. */
function faultyParts({ cable, profile, model }: CheckedSegment, readings: Span[][], faultOf: Fault): Stretch[] {
  const kps = [cable.spans, ...readings].flatMap((spans) => spans.map(({ fromKp }) => fromKp));
  const cuts = [...new Set([...kps, cable.routeKm])].sort((a, b) => a - b);
  return cuts.slice(1).flatMap((toKp, i) => {
    const fromKp = cuts[i];
    const kp = (fromKp + toKp) / 2;
    const laid = spanAt(cable.spans, kp);
    if (laid.onLand) return [];
    const faults = readings.map((spans) => faultOf(laid, spanAt(spans, kp), model.scenario));
    if (!faults.every(Boolean)) return [];
    return { fromKp, toKp, kp, value: Math.max(0, -sampleAtKp(profile, kp).elevationM), subject: faults[0]! };
  });
}

const shifted = (points: readonly LonLat[], [eastKm, northKm]: number[]): LonLat[] =>
  points.map(([lon, lat]) => [
    lon + eastKm / kmPerDegreeLon(points[0][1]),
    lat + northKm / kmPerDegreeLat(points[0][1]),
  ]);

export function armourAndBurial(segment: CheckedSegment): Finding[] {
  const { model, cable, limits } = segment;
  if (!cable.legs) return [];
  const points = cable.path.map(([lon, lat]): LonLat => [lon, lat]);
  // A section that is too short to make may be kept as the ground asks, or given up as the limit asks.
  const readings = [...new Set([0, limits.minSectionKm])].map((leastKm) => spansByRule(model, points, leastKm));
  let aside: Span[][] | undefined;

  function findingsOf(check: 'armour' | 'burial', faultOf: Fault): Finding[] {
    const parts = faultyParts(segment, readings, faultOf);
    if (sumOf(parts, ({ fromKp, toKp }) => toKp - fromKp) < LEAST_KM) return [];
    aside ??= SHIFTS_KM.map((shift) => spansByRule(model, shifted(points, shift)));
    const beyondDoubt = faultyParts(segment, [...readings, ...aside], faultOf);
    return joinStretches(parts, gapKmOf(segment)).flatMap((stretch) => {
      if (kmWithin(stretch, beyondDoubt) < LEAST_KM) return [];
      const breachKm = kmWithin(stretch, parts);
      const message = `${stretch.subject}, for ${formatKm(breachKm)}; the water is ${formatNumber(stretch.value)} m deep at the marked place.`;
      return { ...finding(segment, check, stretch, message), breachKm };
    });
  }
  return [...findingsOf('armour', armourFault), ...findingsOf('burial', burialFault)];
}
