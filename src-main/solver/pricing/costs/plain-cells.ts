// Most of any route lies in cells of the data where nothing is barred, no outline passes and the price depends on depth
// alone. The terms are asked once whether a cell is such, and a line is then taken through a run of them in one tight loop.
import { lonNear, type Bounds } from '../../../domain/geo/geodesy';
import type { Effect } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import type { Line } from '../ground/line';
import { LineScale } from '../ground/line-scale';
import { bandIndexAt, type DepthBand } from './depth-bands';
import { arcKm, type Piece } from './piece';
import { meanRate, type Rates } from './rates';

/** A cell's kind is one of these, or else stands for the effect that is over it. */
const UNSURVEYED = 0;
const MIXED = 1;
const FIRST_EFFECT = 2;
const KINDS = 256;
const NO_RATES = new Float64Array();

/** Cells are surveyed in blocks of this side, and one by one only where a block is mixed. */
const BLOCK_CELLS = 4;
/** One scale serves all of a cell that is no taller than this. */
const TALLEST_CELL_DEG = 0.1;

/** The effect all over a box of whole cells of a layer, if they are all plain. */
export type PlainSurvey = (box: Bounds, layer: GridCursor) => Effect | undefined;

export class PlainCells {
  private readonly kinds: Uint8Array;
  private readonly mixedBlocks = new Set<number>();
  private readonly effects: Effect[] = [];
  private readonly scale = new LineScale();

  constructor(
    private readonly layer: GridCursor,
    private readonly bands: readonly DepthBand[],
    private readonly survey: PlainSurvey,
  ) {
    this.kinds = new Uint8Array(layer.grid.values.length);
    if (layer.stepLat > TALLEST_CELL_DEG) this.kinds.fill(MIXED);
  }

  /** Takes a line on through the plain cells ahead of it, if any, and leaves the last elevation in the piece. */
  cross(line: Line, rates: Rates, piece: Piece): boolean {
    const { kinds, bands, layer, scale } = this;
    const { values, columns, rows } = layer;
    const { lat, dLon, dLat } = line;
    // In cells from the grid's corner.
    const firstX = (lonNear(line.aheadLon, layer.centreLon) - line.ahead * dLon - layer.west) * layer.cellsPerLon;
    const firstY = (lat - layer.south) * layer.cellsPerLat;
    const dX = dLon * layer.cellsPerLon;
    const dY = dLat * layer.cellsPerLat;
    let column = Math.floor(firstX + line.ahead * dX) | 0;
    let row = Math.floor(firstY + line.ahead * dY) | 0;
    if (kinds[row * columns + column] === MIXED) return false;
    const sharePerColumn = Math.abs(line.sharePerLon) * layer.stepLon;
    const sharePerRow = Math.abs(line.sharePerLat) * layer.stepLat;
    let leavesColumn = dX === 0 ? Infinity : (dX > 0 ? column + 1 - firstX : firstX - column) * sharePerColumn;
    let leavesRow = dY === 0 ? Infinity : (dY > 0 ? row + 1 - firstY : firstY - row) * sharePerRow;
    const last = 1 - line.probe;
    let start = line.reached;
    let cost = 0;
    let toM = 0;
    scale.fit(line, Math.min(leavesColumn, leavesRow) >= last);
    const { middle: scaleMiddle, middleKm, slope: scaleSlope, bend: scaleBend } = scale;
    const stop = Math.min(1, scale.end + line.probe);
    const columnStep = dX > 0 ? 1 : -1;
    const rowStep = dY > 0 ? 1 : -1;
    // The band in which the last cell was left, and its rate.
    let lastKind = MIXED;
    let bottomM = NaN;
    let topM = NaN;
    let inBand = NaN;
    let inBands: Float64Array = NO_RATES;

    while (start < stop && column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1) {
      const cell = row * columns + column;
      const kind = kinds[cell] === UNSURVEYED ? this.surveyed(column, row) : kinds[cell];
      if (kind === MIXED) break;
      const leaves = leavesColumn < leavesRow ? leavesColumn : leavesRow;
      const end = leaves > last ? 1 : leaves;

      const base = values[cell];
      const eastward = values[cell + 1] - base;
      const northward = values[cell + columns] - base;
      const twist = values[cell + columns + 1] - base - eastward - northward;
      const x = firstX + start * dX - column;
      const y = firstY + start * dY - row;
      const acrossX = (end - start) * dX;
      const acrossY = (end - start) * dY;
      const bend = twist * acrossX * acrossY;
      const fromM = base + x * eastward + y * (northward + x * twist);
      toM = fromM + acrossX * (eastward + y * twist) + acrossY * (northward + x * twist) + bend;
      const midM = (fromM + toM) / 2 - bend / 4;

      const past = (start + end) / 2 - scaleMiddle;
      const routeKm = (end - start) * (middleKm + past * (scaleSlope + past * scaleBend));
      if (kind !== lastKind || toM < bottomM || toM >= topM) {
        const band = bandIndexAt(bands, toM);
        lastKind = kind;
        inBands = rates.inBands(this.effects[kind - FIRST_EFFECT]);
        inBand = inBands[band];
        bottomM = bands[band].bottomM;
        topM = band ? bands[band - 1].bottomM : Infinity;
      }
      const perKm =
        fromM >= bottomM && midM >= bottomM && fromM < topM && midM < topM
          ? inBand
          : (meanRate(bands, inBands, fromM, midM) + meanRate(bands, inBands, midM, toM)) / 2;
      cost += perKm * arcKm(routeKm * routeKm, toM - fromM, bend);

      start = end;
      if (leavesColumn < leavesRow) {
        column += columnStep;
        leavesColumn += sharePerColumn;
      } else {
        row += rowStep;
        leavesRow += sharePerRow;
      }
    }
    if (start <= line.reached) return false;
    line.reached = start;
    line.cost += cost;
    piece.toM = toM;
    return true;
  }

  private surveyed(column: number, row: number): number {
    const { columns, rows } = this.layer;
    const left = column - (column % BLOCK_CELLS);
    const bottom = row - (row % BLOCK_CELLS);
    const block = bottom * columns + left;
    if (!this.mixedBlocks.has(block)) {
      const right = Math.min(left + BLOCK_CELLS, columns - 1);
      const top = Math.min(bottom + BLOCK_CELLS, rows - 1);
      const kind = this.kindOf(left, bottom, right, top);
      if (kind !== MIXED) {
        for (let y = bottom; y < top; y++) this.kinds.fill(kind, y * columns + left, y * columns + right);
        return kind;
      }
      this.mixedBlocks.add(block);
    }
    return (this.kinds[row * columns + column] = this.kindOf(column, row, column + 1, row + 1));
  }

  private kindOf(left: number, bottom: number, right: number, top: number): number {
    const { layer, effects } = this;
    const { west, south, stepLon, stepLat } = layer;
    const box: Bounds = [
      west + left * stepLon,
      south + bottom * stepLat,
      west + right * stepLon,
      south + top * stepLat,
    ];
    const effect = this.survey(box, layer);
    if (!effect) return MIXED;
    const kind = FIRST_EFFECT + (effects.includes(effect) ? effects.indexOf(effect) : effects.push(effect) - 1);
    return kind < KINDS ? kind : MIXED;
  }
}
