import type { Command } from '@api';
import { onScopeDispose } from 'vue';
import { onEvent } from '../project/api';
import { runCommand } from '../project/commands';
import { isDialogOpen, isTyping } from './keys';

/** The field that has the focus, if it holds text that is not yet saved. */
function unsavedField(): HTMLElement | undefined {
  const focused = document.activeElement as HTMLElement;
  return isTyping(focused) && !focused.matches('select, [data-saved]') ? focused : undefined;
}

const undoesText = (): boolean => isDialogOpen() || unsavedField() !== undefined;

function carryOut(command: Command): unknown {
  if (command === 'undo' || command === 'redo')
    return undoesText() ? document.execCommand(command) : runCommand(command);
  // Leaving a field saves it, so a price typed just before Solve is not lost.
  unsavedField()?.blur();
  return runCommand(command);
}

/** Chromium would take these keys before the menu does, and undo typing that has long been saved. */
function onUndoKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || undoesText()) return;
  event.preventDefault();
  void runCommand(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

/** Carries out menu items and their shortcuts, given what the user is in the middle of. */
export function useMenuCommands(): void {
  onEvent('command', carryOut);
  addEventListener('keydown', onUndoKey);
  onScopeDispose(() => removeEventListener('keydown', onUndoKey));
}
