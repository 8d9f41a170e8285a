import type { Problem } from '../../../domain/errors';
import { bathymetryNames, isRelief } from '../../../domain/scenario/reliefs';
import type { GridOptions, Scenario } from '../../../domain/scenario/scenario';
import type { SourceContent } from '../../api';

/** A grid that a scenario names: a path in a scenario file, the name of a source in a project. */
export interface FileUse {
  file: string;
  content: SourceContent;
  options?: GridOptions;
  path: Problem['path'];
}

/** All but the bundled reliefs. */
export function filesOf({ bathymetry = [], hazardRasters = [] }: Scenario): FileUse[] {
  const grids = bathymetry.map((entry, i): FileUse => {
    const { file, ...options } = typeof entry === 'string' ? { file: entry } : entry;
    return { file, options, content: 'elevation', path: ['bathymetry', i] };
  });
  const rasters = hazardRasters.map(({ file }, i): FileUse => ({
    file,
    content: 'values',
    path: ['hazardRasters', i, 'file'],
  }));
  return [...grids.filter(({ file }) => !isRelief(file)), ...rasters];
}

/** Gives each grid another name, or with null takes it out. Options for reading go, since they belong to the file. */
export function mapFiles(scenario: Scenario, rename: (use: FileUse) => string | null): Scenario {
  const names = new Map(filesOf(scenario).map((use) => [`${use.path[0]} ${use.path[1]}`, rename(use)]));
  const { bathymetry, hazardRasters = [], ...rest } = scenario;
  const grids = bathymetryNames(scenario).flatMap((relief, i) =>
    names.has(`bathymetry ${i}`) ? (names.get(`bathymetry ${i}`) ?? []) : relief,
  );
  const rasters = hazardRasters.flatMap((raster, i) => {
    const file = names.get(`hazardRasters ${i}`);
    return file ? { ...raster, file } : [];
  });
  return {
    ...rest,
    ...(grids.length ? { bathymetry: [...new Set(grids)] } : {}),
    ...(rasters.length ? { hazardRasters: rasters } : {}),
  };
}
