import type { Problem } from '../errors';
import { joiningLinesOf, protectionOf } from './protection';
import type { Scenario } from './scenario';

function* lineProblems({ existingLines = [], regions }: Scenario): Generator<Problem> {
  for (const [i, { name, joins }] of existingLines.entries()) {
    const path = ['existingLines', i, 'joins'];
    const unknown = joins?.find((end) => !regions.some((region) => region.name === end));
    if (unknown !== undefined) yield { path, message: `"${name}" joins region "${unknown}", which does not exist.` };
    else if (joins && joins[0] === joins[1])
      yield { path, message: `"${name}" joins region "${joins[0]}" to itself. Name two regions.` };
  }
}

function* nameProblems({ protection, regions }: Scenario): Generator<Problem> {
  for (const list of ['regions', 'dualLanding'] as const) {
    for (const [i, name] of (protection?.[list] ?? []).entries()) {
      const path = ['protection', list, i];
      if (!regions.some((region) => region.name === name))
        yield { path, message: `Protection names region "${name}", which does not exist.` };
      else if (protection![list]!.indexOf(name) < i)
        yield { path, message: `Protection names region "${name}" twice.` };
    }
  }
}

/** What keeps a scenario from being protected, by its own terms. */
export function* protectionProblems(scenario: Scenario): Generator<Problem> {
  yield* lineProblems(scenario);
  yield* nameProblems(scenario);
  const protection = protectionOf(scenario);
  if (!protection) return;
  if (scenario.protection!.regions && protection.regions.length < 2) {
    const message = 'Protection keeps regions joined to one another, so it needs at least two of them.';
    yield { path: ['protection', 'regions'], message };
  }
  if (scenario.extend) {
    const message = `A network cannot both extend "${scenario.extend.name}" and be protected. Enter that cable as an existing line that joins two regions.`;
    yield { path: ['protection'], message };
  }
  const lines = joiningLinesOf(scenario);
  const linesAt = (region: string): number => lines.filter(({ joins }) => joins.includes(region)).length;
  const isDual = (region: string): boolean => protection.dualLanding.includes(region);
  for (const { name, stations = [], coast } of scenario.regions) {
    const places = new Set(stations.map(({ lon, lat }) => `${lon},${lat}`)).size;
    if (!isDual(name) || coast || places > 1 || linesAt(name)) continue;
    const message = `Region "${name}" is to have two landings, but has only one place for a station. Add a candidate or a stretch of coast.`;
    yield { path: ['protection', 'dualLanding', protection.dualLanding.indexOf(name)], message };
  }
  const stranded = protection.regions.find((name) => !isDual(name) && !linesAt(name));
  if (scenario.maxCablesPerStation === 1 && stranded !== undefined) {
    const message = `A station may take only one cable (maxCablesPerStation), so one cut would part region "${stranded}". Allow two, or give it two landings.`;
    yield { path: ['maxCablesPerStation'], message };
  }
}
