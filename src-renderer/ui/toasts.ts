import { shallowReactive } from 'vue';

export interface Toast {
  kind: 'info' | 'success' | 'error';
  message: string;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

export const toasts = shallowReactive<Toast[]>([]);

export function dismissToast(toast: Toast): void {
  if (toasts.includes(toast)) toasts.splice(toasts.indexOf(toast), 1);
}

/** An error stays until it is dismissed; the rest go by themselves. */
export function showToast(kind: Toast['kind'], message: string, action?: Toast['action']): void {
  const toast = { kind, message, action };
  const others = toasts.filter((other) => other.message !== message).slice(1 - MOST_SHOWN);
  toasts.splice(0, toasts.length, ...others, toast);
  if (kind !== 'error') setTimeout(() => dismissToast(toast), SHOWN_MS);
}

/** Tells the user of a failure, unless they cancelled the work themselves. */
export function showError(error: unknown): void {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name !== 'CancelledError') showToast('error', message);
}
