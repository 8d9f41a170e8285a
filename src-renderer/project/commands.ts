import type { Command } from '@api';
import { onScopeDispose } from 'vue';

const handlers = new Map<Command, () => unknown>();

/** Carries out a menu item for as long as the calling component lives. */
export function onCommand(command: Command, handler: () => unknown): void {
  handlers.set(command, handler);
  onScopeDispose(() => handlers.get(command) === handler && handlers.delete(command));
}

/** Does what the menu item does, so that a button need not know who carries it out. */
export async function runCommand(command: Command): Promise<void> {
  await handlers.get(command)?.();
}
