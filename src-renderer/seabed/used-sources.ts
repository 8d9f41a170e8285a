import type { SourceSummary } from '@api';
import { bathymetryNames } from '@domain/scenario/reliefs';
import { computed, type ComputedRef } from 'vue';
import { useProject } from '../project/project-store';

/** The project's bathymetry files that the open scenario plans on. */
export function useUsedSources(): ComputedRef<SourceSummary[]> {
  const project = useProject();
  return computed(() => {
    const names = bathymetryNames(project.scenario);
    return project.state?.sources.filter(({ name, content }) => content === 'elevation' && names.includes(name)) ?? [];
  });
}
