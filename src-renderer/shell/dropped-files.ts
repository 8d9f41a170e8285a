import type { FilePurpose } from '@api';
import { onScopeDispose } from 'vue';

/** A layer's file may also be meant for the model at once, or for picking stations from. */
export type Purpose = FilePurpose | 'hazards' | 'placesToPick';

const receivers = new Map<Purpose, (paths: string[]) => unknown>();

/** Takes dropped files of one purpose for as long as the calling component lives. */
export function onDroppedFiles(purpose: Purpose, receive: (paths: string[]) => unknown): void {
  receivers.set(purpose, receive);
  onScopeDispose(() => receivers.get(purpose) === receive && receivers.delete(purpose));
}

export const handOverFiles = (purpose: Purpose, paths: string[]): unknown => receivers.get(purpose)?.(paths);
