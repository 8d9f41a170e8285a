import type { LonLat } from '../../domain/geo/geodesy';
import { densifyRhumb, RhumbLine, turnDeg } from '../../domain/geo/rhumb';
import type { Cable, NetworkNode } from '../../domain/result/result';
import { repeaterName } from '../../domain/route/diagram';
import { pointsOfCable, type RoutePoint } from '../../domain/route/editable-route';
import { indexAt, pathKps } from '../../domain/route/profile';
import type { RouteLeg, RouteList, RoutePosition, RouteTotals } from '../../domain/route/route-documents';
import { cableTypesOf } from '../../domain/scenario/cable-types';
import { formatNumber } from '../../domain/text/format';
import { priceCable, type CostModel, type KmBeyond, type PricedCable } from '../../solver/pricing';
import { landfallHappenings } from './landfall-stops';
import { lengthsAlong } from './lengths';
import { wordingOf, type Happening } from './stop-wording';
import { Straightener, type Corner } from './straighten';

/** The share by which straightening may change a segment's cost or length: safely under the 0.1% that is promised. */
const GREATEST_CHANGE = 8e-4;
/** The same for one leg. Legs err both ways, so the loosest that keeps the whole segment within bounds is taken. */
const LEG_ALLOWANCES = [6e-3, 3e-3, 1.5e-3, 7e-4, 3e-4, 1e-4, 1e-5, 1e-7];
/** Paths bend where the price changes, so a transition often lies just by a corner. Within this it shares its position. */
const SAME_POSITION_KM = 0.02;
/** A crossing's place is fixed by the other line, and hardly gives. */
const SAME_AS_CROSSING_KM = 0.001;
/** A list's own position for a crossing or the shore stands for the one that is worked out, if it is this near. */
const AS_LISTED_KM = 0.1;

/** A smaller turn at a position that is there for another reason is the rounding of its coordinates. */
const LEAST_TURN_DEG = 0.05;
const NO_TURN_DEG = 1e-6;

const TOO_STEEP_REMARK = 'Too steep to bury: laid on the surface';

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

function happeningsOf({ spans, repeaters, crossings }: PricedCable, firstRepeater: number): Happening[] {
  const changes = spans.slice(1).flatMap(({ fromKp: kp, type, buried, onLand, tooSteepToBury }, i) => {
    const before = spans[i];
    const found: Happening[] = [];
    if (onLand !== before.onLand) found.push({ kp, event: 'shore' });
    if (type !== before.type) found.push({ kp, event: 'transition', remark: `${before.type} to ${type}` });
    const remark = tooSteepToBury && !before.tooSteepToBury ? TOO_STEEP_REMARK : undefined;
    if (buried !== before.buried) found.push({ kp, event: buried ? 'burialStart' : 'burialEnd', remark });
    else if (remark) found.push({ kp, event: 'surfaceLay', remark });
    return found;
  });
  return [
    ...changes,
    ...repeaters.map(({ kp }, i): Happening => ({ kp, event: 'repeater', remark: repeaterName(firstRepeater + i) })),
    ...crossings.map(({ kp, name, angleDeg }): Happening => ({
      kp,
      event: 'crossing',
      remark: `${name} at ${formatNumber(angleDeg)}°`,
    })),
  ];
}

/** On a leg whose cable is given in full, the shore and steep ground change nothing, and get no position of their own. */
function isIdleOn({ leg = {} }: RoutePoint, { event }: Happening): boolean {
  return (event === 'shore' || event === 'surfaceLay') && leg.type !== undefined && leg.buried !== undefined;
}

function stopsAlong(points: RoutePoint[], cornerKps: number[], happenings: Happening[], ends: NetworkNode[]): Stop[] {
  const corners = cornerKps.map((kp, corner): Stop => ({ kp, corner, happenings: [] }));
  const between: Stop[] = [];
  for (const happening of happenings.toSorted((a, b) => a.kp - b.kp)) {
    const i = indexAt(cornerKps, happening.kp, (kp) => kp);
    const withinKm = happening.event === 'crossing' ? SAME_AS_CROSSING_KM : SAME_POSITION_KM;
    const kmTo = (stop: Stop): number => Math.abs(stop.kp - happening.kp);
    const around = corners.slice(i, i + 2).sort((a, b) => kmTo(a) - kmTo(b));
    const near =
      around.find(
        (stop) => points[stop.corner!].note?.events?.includes(happening.event) && kmTo(stop) < AS_LISTED_KM,
      ) ?? [...around, ...between.slice(-1)].find((stop) => kmTo(stop) < withinKm);
    if (near) near.happenings.push(happening);
    else if (!isIdleOn(points[i], happening)) between.push({ kp: happening.kp, happenings: [happening] });
  }
  for (const [i, stop] of [corners[0], corners.at(-1)!].entries()) {
    // The remark at an end is the node's name alone, by which a list that is read back names its ends.
    const others = stop.happenings
      .filter(({ event }) => event === 'crossing' || event === 'beachManhole')
      .map(({ kp, event }) => ({ kp, event }));
    const event = ends[i].role ?? (ends[i].kind === 'station' ? 'landing' : 'branchingUnit');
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
  /** The number of its first repeater in the network. Default 1. */
  firstRepeater?: number;
}

/** What a list is drawn up from. */
interface Course {
  points: RoutePoint[];
  /** Where each corner is on the segment's path; by default, at its own KP. */
  cornerPathKps?: number[];
  priced: PricedCable;
  measure(
    from: Stop & { at: LonLat },
    to: Stop & { at: LonLat },
    slackPercent: number,
  ): Pick<RouteLeg, 'lengthKm' | 'cableKm'>;
  totalsThrough(places: LonLat[]): RouteTotals;
  greatestOffsetKm: number;
}

function listAlong(model: CostModel, { cable, ends, firstRepeater = 1 }: ListedSegment, course: Course): Listing {
  const { points, greatestOffsetKm } = course;
  const corners = points.map(({ at }) => at);
  const priced = withoutSlivers(course.priced);
  const lines = corners.slice(1).map((to, i) => new RhumbLine(corners[i], to));
  let sumKm = 0;
  const cornerKps = [0, ...lines.map((line) => (sumKm += line.distanceKm))];
  const vertexKps = pathKps(cable);
  const { cornerPathKps = cornerKps } = course;

  // Two positions may stand at one place, and the leg between them has no bearing of its own.
  const lastLine = Math.max(
    0,
    lines.findLastIndex(({ distanceKm }) => distanceKm > 0),
  );

  function locate(kp: number): { line: RhumbLine; at: LonLat; pathKp: number } {
    const i = Math.min(
      lastLine,
      indexAt(cornerKps, kp, (cornerKp) => cornerKp),
    );
    const share = Math.min(1, (kp - cornerKps[i]) / lines[i].distanceKm || 0);
    const pathKp = cornerPathKps[i] + share * (cornerPathKps[i + 1] - cornerPathKps[i]);
    return { line: lines[i], at: lines[i].pointAt(share), pathKp };
  }

  const all = [...happeningsOf(priced, firstRepeater), ...landfallHappenings(model.scenario, ends, corners, cornerKps)];
  const stops = stopsAlong(points, cornerKps, all, ends).map((stop) => {
    const { corner } = stop;
    const { at, pathKp } =
      corner === undefined ? locate(stop.kp) : { at: corners[corner], pathKp: cornerPathKps[corner] };
    return { ...stop, at, pathKp };
  });

  let lastCorner = 0;
  const choices = stops.map(({ corner }) => points[(lastCorner = corner ?? lastCorner)].leg);
  const typeNames = cableTypesOf(model.scenario).map(({ name }) => name);

  const legs = stops.slice(1).map((to, i): RouteLeg => {
    const middleKp = (stops[i].kp + to.kp) / 2;
    const span = priced.spans[indexAt(priced.spans, middleKp, ({ fromKp }) => fromKp)];
    // A leg may be shorter than any span that is listed.
    const { type: chosenType = '', ...chosen } = choices[i] ?? {};
    const { slackPercent = 0, buried = false, onLand = false } = { ...span, ...chosen };
    const type = typeNames.includes(chosenType) ? chosenType : (span?.type ?? '');
    const { lengthKm, cableKm } = course.measure(stops[i], to, slackPercent);
    const { bearingDeg } = locate(middleKp).line;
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
    const isCorner = corner !== undefined && i > 0 && i < legs.length;
    const alterCourseDeg = isCorner ? turnDeg(legs[i - 1].bearingDeg, legs[i].bearingDeg) : 0;
    const { note } = points[corner ?? -1] ?? {};
    // A corner that straightening or the solver made is there for its turn, however slight.
    const isForTurn = note?.events
      ? note.events.includes('alterCourse')
      : !happenings.length && Math.abs(alterCourseDeg) > NO_TURN_DEG;
    const turns = isCorner && (Math.abs(alterCourseDeg) >= LEAST_TURN_DEG || isForTurn);
    const isEnd = i === 0 || i === legs.length;
    const wording = wordingOf(happenings, turns, { note, before: choices[i - 1], after: choices[i], isEnd, typeNames });
    const elevationM = model.seabed.elevationAt(lon, lat);
    return {
      number: i + 1,
      ...wording,
      ...(corner !== undefined && { corner }),
      lon,
      lat,
      depthM: 0 - (Number.isNaN(elevationM) ? cable.path[indexAt(vertexKps, pathKp, (at) => at)][2] : elevationM),
      kp,
      pathKp,
      cableKm: (cableKm += i ? legs[i - 1].cableKm : 0),
      alterCourseDeg: turns ? alterCourseDeg : 0,
    };
  });

  const lengthKm = legs.reduce((sum, leg) => sum + leg.lengthKm, 0);
  const totals = { ...course.totalsThrough(stops.map(({ at }) => at)), routeKm: sumKm, lengthKm, cableKm };
  return {
    routeList: { positions, legs, totals, billed: totalsOf(cable), greatestOffsetKm },
    crossings: priced.crossings.map((crossing) => ({ ...crossing, pathKp: locate(crossing.kp).pathKp })),
  };
}

const changeOf = ({ routeList: { totals, billed } }: Listing): number =>
  Math.max(Math.abs(totals.cost / billed.cost - 1), Math.abs(totals.cableKm / billed.cableKm - 1)) || 0;

/** A segment that has positions of its own is listed as it is billed. */
function ownCourse(cable: Cable): Course {
  const lengthsAt = lengthsAlong(cable);
  return {
    points: pointsOfCable(cable),
    priced: cable,
    measure(from, to) {
      const start = lengthsAt(from.kp);
      const end = lengthsAt(to.kp);
      return { lengthKm: end.lengthKm - start.lengthKm, cableKm: end.cableKm - start.cableKm };
    },
    totalsThrough: () => totalsOf(cable),
    greatestOffsetKm: 0,
  };
}

/** Any other is straightened into legs, which are priced afresh, as the list is when it is read back. */
function straightenedCourse(
  model: CostModel,
  { cable, beyond }: ListedSegment,
  corners: Corner[],
  greatestOffsetKm: number,
): Course {
  const priceThrough = (places: LonLat[]): PricedCable => priceCable(model, densifyRhumb(places), beyond);
  const vertexKps = pathKps(cable);
  return {
    points: corners.map(({ at }) => ({ at })),
    cornerPathKps: corners.map(({ vertex }) => vertexKps[vertex] ?? 0),
    priced: priceThrough(corners.map(({ at }) => at)),
    measure(from, to, slackPercent) {
      const { lengthKm } = priceThrough([from.at, to.at]);
      return { lengthKm, cableKm: lengthKm * (1 + slackPercent / 100) };
    },
    totalsThrough: (places) => totalsOf(priceThrough(places)),
    greatestOffsetKm,
  };
}

/** The route position list of one segment. */
export function listRoute(model: CostModel, segment: ListedSegment, toleranceKm: number): Listing {
  if (segment.cable.positions) return listAlong(model, segment, ownCourse(segment.cable));
  const path = segment.cable.path.map(([lon, lat]): LonLat => [lon, lat]);
  const straightener = new Straightener(model, path.length > 1 ? path : [path[0], path[0]], toleranceKm);
  let best: Listing | undefined;
  for (const allowance of LEG_ALLOWANCES) {
    const corners = straightener.corners(allowance);
    const offsetKm = corners
      .slice(1)
      .reduce((most, to, i) => Math.max(most, straightener.offset(corners[i], to).km), 0);
    const listing = listAlong(model, segment, straightenedCourse(model, segment, corners, offsetKm));
    if (!best || changeOf(listing) < changeOf(best)) best = listing;
    if (changeOf(best) <= GREATEST_CHANGE) break;
  }
  return best!;
}
