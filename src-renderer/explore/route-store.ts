import type { StoredResult, JobId } from '@api';
import type { Cable } from '@domain/result/result';
import { pointsOfCable } from '@domain/route/editable-route';
import type { GivenLine, GivenRoute } from '@domain/route/given-route';
import { defineStore } from 'pinia';
import { nextTick, ref, watch } from 'vue';
import { askForRoute } from '../imports/list-questions';
import { useProblems } from '../problems/problems-store';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useJob } from '../project/job';
import { zoomToNetworks } from '../results/map/network-shapes';
import { useResults } from '../results/result-store';
import { useExplore } from './explore-store';

function lineOf(cable: Cable): GivenLine {
  const { name, path, positions } = cable;
  if (!positions) return { name, points: path.map(([lon, lat]) => [lon, lat]) };
  const points = pointsOfCable(cable);
  return {
    name,
    points: positions,
    positions: points.map(({ at, note: { label, ...note } = {} }) => ({ at, event: label, ...note })),
    legs: points
      .slice(0, -1)
      .map(({ leg: { type, ...leg } = {} }, i) => ({ row: `${name}, leg ${i + 1}`, cableType: type, ...leg })),
  };
}

/** A priced route as it could be brought again, so that its file is not needed. */
const routeOf = ({ name, result }: StoredResult): GivenRoute => ({
  name,
  lines: result.cables.map(lineOf),
  points: result.nodes.map((node) => ({ name: node.name, at: [node.lon, node.lat] })),
});

/** Prices routes that the user brings, and sets the optimum beside them. */
export const useRoutePricing = defineStore('routePricing', () => {
  const project = useProject();
  const results = useResults();
  const problems = useProblems();
  const explore = useExplore();
  const job = useJob('Pricing the route');
  const failure = ref('');
  /** Where it is set, a file is reduced to legs that keep within it. */
  const toleranceM = ref<number>();

  async function attempt(work: (id: JobId) => Promise<void>): Promise<void> {
    failure.value = '';
    explore.show('route');
    await job.run(work).catch((error: Error) => (failure.value = error.message));
  }

  /** Solves the scenario first, unless its optimum is known. */
  async function setBesideOptimum(id: JobId, routeId: number): Promise<void> {
    const optimum = results.optimum ?? (await api.solve(id, project.scenarioId));
    const stored = await api.runStudy(id, routeId, { kind: 'comparison', resultId: optimum.id });
    results.update(stored);
    if (results.shown?.id === routeId) zoomToNetworks(stored.result, stored.studies.comparison!.result);
  }

  async function price(id: JobId, route: GivenRoute): Promise<void> {
    const priced = await api.priceRoute(id, project.scenarioId, route);
    results.show(priced);
    await nextTick();
    zoomToNetworks(priced.result);
    if (!problems.all.length) await setBesideOptimum(id, priced.id);
  }

  async function priceFile([path]: string[]): Promise<void> {
    if (!path) return;
    const route = await askForRoute(path, 'Price this route').catch((error: Error) => error);
    const toleranceKm = toleranceM.value && toleranceM.value / 1000;
    if (route)
      await attempt((id) => (route instanceof Error ? Promise.reject(route) : price(id, { ...route, toleranceKm })));
  }

  watch([() => project.state?.path, () => project.scenarioId], () => (job.cancel(), (failure.value = '')));
  return {
    job,
    failure,
    toleranceM,
    priceFile,
    chooseFile: async (): Promise<void> => priceFile(await api.chooseFiles('route')),
    priceAgain: (route: StoredResult): Promise<void> => attempt((id) => price(id, routeOf(route))),
    compare: (route: StoredResult): Promise<void> => attempt((id) => setBesideOptimum(id, route.id)),
  };
});
