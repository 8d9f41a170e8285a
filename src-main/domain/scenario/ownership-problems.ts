import type { Problem } from '../errors';
import { listOf } from '../text/format';
import { seaTypesOf } from './cable-types';
import type { Scenario } from './scenario';

export function* ownershipProblems(scenario: Scenario): Generator<Problem> {
  const { faults, zones = [], budget = [] } = scenario;
  for (const [i, { maxDepthM }] of (faults?.byDepth ?? []).entries()) {
    if (faults!.byDepth.findIndex((other) => other.maxDepthM === maxDepthM) === i) continue;
    const message = 'Two rates of faults are for the same depths. Give each its own greatest depth.';
    yield { path: ['faults', 'byDepth', i, 'maxDepthM'], message };
  }
  const types = seaTypesOf(scenario).map(({ name }) => name);
  const unknown = new Set<string>();
  for (const [i, { name = `Zone ${i + 1}`, cableType }] of zones.entries()) {
    if (cableType === undefined || types.includes(cableType) || unknown.has(cableType)) continue;
    unknown.add(cableType);
    const message = `"${name}" asks for the cable type "${cableType}", but the scenario has only ${listOf(types.map((type) => `"${type}"`))}.`;
    yield { path: ['zones', i, 'cableType'], message };
  }
  for (const [i, { name, fixed, perKm, perStation, percent }] of budget.entries()) {
    if ((fixed ?? perKm ?? perStation ?? percent) !== undefined) continue;
    yield {
      path: ['budget', i],
      message: `The budget line "${name}" needs one of fixed, perKm, perStation and percent.`,
    };
  }
}
