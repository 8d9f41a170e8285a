// The networks that a result is compared with to price its caution. Each is a solve of its own, so another core can do it.
import { NoNetworkError } from '../../domain/errors';
import type { Job, Jobs, Planning } from '../../domain/jobs';
import type { ProgressRange } from '../../domain/progress-range';
import type { Baseline, Result } from '../../domain/result/result';
import { topologyOf } from '../../domain/result/topology';
import type { Scenario } from '../../domain/scenario/scenario';
import type { MeshPlan } from '../fields';
import {
  baselineOf,
  CostModel,
  hasPenalties,
  networkOf,
  withoutLimits,
  withoutPenalties,
  withoutProtection,
} from '../pricing';
import { bestNetwork, MOST_TERMINALS, pinnedPlaces, withPrepared, type JobContext, type Offer } from '../topology';

type Field = Jobs['baseline']['input']['field'];

const LABELS: Record<Field, string> = {
  withoutPenalties: 'Pricing what is paid to avoid risk',
  withoutLimits: 'Pricing the limits',
  withoutProtection: 'Pricing the protection',
};

const SIMPLER: Record<Field, (scenario: Scenario) => Scenario> = { withoutPenalties, withoutLimits, withoutProtection };

/** Of a solve that lays nothing, about this much goes on pricing the mesh's edges. */
export const SEABED_SHARE = 0.3;
/** A second solve runs beside the first only where one takes under this share of the memory. */
const BESIDE_MEMORY_SHARE = 0.4;
/** On bare seabed of fewer nodes, a baseline takes less time than another thread needs to start and warm up. */
const QUICK_NODES = 1_500_000;

/** Undefined where there is no such network. The result stands without it. */
export function baseline(
  planning: Planning,
  { field, topology, widenings }: Jobs['baseline']['input'],
  context: JobContext,
): Baseline | undefined {
  const kept = topology ? { ...planning.scenario, pins: { ...planning.scenario.pins, topology } } : planning.scenario;
  const scenario = SIMPLER[field](kept);
  // The careless network is billed with the risks that it ignores.
  const billedAs = field === 'withoutPenalties' ? kept : scenario;
  const pins = scenario.pins ?? {};
  const preparing = { ...context, progress: context.progress.part(0, SEABED_SHARE) };
  const progress = context.progress.part(SEABED_SHARE, 1);
  try {
    return withPrepared(
      { ...planning, scenario },
      preparing,
      (prepared) => {
        const { units } = prepared;
        const { graph } = bestNetwork(prepared, {
          pins,
          units,
          only: field === 'withoutProtection' ? 'network' : 'comparison',
          progress,
        });
        return baselineOf(networkOf({ model: new CostModel({ ...planning, scenario: billedAs }), units }, graph, pins));
      },
      { isForBestTree: true, widenings },
    );
  } catch (error) {
    if (error instanceof NoNetworkError) return undefined;
    throw error;
  }
}

/** The result is itself a network that ignores nothing, so where a baseline's local search did worse, the result stands in. */
function noWorseThan(result: Result, field: Field, found: Baseline): Baseline {
  const own = baselineOf(result);
  if (field === 'withoutPenalties') return own.cost < found.cost ? own : found;
  if (field === 'withoutProtection') return found;
  const unlimited = { ...own, risk: own.risk - (result.risk.breaches ?? 0) };
  return unlimited.cost + unlimited.risk < found.cost + found.risk ? unlimited : found;
}

/** The baselines of one solve. Those that no other core has begun when they are collected are solved then. */
export class Baselines {
  /** Those that take a solve. */
  private readonly fields: Field[] = [];
  /** Where every penalty is out of reach, the result is its own baseline. */
  private readonly hasOnlyFarPenalties: boolean;
  private topology: Jobs['baseline']['input']['topology'];
  private widenings = 0;
  private offers: Offer<'baseline'>[] = [];
  /** Whether another core is worth starting, and there is memory for it. */
  runsBeside = false;

  constructor(
    private readonly planning: Planning,
    private readonly context: JobContext,
  ) {
    const { scenario, wholeScenario = scenario } = planning;
    this.hasOnlyFarPenalties = hasPenalties(wholeScenario) && !hasPenalties(scenario) && !scenario.checks?.enforce;
    if (hasPenalties(wholeScenario) && !this.hasOnlyFarPenalties) this.fields.push('withoutPenalties');
    if (scenario.checks?.enforce) this.fields.push('withoutLimits');
    if (scenario.protection) this.fields.unshift('withoutProtection');
  }

  get count(): number {
    return this.fields.length;
  }

  /** As soon as the size of the solve is known. */
  begin({ memoryBytes, shape }: MeshPlan, widenings: number): void {
    if (widenings !== this.widenings) this.withdraw();
    this.widenings = widenings;
    const { regions, checks, existingLines, hazards, protection } = this.planning.scenario;
    const isLong =
      shape.columns * shape.rows > QUICK_NODES ||
      Boolean(checks?.enforce || protection || existingLines?.length || hazards?.length);
    this.runsBeside = isLong && memoryBytes < BESIDE_MEMORY_SHARE * this.context.engine.memoryBytes;
    const willBeHeuristic = regions.length > MOST_TERMINALS && !protection;
    if (!this.runsBeside) this.withdraw();
    else if (!this.offers.length && !willBeHeuristic) this.offer();
  }

  /** Two searches by parts differ more by chance than by what was changed, so a baseline keeps such a result's topology. */
  follow(result: Result): void {
    const { pins = {}, extend, protection } = this.planning.scenario;
    if (result.optimality === 'heuristic' && !extend && !protection && !pinnedPlaces(pins).length) {
      const topology = topologyOf(result);
      if (JSON.stringify(topology) !== JSON.stringify(this.topology)) this.withdraw();
      this.topology = topology;
    }
    if (this.runsBeside && !this.offers.length) this.offer();
  }

  /** From the last, since other cores take them from the first. */
  collect(result: Result, range: ProgressRange): Pick<Result, Field> {
    const { planning, context, count } = this;
    const found: (Baseline | undefined)[] = [];
    for (let i = count - 1; i >= 0; i--) {
      const field = this.fields[i];
      const progress = range.part(1 - (i + 1) / count, 1 - i / count, LABELS[field]);
      const solveHere = (): Baseline | undefined => baseline(planning, this.jobFor(field), { ...context, progress });
      found[i] = this.offers[i] ? this.offers[i].outcome(progress, solveHere) : solveHere();
    }
    const solved = this.fields.flatMap((field, i) => (found[i] ? [[field, noWorseThan(result, field, found[i])]] : []));
    return { ...(this.hasOnlyFarPenalties && { withoutPenalties: baselineOf(result) }), ...Object.fromEntries(solved) };
  }

  private jobFor(field: Field): Job<'baseline'> {
    return { kind: 'baseline', field, topology: this.topology, widenings: this.widenings };
  }

  private offer(): void {
    this.offers = this.fields.flatMap((field) => this.context.offer?.<'baseline'>(this.jobFor(field)) ?? []);
  }

  private withdraw(): void {
    for (const offer of this.offers.splice(0)) offer.withdraw();
  }
}
