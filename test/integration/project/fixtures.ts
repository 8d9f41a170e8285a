import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProjectApi } from '../../../src-main/service/project/project-api';
import { Workspace } from '../../../src-main/service/project/workspace';

export const STEP_DEG = 0.01;

/** A sloping, rippled seabed. Each seed gives another. */
export const depthAt = (column, row, seed = 0) => -(1000 + 3 * column + 2 * row + ((column * row + seed) % 17) + seed);

/** An ESRI ASCII grid whose first sample lies at `west`, `south`. */
export function writeGrid(folder, name, { west = 10, south = 40, size = 101, seed = 0, valueAt = depthAt } = {}) {
  const header = [`ncols ${size}`, `nrows ${size}`, `xllcenter ${west}`, `yllcenter ${south}`, `cellsize ${STEP_DEG}`];
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, column) => valueAt(column, size - 1 - i, seed)).join(' '),
  );
  const path = join(folder, name);
  writeFileSync(path, `${[...header, ...rows].join('\n')}\n`);
  return path;
}

const region = (name, ...places) => ({
  name,
  stations: places.map(([lon, lat], i) => ({ name: `${name} ${i + 1}`, lon, lat, cost: 1e6 })),
});

/** Three regions on the default grid, which a cheap unit joins in a star. */
export const triangle = (more = {}) => ({
  version: 1,
  name: 'Triangle',
  cable: { costPerKm: 25_000 },
  branchingUnits: { cost: 10_000 },
  regions: [region('West', [10.1, 40.2]), region('East', [10.9, 40.2]), region('North', [10.5, 40.8], [10.6, 40.9])],
  ...more,
});

/** The service as a window has it, with the events that it sends. */
export function startService() {
  const events = { project: [], progress: [], notices: [], onProgress: () => {} };
  const workspace = new Workspace({
    project: (state) => events.project.push(state),
    notice: ({ message }) => events.notices.push(message),
    progress(progress) {
      events.progress.push(progress);
      events.onProgress(progress);
    },
  });
  const api = createProjectApi(workspace);
  const current = () => workspace.project.scenario(workspace.project.openScenarioId);
  /** Changes some fields of the open scenario. */
  const change = (fields, more = {}) =>
    api.edit({
      kind: 'setScenario',
      id: workspace.project.openScenarioId,
      scenario: { ...current(), ...fields },
      label: 'Change',
      ...more,
    });
  const importGrid = (path, more = {}) => api.importGrid('import', { path, content: 'elevation', ...more });
  return { workspace, api, events, current, change, importGrid };
}
