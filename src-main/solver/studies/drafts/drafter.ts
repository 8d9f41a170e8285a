// Solves one scenario again and again on a very coarse mesh, fast enough to follow a hand. The mesh stays where it is
// while the stations move, so its edges and the fields of the stations that stayed put are recalled and not marched.
import { NoNetworkError, UserError } from '../../../domain/errors';
import { boundsContain, type Bounds } from '../../../domain/geo/geodesy';
import type { FieldCache, Planning } from '../../../domain/jobs';
import { ProgressRange } from '../../../domain/progress-range';
import type { Draft, DraggedParts } from '../../../domain/result/draft';
import { findProblems } from '../../../domain/scenario/problems';
import type { Scenario } from '../../../domain/scenario/scenario';
import { OverBudgetError, type Engine } from '../../fields';
import { withinReach, type Graph } from '../../pricing';
import {
  instanceOn,
  MOST_TERMINALS,
  pinnedPlaces,
  searchTrees,
  simpleTree,
  withinBudget,
  type JobContext,
  type PreparedScenario,
  type SearchRequest,
} from '../../topology';
import { solveCoarsely } from './coarse-solve';
import { draftOf } from './draft-of';

const DRAFT_NODES = 30_000;
/** In visits to tiles: about a tenth of a second. */
const DRAFT_WORK = 40_000;

/** The best tree where that is quick to find, and otherwise a spanning tree. */
function quickTree(prepared: PreparedScenario, request: SearchRequest): Graph | undefined {
  if (request.topology?.length) return searchTrees(prepared, request).trees[0];
  const instance = instanceOn(prepared.fine, request);
  const listing =
    request.terminals.length <= MOST_TERMINALS && withinBudget(instance, { count: 1, workBudget: DRAFT_WORK });
  return (listing ? listing.trees[0] : simpleTree(instance))?.tree;
}

const movablePlaces = ({ regions, pins = {} }: Scenario): number[][] => [
  ...regions.flatMap(({ stations = [] }) => stations.map(({ lon, lat }) => [lon, lat])),
  ...pinnedPlaces(pins),
];

export class Drafter {
  private readonly planning: Planning;
  private area?: Bounds;

  constructor(
    planning: Planning,
    private readonly engine: Engine,
    private readonly cache: FieldCache,
    private readonly highs?: JobContext['highs'],
  ) {
    this.planning = withinReach(planning);
  }

  /** Nothing where there is no network, as when a station is being dragged over land. The full solve says why. */
  draft(dragged?: DraggedParts): Draft | undefined {
    const scenario = { ...this.planning.scenario, ...dragged };
    if (findProblems(scenario).length) return undefined;
    const { area } = this;
    const holdsAll = area && !scenario.grid?.bounds && movablePlaces(scenario).every((at) => boundsContain(area, at));
    try {
      const inArea = holdsAll ? this.solveIn(area, scenario) : undefined;
      return inArea ?? this.solve(scenario);
    } catch (error) {
      if (error instanceof UserError || error instanceof OverBudgetError) return undefined;
      throw error;
    }
  }

  /** Undefined where a wider area might join the regions. */
  private solveIn(bounds: Bounds, scenario: Scenario): Draft | undefined {
    try {
      return this.solve({ ...scenario, grid: { bounds } });
    } catch (error) {
      if (error instanceof NoNetworkError) return undefined;
      throw error;
    }
  }

  private solve(scenario: Scenario): Draft | undefined {
    const context = { engine: this.engine, cache: this.cache, highs: this.highs, progress: new ProgressRange() };
    return solveCoarsely({ ...this.planning, scenario }, context, {
      mostNodes: DRAFT_NODES,
      search: quickTree,
      describe: (tree, { finisher }, { fine }) => {
        if (!scenario.grid?.bounds) this.area = fine.surface.mesh.bounds;
        return draftOf(finisher.prices, tree);
      },
    });
  }
}
