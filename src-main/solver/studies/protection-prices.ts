// What each region's protection costs: the best network with it against the best without, all else being protected as it is.
// The two headline networks are whole solves. Each region's pair is compared before it is laid, which changes both alike.
import { InputError, NoNetworkError } from '../../domain/errors';
import type { Planning } from '../../domain/jobs';
import type { ProgressRange } from '../../domain/progress-range';
import type { Baseline } from '../../domain/result/result';
import { joiningLinesOf, protectionOf, type Protection } from '../../domain/scenario/protection';
import { protectionProblems } from '../../domain/scenario/protection-problems';
import type { ProtectionPrices } from '../../domain/studies';
import { baselineOf, networkOf, withoutProtection } from '../pricing';
import { finishedApart } from '../shaping';
import { bestProtected, spacedProtected, withPrepared, type JobContext, type PreparedScenario } from '../topology';
import { baseline } from './baselines';
import { billedRoughly } from './rough-bill';

type Priced = ProtectionPrices['regions'][number];

function toggled(protection: Protection, region: string): Protection {
  const without = (names: string[]): string[] => names.filter((name) => name !== region);
  if (!protection.regions.includes(region)) return { ...protection, regions: [...protection.regions, region] };
  return { ...protection, regions: without(protection.regions), dualLanding: without(protection.dualLanding) };
}

function pricesOn(planning: Planning, prepared: PreparedScenario, context: JobContext): ProtectionPrices {
  const { scenario, units } = prepared;
  const protection = protectionOf(scenario)!;
  const { prices } = prepared.finisherFor(units);
  // A kept topology would decide the answer.
  const pins = withoutProtection(scenario).pins!;
  const steps = scenario.regions.length + 5;
  const step = (from: number, count: number, label: string): ProgressRange =>
    context.progress.part(from / steps, (from + count) / steps, label);

  function roughly(wanted: Protection, range: ProgressRange): Baseline {
    const { networks } = spacedProtected(prepared, { pins, units, progress: range }, { protection: wanted });
    const { graph } = networks[0];
    const trimmed = finishedApart(networks[0].spacing, graph, false);
    return baselineOf(billedRoughly({ ...planning, scenario: { ...scenario, protection: wanted } }, prices, trimmed));
  }

  const request = { pins: scenario.pins ?? {}, units, only: 'comparison' as const };
  const whole = bestProtected(prepared, { ...request, progress: step(0, 2, 'Protecting the network') });
  const protectedAll = baselineOf(networkOf(prices, whole.graph, request.pins));
  const unprotected = unprotectedOn(planning, prepared, { ...context, progress: step(2, 2, 'Finding the best tree') });
  const isPair = protection.regions.length === 2;
  const present = roughly(protection, step(4, 1, 'Protecting the network'));

  const regions = scenario.regions.map(({ name: region }, i): Priced => {
    const isProtected = protection.regions.includes(region);
    try {
      const range = step(5 + i, 1, `Pricing the protection of ${region}`);
      // One region has no other to stay joined to.
      const [more, less] = !isProtected
        ? [roughly(toggled(protection, region), range), present]
        : isPair
          ? [protectedAll, unprotected]
          : [present, roughly(toggled(protection, region), range)];
      // The network with more protection also serves where less is asked.
      const isFree = more.cost + more.risk <= less.cost + less.risk;
      return {
        region,
        isProtected,
        cost: isFree ? 0 : more.cost - less.cost,
        risk: isFree ? 0 : more.risk - less.risk,
      };
    } catch (error) {
      if (!(error instanceof NoNetworkError)) throw error;
      return { region, isProtected, cost: null, risk: 0, reason: error.problems[0].message };
    }
  });
  return { unprotected, protected: protectedAll, regions };
}

/** The best tree or, where lines join some regions already, whatever joins the rest to them. */
function unprotectedOn(planning: Planning, prepared: PreparedScenario, context: JobContext): Baseline {
  const { units } = prepared;
  const scenario = withoutProtection(prepared.scenario);
  const tree = joiningLinesOf(scenario).length
    ? undefined
    : baseline(planning, { field: 'withoutProtection' }, context);
  if (tree) return tree;
  const protection = { ...protectionOf(prepared.scenario)!, regions: [], dualLanding: [] };
  const { networks } = spacedProtected(
    prepared,
    { pins: scenario.pins!, units, progress: context.progress },
    { protection },
  );
  return baselineOf(billedRoughly({ ...planning, scenario }, prepared.finisherFor(units).prices, networks[0].graph));
}

export function protectionPrices(planning: Planning, _settings: object, context: JobContext): ProtectionPrices {
  const scenario = { ...planning.scenario, protection: planning.scenario.protection ?? {} };
  const problems = [...protectionProblems(scenario)];
  if (problems.length) throw new InputError(problems);
  const guarded = { ...planning, scenario };
  return withPrepared(guarded, context, (prepared) => pricesOn(guarded, prepared, context));
}
