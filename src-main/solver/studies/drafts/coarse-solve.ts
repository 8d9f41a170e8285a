import type { Planning } from '../../../domain/jobs';
import type { Graph } from '../../pricing';
import {
  quickProtected,
  searchTrees,
  withPrepared,
  type JobContext,
  type PreparedScenario,
  type SearchRequest,
} from '../../topology';

export interface CoarseSolve<Output> {
  mostNodes: number;
  /** In place of the usual search for a tree. */
  search?: (prepared: PreparedScenario, request: SearchRequest) => Graph | undefined;
  describe: (rough: Graph, request: SearchRequest, prepared: PreparedScenario) => Output;
}

/** One network from a coarse mesh, with no rivals and only a rough finish. Undefined where the rules allow none. */
export function solveCoarsely<Output>(
  planning: Planning,
  context: JobContext,
  { mostNodes, search = (...args) => searchTrees(...args).trees[0], describe }: CoarseSolve<Output>,
): Output | undefined {
  const { pins = {} } = planning.scenario;
  function solveOn(prepared: PreparedScenario): Output | undefined {
    const { units } = prepared;
    const finisher = prepared.finisherFor(units);
    const terminals = prepared.scenario.protection ? [] : prepared.terminalsFor(pins, units);
    const request = { terminals, units, finisher, topology: pins.topology, count: 1, progress: context.progress };
    const roughTree = (): Graph | undefined => {
      const traced = search(prepared, request);
      return traced && finisher.rough(traced);
    };
    const graph = prepared.scenario.protection ? quickProtected(prepared, request) : roughTree();
    return graph && describe(graph, request, prepared);
  }
  return withPrepared(planning, context, solveOn, { mostNodes });
}
