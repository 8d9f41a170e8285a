// Solves one scenario again and again on a very coarse mesh, fast enough to follow a hand. The mesh stays where it is
// while the stations move, so its edges and the fields of the stations that stayed put are recalled and not marched.
import { UserError } from '../../domain/errors';
import { boundsContain, type Bounds } from '../../domain/geo/geodesy';
import type { FieldCache, Planning } from '../../domain/jobs';
import type { Draft, DraggedParts } from '../../domain/result/draft';
import type { Scenario } from '../../domain/scenario/scenario';
import { findProblems } from '../../domain/scenario/problems';
import { OverBudgetError, type Engine } from '../kernels/engine';
import type { Tree } from '../network/tree';
import { withPrepared, type PreparedScenario } from '../prepared-scenario';
import { ProgressRange } from '../progress';
import { simpleTree } from '../search/exact';
import { instanceOn, searchTrees, withinBudget, type SearchRequest } from '../search/strategy';
import { MOST_TERMINALS } from '../search/subset-table';
import { pinnedPlaces } from '../sites/pins';
import { draftOf } from './draft-of';

const DRAFT_NODES = 30_000;
/** In visits to tiles: about a tenth of a second. */
const DRAFT_WORK = 40_000;

/** The best tree where that is quick to find, and otherwise a spanning tree. */
function quickTree(prepared: PreparedScenario, request: SearchRequest): Tree | undefined {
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
  private area?: Bounds;

  constructor(
    private readonly planning: Planning,
    private readonly engine: Engine,
    private readonly cache: FieldCache,
  ) {}

  /** Nothing where there is no network, as when a station is being dragged over land. The full solve says why. */
  draft(dragged?: DraggedParts): Draft | undefined {
    const scenario = { ...this.planning.scenario, ...dragged };
    if (findProblems(scenario).length) return undefined;
    const { area } = this;
    const holdsAll = area && !scenario.grid?.bounds && movablePlaces(scenario).every((at) => boundsContain(area, at));
    const inArea = holdsAll ? this.solve({ ...scenario, grid: { bounds: area } }) : undefined;
    return inArea ?? this.solve(scenario);
  }

  private solve(scenario: Scenario): Draft | undefined {
    const { engine, cache } = this;
    const { pins = {}, grid } = scenario;
    const progress = new ProgressRange();
    const draftOn = (prepared: PreparedScenario): Draft | undefined => {
      const { units } = prepared;
      const finisher = prepared.finisherFor(units);
      const terminals = prepared.terminalsFor(pins, units);
      const tree = quickTree(prepared, { terminals, units, finisher, topology: pins.topology, count: 1, progress });
      if (!grid?.bounds) this.area = prepared.fine.surface.mesh.bounds;
      return tree && draftOf(finisher.prices, finisher.rough(tree));
    };
    try {
      return withPrepared({ ...this.planning, scenario }, { engine, cache, progress }, draftOn, {
        mostNodes: DRAFT_NODES,
      });
    } catch (error) {
      if (error instanceof UserError || error instanceof OverBudgetError) return undefined;
      throw error;
    }
  }
}
