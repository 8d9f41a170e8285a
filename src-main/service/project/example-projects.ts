import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../domain/errors';
import type { LonLat } from '../../domain/geo/geodesy';
import { partsOf } from '../../domain/geo/geometry';
import type { Region, Scenario } from '../../domain/scenario/scenario';
import { readScenarioFile } from '../../imports/scenario-file';
import { makeFolder } from '../../platform/make-folder';
import type { StartScreen } from '../api';
import { findExample, listExamples } from '../files/examples';
import { digestOf } from './results/digests';
import { fileNameFor, PROJECT_EXTENSION } from './file-names';
import { createProjectFrom } from './exchange/importing';
import { Project } from './project';
import { mapFiles } from './exchange/scenario-files';
import type { Watch } from './jobs/running-jobs';

function placesOf({ stations = [], coast }: Region): LonLat[] {
  const corner = coast && !stations.length ? partsOf(coast.area)[0][0] : undefined;
  return corner ? [[corner[0], corner[1]]] : stations.map(({ lon, lat }) => [lon, lat]);
}

export async function describeExamples(): Promise<StartScreen['examples']> {
  const described = (await listExamples()).map(async ({ path, ...example }) => ({
    ...example,
    places: (await readScenarioFile(path)).regions.map(placesOf),
  }));
  return Promise.all(described);
}

const contentOf = ({ $schema, name, ...rest }: Scenario): string =>
  digestOf(mapFiles(rest, ({ file }) => basename(file)));

function openIfUnedited(path: string, example: Scenario): Project | undefined {
  try {
    const project = Project.open(path);
    if (
      !project.file.readOnly &&
      project.scenarios.every(({ scenario }) => contentOf(scenario) === contentOf(example))
    ) {
      return project;
    }
    project.close();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return undefined;
}

/** A project in `folder` that holds the example as it came. One that the user has edited is theirs, and is left alone. */
export async function openExampleProject(id: string, folder: string, watch: Watch): Promise<Project> {
  const example = await findExample(id);
  const scenario = await readScenarioFile(example.path);
  await makeFolder(folder);
  for (let number = 1; ; number++) {
    const path = join(folder, `${fileNameFor(example.name)}${number > 1 ? ` ${number}` : ''}${PROJECT_EXTENSION}`);
    if (!existsSync(path)) return createProjectFrom(path, { scenario, path: example.path }, watch);
    const project = openIfUnedited(path, scenario);
    if (project) return project;
  }
}
