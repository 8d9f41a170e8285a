// The user's own grid of the whole world, such as GEBCO's. A project copies the part that it needs, and so stays whole without it.
import { access } from 'node:fs/promises';
import { resolve } from 'node:path';
import { placesOf } from '../../../bathymetry/load-layer';
import { InputError } from '../../../domain/errors';
import { boundsAround, normaliseBounds, RADIANS_PER_DEGREE, type Bounds } from '../../../domain/geo/geodesy';
import { windowPreferencesPath } from '../../../platform/user-folder';
import type { SourceSummary } from '../../api';
import { Preferences } from '../../preferences';
import { scenarioNamed } from '../command-line';
import { importGrid } from '../exchange/importing';
import type { Watch } from '../jobs/running-jobs';
import { Project, summaryOfSource } from '../project';
import { readResult } from '../results/results';

const VARIABLE = 'SEABRANCH_WORLD_GRID';

/** Room for detours, as a share of the network's longer side: a little more than a solve starts with. */
const MARGIN_SHARE = 0.4;
const LEAST_MARGIN_DEG = 0.5;
/** As many as a solve marches on without coarsening. */
const MOST_CELLS = 25e6;

/** The environment variable wins over the setting. */
export function worldGridOf({ values }: Preferences): { path: string; isFromEnvironment: boolean } | null {
  const named = process.env[VARIABLE];
  if (named) return { path: resolve(named), isFromEnvironment: true };
  return values.worldGrid ? { path: values.worldGrid, isFromEnvironment: false } : null;
}

/** The planning area, or else what lies round the stations and the latest network. */
function areaNeeded(project: Project): Bounds {
  const scenario = project.scenario(project.openScenarioId);
  if (scenario.grid?.bounds) return normaliseBounds(scenario.grid.bounds);
  const latest = project.results.find(
    (result) => result.scenarioId === project.openScenarioId && !project.summaryOfResult(result).stale,
  );
  const route = latest ? readResult(project, latest.id).result.cables.flatMap(({ path }) => path) : [];
  const places = [...placesOf(scenario), ...route];
  if (!places.length) throw new InputError('Place the stations or set a planning area first, to say what is needed.');
  const [west, south, east, north] = boundsAround(places);
  const widthAt = (lat: number): number => Math.cos(lat * RADIANS_PER_DEGREE);
  const longerSide = Math.max(north - south, (east - west) * widthAt((south + north) / 2));
  const marginLat = Math.max(LEAST_MARGIN_DEG, MARGIN_SHARE * longerSide);
  const marginLon = Math.min(180, marginLat / Math.min(widthAt(south), widthAt(north)));
  return [west - marginLon, Math.max(-90, south - marginLat), east + marginLon, Math.min(90, north + marginLat)];
}

/** Stores what the open scenario needs and has it plan on that, as one step of undo. */
export async function takeFromWorldGrid(
  project: Project,
  preferences: Preferences,
  watch: Watch,
): Promise<SourceSummary> {
  const path = worldGridOf(preferences)?.path;
  if (!path) throw new InputError(`No grid of the world has been named. Choose one in Settings, or set ${VARIABLE}.`);
  const crop = areaNeeded(project);
  await access(path).catch(() => {
    throw new InputError(`The grid of the world is no longer at "${path}". Connect its disk, or name it again.`);
  });
  const request = { path, content: 'elevation', crop, mostCells: MOST_CELLS } as const;
  return summaryOfSource(await importGrid(project, request, watch, { keepsRelief: true }));
}

/** The same for the command line, which follows the window's setting. */
export async function takeIntoProjectFile(
  path: string,
  scenario: string | undefined,
  watch: Watch,
): Promise<SourceSummary> {
  const project = Project.open(path);
  try {
    if (scenario !== undefined) project.openScenario(scenarioNamed(project, scenario));
    // They are only read here, so there is no change or failure to hear of.
    const unheard = (): void => {};
    return await takeFromWorldGrid(project, new Preferences(windowPreferencesPath(), unheard, unheard), watch);
  } finally {
    project.close();
  }
}
