import type { Span } from '../result/result';
import type { Scenario } from '../scenario/scenario';

/** From the shallowest type down. They differ in lightness as well as hue, and none is the blue of the sea. */
const TYPE_COLOURS = ['#7b1e5a', '#00805f', '#f0b400', '#d55e00', '#e58fc0', '#4a3aa8', '#8fbf3a', '#6b7680'];
const PLAIN_COLOUR = '#d55e00';
const LAND_COLOUR = '#4d3b2a';

/** The colour of a stretch of cable: the same for every result of one scenario. */
export function spanColour(
  { cable }: Pick<Scenario, 'cable'>,
  { type, onLand }: Pick<Span, 'type' | 'onLand'>,
): string {
  const types = [...(cable.types ?? [])].sort((a, b) => (a.maxDepthM ?? Infinity) - (b.maxDepthM ?? Infinity));
  const index = types.findIndex(({ name }) => name === type);
  if (index < 0 && onLand && cable.landCostPerKm !== undefined) return LAND_COLOUR;
  if (!types.length) return PLAIN_COLOUR;
  return TYPE_COLOURS[(index < 0 ? types.length : index) % TYPE_COLOURS.length];
}
