import { expect, test } from 'vitest';
import { spanColour } from '../../../src-main/domain/drawing/cable-colours';
import { newScenario } from '../../../src-main/domain/scenario/presets';
import { rgbOf } from '../../../src-main/domain/drawing/relief-colours';
import { inDarkTheme } from '../../../src-renderer/results/dark-cable-colours';

/** What each eye makes of linear RGB, row by row: Machado, Oliveira and Fernandes (2009), at full severity. */
const EYES = {
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};
/** Scaled so that white is 1, 1, 1. */
const RGB_TO_XYZ = [0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728];
/** In CIELAB, where about 2 is just noticeable between large patches. Thin lines need far more. */
const LEAST_DIFFERENCE = 18;

const transform = (matrix: number[], colour: readonly number[]): number[] =>
  [0, 3, 6].map((row) =>
    Math.max(
      0,
      Math.min(
        1,
        colour.reduce((sum, part, i) => sum + matrix[row + i] * part, 0),
      ),
    ),
  );

function labSeenBy(eye: number[], hex: string): number[] {
  const linear = rgbOf(hex).map((byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
  const [x, y, z] = transform(RGB_TO_XYZ, transform(eye, linear)).map(Math.cbrt);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const scenario = newScenario('Engineered');
const light = [
  ...scenario.cable.types!.map(({ name }) => spanColour(scenario, { type: name, onLand: false })),
  spanColour(scenario, { type: 'Land cable', onLand: true }),
];

test.each(Object.entries(EYES))('the usual cable types stay apart in both themes under %s', (_, eye) => {
  for (const colours of [light, light.map(inDarkTheme)]) {
    const seen = colours.map((colour) => labSeenBy(eye, colour));
    const differences = seen.flatMap((a, i) => seen.slice(i + 1).map((b) => Math.hypot(...a.map((v, k) => v - b[k]))));
    expect(Math.min(...differences)).toBeGreaterThan(LEAST_DIFFERENCE);
  }
});

test('every usual cable type is light enough for the dark theme', () => {
  for (const colour of light) expect(labSeenBy(EYES.deuteranopia, inDarkTheme(colour))[0]).toBeGreaterThan(50);
});
