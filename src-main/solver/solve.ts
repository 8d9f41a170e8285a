import { InputError, NoNetworkError } from '../domain/errors';
import type { Jobs, Planning } from '../domain/jobs';
import type { Baseline, Result } from '../domain/result/result';
import { topologyOf } from '../domain/result/topology';
import type { Scenario } from '../domain/scenario/scenario';
import { withAlternatives } from './studies/alternatives';
import { bestTree } from './best-tree';
import { CostModel } from './costs/cost-model';
import { baselineOf, networkOf } from './bill/network';
import { resultOf } from './bill/result';
import { hasPenalties, withoutLimits, withoutPenalties } from './costs/simpler-scenarios';
import { draftOf } from './drafts/draft-of';
import { unlessLimitsFail } from './laying/lay';
import { pinnedPlaces } from './sites/pins';
import { withPrepared, type JobContext } from './prepared-scenario';

/** The merges of an exhaustive search triple with each region. */
const MOST_EXHAUSTIVE_TERMINALS = 16;

/** Of a solve that lays nothing, about this much goes on pricing the mesh's edges. */
const SEABED_SHARE = 0.25;

/** The best network of a changed scenario, with its totals under the prices of `billedAs`. */
function baselineWith(
  planning: Planning,
  scenario: Scenario,
  billedAs: Scenario,
  context: JobContext,
): Baseline | undefined {
  const pins = scenario.pins ?? {};
  const preparing = { ...context, progress: context.progress.part(0, SEABED_SHARE) };
  const progress = context.progress.part(SEABED_SHARE, 1);
  try {
    return withPrepared({ ...planning, scenario }, preparing, (prepared) => {
      const { units } = prepared;
      const { tree } = bestTree(prepared, { pins, units, only: 'comparison', progress });
      return baselineOf(networkOf({ model: new CostModel({ ...planning, scenario: billedAs }), units }, tree, pins));
    });
  } catch (error) {
    // The result stands without it.
    if (error instanceof NoNetworkError) return undefined;
    throw error;
  }
}

/** Two searches by parts differ more by chance than by what was changed, so a comparison keeps the first one's topology. */
function toCompare(scenario: Scenario, result: Result): Scenario {
  const { pins = {}, extend } = scenario;
  if (result.optimality !== 'heuristic' || extend || pinnedPlaces(pins).length) return scenario;
  return { ...scenario, pins: { ...pins, topology: topologyOf(result) } };
}

function fieldsForExhaustive({ regions, pins = {}, extend }: Scenario): number {
  const terminals = regions.length + pinnedPlaces(pins).length + (extend ? 1 : 0);
  if (terminals > MOST_EXHAUSTIVE_TERMINALS) {
    throw new InputError(
      `An exhaustive search takes at most ${MOST_EXHAUSTIVE_TERMINALS} regions and pins; this scenario has ${terminals}. Solve it the usual way.`,
    );
  }
  return 2 ** (terminals - 1);
}

export function solve(
  planning: Planning,
  { exhaustive, alternatives = 0 }: Jobs['solve']['input'],
  context: JobContext,
): Result {
  const pins = planning.scenario.pins ?? {};
  const hasPins = Object.values(pins).some((list) => list?.length);
  const hasRisk = !process.env.Q && hasPenalties(planning.scenario);
  const hasLimits = planning.scenario.checks?.enforce === true;
  // Laying takes most of a solve that enforces limits, and the baselines do little of it.
  const main = hasLimits ? 5 : 1;
  const shares = [main, alternatives ? 2 * main : 0, hasPins ? main : 0, hasRisk ? 1 : 0, hasLimits ? 1 : 0];
  const reached = (step: number): number =>
    shares.slice(0, step).reduce((a, b) => a + b, 0) / shares.reduce((a, b) => a + b);
  const stage = (step: number, label?: string): JobContext['progress'] =>
    context.progress.part(reached(step), reached(step + 1), label);

  const result = withPrepared(
    planning,
    { ...context, progress: stage(0).part(0, SEABED_SHARE / main) },
    (prepared) => {
      const request = { pins, units: prepared.units, exhaustive, progress: stage(0).part(SEABED_SHARE / main, 1) };
      const { onDraft } = context;
      const { prices } = prepared.finisherFor(prepared.units);
      const solution = bestTree(prepared, {
        ...request,
        onTree: onDraft && ((tree) => onDraft(draftOf(prices, tree))),
      });
      const best = alternatives
        ? withAlternatives(
            prepared,
            solution,
            { ...request, progress: stage(1, 'Looking for alternatives') },
            alternatives,
          )
        : resultOf(prepared, solution, pins);
      if (!hasPins) return best;
      const free = unlessLimitsFail(() =>
        bestTree(prepared, { ...request, pins: {}, only: 'network', progress: stage(2, 'Pricing the pins') }),
      );
      if (!free) return best;
      return { ...best, withoutPins: baselineOf(networkOf(free.finisher.prices, free.tree, {})) };
    },
    { requiredFields: exhaustive ? fieldsForExhaustive(planning.scenario) : 0 },
  );
  const scenario = toCompare(planning.scenario, result);
  const careless = hasRisk
    ? baselineWith(planning, withoutPenalties(scenario), scenario, {
        ...context,
        progress: stage(3, 'Pricing what is paid to avoid risk'),
      })
    : undefined;
  const unlimited = hasLimits
    ? baselineWith(planning, withoutLimits(scenario), withoutLimits(scenario), {
        ...context,
        progress: stage(4, 'Pricing the limits'),
      })
    : undefined;
  return { ...result, ...(careless && { withoutPenalties: careless }), ...(unlimited && { withoutLimits: unlimited }) };
}
