import { UserError, type Problem } from '@domain/errors';
import type { Preflight } from '@domain/jobs';
import type { Scenario } from '@domain/scenario/scenario';
import { findProblems } from '@domain/scenario/problems';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { api } from '../project/api';
import { isSamePath, isWithin, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';

const PAUSE_MS = 400;

/** What stands in the way of solving the open scenario, and what a solve would use. */
export const useProblems = defineStore('problems', () => {
  const project = useProject();
  const job = useJob();
  const checked = shallowRef<Preflight & { scenario: Scenario }>();
  const fromSolver = shallowRef<{ scenario: Scenario; problems: Problem[] }>();

  async function check(): Promise<void> {
    const { scenario, scenarioId } = project;
    const preflight = await job
      .run((id) => api.runJob(id, { scenarioId }, { kind: 'preflight' }))
      .catch((error: Error): Preflight => {
        if (error instanceof UserError) return { problems: error.problems, warnings: [] };
        return { problems: [], warnings: [`The scenario could not be checked. ${error.message}`] };
      });
    if (preflight) checked.value = { ...preflight, scenario };
  }

  watch([() => project.state?.path, () => project.scenarioId], () => (checked.value = undefined));
  watch(
    [() => project.scenario, () => project.state?.sources],
    (_now, _before, onCleanup) => {
      const timer = project.state ? setTimeout(check, PAUSE_MS) : undefined;
      onCleanup(() => (clearTimeout(timer), job.cancel()));
    },
    { immediate: true },
  );

  /** Until the next check, a finding holds only while the part of the scenario that it concerns is untouched. */
  const stillHolding = (found?: { scenario: Scenario; problems: Problem[] }): Problem[] =>
    found?.problems.filter(({ path: [field] }) => {
      const part = (scenario: Scenario): unknown => (field ? scenario[field as keyof Scenario] : scenario);
      return part(found.scenario) === part(project.scenario);
    }) ?? [];

  /** Each of these would make a solve fail. */
  const all = computed(() => {
    const refused = fromSolver.value?.scenario === project.scenario ? fromSolver.value.problems : [];
    const problems = [...findProblems(project.scenario), ...stillHolding(checked.value), ...refused];
    return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
  });
  /** Too few regions is where every scenario starts, so it is not shown as a fault. */
  const faults = computed(() =>
    all.value.filter(({ path }) => !isSamePath(path, ['regions']) || project.scenario.regions.length > 1),
  );

  /** Warnings about one station, which do not stop a solve. */
  const cautions = computed(() =>
    stillHolding(checked.value && { scenario: checked.value.scenario, problems: checked.value.cautions ?? [] }),
  );

  return {
    all,
    cautions,
    cautionsAt: (path: Path): Problem[] => cautions.value.filter((caution) => isSamePath(caution.path, path)),
    faults,
    warnings: computed(() => checked.value?.warnings ?? []),
    grid: computed(() => checked.value?.grid),
    upToDate: computed(() => checked.value?.scenario === project.scenario),
    at: (path: Path): Problem[] => faults.value.filter((problem) => isSamePath(problem.path, path)),
    within: (path: Path): Problem[] => faults.value.filter((problem) => isWithin(problem.path, path)),
    /** Shows what a solve refused at its fields and on the map, until the next edit. */
    report: (problems: Problem[]): void => void (fromSolver.value = { scenario: project.scenario, problems }),
  };
});
