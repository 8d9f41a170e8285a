import type { Api, Bridge, Events, RemoteApi } from '@api';
import { fromPlainError, type PlainError } from '@domain/errors';
import { onScopeDispose } from 'vue';

declare global {
  interface Window {
    seabranch: Bridge;
  }
}

/** The main process. Arguments must be plain data: keep what is sent in a `shallowRef`, not a `ref`. */
export const api = new Proxy({} as RemoteApi, {
  get:
    (_, method: keyof Api) =>
    (...args: Parameters<Api[keyof Api]>) =>
      window.seabranch.call(method, ...args).catch((error: PlainError) => Promise.reject(fromPlainError(error))),
});

/** Listens for as long as the calling component or store lives. */
export function onEvent<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void {
  // A promise that went back over the bridge would fail there, unseen.
  onScopeDispose(window.seabranch.on(name, (payload) => void listener(payload)));
}
