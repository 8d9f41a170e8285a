import type { GridSource, GridWindow } from './grid-source';
import { thinned, thinningFactor } from './load-layer';

/** A grid of at most `mostCells`, which keeps every second, third or further sample where it must, and then says so. */
export function thinnedSource(source: GridSource, mostCells: number): GridSource {
  const factor = thinningFactor(source, mostCells);
  if (factor === 1) return source;

  // Row by row, since most rows of a very large grid are not wanted.
  async function read({ column, row, columns, rows }: GridWindow): Promise<Float32Array> {
    const values = new Float32Array(columns * rows);
    const across = { column: column * factor, columns: (columns - 1) * factor + 1, rows: 1 };
    for (let y = 0; y < rows; y++) {
      const line = await source.read({ ...across, row: (row + y) * factor });
      for (let x = 0; x < columns; x++) values[y * columns + x] = line[x * factor];
    }
    return values;
  }
  const warning = `${source.name} was thinned to one sample in ${factor} each way, since the area is large. Set a smaller planning area to take it in full.`;
  return { ...source, ...thinned(source, factor), original: undefined, warnings: [...source.warnings, warning], read };
}
