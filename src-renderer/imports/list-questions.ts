// Reads a route or a layer for whoever needs one, and lets the user check the reading wherever it leaves anything open.
import type { JobId } from '@api';
import { CHART_FORMAT } from '@domain/files/chart-classes';
import type { LayerPreview, ListPreview, RoutePreview } from '@domain/files/import-previews';
import type { GivenRoute } from '@domain/route/given-route';
import { shallowRef } from 'vue';
import { api } from '../project/api';
import { showToast } from '../ui/toasts';
import { whileReading } from './file-reading';

export interface ListQuestion {
  kind: 'route' | 'layer';
  path: string;
  /** On the button that accepts the reading. */
  action: string;
  /** How the file reads with no answers, where that is known already. */
  first?: RoutePreview | LayerPreview;
  answer(preview?: RoutePreview | LayerPreview): void;
}

/** The one on show. */
export const listQuestion = shallowRef<ListQuestion>();

const isOpen = ({ format, columns, problems, sheets = [], warnings }: ListPreview): boolean =>
  columns.length + problems.length > 0 ||
  (sheets.length > 1 && format !== CHART_FORMAT) ||
  warnings.some((warning) => warning.includes('code page'));

async function settled<Preview extends RoutePreview | LayerPreview>(
  question: Omit<ListQuestion, 'answer'>,
  read: (job: JobId) => Promise<Preview>,
  alwaysAsks = false,
): Promise<Preview | undefined> {
  let first: Preview | undefined;
  try {
    first = await whileReading(read);
    if (!first) return undefined;
  } catch (error) {
    // The user can name a coordinate system, but cannot mend a file from here.
    if (!(error as Error).message.includes('coordinate system')) throw error;
  }
  if (first && !isOpen(first) && !alwaysAsks) {
    const notes = first.datumShift ? [`Datum shift: ${first.datumShift}.`, ...first.warnings] : first.warnings;
    if (question.kind === 'route') for (const note of notes) showToast('info', note);
    return first;
  }
  listQuestion.value?.answer();
  return new Promise((resolve) => {
    const answer = (accepted?: RoutePreview | LayerPreview): void => {
      listQuestion.value = undefined;
      resolve(accepted as Preview | undefined);
    };
    listQuestion.value = { ...question, first, answer };
  });
}

/** Nothing where the user cancels. */
export async function askForRoute(path: string, action: string): Promise<GivenRoute | undefined> {
  const preview = await settled({ kind: 'route', path, action }, (job) => api.previewRoute({ path }, {}, job));
  return preview && { name: preview.name, lines: preview.lines, points: preview.points };
}

/** Nothing where the user cancels. */
export const askForLayer = (path: string, { alwaysAsks = false } = {}): Promise<LayerPreview | undefined> =>
  settled({ kind: 'layer', path, action: 'Next' }, (job) => api.previewLayer(path, {}, job), alwaysAsks);
