import { rmSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { boundsContain } from '../../../domain/geo/geodesy';
import { partsOf } from '../../../domain/geo/geometry';
import { sampleBounds } from '../../../domain/geo/grid';
import { bathymetryNames, isRelief, reliefOf } from '../../../domain/scenario/reliefs';
import type { Scenario } from '../../../domain/scenario/scenario';
import { parseDraftScenario } from '../../../domain/scenario/parse';
import { locateScenarioFile } from '../../../imports/scenario-file';
import type { SourceDocument, SourceRecord, Tile } from '../../../store/source-table';
import type { GridImport } from '../../api';
import { digestOf } from '../results/digests';
import { additionStep, scenarioChange } from '../editing/edits';
import { freeName } from '../file-names';
import type { Change, Step } from '../editing/history';
import { inputsAmong } from '../results/plannings';
import { Project } from '../project';
import { runFileJob } from '../jobs/run-file-job';
import { filesOf, mapFiles } from './scenario-files';
import { partOf, throwIfCancelled, type Watch } from '../jobs/running-jobs';

/** What a hazard raster weighs until the user says: a unit of its value is a kilometre of cable. */
const firstWeight = (scenario: Scenario): number => scenario.cable.costPerKm;

async function discard(project: Project, ids: number[]): Promise<void> {
  try {
    for (const id of ids) while (project.file.write(() => project.sourceTable.discardSome(id))) await nextTurn();
    if (ids.length) await project.file.shrink();
  } catch {
    // They have no name, so they do not show, and they go when the project is next closed or opened.
  }
}

/** A grid on its way in. */
interface Supply {
  name: string;
  tile(watch: Watch, store: (tiles: Tile[]) => void): Promise<SourceDocument>;
}

function fromFile(project: Project, request: GridImport): Supply {
  project.refuseOwnFile(request.path);
  return { name: basename(request.path), tile: (watch, store) => runFileJob('tileGrid', request, watch, store) };
}

function fromProject({ file, sourceTable }: Project, { id, name, ...document }: SourceRecord): Supply {
  async function tile(watch: Watch, store: (tiles: Tile[]) => void): Promise<SourceDocument> {
    for (
      let offset = 0, tiles;
      (tiles = file.read(() => sourceTable.someTiles(id, offset))).length;
      offset += tiles.length
    ) {
      store(tiles);
      await nextTurn();
      throwIfCancelled(watch);
    }
    return document;
  }
  return { name, tile };
}

/**
 * Stores grids out of sight, then lets `commit` show them together with whatever uses them.
 * A grid that the project already holds is not kept twice.
 */
async function withGrids<Value>(
  project: Project,
  supplies: Supply[],
  watch: Watch,
  commit: (sources: SourceRecord[], additions: Change[]) => Value,
): Promise<Value> {
  const { file, sourceTable } = project;
  const reserved: number[] = [];
  try {
    const tiled: SourceRecord[] = [];
    for (const [i, { name, tile }] of supplies.entries()) {
      const id = file.write(() => sourceTable.reserve());
      reserved.push(id);
      const document = await tile(partOf(watch, i, supplies.length), (tiles) =>
        file.write(() => sourceTable.addTiles(id, tiles)),
      );
      file.write(() => sourceTable.setDocument(id, document));
      tiled.push({ ...document, id, name });
    }
    const added: SourceRecord[] = [];
    const sources = tiled.map((source) => {
      const all = [...project.sources, ...added];
      const twin = all.find(({ digest, content }) => digest === source.digest && content === source.content);
      if (twin) return twin;
      added.push({ ...source, name: freeName(source.name, (name) => all.some((other) => other.name === name)) });
      return added.at(-1)!;
    });
    const additions = added.map(({ id, name }): Change => ({ table: 'sources', id, before: null, after: name }));
    return commit(sources, additions);
  } finally {
    const unused = reserved.filter((id) => !project.sources.some((source) => source.id === id));
    // Cancelling must not wait for a large import to be taken out again.
    const discarded = discard(project, unused);
    if (!watch.signal?.aborted) await discarded;
  }
}

/** A scenario that was planned on a bundled relief alone keeps it while any of its places lies outside the new grid. */
function needsRelief({ regions }: Scenario, { pyramid }: SourceRecord): boolean {
  const places = regions.flatMap(({ stations = [], coast }) => [
    ...stations.map(({ lon, lat }) => [lon, lat]),
    ...(coast ? partsOf(coast.area).flat() : []),
  ]);
  return places.some((place) => !boundsContain(sampleBounds(pyramid), place));
}

function using(scenario: Scenario, source: SourceRecord, keepsRelief: boolean): Scenario {
  const { name: file, content } = source;
  if (filesOf(scenario).some((use) => use.file === file)) return scenario;
  if (content === 'values') {
    const raster = { name: parse(file).name, file, weight: firstWeight(scenario) };
    return parseDraftScenario({ ...scenario, hazardRasters: [...(scenario.hazardRasters ?? []), raster] });
  }
  if (!bathymetryNames(scenario).every(isRelief)) return { ...scenario, bathymetry: [...scenario.bathymetry!, file] };
  return {
    ...scenario,
    bathymetry: keepsRelief || needsRelief(scenario, source) ? [file, reliefOf(scenario)!] : [file],
  };
}

export function importGrid(
  project: Project,
  request: GridImport,
  watch: Watch = {},
  { keepsRelief = false } = {},
): Promise<SourceRecord> {
  const wantedId = project.openScenarioId;
  return withGrids(project, [fromFile(project, request)], watch, ([source], additions) => {
    const scenarioId = project.scenarios.some(({ id }) => id === wantedId) ? wantedId : project.openScenarioId;
    const use = scenarioChange(project, scenarioId, using(project.scenario(scenarioId), source, keepsRelief));
    project.commit(() => ({ label: `Import ${source.name}`, scenarioId, changes: [...additions, ...use] }));
    return source;
  });
}

export interface ScenarioImport {
  scenario: Scenario;
  /** Of its file, beside which its grids are looked for. */
  path: string;
  /** The project that holds its grids, where they are not files. */
  from?: Project;
}

function suppliesFor(project: Project, { scenario, path, from }: ScenarioImport): Supply[] {
  const sourceIds = from && inputsAmong(from.sources, scenario).sourceIds;
  return filesOf(scenario).map(({ file, content, options }) =>
    from && sourceIds
      ? fromProject(from, from.source(sourceIds.get(file)!))
      : fromFile(project, { path: locateScenarioFile(path, file), content, options }),
  );
}

/** `place` decides where the scenario goes, once it names the project's own grids. */
function importWith(
  project: Project,
  incoming: ScenarioImport,
  watch: Watch,
  place: (scenario: Scenario) => Step,
): Promise<void> {
  project.file.requireWritable();
  return withGrids(project, suppliesFor(project, incoming), watch, (sources, additions) => {
    const { $schema, ...scenario } = mapFiles(incoming.scenario, () => sources.shift()!.name);
    project.commit(() => {
      const step = place({ ...scenario, name: scenario.name || parse(incoming.path).name });
      return { ...step, changes: [...additions, ...step.changes] };
    });
  });
}

/** Adds a scenario and opens it. One that the project already holds is only opened. */
export function importScenario(project: Project, incoming: ScenarioImport, watch: Watch = {}): Promise<void> {
  const label = 'Import scenario';
  return importWith(project, incoming, watch, (scenario) => {
    const digest = digestOf({ ...scenario, name: undefined });
    // It was given a number if its name was taken when it first came.
    const twin = project.scenarios.find(
      ({ scenario: { name, ...rest } }) =>
        (name === scenario.name || name?.replace(/ \d+$/, '') === scenario.name) && digestOf(rest) === digest,
    );
    return twin ? { label, scenarioId: twin.id, changes: [] } : additionStep(project, label, scenario);
  });
}

/** A new project with that one scenario. If the import fails, no file is left. */
export async function createProjectFrom(path: string, incoming: ScenarioImport, watch: Watch = {}): Promise<Project> {
  const project = await Project.create(path);
  try {
    await importWith(project, incoming, watch, (scenario) => ({
      label: '',
      changes: scenarioChange(project, project.openScenarioId, scenario),
    }));
    project.forgetHistory();
    return project;
  } catch (error) {
    project.close();
    rmSync(path, { force: true });
    throw error;
  }
}
