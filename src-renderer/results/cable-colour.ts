import { spanColour } from '@domain/drawing/cable-colours';
import { palette } from '../map/palette';
import { theme } from '../settings/preferences';
import { inDarkTheme } from './dark-cable-colours';

/** The colour of a stretch of cable: in the light theme, that of the report. */
export function cableColour(...[scenario, span]: Parameters<typeof spanColour>): string {
  if (!scenario.cable.types?.length && !span.onLand) return palette.value.network;
  const colour = spanColour(scenario, span);
  return theme.value === 'dark' ? inDarkTheme(colour) : colour;
}
