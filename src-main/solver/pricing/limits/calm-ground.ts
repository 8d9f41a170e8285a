// Most of any route lies where no limit of slope, depth or shore can be broken on any heading. Blocks of the data are
// asked that once, and a stretch that keeps to such blocks is not sampled.
import { lonNear, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import { Memo } from '../../../domain/memo';
import type { GridCursor } from '../ground/grid-cursor';
import type { Seabed } from '../ground/seabed';
import { ShoreDistance } from '../ground/shore-distance';
import { steepestRiseIn } from '../ground/slopes';

const BLOCK_CELLS = 4;
/** Slopes are measured over one cell, centred on a place. */
const AROUND_CELLS = 1;
/** Under a longer stretch, looking at every block would take longer than sampling it. */
const MOST_BLOCKS = 16;
const UNSURVEYED = 0;
const RESTLESS = -1;

const known = new Memo<CalmGround>();

export class CalmGround {
  /** For each layer: the greatest depth of each calm block, in metres. */
  private readonly depths: (Float32Array | undefined)[] = [];

  private constructor(
    private readonly seabed: Seabed,
    private readonly mostRise: number,
    private readonly minDepthM: number,
    private readonly offshoreKm: number,
  ) {}

  static of(seabed: Seabed, mostRise: number, minDepthM: number, offshoreKm: number): CalmGround {
    const limits = [mostRise, minDepthM, offshoreKm] as const;
    return known.of(seabed, limits, () => new CalmGround(seabed, ...limits));
  }

  /** A stretch that lies wholly on calm ground is nowhere deeper than this. NaN for any other. */
  deepestUnder(from: LonLat, dLon: number, dLat: number): number {
    const cursor = this.seabed.cursorAt(from[0], from[1]);
    if (!cursor) return NaN;
    const x = ((lonNear(from[0], cursor.centreLon) - cursor.west) * cursor.cellsPerLon) / BLOCK_CELLS;
    const y = ((from[1] - cursor.south) * cursor.cellsPerLat) / BLOCK_CELLS;
    const toX = x + (dLon * cursor.cellsPerLon) / BLOCK_CELLS;
    const toY = y + (dLat * cursor.cellsPerLat) / BLOCK_CELLS;
    const left = Math.floor(x < toX ? x : toX);
    const right = Math.floor(x < toX ? toX : x);
    const bottom = Math.floor(y < toY ? y : toY);
    const top = Math.floor(y < toY ? toY : y);
    const columns = Math.ceil(cursor.columns / BLOCK_CELLS);
    const rows = Math.ceil(cursor.rows / BLOCK_CELLS);
    if (left < 0 || bottom < 0 || right >= columns || top >= rows) return NaN;
    if ((right - left + 1) * (top - bottom + 1) > MOST_BLOCKS) return NaN;

    const depths = (this.depths[this.seabed.cursors.indexOf(cursor)] ??= new Float32Array(columns * rows));
    let deepestM = 0;
    for (let row = bottom; row <= top; row++) {
      for (let column = left, block = row * columns + left; column <= right; column++, block++) {
        if (depths[block] === UNSURVEYED) depths[block] = this.surveyed(cursor, column, row);
        if (depths[block] === RESTLESS) return NaN;
        if (depths[block] > deepestM) deepestM = depths[block];
      }
    }
    return deepestM;
  }

  private surveyed(cursor: GridCursor, column: number, row: number): number {
    const { stepLon, stepLat } = cursor;
    const west = cursor.west + (column * BLOCK_CELLS - AROUND_CELLS) * stepLon;
    const south = cursor.south + (row * BLOCK_CELLS - AROUND_CELLS) * stepLat;
    const cells = BLOCK_CELLS + 2 * AROUND_CELLS;
    const box: Bounds = [west, south, west + cells * stepLon, south + cells * stepLat];
    const survey = this.seabed.survey(box);
    const isCalm =
      !survey.gaps &&
      survey.cursor === cursor &&
      -survey.most > this.minDepthM &&
      steepestRiseIn(box, survey) < this.mostRise &&
      (!this.offshoreKm || ShoreDistance.of(cursor.grid, this.offshoreKm).isClearOf(box));
    return isCalm ? -survey.least : RESTLESS;
  }
}
