// Reads and writes users' files away from the main thread. It never touches SQLite, so it may be terminated.
import { parentPort, workerData } from 'node:worker_threads';
import { toPlainError } from '../../../domain/errors';
import type { LayerOptions, ListOptions, StationListOptions } from '../../../domain/files/import-previews';
import type { OutputFormat } from '../../../domain/files/outputs';
import type { Bounds } from '../../../domain/geo/geodesy';
import type { ReportInput } from '../../../reports/outputs';
import type { GridImport } from '../../api';
import type { FileJobContext, FromFileJob, ToFileJob } from './file-job-messages';

// Each loads only the code that it needs, which keeps the thread quick to start.
const FILE_JOBS = {
  purposesOfFile: async (path: string) => (await import('../exchange/file-purpose')).purposesOfFile(path),
  previewGrid: async (request: GridImport, context: FileJobContext) =>
    (await import('../grids/grid-reading')).previewGrid(request, context),
  tileGrid: async (request: GridImport, context: FileJobContext) =>
    (await import('../grids/grid-reading')).tileGrid(request, context),
  readStationList: async (input: { from: { path: string } | { text: string }; options?: StationListOptions }) =>
    (await import('../../../imports/station-list')).readStationList(input.from, input.options),
  previewLayer: async (input: { path: string; options?: LayerOptions }) =>
    (await import('../../../imports/layer')).previewLayer(input.path, input.options),
  readClassRaster: async (input: { path: string; area?: Bounds }, { signal }: FileJobContext) =>
    (await import('../../../bathymetry/classes/class-raster')).readClassRaster(input.path, input.area, { signal }),
  previewRoute: async (input: { from: { path: string } | { text: string }; options?: ListOptions }) =>
    (await import('../../../imports/route')).previewRoute(input.from, input.options),
  async render({ formats, input }: { formats: OutputFormat[]; input: ReportInput }, { onProgress }: FileJobContext) {
    const { renderOutput } = await import('../../../reports/outputs');
    const contents: (string | Uint8Array)[] = [];
    for (const format of formats) {
      onProgress?.({ phase: 'Writing', fraction: contents.length / formats.length });
      contents.push(await renderOutput(format, input));
    }
    return contents;
  },
};

export type FileJobs = typeof FILE_JOBS;

const post = (message: FromFileJob): void => parentPort!.postMessage(message);
const controller = new AbortController();
let stored = Promise.resolve();
let onStored = (): void => {};

parentPort!.on('message', (message: ToFileJob) => {
  if (message === 'cancel') controller.abort();
  onStored();
});

const context: FileJobContext = {
  signal: controller.signal,
  onProgress: (progress) => post({ type: 'progress', progress }),
  async deliver(tiles) {
    await stored;
    if (controller.signal.aborted) return;
    stored = new Promise((resolve) => (onStored = resolve));
    post({ type: 'tiles', tiles });
  },
};

FILE_JOBS[workerData.name as keyof FileJobs](workerData.input, context).then(
  (output) => post({ type: 'done', output }),
  (error) => post({ type: 'failed', error: toPlainError(error) }),
);
