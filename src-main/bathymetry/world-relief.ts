import { readFile } from 'node:fs/promises';
import { resourcePath } from '../platform/app-paths';
import type { GridSource } from './grid-source';
import { type Pyramid, pyramidSource } from './pyramid';
import { unpackPyramid } from './pyramid-file';

export const WORLD_RELIEF_PATH = resourcePath('relief', 'etopo5.pyramid');

/** The bundled ETOPO5 at every level, for the map. */
export const openWorldReliefPyramid = async (): Promise<Pyramid> => unpackPyramid(await readFile(WORLD_RELIEF_PATH));

/** The bundled ETOPO5, to plan on. */
export const openWorldRelief = async (): Promise<GridSource> => pyramidSource(await openWorldReliefPyramid());
