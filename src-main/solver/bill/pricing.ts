import {
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  RADIANS_PER_DEGREE,
  wrapLon,
  type LonLat,
} from '../../domain/geo/geodesy';
import type { Cable, PathPoint, Span } from '../../domain/result/result';
import type { CostModel, Piece } from '../costs/cost-model';
import { bandAt, type DepthBand } from '../costs/depth-bands';
import type { Edge } from '../ground/plane-geometry';
import { repeaterDistancesKm, type KmBeyond } from '../costs/repeaters';

export type PricedCable = Omit<Cable, 'id' | 'name' | 'from' | 'to'>;

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

/** A span this short is rounding at the shore or at a band's edge. */
const LEAST_SPAN_KM = 1e-6;

/** The bands that a piece passes through, in order, each with its share of the piece. */
function bandsAlong(bands: readonly DepthBand[], fromM: number, toM: number): [DepthBand, number][] {
  const [first, last] = [bands.indexOf(bandAt(bands, fromM)), bands.indexOf(bandAt(bands, toM))];
  if (first === last) return [[bands[first], 1]];
  const [low, high] = [Math.min(fromM, toM), Math.max(fromM, toM)];
  const passed = bands
    .slice(Math.min(first, last), Math.max(first, last) + 1)
    .map((band, i, all): [DepthBand, number] => {
      const top = i ? all[i - 1].bottomM : high;
      return [band, (top - Math.max(low, band.bottomM)) / (high - low)];
    });
  return first < last ? passed : passed.reverse();
}

function crossingAngleDeg(from: LonLat, to: LonLat, { x1, y1, x2, y2 }: Edge): number {
  const aspect = kmPerDegreeLon(from[1]) / kmPerDegreeLat(from[1]);
  const heading = Math.atan2((lonNear(to[0], from[0]) - from[0]) * aspect, to[1] - from[1]);
  return Math.asin(Math.abs(Math.sin(heading - Math.atan2((x2 - x1) * aspect, y2 - y1)))) / RADIANS_PER_DEGREE;
}

/** Where a distance along the line falls: `position` is the vertex's index plus the share of the stretch after it. */
type Milestone = { position: number; kp: number; cableKm: number };

function milestoneAt(milestones: readonly Milestone[], key: keyof Milestone, value: number): Milestone {
  const next = Math.max(
    1,
    milestones.findIndex((milestone) => milestone[key] >= value - 1e-12),
  );
  const [a, b] = [milestones[next - 1], milestones[next]];
  const share = (value - a[key]) / (b[key] - a[key]) || 0;
  const between = (of: keyof Milestone): number => a[of] + share * (b[of] - a[of]);
  return { position: between('position'), kp: between('kp'), cableKm: between('cableKm') };
}

/**
 * Measures and prices any line, straight in degrees between its points, whether or not a cable may lie there.
 * Where there is no data, the last known elevation holds.
 */
export function priceCable(model: CostModel, points: readonly LonLat[], beyond: KmBeyond = []): PricedCable {
  const { seabed, bands, scenario } = model;
  const known = points.map(([lon, lat]) => seabed.elevationAt(lon, lat));
  let lastM = known.find((elevationM) => !Number.isNaN(elevationM)) ?? 0;
  const spans: Span[] = [];
  const risk = { total: 0, slope: 0, hazards: 0, separation: 0 };
  const milestones: Milestone[] = [{ position: 0, kp: 0, cableKm: 0 }];
  const crossed: { position: number; name: string; angleDeg: number; cost: number }[] = [];
  const path: PathPoint[] = [];
  let [kp, cableKm] = [0, 0];

  function lay(piece: Piece): void {
    const [fromM, toM] = Number.isNaN(piece.fromM) ? [lastM, lastM] : [piece.fromM, piece.toM];
    lastM = toM;
    for (const [{ type, buried, onLand, slackPercent, cablePerKm, burialPerKm }, share] of bandsAlong(
      bands,
      fromM,
      toM,
    )) {
      const lengthKm = piece.lengthKm * share;
      let span = spans.at(-1);
      if (
        !span ||
        (lengthKm > LEAST_SPAN_KM && (span.type !== type || span.buried !== buried || span.onLand !== onLand))
      ) {
        span = {
          type,
          buried,
          onLand,
          slackPercent,
          fromKp: kp,
          toKp: kp,
          lengthKm: 0,
          cableKm: 0,
          cableCost: 0,
          burialCost: 0,
        };
        spans.push(span);
      }
      span.toKp = kp += piece.routeKm * share;
      span.lengthKm += lengthKm;
      span.cableKm += lengthKm * (1 + slackPercent / 100);
      cableKm += lengthKm * (1 + slackPercent / 100);
      span.cableCost += lengthKm * cablePerKm * piece.effect.factor;
      span.burialCost += lengthKm * burialPerKm * piece.effect.factor;
    }
    risk.slope += piece.lengthKm * piece.slopePerKm;
    risk.hazards += piece.lengthKm * (piece.effect.hazardPerKm + piece.rasterPerKm);
    risk.separation += piece.lengthKm * piece.effect.separationPerKm;
  }

  for (const [i, from] of points.entries()) {
    path.push([wrapLon(from[0]), from[1], Number.isNaN(known[i]) ? lastM : known[i]]);
    const to = points[i + 1];
    if (!to) break;
    model.walk(from[0], from[1], to[0], to[1], true, {
      piece(piece) {
        lay(piece);
        milestones.push({ position: i + piece.to, kp, cableKm });
      },
      crossing({ name, crossingCost = 0 }, share, edge) {
        crossed.push({ position: i + share, name, angleDeg: crossingAngleDeg(from, to, edge), cost: crossingCost });
      },
    });
  }
  risk.total = risk.slope + risk.hazards + risk.separation;

  function markAt(key: keyof Milestone, value: number): Cable['repeaters'][number] {
    const { position, ...distances } = milestoneAt(milestones, key, value);
    const i = Math.min(path.length - 2, Math.floor(position));
    const [a, b, share] = [path[i], path[i + 1], position - i];
    const [lon, lat] = [wrapLon(a[0] + share * (lonNear(b[0], a[0]) - a[0])), a[1] + share * (b[1] - a[1])];
    const elevationM = seabed.elevationAt(lon, lat);
    return { ...distances, lon, lat, elevationM: Number.isNaN(elevationM) ? a[2] : elevationM };
  }

  const repeaters = repeaterDistancesKm(scenario, cableKm, beyond).map((km) => markAt('cableKm', km));
  const crossings = crossed
    .sort((a, b) => a.position - b.position)
    .map(({ position, ...crossing }) => ({ ...markAt('position', position), ...crossing }));
  const costItems = {
    cable: sumOf(spans, (span) => span.cableCost),
    burial: sumOf(spans, (span) => span.burialCost),
    repeaters: repeaters.length * (scenario.repeaters?.cost ?? 0),
    crossings: sumOf(crossings, (crossing) => crossing.cost),
  };
  const cost = costItems.cable + costItems.burial + costItems.repeaters + costItems.crossings;
  const lengthKm = sumOf(spans, (span) => span.lengthKm);
  return { routeKm: kp, lengthKm, cableKm, cost, costItems, risk, spans, repeaters, crossings, path };
}
