import { InputError } from '../../../domain/errors';
import { listOf } from '../../../domain/text/format';
import type { ResultRecord } from '../../../store/result-table';
import type { Project } from '../project';

const quoted = (names: string[]): string => listOf(names.map((name) => `"${name}"`));

function inventory(project: Project, results: ResultRecord[]): string {
  if (!results.length) return 'It has none yet.';
  return [...new Set(results.map(({ scenarioId }) => scenarioId))]
    .map((id) => {
      const names = results.filter(({ scenarioId }) => scenarioId === id).map(({ name }) => name);
      return `Scenario "${project.scenario(id).name}" has ${quoted(names)}.`;
    })
    .join(' ');
}

/** The id of a result or revision. With no scenario given, the open one is looked in first, and then all the others. */
export function resultNamed(project: Project, name: string, scenarioId?: number): number {
  const among = project.results.filter((result) => scenarioId === undefined || result.scenarioId === scenarioId);
  const named = among.filter((result) => result.name.normalize() === name.normalize());
  const inOpen = named.filter((result) => result.scenarioId === project.openScenarioId);
  const found = inOpen.length ? inOpen : named;
  if (found.length === 1) return found[0].id;
  const { path } = project.file;
  if (!found.length) {
    const subject = scenarioId === undefined ? `"${path}"` : `That scenario of "${path}"`;
    throw new InputError(`${subject} has no result "${name}". ${inventory(project, among)}`);
  }
  const scenarios = [...new Set(found.map((result) => project.scenario(result.scenarioId).name ?? ''))];
  const advice = scenarios.length > 1 ? 'Choose one with --scenario.' : 'Rename one in the window.';
  throw new InputError(`"${path}" has several results "${name}", in ${quoted(scenarios)}. ${advice}`);
}
