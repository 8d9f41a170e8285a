// Prices a network from its nodes and the lines of its segments, whether they were solved, brought in or edited.
import { wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../domain/geo/rhumb';
import type { Cable, LegChoice, Network, NetworkNode, Span } from '../../../domain/result/result';
import { placesRepeater, type PositionNote } from '../../../domain/route/position-note';
import { sumOf } from '../../../domain/sum';
import type { CostModel } from '../costs/cost-model';
import type { Counted, SegmentEnd } from '../costs/term';
import { densify } from '../ground/resample';
import { Backups } from '../limits/backups';
import { breachesOf, spacedRoutesOf } from '../limits/network-breaches';
import { kmBeyondCables } from '../repeaters/count';
import { measureCable, type MeasuredCable } from './measure';
import { billCable } from './pricing';
import { sectionChanges } from './sections';

/** A segment between the nodes with these ids. */
export type SegmentLine = { from: string; to: string; name?: string } & (
  | {
      /** Straight in degrees from each point to the next. */
      route: readonly LonLat[];
    }
  | {
      /** Joined by rhumb lines. */
      positions: readonly LonLat[];
      /** What the engineer has set for the leg that leaves each position. Types must be among `cableTypesOf`. */
      legs?: readonly (LegChoice | undefined)[];
      /** What its list says of each position. */
      notes?: readonly (PositionNote | undefined)[];
    }
);

export function measureSegment(model: CostModel, segment: SegmentLine): MeasuredCable {
  const points: LonLat[] = [];
  const chosen: (LegChoice | undefined)[] = [];
  const repeaterVertices: number[] = [];
  if ('route' in segment) for (const point of densify(model, segment.route)) points.push(point);
  else {
    const { positions, legs, notes } = segment;
    points.push(positions[0]);
    for (let leg = 0; leg < positions.length - 1; leg++) {
      if (placesRepeater(notes?.[leg])) repeaterVertices.push(points.length - 1);
      for (const point of densify(model, rhumbStretches([positions[leg], positions[leg + 1]])).slice(1)) {
        points.push(point);
        chosen.push(legs?.[leg]);
      }
    }
  }
  const measured = measureInSections(model, points, chosen);
  if (!repeaterVertices.length || !model.scenario.repeaters) return measured;
  return { ...measured, listedRepeaterKms: repeaterVertices.map((i) => measured.markAt('position', i).cableKm) };
}

/** The spans that the scenario gives a line where nothing is set by hand, with no section under `leastSectionKm`. */
export function spansByRule(model: CostModel, points: readonly LonLat[], leastSectionKm = 0): Span[] {
  const { spans } = measureCable(model, points);
  const changeAt = leastSectionKm ? sectionChanges(model.scenario, spans, leastSectionKm) : undefined;
  return changeAt ? measureCable(model, points, (_stretch, kp) => changeAt(kp)).spans : spans;
}

/** Measures a line again with its short sections lengthened, where the limits ask for that. */
function measureInSections(model: CostModel, points: LonLat[], chosen: (LegChoice | undefined)[]): MeasuredCable {
  const measured = measureCable(model, points, (stretch) => chosen[stretch]);
  const leastKm = model.limits?.minSectionKm;
  const changeAt = leastKm ? sectionChanges(model.scenario, measured.spans, leastKm) : undefined;
  if (!changeAt) return measured;
  return measureCable(model, points, (stretch, kp) => {
    const change = changeAt(kp);
    const own = chosen[stretch];
    return change ? { ...own, type: own?.type ?? change.type, buried: own?.buried ?? change.buried } : own;
  });
}

/** Lines that exist may leave nothing to build. */
const NO_COSTS = { cable: 0, burial: 0, repeaters: 0, crossings: 0 };
const NO_RISK = { total: 0, slope: 0, hazards: 0, separation: 0 };

function sumEach<Items extends object>(items: readonly Items[]): Items {
  const sums: Record<string, number> = {};
  for (const [key, amount] of items.flatMap(Object.entries)) sums[key] = (sums[key] ?? 0) + amount;
  return sums as Items;
}

function networkFrom(nodes: NetworkNode[], cables: Cable[]): Network {
  const costOf = (kind: NetworkNode['kind']): number => sumOf(nodes, (node) => (node.kind === kind ? node.cost : 0));
  const totalOf = (quantity: Counted['quantity']): Partial<Network> =>
    cables[0]?.[quantity] === undefined ? {} : { [quantity]: sumOf(cables, (each) => each[quantity]!) };
  const cable = sumOf(cables, ({ cost }) => cost);
  const branchingUnits = costOf('branchingUnit');
  const stations = costOf('station');
  return {
    cost: { total: cable + branchingUnits + stations, cable, branchingUnits, stations },
    cableItems: sumEach([NO_COSTS, ...cables.map(({ costItems }) => costItems)]),
    risk: sumEach([NO_RISK, ...cables.map(({ risk }) => risk)]),
    lengthKm: sumOf(cables, ({ lengthKm }) => lengthKm),
    cableKm: sumOf(cables, ({ cableKm }) => cableKm),
    ...totalOf('faultsPerYear'),
    ...totalOf('shipDays'),
    nodes,
    cables,
  };
}

const legsOf = (segment: SegmentLine): Pick<Cable, 'positions' | 'legs' | 'notes'> =>
  'route' in segment
    ? {}
    : {
        positions: segment.positions.map(([lon, lat]) => [wrapLon(lon), lat]),
        ...(segment.legs?.some(Boolean) && { legs: segment.positions.slice(1).map((_, i) => segment.legs![i] ?? {}) }),
        ...(segment.notes?.some(Boolean) && {
          notes: segment.notes.flatMap((note, position) => (note ? { position, ...note } : [])),
        }),
      };

/** The landings and the new units among the nodes with these ids. */
function endsAmong(
  nodes: readonly NetworkNode[],
  segments: readonly SegmentLine[],
  ids: readonly string[],
): SegmentEnd[] {
  return ids.flatMap((id): SegmentEnd[] => {
    const { kind, role, joins } = nodes.find((node) => node.id === id)!;
    if (role || joins === 'spareBranch') return [];
    const cables = sumOf(segments, ({ from, to }) => Number(from === id) + Number(to === id));
    return [kind === 'station' ? { kind: 'landing', share: 1 } : { kind: 'unit', share: 1 / cables }];
  });
}

/** `measure` lets a caller give again what it has measured before. */
export function networkAlong(
  model: CostModel,
  nodes: NetworkNode[],
  segments: readonly SegmentLine[],
  measure: typeof measureSegment = measureSegment,
): Network {
  const measured = segments.map((segment, i) => ({
    id: `c${i + 1}`,
    name: segment.name ?? `Segment ${i + 1}`,
    from: segment.from,
    to: segment.to,
    ...legsOf(segment),
    ...measure(model, segment),
  }));
  const beyond = kmBeyondCables({ nodes, cables: measured });
  const breaches = model.limits && breachesOf(model, model.limits, nodes, measured);
  const backups = Backups.of(model.scenario, { nodes, cables: measured });
  const routes = backups ? spacedRoutesOf(nodes, measured) : [];
  const cables = measured.map(({ id, name, from, to }, i) => ({
    id,
    name,
    from,
    to,
    ...billCable(model, measured[i], {
      beyond: beyond[i],
      breachKm: breaches?.[i].km,
      ends: endsAmong(nodes, segments, [from, to]),
      shared: backups?.sharedOn(routes[i], routes),
    }),
    ...legsOf(segments[i]),
  }));
  return networkFrom(nodes, cables);
}
