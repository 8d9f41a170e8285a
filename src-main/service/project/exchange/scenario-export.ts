import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { writeFileAtomically } from '../../../platform/atomic-write';
import { fileNameFor, freeName } from '../file-names';
import { writeNetcdf } from '../grids/netcdf-export';
import { inputsAmong } from '../results/plannings';
import type { Project } from '../project';
import { mapFiles } from './scenario-files';
import { inPhase, partOf, type Watch } from '../jobs/running-jobs';

/** Writes a scenario file that solves on its own: its grids go into a new folder beside it, as netCDF. */
export async function exportScenario(project: Project, scenarioId: number, path: string, watch: Watch): Promise<void> {
  const { scenario, sourceIds } = inputsAmong(project.sources, project.scenario(scenarioId));
  const { dir, name } = parse(path);
  const folder = freeName(`${name} grids`, (candidate) => existsSync(join(dir, candidate)));
  const files = new Map<string, string>();
  try {
    for (const [source, id] of sourceIds) {
      const fileOf = (stem: string): string => `${folder}/${stem}.nc`;
      const isTaken = (stem: string): boolean => existsSync(join(dir, fileOf(stem)));
      const file = fileOf(freeName(fileNameFor(source.replace(/\.\w{1,4}$/, '')), isTaken));
      const progress = inPhase(partOf(watch, files.size, sourceIds.size), `Writing ${source}`);
      await writeNetcdf(await project.grids.level(id), join(dir, file), project.source(id).content, progress);
      files.set(source, file);
    }
    const exported = mapFiles(scenario, ({ file }) => files.get(file)!);
    await writeFileAtomically(path, `${JSON.stringify(exported, null, 2)}\n`);
  } catch (error) {
    if (sourceIds.size) await rm(join(dir, folder), { recursive: true, force: true });
    throw error;
  }
}
