// Lends the main thread's field cache to a solver thread, which may be terminated and so must not touch SQLite.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { FieldCache } from '../domain/jobs';

export interface FieldCacheLink {
  port: MessagePort;
  /** Set to 1 once a reply is on the port. */
  replied: Int32Array;
}

type CacheRequest = { key: string; field?: Uint8Array };

export interface FieldCacheServer {
  link: FieldCacheLink;
  /** Stores the fields that are still on their way. */
  flush(): void;
  close(): void;
}

export function serveFieldCache(cache: FieldCache): FieldCacheServer {
  const { port1: port, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));

  function answer({ key, field }: CacheRequest): void {
    let found: Uint8Array | undefined;
    try {
      if (field) cache.put(key, field);
      else found = cache.get(key);
    } catch {
      // A cache that fails only costs a march.
    }
    if (field) return;
    // Copying a field takes about as long as marching it.
    const isWholeBuffer = found && found.length === found.buffer.byteLength;
    port.postMessage(found, isWholeBuffer ? [found!.buffer as ArrayBuffer] : []);
    Atomics.store(replied, 0, 1);
    Atomics.notify(replied, 0);
    if (found) cache.readAhead?.();
  }

  port.on('message', answer);
  return {
    link: { port: port2, replied },
    flush() {
      for (let next; (next = receiveMessageOnPort(port));) answer(next.message);
    },
    close: () => port.close(),
  };
}

export const borrowFieldCache = ({ port, replied }: FieldCacheLink): FieldCache => ({
  get(key) {
    Atomics.store(replied, 0, 0);
    port.postMessage({ key } satisfies CacheRequest);
    Atomics.wait(replied, 0, 0);
    return receiveMessageOnPort(port)?.message;
  },
  put(key, field) {
    port.postMessage({ key, field } satisfies CacheRequest, [field.buffer as ArrayBuffer]);
  },
});
