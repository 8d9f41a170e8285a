import type { GridSource } from '../../../bathymetry/grid-source';
import { bathymetryKey, loadBathymetry } from '../../../bathymetry/load-layer';
import { CancelledError, InputError, type Problem } from '../../../domain/errors';
import type { Planning } from '../../../domain/jobs';
import { bathymetryNames, isRelief, WORLD_RELIEF } from '../../../domain/scenario/reliefs';
import type { Scenario } from '../../../domain/scenario/scenario';
import type { SourceRecord } from '../../../store/source-table';
import type { Places } from '../../job-places';
import { filesOf } from '../exchange/scenario-files';
import type { GridId, StoredGrids } from '../grids/stored-grids';
import { inPhase, throwIfCancelled, type Watch } from '../jobs/running-jobs';

/** A scenario, and the stored grid behind each name in it. */
export interface Inputs {
  scenario: Scenario;
  sourceIds: ReadonlyMap<string, number>;
}

/** What a result was worked out from. It is taken before the work, since editing goes on meanwhile. */
export interface Provenance extends Inputs {
  scenarioId: number;
  inputsDigest: string;
}

export function inputsAmong(sources: readonly SourceRecord[], scenario: Scenario): Inputs {
  const sourceIds = new Map<string, number>();
  const problems: Problem[] = [];
  for (const { file, content, path } of filesOf(scenario)) {
    const source = sources.find(({ name }) => name === file);
    const kind = content === 'elevation' ? 'bathymetry' : 'a hazard raster';
    if (source?.content === content) sourceIds.set(file, source.id);
    else
      problems.push({ path, message: `The project does not hold "${file}" as ${kind}. Import it, or stop using it.` });
  }
  if (problems.length) throw new InputError(problems);
  return { scenario, sourceIds };
}

/** Layers would be copied to every thread, and only the documents read them. */
export function withoutLayers(inputs: Inputs): Inputs {
  const { layers, ...scenario } = inputs.scenario;
  return layers ? { ...inputs, scenario } : inputs;
}

type Grids = Pick<Planning, 'bathymetry' | 'hazardRasters'>;
type NamedGrid = GridSource & { id: GridId };

interface Loading {
  grids: Promise<Grids>;
  waiting: Set<Watch>;
  controller: AbortController;
}

/** Enough for a scenario and a stale result to be looked at side by side. */
const LOADINGS_KEPT = 2;

/** Loads the grids that jobs need, and keeps them for the next job. */
export class Plannings {
  private readonly loadings = new Map<string, Loading>();

  constructor(private readonly stored: StoredGrids) {}

  /** The grids, each under the name that the scenario knows it by. */
  async sourcesOf({ scenario, sourceIds }: Inputs): Promise<Record<keyof Grids, NamedGrid[]>> {
    const open = async (file: string): Promise<NamedGrid> => {
      const id = isRelief(file) ? file : sourceIds.get(file)!;
      return { ...(await this.stored.level(id)), id, ...(!isRelief(id) && { name: file }) };
    };
    const files = bathymetryNames(scenario);
    return {
      bathymetry: await Promise.all((files.length ? files : [WORLD_RELIEF]).map(open)),
      hazardRasters: await Promise.all((scenario.hazardRasters ?? []).map(({ file }) => open(file))),
    };
  }

  async load(inputs: Inputs, watch: Watch = {}, others: Places = []): Promise<Planning> {
    const { scenario } = inputs;
    const { bathymetry, hazardRasters } = await this.sourcesOf(inputs);
    throwIfCancelled(watch);
    const alone = hazardRasters.map((raster) => [raster]);
    const named = [...bathymetry, ...hazardRasters].map(({ id, name }) => [id, name]);
    const key = JSON.stringify([
      named,
      [bathymetry, ...alone].map((sources) => bathymetryKey(sources, scenario, others)),
    ]);
    const loading = this.loadingOf(key, async (shared) => ({
      bathymetry: await loadBathymetry(bathymetry, scenario, inPhase(shared, 'Reading the bathymetry'), others),
      hazardRasters: (
        await Promise.all(alone.map((raster) => loadBathymetry(raster, scenario, { signal: shared.signal }, others)))
      ).flat(),
    }));
    loading.waiting.add(watch);
    return new Promise<Planning>((resolve, reject) => {
      watch.signal?.addEventListener('abort', () => reject(new CancelledError()));
      loading.grids.then((grids) => resolve({ scenario, ...grids }), reject);
    }).finally(() => {
      loading.waiting.delete(watch);
      if (this.loadings.get(key) !== loading) this.drop(loading);
    });
  }

  /** It goes on when the job that began it is cancelled, since the next job will most likely want it. */
  private loadingOf(key: string, load: (watch: Watch) => Promise<Grids>): Loading {
    let loading = this.loadings.get(key);
    if (!loading) {
      const controller = new AbortController();
      const waiting = new Set<Watch>();
      const grids = load({
        signal: controller.signal,
        // Reading comes before the job proper, whose own progress starts from nothing.
        onProgress: ({ phase }) => waiting.forEach(({ onProgress }) => onProgress?.({ phase, fraction: 0 })),
      });
      grids.catch(() => this.loadings.get(key)?.grids === grids && this.loadings.delete(key));
      loading = { grids, waiting, controller };
    }
    this.loadings.delete(key);
    this.loadings.set(key, loading);
    for (const [oldKey, old] of [...this.loadings].slice(0, -LOADINGS_KEPT)) {
      this.loadings.delete(oldKey);
      this.drop(old);
    }
    return loading;
  }

  private drop({ waiting, controller }: Loading): void {
    if (!waiting.size) controller.abort();
  }
}
