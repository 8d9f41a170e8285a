import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GridSource } from '../../../bathymetry/grid-source';
import { pyramidSource, type Pyramid, type PyramidInfo } from '../../../bathymetry/pyramid';
import { openRelief, reliefPyramid } from '../../../bathymetry/world-relief';
import { isRelief, type ReliefName } from '../../../domain/scenario/reliefs';
import type { ProjectFile } from '../../../store/project-file';
import type { SourceTable } from '../../../store/source-table';

/** A source of the project, or a bundled relief. */
export type GridId = number | ReliefName;

/** Each level in use keeps some tens of megabytes of decoded tiles. */
const MOST_LEVELS_KEPT = 12;

/** Reads the grids of a project, and the world relief, at any level. */
export class StoredGrids {
  private readonly pyramids = new Map<number, Pyramid>();
  private readonly levels = new Map<string, GridSource>();

  constructor(private readonly stored: (sourceId: number) => Pyramid) {}

  async info(id: GridId): Promise<PyramidInfo> {
    return (isRelief(id) ? await reliefPyramid(id) : this.pyramid(id)).info;
  }

  private pyramid(id: number): Pyramid {
    const known = this.pyramids.get(id);
    if (known) return known;
    const { info, getTile } = this.stored(id);
    // Tiles are decoded on this thread, a millisecond or two each, so other events get a turn between them.
    const pyramid: Pyramid = { info, getTile: (key) => nextTurn().then(() => getTile(key)) };
    this.pyramids.set(id, pyramid);
    return pyramid;
  }

  async level(id: GridId, level = 0): Promise<GridSource> {
    const key = `${id} ${level}`;
    const source =
      this.levels.get(key) ?? (isRelief(id) ? await openRelief(id, level) : pyramidSource(this.pyramid(id), level));
    this.levels.delete(key);
    this.levels.set(key, source);
    if (this.levels.size > MOST_LEVELS_KEPT) this.levels.delete(this.levels.keys().next().value!);
    return source;
  }
}

export function gridsOf(file: ProjectFile, table: SourceTable): StoredGrids {
  return new StoredGrids((id) => ({
    info: file.read(() => table.document(id)).pyramid,
    getTile: (key) => file.read(() => table.tile(id, key)),
  }));
}

/** For the first screen. */
export const reliefOnly = new StoredGrids(() => {
  throw new Error('No project is open.');
});
