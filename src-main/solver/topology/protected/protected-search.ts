// The search for protected networks, as far as their routes are roughly finished and kept apart.
//
// 1. Fields from the stops price every segment between two of them, and the sets that units could join for less.
// 2. An integer programme lists the networks of those connections that survive any loss, cheapest first.
// 3. Each is assembled and spaced out, until the next cannot win or the budget is spent.
import type { Highs } from 'highs';
import { protectionOf, type Protection } from '../../../domain/scenario/protection';
import { sumOf } from '../../../domain/sum';
import { TILE_BYTES, type Level } from '../../fields';
import { isPin, type Terminal } from '../../pricing';
import type { PreparedScenario } from '../prepared-scenario';
import { spanningCost } from '../trees/spanning';
import { coarseInstance, instanceOn, type SearchRequest } from '../trees/strategy';
import { withLister } from './branch-and-cut';
import { Connections, type SeaConnection } from './connections';
import type { Cut, Design } from './design';
import { keptConnections } from './kept-connections';
import { boundAmongRegions, boundAmongStops } from './lower-bound';
import { narrowed } from './narrowing';
import { placesFor, type Places } from './places';
import type { ProtectedRequest, Spaced } from './request';
import { spacedNetworks } from './spaced-networks';
import { allUnitSets, nearUnitSets, unitSetsNear } from './unit-sets';

export interface FoundProtected {
  /** Cheapest first. None where the rules allow no network. */
  networks: Spaced[];
  level: Level;
  /** Whether the programme had every site, and ran to its end. */
  isComplete: boolean;
  /** No network costs less. */
  leastCost(): number;
}

/** Tiles for all the stops' fields together, beyond which they are marched on a coarser mesh. */
const MOST_FIELD_TILES = 300_000;
/** Of a network's cables: the programme gives its answer once no other can be cheaper by this much. */
const EXACT_TOLERANCE = 1e-6;
const LOOSE_TOLERANCE = 0.001;

function levelFor(prepared: PreparedScenario, request: SearchRequest): Level {
  const { fine } = prepared;
  const { engine, openTiles } = fine.surface;
  const fields =
    sumOf(request.terminals, ({ choices }) => 1 + sumOf(choices, ({ siteNear }) => (siteNear ? 6 : 1))) -
    request.terminals.length;
  const mostTiles = Math.min(MOST_FIELD_TILES, (engine.memoryBytes - engine.usedBytes) / TILE_BYTES / 3);
  if (fields * openTiles.length <= mostTiles) return instanceOn(fine, request).level;
  return coarseInstance(prepared, request, Math.max(mostTiles / fields / 4, 200)).level;
}

/** A pinned station is one of a region's two, so the others stay. */
function terminalsOf(
  prepared: PreparedScenario,
  { pins, finisher }: ProtectedRequest,
  { dualLanding }: Protection,
): Terminal[] {
  for (const pin of pins.stations ?? []) prepared.terminalsFor({ stations: [pin] }, undefined);
  const stations = pins.stations?.filter(({ region }) => !dualLanding.includes(region));
  return prepared.terminalsFor({ ...pins, stations }, finisher.prices.units);
}

/** Only two regions alone can back a segment up with another between the same stations. */
function twinsAmong({ groups, stops }: Places, segments: readonly SeaConnection[]): SeaConnection[] {
  const guarded = groups.filter(({ isProtected }) => isProtected);
  if (guarded.length !== 2 || guarded.some(({ isDual }) => isDual)) return [];
  const joinsBoth = (segment: SeaConnection): boolean =>
    segment.stops.every((stop) => groups[stops[stop].group].isProtected);
  return segments.filter(joinsBoth).map((segment) => ({ ...segment, twinOf: segment }));
}

export function searchProtected(prepared: PreparedScenario, request: ProtectedRequest): FoundProtected {
  const { pins, finisher, thoroughness, progress, protection = protectionOf(prepared.scenario)! } = request;
  const { units } = finisher.prices;
  const highs = prepared.linearSolver;
  const all = terminalsOf(prepared, request, protection);
  const terminals = all.filter(({ kind }) => kind !== 'waypoint');
  const level = levelFor(prepared, { terminals, units, finisher, count: 1, progress });
  const places = placesFor(level, terminals, protection, pins);
  const sources = level.addSources(
    level.sources,
    places.stops.map(({ end }) => end),
  );
  const instance = { level, terminals, sources, units: level.unitCosts(units) };
  const hasFloors = thoroughness.isExact && level === prepared.fine;
  const connections = new Connections(prepared, finisher, instance, places.stops, hasFloors);

  progress.report('Pricing the segments', 0.1);
  const segments = connections.segments();
  const cuts: Cut[] = [];
  const roughCables = spanningCost([0], [...places.stops.keys()].slice(1), (a, b) => connections.between(a, b));
  const tolerance = (hasFloors ? EXACT_TOLERANCE : LOOSE_TOLERANCE) * (roughCables < Infinity ? roughCables : 0);
  const limits = { mostSolves: thoroughness.mostSolves, tolerance, cuts };
  const everySet = thoroughness.unitRounds ? allUnitSets(places) : undefined;
  const design = pins.topology?.length
    ? { ...places, ...keptConnections(pins.topology, terminals, connections) }
    : withUnits(
        highs,
        narrowed(highs, { ...places, connections: [...segments, ...twinsAmong(places, segments)] }, cuts),
      );

  function withUnits(solver: Highs, start: Design<SeaConnection>): Design<SeaConnection> {
    const between = (a: number, b: number): number => connections.between(a, b);
    const options = [...start.connections, ...connections.throughUnits(everySet ?? nearUnitSets(places, between))];
    const mayGain = places.groups.some(({ isProtected }) => !isProtected)
      ? !everySet || protection.dualLanding.length
      : !everySet;
    for (let round = 0; mayGain && round < thoroughness.unitRounds; round++) {
      progress.report('Trying branching units', 0.15 + (0.15 * round) / thoroughness.unitRounds);
      const quick = { ...limits, mostSolves: limits.mostSolves / 10 };
      const chosen = withLister(solver, { ...start, connections: options }, quick, (lister) => lister.next());
      const more = chosen ? connections.throughUnits(unitSetsNear(places, chosen, between)) : [];
      if (!more.length) break;
      options.push(...more);
    }
    return { ...start, connections: options };
  }

  const price = hasFloors ? (chosen: SeaConnection[]) => connections.price(chosen) : undefined;
  const listed = withLister(highs, design, { ...limits, price }, (lister) =>
    spacedNetworks(
      prepared,
      { ...request, protection, progress: progress.part(0.3, 1) },
      { lister, places, connections, all },
    ),
  );
  const isComplete = places.isComplete && listed.isProven && design.connections.length >= segments.length;

  function leastCost(): number {
    const regions = terminals.filter(({ kind }) => kind === 'region');
    const isPlain = places.isComplete && !all.some(isPin);
    const floors = segments.map((each) => ({ ...each, cost: each.cluster ? each.cost : connections.floorOf(each) }));
    const withAnyUnits = isPlain
      ? boundAmongStops(highs, places, floors)
      : boundAmongRegions(highs, places, { ...instance, terminals: regions }, connections);
    const missed = connections.shortfall * 2 * places.groups.length;
    if (!isPlain || !hasFloors || pins.topology?.length || design.connections.length < segments.length)
      return withAnyUnits - missed;
    // The programme has weighed every network without units and, among a few plain regions, every one with them too.
    const hasAll = everySet && !places.lines.length && !protection.dualLanding.length && !prepared.scenario.repeaters;
    return Math.min(listed.floor, hasAll ? Infinity : withAnyUnits + units.least) - missed;
  }
  return { networks: listed.networks, level, isComplete, leastCost };
}
