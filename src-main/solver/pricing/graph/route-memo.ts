import type { LonLat } from '../../../domain/geo/geodesy';

/**
 * Keeps a figure for each route. Copies of a graph share their points, and no point is ever changed, so a route that
 * is made of the very same points is the same route. Most moves change one route of many, and are then taken back.
 */
export class RouteMemo {
  private readonly known = new WeakMap<LonLat, { points: readonly LonLat[]; value: number }[]>();

  constructor(private readonly workOut: (points: readonly LonLat[]) => number) {}

  /** `points` must not be changed afterwards. */
  of(points: readonly LonLat[]): number {
    const middle = points[points.length >> 1];
    const earlier = this.known.get(middle) ?? [];
    const isSame = (other: readonly LonLat[]): boolean =>
      other.length === points.length && other.every((point, i) => point === points[i]);
    const known = earlier.find((each) => isSame(each.points)) ?? { points, value: this.workOut(points) };
    if (known !== earlier[0]) this.known.set(middle, earlier.length ? [known, earlier[0]] : [known]);
    return known.value;
  }
}
