import { NoNetworkError } from '../../domain/errors';
import type { Jobs, Planning } from '../../domain/jobs';
import { objectiveOf } from '../../domain/result/topology';
import type { StationChoice } from '../../domain/studies';
import { networkOf } from '../pricing';
import { bestNetwork, withPrepared, type JobContext } from '../topology';

/** Solves again with each candidate that was passed over pinned in its turn. */
export function stationChoices(
  planning: Planning,
  { result }: Jobs['stationChoices']['input'],
  context: JobContext,
): StationChoice[] {
  const { regions, pins = {} } = planning.scenario;
  const passedOver = regions.flatMap(({ name: region, stations = [] }, r) =>
    stations.flatMap(({ name: station }, s) =>
      result.nodes.some((node) => node.region === region && node.name === station && !node.onCoast)
        ? []
        : [{ region, station, r, s }],
    ),
  );
  if (!passedOver.length) return [];
  return withPrepared(planning, context, (prepared) =>
    passedOver.map(({ r, s, ...pin }, i): StationChoice => {
      const progress = context.progress.part(
        i / passedOver.length,
        (i + 1) / passedOver.length,
        `Solving through ${pin.station}`,
      );
      const pinned = {
        ...pins,
        stations: [...(pins.stations ?? []).filter(({ region }) => region !== pin.region), pin],
      };
      try {
        const { graph, finisher, optimality } = bestNetwork(prepared, {
          pins: pinned,
          units: prepared.units,
          only: 'network',
          progress,
        });
        const network = networkOf(finisher.prices, graph, pinned);
        return {
          ...pin,
          wouldCostMore: objectiveOf(network) - objectiveOf(result),
          riskMore: network.risk.total - result.risk.total,
          optimality,
        };
      } catch (error) {
        if (!(error instanceof NoNetworkError)) throw error;
        const cause =
          prepared.placement.unreachable.find(({ path }) => path[1] === r && path[3] === s) ?? error.problems[0];
        return { ...pin, wouldCostMore: null, riskMore: 0, reason: cause.message };
      }
    }),
  );
}
