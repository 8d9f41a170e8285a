const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** A `keydown` handler by which the arrow keys move among the buttons of a menu, tab list or toolbar. */
export function moveFocus(event: KeyboardEvent): HTMLElement | undefined {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('button:enabled')];
  const from = buttons.indexOf(document.activeElement as HTMLElement);
  const to = event.key === 'Home' ? 0 : event.key === 'End' ? -1 : from + STEPS[event.key];
  if (Number.isNaN(to)) return undefined;
  event.preventDefault();
  const next = buttons.at(to % buttons.length);
  next?.focus();
  return next;
}
