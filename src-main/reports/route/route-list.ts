import { repeaterName } from '../../domain/route/diagram';
import { formatNumber } from '../../domain/text/format';
import type { LonLat } from '../../domain/geo/geodesy';
import { indexAt, pathKps } from '../../domain/route/profile';
import type { Cable, NetworkNode } from '../../domain/result/result';
import { densifyRhumb, RhumbLine, turnDeg } from '../../domain/geo/rhumb';
import {
  EVENT_LABELS,
  type RouteEvent,
  type RouteLeg,
  type RouteList,
  type RoutePosition,
  type RouteTotals,
} from '../../domain/route/route-documents';
import type { CostModel } from '../../solver/costs/cost-model';
import { priceCable, type PricedCable } from '../../solver/bill/pricing';
import type { KmBeyond } from '../../solver/costs/repeaters';
import { Straightener, type Corner } from './straighten';

/** The share by which straightening may change a segment's cost or length: safely under the 0.1% that is promised. */
const GREATEST_CHANGE = 8e-4;
/** The same for one leg. Legs err both ways, so the loosest that keeps the whole segment within bounds is taken. */
const LEG_ALLOWANCES = [6e-3, 3e-3, 1.5e-3, 7e-4, 3e-4, 1e-4, 1e-5, 1e-7];
/** Paths bend where the price changes, so a transition often lies just by a corner. Within this it shares its position. */
const SAME_POSITION_KM = 0.02;
/** A crossing's place is fixed by the other line, and hardly gives. */
const SAME_AS_CROSSING_KM = 0.001;

const EVENT_ORDER = Object.keys(EVENT_LABELS);

interface Happening {
  kp: number;
  event: RouteEvent;
  remark?: string;
}

/** A position before it is measured. A corner or an end has its own place; others lie on a leg. */
interface Stop {
  kp: number;
  happenings: Happening[];
  corner?: number;
}

const totalsOf = ({ routeKm, lengthKm, cableKm, repeaters, crossings, cost, risk }: PricedCable): RouteTotals => ({
  routeKm,
  lengthKm,
  cableKm,
  repeaters: repeaters.length,
  crossings: crossings.length,
  cost,
  risk: risk.total,
});

/** A path that follows a depth limit brushes it here and there, and no one would splice in a few metres of armour. */
function withoutSlivers(priced: PricedCable): PricedCable {
  const spans = priced.spans.filter(({ fromKp, toKp }) => toKp - fromKp >= SAME_POSITION_KM);
  return spans.length ? { ...priced, spans } : priced;
}

function happeningsOf({ spans, repeaters, crossings }: PricedCable): Happening[] {
  const changes = spans.slice(1).flatMap(({ fromKp: kp, type, buried, onLand }, i) => {
    const before = spans[i];
    const found: Happening[] = [];
    if (onLand !== before.onLand) found.push({ kp, event: 'shore' });
    if (type !== before.type) found.push({ kp, event: 'transition', remark: `${before.type} to ${type}` });
    if (buried !== before.buried) found.push({ kp, event: buried ? 'burialStart' : 'burialEnd' });
    return found;
  });
  return [
    ...changes,
    ...repeaters.map(({ kp }, i): Happening => ({ kp, event: 'repeater', remark: repeaterName(i) })),
    ...crossings.map(({ kp, name, angleDeg }): Happening => ({
      kp,
      event: 'crossing',
      remark: `${name} at ${formatNumber(angleDeg)}°`,
    })),
  ].sort((a, b) => a.kp - b.kp);
}

function stopsAlong(cornerKps: number[], happenings: Happening[], ends: NetworkNode[]): Stop[] {
  const corners = cornerKps.map((kp, corner): Stop => ({ kp, corner, happenings: [] }));
  const between: Stop[] = [];
  for (const happening of happenings) {
    const i = indexAt(cornerKps, happening.kp, (kp) => kp);
    const withinKm = happening.event === 'crossing' ? SAME_AS_CROSSING_KM : SAME_POSITION_KM;
    const near = [corners[i], corners[i + 1], between.at(-1)].find(
      (stop) => stop && Math.abs(stop.kp - happening.kp) < withinKm,
    );
    if (near) near.happenings.push(happening);
    else between.push({ kp: happening.kp, happenings: [happening] });
  }
  for (const [i, stop] of [corners[0], corners.at(-1)!].entries()) {
    // The remark at an end is the node's name alone, by which a list that is read back names its ends.
    const others = stop.happenings.filter(({ event }) => event === 'crossing').map(({ kp, event }) => ({ kp, event }));
    const event = ends[i].kind === 'station' ? 'landing' : 'branchingUnit';
    stop.happenings = [{ kp: stop.kp, event, remark: ends[i].name }, ...others];
  }
  return [...corners, ...between].sort((a, b) => a.kp - b.kp);
}

/** A crossing as the legs make it, which is how it would be laid. */
export type ListedCrossing = Cable['crossings'][number] & { pathKp: number };

export interface Listing {
  routeList: RouteList;
  crossings: ListedCrossing[];
}

/** A segment, with as much of its network as its list depends on. */
export interface ListedSegment {
  cable: Cable;
  ends: NetworkNode[];
  beyond: KmBeyond;
}

function listAlong(
  model: CostModel,
  { cable, ends, beyond }: ListedSegment,
  corners: Corner[],
  greatestOffsetKm: number,
): Listing {
  const priceThrough = (places: { at: LonLat }[]): PricedCable =>
    priceCable(model, densifyRhumb(places.map(({ at }) => at)), beyond);
  const priced = withoutSlivers(priceThrough(corners));
  const lines = corners.slice(1).map((to, i) => new RhumbLine(corners[i].at, to.at));
  let sumKm = 0;
  const cornerKps = [0, ...lines.map((line) => (sumKm += line.distanceKm))];
  const vertexKps = pathKps(cable);
  const cornerPathKps = corners.map(({ vertex }) => vertexKps[vertex] ?? 0);

  function locate(kp: number): { line: RhumbLine; at: LonLat; pathKp: number } {
    const i = Math.min(
      lines.length - 1,
      indexAt(cornerKps, kp, (cornerKp) => cornerKp),
    );
    const share = Math.min(1, (kp - cornerKps[i]) / lines[i].distanceKm || 0);
    const pathKp = cornerPathKps[i] + share * (cornerPathKps[i + 1] - cornerPathKps[i]);
    return { line: lines[i], at: lines[i].pointAt(share), pathKp };
  }

  const stops = stopsAlong(cornerKps, happeningsOf(priced), ends).map((stop) => {
    const { corner } = stop;
    const { at, pathKp } =
      corner === undefined ? locate(stop.kp) : { ...corners[corner], pathKp: cornerPathKps[corner] };
    return { ...stop, at, pathKp };
  });

  const legs = stops.slice(1).map((to, i): RouteLeg => {
    const middleKp = (stops[i].kp + to.kp) / 2;
    const span = priced.spans[indexAt(priced.spans, middleKp, ({ fromKp }) => fromKp)];
    const { type = '', slackPercent = 0, buried = false, onLand = false } = span ?? {};
    const { lengthKm } = priceThrough([stops[i], to]);
    const { bearingDeg } = locate(middleKp).line;
    const cableKm = lengthKm * (1 + slackPercent / 100);
    return {
      bearingDeg,
      routeKm: to.kp - stops[i].kp,
      lengthKm,
      slackPercent,
      cableKm,
      cableType: type,
      buried,
      onLand,
    };
  });

  let cableKm = 0;
  const positions = stops.map(({ kp, at: [lon, lat], pathKp, corner, happenings }, i): RoutePosition => {
    const turns = corner !== undefined && i > 0 && i < legs.length;
    const events = new Set<RouteEvent>(happenings.map(({ event }) => event));
    if (turns) events.add('alterCourse');
    const elevationM = model.seabed.elevationAt(lon, lat);
    return {
      number: i + 1,
      events: [...events].sort((a, b) => EVENT_ORDER.indexOf(a) - EVENT_ORDER.indexOf(b)),
      lon,
      lat,
      depthM: 0 - (Number.isNaN(elevationM) ? cable.path[indexAt(vertexKps, pathKp, (at) => at)][2] : elevationM),
      kp,
      pathKp,
      cableKm: (cableKm += i ? legs[i - 1].cableKm : 0),
      alterCourseDeg: turns ? turnDeg(legs[i - 1].bearingDeg, legs[i].bearingDeg) : 0,
      remarks: happenings.flatMap(({ remark }) => remark ?? []).join('; '),
    };
  });

  const lengthKm = legs.reduce((sum, leg) => sum + leg.lengthKm, 0);
  // Priced through every position, as the list is when it is read back.
  const totals = { ...totalsOf(priceThrough(stops)), routeKm: sumKm, lengthKm, cableKm };
  return {
    routeList: { positions, legs, totals, billed: totalsOf(cable), greatestOffsetKm },
    crossings: priced.crossings.map((crossing) => ({ ...crossing, pathKp: locate(crossing.kp).pathKp })),
  };
}

const changeOf = ({ routeList: { totals, billed } }: Listing): number =>
  Math.max(Math.abs(totals.cost / billed.cost - 1), Math.abs(totals.cableKm / billed.cableKm - 1)) || 0;

/** The route position list of one segment. */
export function listRoute(model: CostModel, segment: ListedSegment, toleranceKm: number): Listing {
  const path = segment.cable.path.map(([lon, lat]): LonLat => [lon, lat]);
  const straightener = new Straightener(model, path.length > 1 ? path : [path[0], path[0]], toleranceKm);
  let best: Listing | undefined;
  for (const allowance of LEG_ALLOWANCES) {
    const corners = straightener.corners(allowance);
    const offsetKm = corners
      .slice(1)
      .reduce((most, to, i) => Math.max(most, straightener.offset(corners[i], to).km), 0);
    const listing = listAlong(model, segment, corners, offsetKm);
    if (!best || changeOf(listing) < changeOf(best)) best = listing;
    if (changeOf(best) <= GREATEST_CHANGE) break;
  }
  return best!;
}
