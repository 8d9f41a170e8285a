// Measures one segment along its line, and bills every term that has a rate.
import { lonNear, wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import type { BillLine } from '../../../domain/result/bill-lines';
import type { Cable, LegChoice, PathPoint, Span } from '../../../domain/result/result';
import { indexAt } from '../../../domain/route/profile';
import type { CostModel } from '../costs/cost-model';
import { bandIndexAt, cablePerSeabed, withChoice, type DepthBand } from '../costs/depth-bands';
import type { Piece } from '../costs/piece';
import type { CostTerm, Counted } from '../costs/term';
import { acuteAngleDeg, localBearingDeg } from '../ground/other-lines';

export type Mark = Cable['repeaters'][number];

/** Where a distance along the line falls: `position` is the vertex's index plus the share of the stretch after it. */
type Milestone = { position: number; kp: number; cableKm: number };

export interface MeasuredCable extends Pick<
  Cable,
  'routeKm' | 'lengthKm' | 'cableKm' | 'spans' | 'crossings' | 'path'
> {
  /** Of the terms that have no `billed` of their own. */
  amounts: Partial<Record<BillLine, number>>;
  quantities: Partial<Record<Counted['quantity'], number>>;
  /** Where a list has placed the repeaters: the cable distance of each. */
  listedRepeaterKms?: number[];
  markAt(key: keyof Milestone, value: number): Mark;
}

/** What replaces the depth's own cable type, burial or slack, by the stretch of the line and the KP. */
export type ChoiceAt = (stretch: number, kp: number) => LegChoice | undefined;

/** A span this short is rounding at the shore or at a band's edge. */
const LEAST_SPAN_KM = 1e-6;

const isLaidAs = (span: Span, band: DepthBand): boolean =>
  span.type === band.type.name &&
  span.buried === band.buried &&
  span.onLand === band.onLand &&
  span.slackPercent === band.slackPercent &&
  (span.tooSteepToBury ?? false) === band.isTooSteep;

const spanFrom = (kp: number, { type, buried, onLand, slackPercent, isTooSteep }: DepthBand): Span => ({
  type: type.name,
  buried,
  onLand,
  slackPercent,
  fromKp: kp,
  toKp: kp,
  lengthKm: 0,
  cableKm: 0,
  cableCost: 0,
  burialCost: 0,
  ...(isTooSteep && { tooSteepToBury: true }),
});

/**
 * Of any line, straight in degrees between its points, whether or not a cable may lie there.
 * Where there is no data, the last known elevation holds.
 */
export function measureCable(model: CostModel, points: readonly LonLat[], choiceAt?: ChoiceAt): MeasuredCable {
  const { seabed, bands, scenario } = model;
  const terms = model.terms.filter((term) => term.line && !term.billed);
  const known = points.map(([lon, lat]) => seabed.elevationAt(lon, lat));
  const amounts: MeasuredCable['amounts'] = Object.fromEntries(terms.map(({ line }) => [line, 0]));
  const counted = terms.flatMap(({ counts }) => counts ?? []);
  const quantities: MeasuredCable['quantities'] = Object.fromEntries(counted.map(({ quantity }) => [quantity, 0]));
  const spans: Span[] = [];
  const milestones: Milestone[] = [{ position: 0, kp: 0, cableKm: 0 }];
  const crossed: { position: number; name: string; angleDeg: number; cost: number }[] = [];
  const path: PathPoint[] = [];
  let lastM = known.find((elevationM) => !Number.isNaN(elevationM)) ?? 0;
  let kp = 0;
  let lengthKm = 0;
  let cableKm = 0;

  function lay(piece: Piece, share: number, stretch: number): void {
    const choice = choiceAt?.(stretch, kp + (share * piece.routeKm) / 2);
    if (piece.ground) lastM = piece.toM;
    else piece.band = bands[bandIndexAt(bands, lastM)];
    if (choice) piece.band = withChoice(scenario, piece.band, choice);
    const { band, effect } = piece;
    const km = share * piece.lengthKm;
    if (!spans.length || (km > LEAST_SPAN_KM && !isLaidAs(spans.at(-1)!, band))) spans.push(spanFrom(kp, band));
    const span = spans.at(-1)!;
    kp += share * piece.routeKm;
    lengthKm += km;
    cableKm += km * cablePerSeabed(band);
    span.toKp = kp;
    span.lengthKm += km;
    span.cableKm += km * cablePerSeabed(band);
    const amountOf = ({ rateIn, rateOn }: CostTerm): number =>
      km * ((rateIn?.(band, effect) ?? 0) + (piece.ground && rateOn ? rateOn(piece) : 0));
    for (const counts of counted) quantities[counts.quantity]! += amountOf(counts);
    for (const term of terms) {
      const { line } = term;
      const amount = amountOf(term);
      amounts[line!]! += amount;
      if (line === 'cable') span.cableCost += amount;
      if (line === 'burial') span.burialCost += amount;
    }
  }

  for (const [i, from] of points.entries()) {
    path.push([wrapLon(from[0]), from[1], Number.isNaN(known[i]) ? lastM : known[i]]);
    const to = points[i + 1];
    if (!to) break;
    model.measure(from, to, {
      part(piece, _fromShare, toShare, ofPiece) {
        lay(piece, ofPiece, i);
        milestones.push({ position: i + toShare, kp, cableKm });
      },
      crossing(feature, share, edge) {
        const heading = { x1: from[0], y1: from[1], x2: lonNear(to[0], from[0]), y2: to[1] };
        const angleDeg = acuteAngleDeg(localBearingDeg(heading, from[1]), localBearingDeg(edge, from[1]));
        let cost = 0;
        for (const { line, perCrossing } of terms) {
          const amount = perCrossing?.(feature) ?? 0;
          amounts[line!]! += amount;
          if (line === 'crossings') cost += amount;
        }
        for (const { quantity, perCrossing } of counted) quantities[quantity]! += perCrossing?.(feature) ?? 0;
        crossed.push({ position: i + share, name: feature.name, angleDeg, cost });
      },
    });
  }

  function markAt(key: keyof Milestone, value: number): Mark {
    const { position, ...distances } = milestoneAt(milestones, key, value);
    const i = Math.min(path.length - 2, Math.floor(position));
    const [lon1, lat1, elevation1] = path[i];
    const [lon2, lat2] = path[i + 1];
    const lon = wrapLon(lon1 + (position - i) * (lonNear(lon2, lon1) - lon1));
    const lat = lat1 + (position - i) * (lat2 - lat1);
    const elevationM = seabed.elevationAt(lon, lat);
    return { ...distances, lon, lat, elevationM: Number.isNaN(elevationM) ? elevation1 : elevationM };
  }

  const crossings = crossed
    .sort((a, b) => a.position - b.position)
    .map(({ position, ...crossing }) => ({ ...markAt('position', position), ...crossing }));
  return { routeKm: kp, lengthKm, cableKm, spans, crossings, path, amounts, quantities, markAt };
}

function milestoneAt(milestones: readonly Milestone[], key: keyof Milestone, value: number): Milestone {
  const before = indexAt(milestones, value, (milestone) => milestone[key]);
  const a = milestones[before];
  const b = milestones[before + 1] ?? a;
  const share = b[key] > a[key] ? (value - a[key]) / (b[key] - a[key]) : 0;
  const between = (of: keyof Milestone): number => a[of] + share * (b[of] - a[of]);
  return { position: between('position'), kp: between('kp'), cableKm: between('cableKm') };
}

/** With slack. It is all that the count of repeaters needs, and much quicker than the whole measure. */
export function cableKmAlong(model: CostModel, points: readonly LonLat[]): number {
  let cableKm = 0;
  for (let i = 1; i < points.length; i++)
    cableKm += model.cableKmOn(points[i - 1][0], points[i - 1][1], points[i][0], points[i][1]);
  return cableKm < Infinity ? cableKm : measureCable(model, points).cableKm;
}
