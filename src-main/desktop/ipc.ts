import { ipcMain, type WebContents } from 'electron';
import { CancelledError, toPlainError, UserError } from '../domain/errors';
import type { Api, Events, Reply } from '../service/api';
import { parseCall } from '../service/api-arguments';
import { lightened } from '../service/window-link';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { APP_ORIGIN } from './pages';

export type Send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

export const senderTo =
  (contents: WebContents): Send =>
  (name, payload) => {
    if (!contents.isDestroyed()) contents.send(EVENT_CHANNEL, name, payload);
  };

/** Answers the window's own page, and nothing else. */
export function answerCalls(contents: WebContents, api: Api): void {
  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, method: unknown, args: unknown): Promise<Reply> => {
    try {
      if (sender !== contents || !senderFrame?.url.startsWith(APP_ORIGIN)) throw new Error('Unknown caller.');
      const call = parseCall(method, args);
      const value: unknown = await Reflect.apply(api[call.method], api, call.args);
      return { value: call.method === 'projectState' ? value : lightened(value) };
    } catch (error) {
      if (!(error instanceof UserError || error instanceof CancelledError)) console.error(error);
      return { error: toPlainError(error) };
    }
  });
}
