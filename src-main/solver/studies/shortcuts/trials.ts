// Quick solves of a scenario with other zones: on a coarse mesh, with no rivals and only a rough finish.
// Enforced limits count as far as they are costs of place, such as shallows. Nothing is laid in legs.
import { UserError } from '../../../domain/errors';
import type { Planning } from '../../../domain/jobs';
import type { Network, Result } from '../../../domain/result/result';
import type { Zone } from '../../../domain/scenario/scenario';
import { gridOf } from '../../pricing';
import type { JobContext } from '../../topology';
import { solveCoarsely } from '../drafts/coarse-solve';
import { billedRoughly } from '../rough-bill';

/** Finishing works off the mesh, so a trial's totals are far nearer the full solve's than its cells suggest. */
export const TRIAL_NODES = 120_000;

export type Trial = Network & Pick<Result, 'grid'>;

const EVERYWHERE: Zone = {
  allowLand: true,
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [-180, -90],
        [180, -90],
        [180, 90],
        [-180, 90],
        [-180, -90],
      ],
    ],
  },
};

/** Undefined where there is no network. */
export function trialWith(planning: Planning, zones: Zone[], context: JobContext): Trial | undefined {
  const scenario = { ...planning.scenario, zones: [...(planning.scenario.zones ?? []), ...zones] };
  const zoned = { ...planning, scenario };
  // Nothing of a trial is worth a place among the project's stored fields.
  const uncached = { ...context, cache: undefined };
  try {
    return solveCoarsely(zoned, uncached, {
      mostNodes: TRIAL_NODES,
      describe: (tree, { finisher }, { fine }) => ({
        ...billedRoughly(zoned, finisher.prices, tree),
        grid: gridOf(fine.surface.mesh.shape),
      }),
    });
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** With all land open at one price. A zone does that, rather than `land`, so that units still keep to the sea. */
export function trialOverLand(planning: Planning, landCostPerKm: number, context: JobContext): Trial | undefined {
  const { scenario } = planning;
  const priced = { ...scenario, cable: { ...scenario.cable, landCostPerKm } };
  return trialWith({ ...planning, scenario: priced }, [EVERYWHERE], context);
}
