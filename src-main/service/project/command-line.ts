// Projects as the command line sees them.
import { existsSync } from 'node:fs';
import { InputError } from '../../domain/errors';
import type { Planning } from '../../domain/jobs';
import { listOf } from '../../domain/text/format';
import type { Scenario } from '../../domain/scenario/scenario';
import { isSameFile } from '../../platform/same-file';
import type { Plan } from '../files/plan';
import type { Watcher } from '../files/watcher';
import type { Places } from '../job-places';
import { additionStep } from './editing/edits';
import { isProjectPath, PROJECT_EXTENSION } from './file-names';
import { createProjectFrom, importScenario } from './exchange/importing';
import { provenanceOfScenario } from './results/solving';
import { inputsAmong, type Inputs } from './results/plannings';
import { Project } from './project';
import { resultNamed } from './results/result-named';
import { provenanceOfResult, readResult, storeResult } from './results/results';

const projectsOfPlans = new WeakMap<Plan, Project>();

const namesIn = ({ scenarios, results }: Project, scenarioId: number): Pick<Plan, 'scenarioNames' | 'resultNames'> => ({
  scenarioNames: scenarios.map(({ scenario }) => scenario.name ?? ''),
  resultNames: results.filter((result) => result.scenarioId === scenarioId).map(({ name }) => name),
});

async function load(project: Project, inputs: Inputs, watcher: Watcher, others?: Places): Promise<Planning> {
  const sources = Object.values(await project.plannings.sourcesOf(inputs)).flat();
  for (const warning of sources.flatMap(({ warnings }) => warnings)) watcher.onWarning(warning);
  return project.plannings.load(inputs, { signal: watcher.signal }, others);
}

/** With the scenario and the grids that the result was worked out from, as in the window. */
function planOfResult(project: Project, id: number, watcher: Watcher): Plan {
  const stored = readResult(project, id);
  const { name, scenario, result, stale } = stored;
  if (stale)
    watcher.onWarning(`"${name}" is out of date: its scenario has changed since. It keeps its earlier prices.`);
  return {
    name: `${scenario.name ?? project.name}, ${name}`,
    scenario,
    ...namesIn(project, stored.scenarioId),
    storedResult: result,
    isOfResult: true,
    fieldCache: project.fields,
    load: (_same, others) => load(project, provenanceOfResult(project, stored), watcher, others),
    close: () => project.close(),
  };
}

function planOf(project: Project, scenarioId: number, watcher: Watcher): Plan {
  const scenario = project.scenario(scenarioId);
  const fresh = project.results.find(
    (result) => result.scenarioId === scenarioId && result.origin === 'solve' && !project.summaryOfResult(result).stale,
  );
  const plan: Plan = {
    name: scenario.name ?? project.name,
    scenario,
    ...namesIn(project, scenarioId),
    get storedResult() {
      return fresh && readResult(project, fresh.id).result;
    },
    fieldCache: project.fields,
    load: async (changed, others) => load(project, inputsAmong(project.sources, changed), watcher, others),
    keep(result) {
      if (project.file.readOnly)
        watcher.onWarning(`"${project.file.path}" is read-only, so the result is not saved in it.`);
      else storeResult(project, provenanceOfScenario(project, scenarioId), result, 'solve');
    },
    close: () => project.close(),
  };
  projectsOfPlans.set(plan, project);
  return plan;
}

export function scenarioNamed({ scenarios, file }: Project, name: string): number {
  const entry = scenarios.find(({ scenario }) => scenario.name === name);
  if (entry) return entry.id;
  const names = listOf(scenarios.map(({ scenario }) => `"${scenario.name}"`));
  throw new InputError(`"${file.path}" has no scenario "${name}". It has ${names}.`);
}

async function closingOnFailure(project: Project, work: () => Plan | Promise<Plan>): Promise<Plan> {
  try {
    return await work();
  } catch (error) {
    project.close();
    throw error;
  }
}

/** Of the result with that name, or else of the scenario with that name, or else of the one that was open last. */
export async function openProjectPlan(
  path: string,
  names: { scenario?: string; result?: string },
  watcher: Watcher,
): Promise<Plan> {
  const project = Project.open(path);
  return closingOnFailure(project, () => {
    const scenarioId = names.scenario === undefined ? undefined : scenarioNamed(project, names.scenario);
    if (names.result === undefined) return planOf(project, scenarioId ?? project.openScenarioId, watcher);
    return planOfResult(project, resultNamed(project, names.result, scenarioId), watcher);
  });
}

/**
 * Puts `scenario`, which is the plan's own or a changed copy of it, into a new or an existing project, and gives the plan
 * that takes the place of `plan`. Nothing in an existing project is replaced.
 */
export async function saveIntoProject(path: string, plan: Plan, scenario: Scenario, watcher: Watcher): Promise<Plan> {
  if (!isProjectPath(path))
    throw new InputError(`The name of a project ends in ${PROJECT_EXTENSION}; "${path}" does not.`);
  const from = projectsOfPlans.get(plan);
  if (from && isSameFile(path, from.file.path)) {
    if (scenario === plan.scenario) return plan;
    from.commit(() => additionStep(from, 'Add scenario', scenario));
    return planOf(from, from.openScenarioId, watcher);
  }
  const incoming = { scenario: { ...scenario, name: plan.name }, path, from };
  const isNew = !existsSync(path);
  const project = isNew ? await createProjectFrom(path, incoming, watcher) : Project.open(path);
  return closingOnFailure(project, async () => {
    if (!isNew) await importScenario(project, incoming, watcher);
    await plan.close?.();
    return planOf(project, project.openScenarioId, watcher);
  });
}
