// Lines as the atlas stores them: whole steps of a ten-thousandth of a degree, each from the position before.
import type { Bounds, LonLat } from '../domain/geo/geodesy';

const STEPS_PER_DEGREE = 10_000;

export interface PackedLine {
  bounds: Bounds;
  /** A list in JSON. As text it costs nothing to read until the line is wanted, and few are. */
  steps: string;
}

export function packLine(line: readonly (readonly number[])[]): PackedLine {
  const whole = line.flatMap(([lon, lat]) => [lon, lat].map((degrees) => Math.round(degrees * STEPS_PER_DEGREE)));
  const extreme = (pick: (a: number, b: number) => number, axis: number): number =>
    whole.filter((_, i) => i % 2 === axis).reduce((a, b) => pick(a, b)) / STEPS_PER_DEGREE;
  return {
    bounds: [extreme(Math.min, 0), extreme(Math.min, 1), extreme(Math.max, 0), extreme(Math.max, 1)],
    steps: JSON.stringify(whole.map((value, i) => value - (whole[i - 2] ?? 0))),
  };
}

export function unpackLine(packed: PackedLine): LonLat[] {
  const steps: number[] = JSON.parse(packed.steps);
  const line: LonLat[] = [];
  for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
    lon += steps[i];
    lat += steps[i + 1];
    line.push([lon / STEPS_PER_DEGREE, lat / STEPS_PER_DEGREE]);
  }
  return line;
}
