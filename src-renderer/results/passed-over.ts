import type { StoredResult } from '@api';
import type { Station } from '@domain/scenario/scenario';

/** The candidates that a solved network does not use. */
export function passedOverIn({ scenario, result, origin }: StoredResult): (Station & { region: string })[] {
  if (origin === 'route' || origin === 'revision') return [];
  return scenario.regions.flatMap(({ name: region, stations = [] }) => {
    const chosen = result.nodes.filter((node) => node.region === region && !node.onCoast).map(({ name }) => name);
    return stations.filter(({ name }) => !chosen.includes(name)).map((station) => ({ ...station, region }));
  });
}
