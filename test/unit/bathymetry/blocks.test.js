import { expect, it } from 'vitest';
import { blockReader } from '../../../src-main/bathymetry/blocks';

it.each([
  ['northwards', [0, 800, 1600, 2400]],
  ['southwards', [2400, 1600, 800, 0]],
])('decodes each block once on a pass %s, though only one row of blocks fits in memory', async (_, firstRows) => {
  const loaded = [];
  const read = blockReader({
    columns: 8000,
    rows: 3200,
    blockColumns: 2000,
    blockRows: 1100,
    create: (length) => new Float64Array(length),
    load: (block) => new Float64Array(block.columns * block.rows).fill(loaded.push(block) && block.row),
  });
  for (const row of firstRows) {
    const values = await read({ column: 1999, row, columns: 4002, rows: 800 });
    expect([values[0], values.at(-1)]).toEqual([row, row + 799].map((at) => at - (at % 1100)));
  }
  expect(loaded).toHaveLength(12);
});
