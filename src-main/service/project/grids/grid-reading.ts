import { createHash } from 'node:crypto';
import { bandsOf, checkpoint, shapeOf, type GridSource } from '../../../bathymetry/grid-source';
import { openGrid } from '../../../bathymetry/open-grid';
import { buildPyramid, partToKeep } from '../../../bathymetry/pyramid';
import { thinnedSource } from '../../../bathymetry/thinned-source';
import { ValueRange } from '../../../bathymetry/value-range';
import type { SourceDocument, Tile } from '../../../store/source-table';
import type { GridFacts, GridImport } from '../../api';
import type { FileJobContext } from '../jobs/file-job-messages';
import { factsOf } from './grid-facts';
import { inPhase, type Watch } from '../jobs/running-jobs';

/** A preview of a large file reads about this many bands, spread over it. */
const BANDS_SAMPLED = 8;
const BATCH_BYTES = 4 * 2 ** 20;

async function withGrid<Value>(
  { path, content, options }: GridImport,
  watch: Watch,
  use: (grid: GridSource) => Promise<Value>,
): Promise<Value> {
  const grid = await openGrid(path, { ...options, content, ...inPhase(watch, 'Reading the file') });
  try {
    return await use(grid);
  } finally {
    await grid.close();
  }
}

export const previewGrid = (request: GridImport, watch: Watch): Promise<GridFacts> =>
  withGrid(request, watch, async (grid) => {
    const range = new ValueRange();
    const bands = [...bandsOf(grid)];
    for (let i = 0; i < bands.length; i += Math.ceil(bands.length / BANDS_SAMPLED)) {
      await checkpoint(inPhase(watch, 'Looking at the grid'), i / bands.length);
      range.add(await grid.read(bands[i]));
    }
    return factsOf({ ...grid, min: range.min, max: range.max });
  });

/** Delivers the tiles in batches. */
export const tileGrid = (request: GridImport, context: FileJobContext): Promise<SourceDocument> =>
  withGrid(request, context, async (grid) => {
    const hash = createHash('sha1');
    const batch: Tile[] = [];
    let bytes = 0;
    let deliveredBytes = 0;
    const pyramid = await buildPyramid(
      thinnedSource(partToKeep(grid, request.crop), request.mostCells ?? Infinity),
      async (key, data) => {
        if (key.level === 0) hash.update(data);
        // A copy, since a view would take all of its larger buffer to the other thread.
        batch.push({ ...key, data: new Uint8Array(data) });
        bytes += data.length;
        if (bytes - deliveredBytes < BATCH_BYTES) return;
        deliveredBytes = bytes;
        await context.deliver(batch.splice(0));
      },
      inPhase(context, `Importing ${grid.name}`),
    );
    await context.deliver(batch);
    const digest = hash.update(JSON.stringify(shapeOf(pyramid))).digest('hex');
    return { content: request.content, digest, bytes, pyramid };
  });
