import type { IconName } from './icons';

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: IconName;
  disabled?: boolean;
  /** Draws a rule above it. */
  startsGroup?: boolean;
}
