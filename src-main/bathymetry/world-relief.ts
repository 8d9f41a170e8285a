import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { wrapLon, type LonLat } from '../domain/geo/geodesy';
import { ETOPO5_RELIEF, WORLD_RELIEF, type ReliefName } from '../domain/scenario/reliefs';
import { resourcePath } from '../platform/app-paths';
import type { GridSource } from './grid-source';
import { type Pyramid, pyramidSource } from './pyramid';
import { unpackPyramid } from './pyramid-file';
import { SeaRuns } from './world/sea-runs';
import { isPatched, trueCoastSource, WORLD_SHAPE } from './world/true-coast';

const FILES = { [WORLD_RELIEF]: 'world.pyramid', [ETOPO5_RELIEF]: 'etopo5.pyramid' };

const pyramids: Partial<Record<ReliefName, Promise<Pyramid>>> = {};
let seaRuns: SeaRuns | undefined;

/** Only its `info` is of use elsewhere: read it through `openRelief`. */
export const reliefPyramid = (name: ReliefName): Promise<Pyramid> =>
  (pyramids[name] ??= readFile(resourcePath('relief', FILES[name])).then(unpackPyramid));

const worldSea = (): SeaRuns =>
  (seaRuns ??= new SeaRuns(readFileSync(resourcePath('relief', 'world-sea.runs')), WORLD_SHAPE));

/** A bundled relief: level 0 to plan on, and the others for the map. It has no warnings: the solver says how coarse it is. */
export async function openRelief(name: ReliefName, level = 0): Promise<GridSource> {
  const etopo5 = await reliefPyramid(ETOPO5_RELIEF);
  if (name === ETOPO5_RELIEF) return { ...pyramidSource(etopo5, level), warnings: [] };
  return {
    ...trueCoastSource(await reliefPyramid(name), pyramidSource(etopo5), level),
    measuredStepLat: etopo5.info.stepLat,
    joinsOnlyBeyond: (bounds, places) => worldSea().joinsOnlyBeyond(bounds, places),
  };
}

/** Whether the world relief's sample nearest a place was made up to fit the coast, and is not ETOPO5's. */
export async function isFilledIn([lon, lat]: LonLat): Promise<boolean> {
  const { west, south, stepLon, stepLat, columns } = WORLD_SHAPE;
  const column = Math.round((wrapLon(lon) - west) / stepLon) % columns;
  return isPatched(await reliefPyramid(WORLD_RELIEF), column, Math.round((lat - south) / stepLat));
}
