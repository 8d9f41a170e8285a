import { InputError } from '../domain/errors';
import type { Jobs, Planning } from '../domain/jobs';
import type { ProgressRange } from '../domain/progress-range';
import type { Result } from '../domain/result/result';
import { objectiveOf } from '../domain/result/topology';
import type { Scenario } from '../domain/scenario/scenario';
import { sumOf } from '../domain/sum';
import { baselineOf, networkOf, type Graph } from './pricing';
import { unlessLimitsFail } from './shaping';
import { Baselines, draftOf, resultWithAlternatives, SEABED_SHARE } from './studies';
import {
  bestNetwork,
  pinnedPlaces,
  resultOf,
  withPrepared,
  type JobContext,
  type PreparedScenario,
  type Solution,
} from './topology';

/** The merges of an exhaustive search triple with each region. */
const MOST_EXHAUSTIVE_TERMINALS = 16;

/** How long these take, where a solve that lays nothing takes 1. */
const LAYING_TIME = 1.7;
const PROTECTION_TIME = 1.5;
const ADVICE_TIME = 0.1;
const BASELINE_TIME = 0.6;
/** Another core has done most of it by then. */
const OFFERED_BASELINE_TIME = 0.1;

function fieldsForExhaustive({ regions, pins = {}, extend }: Scenario): number {
  const terminals = regions.length + pinnedPlaces(pins).length + (extend ? 1 : 0);
  if (terminals > MOST_EXHAUSTIVE_TERMINALS) {
    throw new InputError(
      `An exhaustive search takes at most ${MOST_EXHAUSTIVE_TERMINALS} regions and pins; this scenario has ${terminals}. Solve it the usual way.`,
    );
  }
  return 2 ** (terminals - 1);
}

/** Divides a progress bar among stages, by the time that each takes. */
function stagesOf(progress: ProgressRange, times: number[]): (stage: number, label?: string) => ProgressRange {
  const reached = (stage: number): number => sumOf(times.slice(0, stage), Number) / sumOf(times, Number);
  return (stage, label) => progress.part(reached(stage), reached(stage + 1), label);
}

/** Adds to a result, while other cores finish its baselines. */
export interface Adviser {
  /** Told of the finished network where another core could begin on it, while this one seeks the best without units. */
  begin(network: Result): void;
  addTo(result: Result, context: JobContext): Result;
}

export function solve(
  planning: Planning,
  { exhaustive, alternatives = 0, comparisons = true }: Jobs['solve']['input'],
  context: JobContext,
  adviser?: Adviser,
): Result {
  const { onDraft, onNetwork } = context;
  const pins = planning.scenario.pins ?? {};
  const pricesPins = comparisons && Object.values(pins).some((list) => list?.length);
  const baselines = comparisons ? new Baselines(planning, context) : undefined;
  const main =
    (planning.scenario.checks?.enforce ? LAYING_TIME : 1) * (planning.scenario.protection ? PROTECTION_TIME : 1);
  const stage = stagesOf(context.progress, [
    alternatives ? 3 * main : main,
    pricesPins ? main : 0,
    ADVICE_TIME,
    (baselines?.count ?? 0) * (context.offer ? OFFERED_BASELINE_TIME : BASELINE_TIME),
  ]);

  function solveOn(prepared: PreparedScenario): Result {
    const { units } = prepared;
    const request = { pins, units, exhaustive, progress: stage(0).part(SEABED_SHARE / main, 1) };
    const onGraph = onDraft && ((graph: Graph) => onDraft(draftOf(prepared.finisherFor(units).prices, graph)));
    function onFinished(solution: Solution): void {
      const hasIdleCore = context.offer && baselines?.runsBeside && baselines.count && !solution.withoutUnits;
      if (!onNetwork && !hasIdleCore) return;
      const network = resultOf(prepared, solution, pins);
      onNetwork?.(network);
      baselines?.follow(network);
      if (hasIdleCore) adviser?.begin(network);
    }
    const only = comparisons ? undefined : 'network';
    const best = alternatives
      ? resultWithAlternatives(prepared, { ...request, only, onGraph }, alternatives)
      : resultOf(prepared, bestNetwork(prepared, { ...request, only, onGraph, onFinished }), pins);
    if (!comparisons) for (const each of [best, ...(best.alternatives ?? [])]) delete each.withoutUnits;
    if (!pricesPins) return best;
    const free = unlessLimitsFail(() =>
      bestNetwork(prepared, { ...request, pins: {}, only: 'network', progress: stage(1, 'Pricing the pins') }),
    );
    if (!free) return best;
    // The pinned network is one of the free ones, and a local search may have missed it.
    const unpinned = networkOf(free.finisher.prices, free.graph, {});
    return { ...best, withoutPins: baselineOf(objectiveOf(unpinned) < objectiveOf(best) ? unpinned : best) };
  }

  const result = withPrepared(planning, { ...context, progress: stage(0).part(0, SEABED_SHARE / main) }, solveOn, {
    requiredFields: exhaustive && !planning.scenario.protection ? fieldsForExhaustive(planning.scenario) : 0,
    isForBestTree: !exhaustive && !alternatives,
    onPlan: (...plan) => baselines?.begin(...plan),
  });
  baselines?.follow(result);
  const advised = adviser?.addTo(result, { ...context, progress: stage(2) }) ?? result;
  return { ...advised, ...baselines?.collect(result, stage(3)) };
}
