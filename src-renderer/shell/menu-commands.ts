import type { Command } from '@api';
import { runCommand } from '../project/commands';
import { isDialogOpen } from './keys';

/** A menu item or its shortcut, given what the user is in the middle of. */
export function carryOutMenuItem(command: Command): unknown {
  const focused = document.activeElement as HTMLElement | null;
  const typing = focused?.hasAttribute('data-typing');
  if (command === 'undo' || command === 'redo') {
    return typing || isDialogOpen() ? document.execCommand(command) : runCommand(command);
  }
  // Leaving a field saves it, so a price typed just before Solve is not lost.
  if (typing) focused?.blur();
  return runCommand(command);
}
