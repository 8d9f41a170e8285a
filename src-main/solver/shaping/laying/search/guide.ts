// The least cost from each bin of a window to a goal, at the cheapest heading's rates and with no limit on turns. It
// guides the search, and lets it compare two ways into one bin that end at slightly different places. That needs a
// smooth field, so it is marched and not taken from a graph.
import FlatQueue from 'flatqueue';
import type { Point } from './plane';
import type { Raster } from './raster';
import { binAt, middleOfBin } from './window';

/** Bins this near the goal start at their straight distance from it. */
const SEED_BINS = 2;

export class Guide {
  private readonly costs: Float64Array;
  private readonly rates: Float64Array;

  /** Nothing dearer than `limit` is marched. */
  constructor(
    private readonly raster: Raster,
    [goalX, goalY]: Point,
    limit: number,
  ) {
    const { window } = raster;
    const { columns, rows, binSize } = window;
    const costs = (this.costs = new Float64Array(columns * rows).fill(Infinity));
    const rates = (this.rates = new Float64Array(columns * rows));
    const offered = costs.slice();
    const queue = new FlatQueue<number>();
    const offer = (bin: number, cost: number): void => {
      if (cost < offered[bin]) queue.push(bin, (offered[bin] = cost));
    };
    const rateOf = (bin: number): number => (rates[bin] ||= raster.leastRateIn(bin));

    for (let x = -SEED_BINS; x <= SEED_BINS; x++) {
      for (let y = -SEED_BINS; y <= SEED_BINS; y++) {
        const bin = binAt(window, goalX + x * binSize, goalY + y * binSize);
        if (bin < 0) continue;
        const [middleX, middleY] = middleOfBin(window, bin);
        offer(bin, rateOf(bin) * Math.hypot(middleX - goalX, middleY - goalY));
      }
    }
    const update = (column: number, row: number): void => {
      const bin = row * columns + column;
      if (column < 0 || row < 0 || column >= columns || row >= rows || costs[bin] < Infinity) return;
      const across = Math.min(column ? costs[bin - 1] : Infinity, column < columns - 1 ? costs[bin + 1] : Infinity);
      const up = Math.min(row ? costs[bin - columns] : Infinity, row < rows - 1 ? costs[bin + columns] : Infinity);
      const step = rateOf(bin) * binSize;
      const gap = Math.abs(across - up);
      offer(bin, gap < step ? (across + up + Math.sqrt(2 * step * step - gap * gap)) / 2 : Math.min(across, up) + step);
    };
    while (queue.length && queue.peekValue()! <= limit) {
      const bin = queue.pop()!;
      if (costs[bin] < Infinity) continue;
      costs[bin] = offered[bin];
      const column = bin % columns;
      const row = (bin - column) / columns;
      update(column - 1, row);
      update(column + 1, row);
      update(column, row - 1);
      update(column, row + 1);
    }
  }

  /** Between the four nearest bins or, where they differ as a barrier makes them, from the best of them. */
  at(x: number, y: number): number {
    const { costs, rates } = this;
    const { left, bottom, binSize, columns, rows } = this.raster.window;
    const fromLeft = (x - left) / binSize - 0.5;
    const fromBottom = (y - bottom) / binSize - 0.5;
    const column = Math.max(0, Math.min(columns - 2, fromLeft | 0));
    const row = Math.max(0, Math.min(rows - 2, fromBottom | 0));
    const right = fromLeft - column;
    const up = fromBottom - row;
    const bin = row * columns + column;
    const below = costs[bin] + right * (costs[bin + 1] - costs[bin]);
    const above = costs[bin + columns] + right * (costs[bin + columns + 1] - costs[bin + columns]);
    const between = below + up * (above - below);
    let best = bin;
    if (costs[bin + 1] < costs[best]) best = bin + 1;
    if (costs[bin + columns] < costs[best]) best = bin + columns;
    if (costs[bin + columns + 1] < costs[best]) best = bin + columns + 1;
    const most = costs[best] + 1.5 * binSize * rates[best];
    return between <= most ? between : most;
  }
}
