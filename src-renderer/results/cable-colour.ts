import { spanColour } from '@domain/cable-colours';
import { rgbOf } from '@domain/relief-colours';
import { palette } from '../map/palette';
import { theme } from '../settings/preferences';

const LEAST_LUMA_IN_DARK = 0.5;

/** The report's colour for a stretch of cable, lightened where it would be lost in the dark theme. */
export function cableColour(...[scenario, span]: Parameters<typeof spanColour>): string {
  if (!scenario.cable.types?.length && !span.onLand) return palette.value.network;
  const colour = spanColour(scenario, span);
  if (theme.value === 'light') return colour;
  const [red, green, blue] = rgbOf(colour);
  const luma = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
  const lift = Math.max(0, (LEAST_LUMA_IN_DARK - luma) / (1 - luma));
  return `rgb(${[red, green, blue].map((part) => Math.round(part + (255 - part) * lift)).join(', ')})`;
}
