import type { GridInspection } from '../../bathymetry/inspect';
import type { GivenRoute } from '../../domain/studies';
import { InputError } from '../../domain/errors';
import type { LonLat } from '../../domain/geo/geodesy';
import type { ImportedLayer, StationListOptions, StationListPreview } from '../../domain/files/import-previews';
import type { Preflight } from '../../domain/jobs';
import type { GridOptions, Scenario } from '../../domain/scenario/scenario';
import type { Source } from '../../imports/source';
import { EXAMPLE_PREFIX } from './examples';
import { isGridFile, isProjectFile } from './file-kind';
import { watchReading, type Watcher } from './watcher';

export type Inspection =
  | ({ kind: 'grid' | 'raster' } & GridInspection)
  | ({ kind: 'stations' } & StationListPreview)
  | ({ kind: 'layer' } & ImportedLayer)
  | ({ kind: 'route' } & GivenRoute)
  | ({ kind: 'scenario'; name: string; scenario: Scenario; scenarios?: string[] } & Preflight);

export interface InspectOptions {
  /** Default: told from the content. */
  kind?: Inspection['kind'];
  at?: LonLat[];
  grid?: GridOptions;
  stationList?: StationListOptions;
  scenario?: string;
}

async function kindOfDocument(source: Source): Promise<Inspection['kind']> {
  if (
    source.kind === 'json' &&
    /"(regions|branchingUnits)"\s*:/.test(source.text) &&
    !/"features"\s*:/.test(source.text)
  ) {
    return 'scenario';
  }
  return (await import('../../imports/purpose')).purposeOf(source);
}

async function inspectScenario(input: string, scenario: string | undefined, watcher: Watcher): Promise<Inspection> {
  const opened = await (await import('./open-scenario')).OpenScenario.open(input, { scenario }, watcher);
  try {
    const preflight = await opened.run<'preflight'>({ kind: 'preflight' });
    return {
      kind: 'scenario',
      name: opened.name,
      scenario: opened.scenario,
      scenarios: opened.scenarioNames,
      ...preflight,
    };
  } finally {
    await opened.close();
  }
}

/** Reads any file that Seabranch takes, and says what it made of it. */
export async function inspectFile(path: string, options: InspectOptions, watcher: Watcher): Promise<Inspection> {
  let { kind } = options;
  if (isProjectFile(path) || path.startsWith(EXAMPLE_PREFIX)) kind ??= 'scenario';
  if (!kind && (await isGridFile(path))) kind = 'grid';
  if (kind === 'grid' || kind === 'raster') {
    const { inspectGrid } = await import('../../bathymetry/inspect');
    const content = kind === 'raster' ? 'values' : 'elevation';
    return { kind, ...(await inspectGrid(path, options.at, { ...options.grid, content, ...watchReading(watcher) })) };
  }

  const { openSource } = await import('../../imports/source');
  const source = kind === 'scenario' ? undefined : await openSource(path, options.stationList?.encoding);
  kind ??= await kindOfDocument(source!);
  if (options.at) throw new InputError(`${path} is not a grid, so it has no value at a place.`);
  if (!source || kind === 'scenario') return inspectScenario(path, options.scenario, watcher);
  if (kind === 'layer') return { kind, ...(await (await import('../../imports/layer')).layerOf(source)) };
  if (kind === 'route')
    return { kind, ...(await (await import('../../imports/route')).routeOf(source, watcher.onWarning)) };
  const { stationListOf } = await import('../../imports/station-list');
  return { kind: 'stations', ...(await stationListOf(source, options.stationList)) };
}
