import { loadBathymetry } from '../../bathymetry/load-layer';
import { openGrid, type GridSource, type OpenGridOptions } from '../../bathymetry/open-grid';
import { openRelief } from '../../bathymetry/world-relief';
import type { Grid } from '../../domain/geo/grid';
import type { Planning } from '../../domain/jobs';
import { isRelief, WORLD_RELIEF } from '../../domain/scenario/reliefs';
import type { Scenario } from '../../domain/scenario/scenario';
import type { Places } from '../job-places';
import { watchReading, type Watcher } from './watcher';

/** Reads the grids that a scenario names by their full paths. */
export async function loadPlanning(scenario: Scenario, watcher: Watcher, others: Places = []): Promise<Planning> {
  const watch = watchReading(watcher);
  const opened: GridSource[] = [];
  async function open(file: string, options: OpenGridOptions): Promise<GridSource> {
    const source = await (isRelief(file) ? openRelief(file) : openGrid(file, { ...options, ...watch }));
    opened.push(source);
    source.warnings.forEach((warning) => watcher.onWarning(warning));
    return source;
  }

  try {
    for (const entry of scenario.bathymetry?.length ? scenario.bathymetry : [WORLD_RELIEF]) {
      const { file, ...options } = typeof entry === 'string' ? { file: entry } : entry;
      await open(file, options);
    }
    const bathymetry = await loadBathymetry([...opened], scenario, watch, others);
    const hazardRasters: Grid[] = [];
    for (const { file } of scenario.hazardRasters ?? []) {
      hazardRasters.push(...(await loadBathymetry([await open(file, { content: 'values' })], scenario, watch, others)));
    }
    return { scenario, bathymetry, hazardRasters };
  } finally {
    await Promise.all(opened.map((source) => source.close()));
  }
}
