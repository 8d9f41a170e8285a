import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { InputError } from '../../domain/errors';
import type { FieldCache, Planning } from '../../domain/jobs';
import type { Result } from '../../domain/result/result';
import type { Scenario } from '../../domain/scenario/scenario';
import { locateScenarioFile, readScenarioFile } from '../../imports/scenario-file';
import { gridOrDocument, isListFile } from './file-kind';
import type { Places } from '../job-places';
import type { Watcher } from './watcher';

/** A scenario and the grids that it needs, whether they lie in plain files or in a project. */
export interface Plan {
  name: string;
  scenario: Scenario;
  /** Of `scenario` as it stands. */
  storedResult?: Result;
  /** `storedResult` was asked for by name, and stands in for any solve. */
  isOfResult?: boolean;
  /** All that its project holds. */
  scenarioNames?: string[];
  /** Of its scenario, in a project. */
  resultNames?: string[];
  fieldCache?: FieldCache;
  /** Also for a changed copy of the scenario. */
  load(scenario: Scenario, others?: Places): Promise<Planning>;
  /** Stores a result of `scenario` as it stands. */
  keep?(result: Result): void | Promise<void>;
  close?(): void | Promise<void>;
}

/** A grid or a list in place of a scenario is a common first try, which a fault in its "JSON" would not explain. */
async function explainOtherKind(path: string, error: unknown): Promise<never> {
  const kind = (await gridOrDocument(path)) === 'grid' ? 'a grid' : isListFile(path) ? 'a list of places' : undefined;
  if (!kind || !existsSync(path)) throw error;
  throw new InputError(
    `${path} is ${kind}, not a scenario. To plan on your own files at an example's prices, run: seabranch solve example:western-mediterranean --bathymetry GRID --stations LIST`,
  );
}

export async function openScenarioFile(path: string, watcher: Watcher): Promise<Plan> {
  const scenario = await readScenarioFile(path, watcher.onWarning).catch((error) => explainOtherKind(path, error));
  const locate = (file: string): string => locateScenarioFile(path, file);
  scenario.bathymetry &&= scenario.bathymetry.map((entry) =>
    typeof entry === 'string' ? locate(entry) : { ...entry, file: locate(entry.file) },
  );
  for (const raster of scenario.hazardRasters ?? []) raster.file = locate(raster.file);
  return {
    name: scenario.name || parse(path).name,
    scenario,
    load: async (changed, others) => (await import('./planning')).loadPlanning(changed, watcher, others),
  };
}
