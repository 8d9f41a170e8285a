// Picks the method: exact on the mesh where that is affordable, else exact on a coarser one and refined, else by parts.
// Every choice rests on counted work, never on time, so the result is the same on any machine.
import { InputError } from '../../../domain/errors';
import type { ProgressRange } from '../../../domain/progress-range';
import type { Pins } from '../../../domain/scenario/scenario';
import { OverBudgetError, TILE_BYTES, type Level } from '../../fields';
import { isPin, passesTrafficFreely, sitesOf, type Graph, type Terminal, type UnitPrices } from '../../pricing';
import { Finisher } from '../../shaping';
import type { PreparedScenario } from '../prepared-scenario';
import { searchExactly, tieNear, type ExactOptions } from './exact';
import { solveTopologyOf } from './fixed-topology';
import { inSearchOrder, type Instance } from './instance';
import { PartSolver } from './parts';
import { keptTree, withPins, withWaypoints } from './pinned-trees';
import { spanningTopology } from './spanning';
import { MOST_TERMINALS } from './subset-table';
import type { Listing, RankedTree } from './topologies';

export interface SearchRequest {
  terminals: Terminal[];
  /** Absent where no units may be used. */
  units?: UnitPrices;
  finisher: Finisher;
  topology?: Pins['topology'];
  count: number;
  extraCost?: number;
  exhaustive?: boolean;
  progress: ProgressRange;
}

export interface Found {
  /** Traced, but not finished. None where the rules allow no network. */
  trees: Graph[];
  optimality: 'exact' | 'refined' | 'heuristic';
  /** The level on which topologies were compared. */
  level: Level;
  /** Where the search was exact: the same trees, with their costs on the mesh. */
  listing?: Listing;
}

/** Work is in visits to tiles, of which one core makes some 400,000 a second. */
const QUICK_WORK = 2_500_000;
const TRIAL_WORK = 2_000_000;
const EXACT_WORK = 6_000_000;
export const EXACT_FIELD_BYTES = 1.1e9;
/** A search expected to take more than this would fill those bytes before it ended. */
const PROMISING_WORK = 2_500_000;
/** Open tiles of the level on which a hard problem is tried first, and of the one on which parts are solved. */
const TRIAL_TILES = 300;
const LEAST_TRIAL_TILES = 60;
const PART_TILES = 500;
/** In cells of the coarse level: how far refinement looks around each cable. */
const REFINING_ROOM_CELLS = 12;

export function instanceOn(level: Level, { terminals, units, progress }: SearchRequest): Instance {
  const sources = level.addSources(level.sources, terminals, progress.part(0, 0.1));
  const unitCosts = units && terminals.length > 2 ? level.unitCosts(units) : undefined;
  return { level, terminals: inSearchOrder(terminals), units: unitCosts, sources };
}

/** The coarsest level, of about `tiles` or more, on which every choice can still be reached. */
export function coarseInstance(prepared: PreparedScenario, request: SearchRequest, tiles: number): Instance {
  for (
    let stride = Math.floor(Math.sqrt(prepared.fine.surface.openTiles.length / tiles));
    ;
    stride = Math.floor(stride / 2)
  ) {
    const instance = instanceOn(stride > 1 ? prepared.coarsened(stride) : prepared.fine, request);
    const { level, terminals, sources } = instance;
    const field = sources.get(terminals[0]);
    const isWhole =
      field &&
      terminals.every(({ choices }) =>
        choices.every(({ sites }) => sites.some((site) => level.arrival(field, site) < Infinity)),
      );
    if (isWhole || stride <= 1) return instance;
  }
}

export function withinBudget(instance: Instance, options: ExactOptions): Listing | undefined {
  try {
    return searchExactly(instance, { memoryBudget: EXACT_FIELD_BYTES, ...options });
  } catch (error) {
    if (error instanceof OverBudgetError) return undefined;
    throw error;
  }
}

const exactly = (prepared: PreparedScenario, listing: Listing): Found => ({
  trees: listing.trees.map(({ tree }) => tree),
  optimality: 'exact',
  level: prepared.fine,
  listing,
});

/** Where there is one topology to solve. It is exact if that was done on the full mesh. */
function onlyTree(prepared: PreparedScenario, request: SearchRequest, instance: Instance, best?: RankedTree): Found {
  const { level } = instance;
  if (level !== prepared.fine)
    return { trees: refine(prepared, request, level, best ? [best.tree] : []), optimality: 'refined', level };
  if (!best) return { trees: [], optimality: 'exact', level };
  const tie = tieNear(instance, best.cost);
  return exactly(prepared, { trees: [best], unlistedFrom: best.cost + tie, tie });
}

/** The same topologies on the fine mesh, wherever it has room for them. */
function refine(prepared: PreparedScenario, request: SearchRequest, coarse: Level, trees: Graph[]): Graph[] {
  const level = prepared.fine;
  if (coarse === level) return trees;
  const instance = {
    level,
    terminals: request.terminals,
    units: request.units && level.unitCosts(request.units),
    sources: level.sources,
  };
  return trees.map((tree, i) => {
    request.progress.report('Refining on the full grid', 0.9 + (0.1 * i) / trees.length);
    try {
      return solveTopologyOf(instance, tree, REFINING_ROOM_CELLS * coarse.surface.mesh.cellKm)?.tree ?? tree;
    } catch (error) {
      if (error instanceof OverBudgetError) return tree;
      throw error;
    }
  });
}

function searchByParts(prepared: PreparedScenario, request: SearchRequest): Found {
  const { terminals, finisher, count, extraCost, progress } = request;
  const pinned = coarseInstance(prepared, request, PART_TILES);
  const { level } = pinned;
  const instance = { ...pinned, terminals: pinned.terminals.filter((terminal) => !isPin(terminal)) };
  // A part cannot count repeaters, since its spans run on outside it, so parts are compared at the search's rates.
  const partFinisher = new Finisher({ model: prepared.model, units: finisher.prices.units }, level.surface.mesh.cellKm);
  const parts = new PartSolver(instance, partFinisher, count);
  const improved = (topology: Graph | undefined, range: ProgressRange): Graph | undefined => {
    const placed = topology && solveTopologyOf(instance, topology)?.tree;
    return placed && parts.improve(partFinisher.rough(placed), range);
  };
  const hasPins = terminals.some(isPin);
  let tree = improved(spanningTopology(instance), progress.part(0.2, hasPins ? 0.6 : 0.9));
  if (tree && hasPins) tree = improved(withPins(tree, terminals), progress.part(0.6, 0.9));
  if (!tree) return { trees: [], optimality: 'heuristic', level };
  const variants = extraCost ? parts.variants(tree, count, extraCost) : [];
  return {
    trees: [...(level === prepared.fine ? [] : refine(prepared, request, level, [tree])), tree, ...variants],
    optimality: 'heuristic',
    level,
  };
}

function keepTopology(prepared: PreparedScenario, request: SearchRequest): Found {
  const { terminals, topology } = request;
  const { engine, openTiles } = prepared.fine.surface;
  const isLarge =
    4 * terminals.length * openTiles.length * TILE_BYTES >
    Math.min(EXACT_FIELD_BYTES, (engine.memoryBytes - engine.usedBytes) / 2);
  const instance = isLarge ? coarseInstance(prepared, request, PART_TILES) : instanceOn(prepared.fine, request);
  let best = solveTopologyOf(instance, keptTree(topology!, terminals));
  if (best && terminals.some(({ kind }) => kind === 'waypoint')) {
    const topologyWithWaypoints = withWaypoints(best.tree, terminals);
    for (const node of topologyWithWaypoints.nodes) if (node.terminal?.kind === 'region') node.site = undefined;
    best = solveTopologyOf(instance, topologyWithWaypoints);
  }
  return onlyTree(prepared, request, instance, best);
}

function searchExhaustively(prepared: PreparedScenario, request: SearchRequest): Found {
  const { count, extraCost, progress } = request;
  const found = withinBudget(instanceOn(prepared.fine, request), {
    count,
    extraCost,
    exhaustive: true,
    memoryBudget: Infinity,
    progress: progress.part(0.1, 1),
  });
  if (!found)
    throw new InputError(
      'An exhaustive search of this scenario does not fit in memory. Use a larger grid.cellKm, or solve it the usual way.',
    );
  return exactly(prepared, found);
}

/** With no units and nothing to choose, the spanning tree is the answer. */
function searchSpanning(prepared: PreparedScenario, request: SearchRequest): Found {
  const isMarched = request.terminals.every((terminal) => prepared.fine.sources.has(terminal));
  const instance = isMarched ? instanceOn(prepared.fine, request) : coarseInstance(prepared, request, PART_TILES);
  const topology = spanningTopology(instance);
  return onlyTree(prepared, request, instance, topology && solveTopologyOf(instance, topology));
}

export function searchTrees(prepared: PreparedScenario, request: SearchRequest): Found {
  const { terminals, units, topology, exhaustive, count, extraCost, progress } = request;
  if (topology?.length) return keepTopology(prepared, request);
  if (
    !units &&
    terminals.every(
      (terminal) => passesTrafficFreely(terminal) && sitesOf(terminal).length === 1 && terminal.kind === 'region',
    )
  ) {
    return searchSpanning(prepared, request);
  }
  if (exhaustive) return searchExhaustively(prepared, request);
  if (terminals.length > MOST_TERMINALS) return searchByParts(prepared, request);

  const { engine, openTiles } = prepared.fine.surface;
  const onFineMesh = (guess: number | undefined, from: number): Listing | undefined => {
    // The sources stay for good, so they must leave room for whatever has to be done instead.
    if (2 * prepared.fine.bytesToAddSources(terminals) > engine.memoryBytes - engine.usedBytes) return undefined;
    return withinBudget(instanceOn(prepared.fine, request), {
      count,
      extraCost,
      guess,
      workBudget: EXACT_WORK,
      progress: progress.part(from, 1),
    });
  };

  // Pins turn the stronger pruning rule off, so most subsets will be marched.
  const subsets = 2 ** (terminals.length - 1);
  const hasPins = terminals.some(isPin);
  const isQuick =
    subsets * openTiles.length <= (hasPins ? EXACT_FIELD_BYTES / TILE_BYTES : QUICK_WORK) || terminals.length <= 7;
  const hasTrialLevel = openTiles.length >= 4 * TRIAL_TILES;
  if (isQuick || !hasTrialLevel) {
    const found = onFineMesh(undefined, 0.1);
    if (found) return exactly(prepared, found);
    if (!hasTrialLevel) return searchByParts(prepared, request);
  }

  const trial = coarseInstance(
    prepared,
    request,
    hasPins ? Math.max(LEAST_TRIAL_TILES, Math.min(TRIAL_TILES, TRIAL_WORK / 4 / subsets)) : TRIAL_TILES,
  );
  const workBefore = engine.work;
  const tried = withinBudget(trial, { count, extraCost, workBudget: TRIAL_WORK, progress: progress.part(0.1, 0.3) });
  if (!tried) return searchByParts(prepared, request);
  // Narrower margins and thinner tiles make the fine search cheaper than its number of nodes suggests.
  const likelyWork = ((engine.work - workBefore) * openTiles.length) / trial.level.surface.openTiles.length / 2;
  const found =
    !isQuick && tried.trees.length && likelyWork <= PROMISING_WORK ? onFineMesh(tried.trees[0].cost, 0.3) : undefined;
  if (found) return exactly(prepared, found);
  return {
    trees: refine(
      prepared,
      request,
      trial.level,
      tried.trees.map(({ tree }) => tree),
    ),
    optimality: 'refined',
    level: trial.level,
  };
}
