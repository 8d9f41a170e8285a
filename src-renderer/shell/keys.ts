import { onScopeDispose } from 'vue';
import { openDialogs } from '../ui/open-dialogs';

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('input:not([type="checkbox"]), textarea, select');

export const isDialogOpen = (): boolean => openDialogs.length > 0;

/** Keys pressed alone, by `KeyboardEvent.key` with letters in lower case. They rest while the user types or a dialog is open. */
export function useKeys(actions: Record<string, () => unknown>): void {
  function onKey(event: KeyboardEvent): void {
    const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if ((isTyping(event.target) && event.key !== 'Escape') || isDialogOpen()) return;
    event.preventDefault();
    // As a promise, so that a refused edit is reported like any other.
    void (async () => action())();
  }
  addEventListener('keydown', onKey);
  onScopeDispose(() => removeEventListener('keydown', onKey));
}

/** Text of several cells or lines, pasted anywhere but into a field. */
export function onPastedTable(receive: (text: string) => void): void {
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trim()) || isTyping(event.target) || isDialogOpen()) return;
    // Otherwise it would be pasted again, into whatever `receive` opens.
    event.preventDefault();
    receive(text);
  }
  document.addEventListener('paste', onPaste);
  onScopeDispose(() => document.removeEventListener('paste', onPaste));
}
