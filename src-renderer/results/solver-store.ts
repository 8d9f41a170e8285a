import type { JobId, StoredResult } from '@api';
import { UserError, type Problem } from '@domain/errors';
import type { Scenario } from '@domain/scenario/scenario';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { useProblems } from '../problems/problems-store';
import { api, onEvent } from '../project/api';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';
import { useWorkspace } from '../shell/workspace-store';
import { useDrafts } from './drafts/draft-store';
import { isInView, pointsOf, zoomToNetworks } from './map/network-shapes';
import { useResults } from './result-store';

export interface SolveFailure {
  title: string;
  problems: Problem[];
}

function failureOf(error: Error): SolveFailure {
  if (!(error instanceof UserError))
    return { title: 'The solve failed', problems: [{ path: [], message: error.message }] };
  const title = error.name === 'NoNetworkError' ? 'No network is possible' : 'This scenario cannot be solved yet';
  return { title, problems: error.problems };
}

/** Solves the open scenario, and keeps the cause of a failure until the scenario changes. */
export const useSolver = defineStore('solver', () => {
  const project = useProject();
  const results = useResults();
  const problems = useProblems();
  const workspace = useWorkspace();
  const drafts = useDrafts();
  const job = useJob();
  const failure = shallowRef<SolveFailure>();

  /** The solve whose drafts are on the map. */
  let current: { scenario: Scenario; id?: JobId; present(stored: StoredResult): void } | undefined;

  async function solve({ staysOnTab = false } = {}): Promise<void> {
    const { scenario, scenarioId } = project;
    const isFirst = !results.summary;
    let presentedId: number | undefined;

    /** The network comes first, and then again with its comparisons, by when the user may be looking at something else. */
    function present(stored: StoredResult): void {
      if (scenarioId !== project.scenarioId) return;
      const earlierId = presentedId;
      presentedId = stored.id;
      if (earlierId !== undefined) return results.summary?.id === earlierId ? results.show(stored) : undefined;
      // Where the edit was undone meanwhile, the earlier result is the right one to show.
      if (!stored.stale || !results.optimum) results.show(stored);
      if (scenario === project.scenario && !staysOnTab) workspace.showTab('result');
      // Later solves leave the map alone, since the user may be studying one place.
      if (isFirst && !isInView(pointsOf(stored.result))) zoomToNetworks(stored.result);
    }

    const own: NonNullable<typeof current> = (current = { scenario, present });
    failure.value = undefined;
    if (!drafts.shown) drafts.ask();
    try {
      const stored = await job.run((id) => api.solve((own.id = id), scenarioId));
      if (stored) present(stored);
      // A read of the network without its comparisons may still be on its way.
      results.reread();
    } catch (error) {
      failure.value = failureOf(error as Error);
      if (error instanceof UserError && scenario === project.scenario) problems.report(error.problems);
      if (!staysOnTab) workspace.showTab('result');
    } finally {
      if (current === own) drafts.replace();
    }
  }

  /** Cancels the solve, and leaves the draft to whatever comes next. */
  function giveWay(): void {
    current = undefined;
    job.cancel();
  }

  const isSolving = (scenario: Scenario): boolean => job.running && current?.scenario === scenario;

  onEvent('draft', ({ job: id, draft }) => job.running && id === current?.id && drafts.replace(draft));
  onEvent('network', ({ job: id, stored }) => {
    // It comes late, or a cancelled solve has marked its network as lacking the comparisons.
    if (!job.running || id !== current?.id) return results.reread();
    current.present(stored);
    drafts.replace();
  });

  watch(
    () => project.scenario,
    () => (failure.value = undefined),
  );
  // Solve is likely to be pressed next, and its first draft should not have to wait for a mesh.
  watch(
    () => problems.upToDate && !problems.all.length,
    (isReady) => isReady && !job.running && drafts.warmUp(),
  );
  watch(() => project.state?.path, job.cancel);
  return { job, failure, solve, giveWay, isSolving };
});
