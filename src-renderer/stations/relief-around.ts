import { bilinear } from '@domain/geo/bilinear';
import { boxAround, lonNear, type LonLat } from '@domain/geo/geodesy';
import type { ElevationAt } from '@domain/geo/shore';
import { reliefOf } from '@domain/scenario/reliefs';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useUsedSources } from '../seabed/used-sources';

const SAMPLES_ACROSS = 1000;

/** The relief that the open scenario is planned on, out to `reachKm` from a place. */
export async function reliefAround(at: LonLat, reachKm: number): Promise<ElevationAt> {
  const bounds = boxAround(at, at, reachKm);
  const ids = useUsedSources().value.map(({ id }) => id);
  const windows = await api.elevationWindows(bounds, (bounds[3] - bounds[1]) / SAMPLES_ACROSS, ids);
  const finestFirst = windows.slice(reliefOf(useProject().scenario) ? 0 : 1).reverse();
  return (lon, lat) => {
    const place: LonLat = [lonNear(lon, at[0]), lat];
    return finestFirst.map((grid) => bilinear(grid, place)).find(Number.isFinite) ?? NaN;
  };
}
