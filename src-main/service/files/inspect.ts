import type { GridInspection } from '../../bathymetry/inspect';
import { InputError } from '../../domain/errors';
import type { LonLat } from '../../domain/geo/geodesy';
import type {
  LayerOptions,
  LayerPreview,
  RoutePreview,
  StationListOptions,
  StationListPreview,
} from '../../domain/files/import-previews';
import type { Preflight } from '../../domain/jobs';
import type { GridOptions, Scenario } from '../../domain/scenario/scenario';
import type { Source } from '../../imports/source';
import { EXAMPLE_PREFIX } from './examples';
import { gridOrDocument, isProjectFile } from './file-kind';
import { watchReading, type Watcher } from './watcher';

interface Doubt {
  /** What else the file could be, where its kind was not given. */
  couldBe?: string[];
}

export type Inspection =
  | ({ kind: 'grid' | 'raster' } & GridInspection)
  | ({ kind: 'stations' } & StationListPreview & Doubt)
  | ({ kind: 'layer' } & LayerPreview & Doubt)
  | ({ kind: 'route' } & RoutePreview & Doubt)
  | ({ kind: 'scenario'; name: string; scenario: Scenario; scenarios?: string[]; results?: string[] } & Preflight);

export interface InspectOptions {
  /** Default: told from the content. */
  kind?: Inspection['kind'];
  at?: LonLat[];
  grid?: GridOptions;
  list?: StationListOptions & LayerOptions;
  scenario?: string;
  result?: string;
}

const isScenario = (source: Source): boolean =>
  source.kind === 'json' && /"(regions|branchingUnits)"\s*:/.test(source.text) && !/"features"\s*:/.test(source.text);

/** Whether a file of no stated kind is a grid. Where nobody but the user can tell, the user is asked. */
async function isGrid(path: string, { list }: InspectOptions): Promise<boolean> {
  const content = await gridOrDocument(path);
  if (content === 'grid' || content === 'document') return content === 'grid';
  if (list?.columns) return false;
  const likeliest = content === 'track' ? 'a surveyed route, a list of places' : 'a list of places, a route';
  throw new InputError(
    `${path} has points that lie on no grid. Is it ${likeliest} or scattered soundings? Say which kind of file it is. Soundings must be made into a grid first.`,
  );
}

async function inspectScenario(
  input: string,
  { scenario, result }: InspectOptions,
  watcher: Watcher,
): Promise<Inspection> {
  const opened = await (await import('./open-scenario')).OpenScenario.open(input, { scenario, result }, watcher);
  try {
    const preflight = await opened.run<'preflight'>({ kind: 'preflight' });
    return {
      kind: 'scenario',
      name: opened.name,
      scenario: opened.scenario,
      scenarios: opened.scenarioNames,
      results: opened.resultNames,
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
  if (!kind && (await isGrid(path, options))) kind = 'grid';
  if (kind === 'grid' || kind === 'raster') {
    const { inspectGrid } = await import('../../bathymetry/inspect');
    const content = kind === 'raster' ? 'values' : 'elevation';
    return { kind, ...(await inspectGrid(path, options.at, { ...options.grid, content, ...watchReading(watcher) })) };
  }

  const { openSource } = await import('../../imports/source');
  const { list = {} } = options;
  const source = kind === 'scenario' ? undefined : await openSource(path, list.encoding);
  if (options.at) throw new InputError(`${path} is not a grid, so it has no value at a place.`);
  if (!source || (!kind && isScenario(source))) return inspectScenario(path, options, watcher);
  const [likeliest, ...others] = kind ? [kind] : await (await import('../../imports/purpose')).purposesOf(source, list);
  const doubt = others.length > 0 && { couldBe: others };
  if (likeliest === 'layer')
    return { kind: likeliest, ...doubt, ...(await (await import('../../imports/layer')).layerPreviewOf(source, list)) };
  if (likeliest === 'route')
    return { kind: likeliest, ...doubt, ...(await (await import('../../imports/route')).routePreviewOf(source, list)) };
  const { stationListOf } = await import('../../imports/station-list');
  return { kind: 'stations', ...doubt, ...(await stationListOf(source, list)) };
}
