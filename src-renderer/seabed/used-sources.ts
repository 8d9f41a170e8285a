import type { SourceSummary } from '@api';
import { WORLD_RELIEF, type Scenario } from '@domain/scenario/scenario';
import { computed, type ComputedRef } from 'vue';
import { useProject } from '../project/project-store';

export const bathymetryNames = ({ bathymetry = [] }: Scenario): string[] =>
  bathymetry.map((entry) => (typeof entry === 'string' ? entry : entry.file));

export const usesWorldRelief = (scenario: Scenario): boolean =>
  !scenario.bathymetry?.length || bathymetryNames(scenario).includes(WORLD_RELIEF);

/** The project's bathymetry files that the open scenario plans on. */
export function useUsedSources(): ComputedRef<SourceSummary[]> {
  const project = useProject();
  return computed(() => {
    const names = bathymetryNames(project.scenario);
    return project.state?.sources.filter(({ name, content }) => content === 'elevation' && names.includes(name)) ?? [];
  });
}
