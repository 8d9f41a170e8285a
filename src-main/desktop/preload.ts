import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, Events, Reply } from '../service/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

type Listener = (payload: unknown) => void;

const listeners = new Map<keyof Events, Set<Listener>>();
/** A project named on the command line can fail to open before the page listens. */
const unheardNotices: unknown[] = [];

ipcRenderer.on(EVENT_CHANNEL, (_event, name: keyof Events, payload: unknown) => {
  if (name === 'notice' && !listeners.get(name)?.size) unheardNotices.push(payload);
  for (const listener of listeners.get(name) ?? []) listener(payload);
});

async function call(method: string, ...args: unknown[]): Promise<unknown> {
  const reply: Reply = await ipcRenderer.invoke(CALL_CHANNEL, method, args);
  // Plain data, since an `Error` would lose its kind and its problems on the way to the page.
  if ('error' in reply) throw reply.error;
  return reply.value;
}

function on(name: keyof Events, listener: Listener): () => void {
  listeners.set(name, (listeners.get(name) ?? new Set<Listener>()).add(listener));
  if (name === 'notice') for (const notice of unheardNotices.splice(0)) listener(notice);
  return () => void listeners.get(name)?.delete(listener);
}

/** Electron before version 29 has no `webUtils`, and puts the path on the file instead. */
const pathForFile = (file: File & { path?: string }): string =>
  webUtils ? webUtils.getPathForFile(file) : (file.path ?? '');

contextBridge.exposeInMainWorld('seabranch', { call, on, pathForFile } satisfies Record<keyof Bridge, unknown>);
