import { cropGrid } from '../../../bathymetry/crop';
import { shapeOf, wholeOf } from '../../../bathymetry/grid-source';
import { levelForStep } from '../../../bathymetry/pyramid';
import { isFilledIn } from '../../../bathymetry/world-relief';
import { bilinear } from '../../../domain/geo/bilinear';
import { lonNear, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import type { Grid } from '../../../domain/geo/grid';
import { isRelief, reliefOf, WORLD_RELIEF } from '../../../domain/scenario/reliefs';
import type { Project } from '../project';
import { filesOf } from '../exchange/scenario-files';
import { reliefOnly, type GridId, type StoredGrids } from './stored-grids';

const MARGIN_CELLS = 2;
/** Samples along the longer side of one window. A finer step than that allows is coarsened. */
const MOST_SAMPLES_ACROSS = 2048;

export async function sourceWindow(
  grids: StoredGrids,
  id: GridId,
  bounds: Bounds,
  stepDeg: number,
): Promise<Grid | null> {
  const [west, south, east, north] = bounds;
  const step = Math.max(stepDeg, Math.max(Math.min(360, east - west), north - south) / MOST_SAMPLES_ACROSS);
  // Levels are a factor of two apart, so the nearest is the coarsest within the root of two.
  const level = levelForStep(await grids.info(id), step * Math.SQRT2);
  const part = cropGrid(await grids.level(id, level), bounds, MARGIN_CELLS);
  if (!part) return null;
  const middle = part.west + ((part.columns - 1) * part.stepLon) / 2;
  const turns = lonNear(middle, (west + east) / 2) - middle;
  return { ...shapeOf(part), west: part.west + turns, values: await part.read(wholeOf(part)) };
}

/** The relief first, whatever its step, and the finest last. */
function elevationGrids(project: Project | undefined, only?: number[]): GridId[] {
  const sources = (project?.sources ?? [])
    .filter(({ id, content }) => content === 'elevation' && (only?.includes(id) ?? true))
    .sort((a, b) => b.pyramid.stepLat - a.pyramid.stepLat);
  const relief = project && reliefOf(project.scenario(project.openScenarioId));
  return [relief ?? WORLD_RELIEF, ...sources.map(({ id }) => id)];
}

export async function elevationWindows(
  project: Project | undefined,
  bounds: Bounds,
  stepDeg: number,
  only?: number[],
): Promise<Grid[]> {
  const windows = elevationGrids(project, only).map((id) =>
    sourceWindow(project?.grids ?? reliefOnly, id, bounds, stepDeg),
  );
  return (await Promise.all(windows)).filter((window) => window !== null);
}

export async function elevationAt(
  project: Project,
  at: LonLat,
): Promise<{ elevationM: number; source: string } | null> {
  const used = filesOf(project.scenario(project.openScenarioId)).flatMap(
    ({ file }) => project.sourceNamed(file)?.id ?? [],
  );
  for (const id of elevationGrids(project, used).reverse()) {
    const source = isRelief(id) ? (await project.grids.info(id)).name : project.source(id).name;
    const window = await sourceWindow(project.grids, id, [...at, ...at], 0);
    const elevationM = window ? bilinear(window, at) : NaN;
    if (Number.isNaN(elevationM)) continue;
    return { elevationM, source: id === WORLD_RELIEF && (await isFilledIn(at)) ? `${source}, filled in` : source };
  }
  return null;
}
