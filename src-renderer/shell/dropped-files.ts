import type { FilePurpose } from '@api';
import { onScopeDispose } from 'vue';

const receivers = new Map<FilePurpose, (paths: string[]) => unknown>();

/** Takes dropped files of one purpose for as long as the calling component lives. */
export function onDroppedFiles(purpose: FilePurpose, receive: (paths: string[]) => unknown): void {
  receivers.set(purpose, receive);
  onScopeDispose(() => receivers.get(purpose) === receive && receivers.delete(purpose));
}

export const handOverFiles = (purpose: FilePurpose, paths: string[]): unknown => receivers.get(purpose)?.(paths);
