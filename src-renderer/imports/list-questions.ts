// Reads a route or a layer for whoever needs one, and lets the user check the reading wherever it leaves anything open.
import type { ImportedLayer, LayerPreview, ListPreview, RoutePreview } from '@domain/files/import-previews';
import type { GivenRoute } from '@domain/route/given-route';
import { shallowRef } from 'vue';
import { api } from '../project/api';
import { showToast } from '../ui/toasts';

export interface ListQuestion {
  kind: 'route' | 'layer';
  path: string;
  /** On the button that accepts the reading. */
  action: string;
  answer(preview?: RoutePreview | LayerPreview): void;
}

/** The one on show. */
export const listQuestion = shallowRef<ListQuestion>();

const isOpen = ({ columns, problems, sheets = [], warnings }: ListPreview): boolean =>
  columns.length + problems.length > 0 ||
  sheets.length > 1 ||
  warnings.some((warning) => warning.includes('code page'));

async function settled<Preview extends RoutePreview | LayerPreview>(
  question: Omit<ListQuestion, 'answer'>,
  first: Promise<Preview>,
): Promise<Preview | undefined> {
  const preview = await first.catch((error: Error) => {
    // The user can name a coordinate system, but cannot mend a file from here.
    if (!error.message.includes('coordinate system')) throw error;
  });
  if (preview && !isOpen(preview)) {
    if (question.kind === 'route') for (const warning of preview.warnings) showToast('info', warning);
    return preview;
  }
  listQuestion.value?.answer();
  return new Promise((resolve) => {
    const answer = (accepted?: RoutePreview | LayerPreview): void => {
      listQuestion.value = undefined;
      resolve(accepted as Preview | undefined);
    };
    listQuestion.value = { ...question, answer };
  });
}

/** Nothing where the user cancels. */
export async function askForRoute(path: string, action: string): Promise<GivenRoute | undefined> {
  const preview = await settled({ kind: 'route', path, action }, api.previewRoute({ path }));
  return preview && { name: preview.name, lines: preview.lines, points: preview.points };
}

/** Nothing where the user cancels. */
export const askForLayer = (path: string): Promise<(ImportedLayer & Pick<LayerPreview, 'rows'>) | undefined> =>
  settled({ kind: 'layer', path, action: 'Next' }, api.previewLayer(path));
