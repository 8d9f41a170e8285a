import { boundsAround, kmPerDegreeLon, lonNear, RADIANS_PER_DEGREE, type Bounds } from '../../domain/geo/geodesy';
import { unwrapLine } from '../../domain/geo/geometry';
import { sampleBounds, type GridShape } from '../../domain/geo/grid';
import { boundsOfLine } from '../../solver/pricing';
import { DRAWING_WIDTH, type Xy } from './pen';

const LEAST_HEIGHT = 300;
/** Room around the network, as shares of its longer side: what is wanted, and what is kept even beyond the data. */
const MARGIN = 0.11;
const LEAST_MARGIN = 0.03;
const LEAST_SPAN_DEG = 0.01;
const POLE_DEG = 87;
/** A grid wider than this goes round the world. */
const WHOLE_WORLD_DEG = 359;

/** Mercator's northing, in degrees at the equator. */
const northing = (lat: number): number =>
  Math.asinh(Math.tan(Math.max(-POLE_DEG, Math.min(POLE_DEG, lat)) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;

type Range = [from: number, to: number];

/** A range of a given span about `wanted`, slid or cut to lie within `data`, but never so as to hide `wanted`. */
function fitRange(wanted: Range, span: number, data: Range, margin: number): Range {
  const low = Math.min(data[0], wanted[0] - margin);
  const high = Math.max(data[1], wanted[1] + margin);
  const from = Math.max(low, Math.min(high - span, (wanted[0] + wanted[1] - span) / 2));
  return [from, Math.min(high, from + span)];
}

const latitudeOf = (up: number): number => Math.atan(Math.sinh(up * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;

/** What a grid covers, on the turn of the globe that is nearest `lon`. */
function coverOf(grid: GridShape, lon: number): { across: Range; up: Range } {
  const [west, south, east, north] = sampleBounds(grid);
  const shift = lonNear((west + east) / 2, lon) - (west + east) / 2;
  const across: Range = east - west > WHOLE_WORLD_DEG ? [-Infinity, Infinity] : [west + shift, east + shift];
  return { across, up: [northing(south), northing(north)] };
}

const hullOf = (ranges: Range[]): Range => [
  Math.min(...ranges.map(([from]) => from)),
  Math.max(...ranges.map(([, to]) => to)),
];

/** A Mercator map centred on its subject, so that nothing is broken at the antimeridian. It lies in the middle of its drawing. */
export class MapFrame {
  readonly left: number;
  readonly width: number;
  readonly height: number;
  readonly bounds: Bounds;
  private readonly top: number;

  private constructor(
    [west, east]: Range,
    [bottom, top]: Range,
    private readonly unitsPerDegree: number,
  ) {
    this.top = top;
    this.width = (east - west) * unitsPerDegree;
    this.height = (top - bottom) * unitsPerDegree;
    this.left = (DRAWING_WIDTH - this.width) / 2;
    this.bounds = [west, latitudeOf(bottom), east, latitudeOf(top)];
  }

  /** At the scale that shows all of `subject`, and as little as it can of what lies beyond the grids. */
  static around(
    subject: readonly (readonly number[])[],
    grids: readonly GridShape[],
    greatestHeight: number,
  ): MapFrame {
    const [west, south, east, north] = boundsAround(subject);
    const up: Range = [northing(south), northing(north)];
    const longer = Math.max(east - west, up[1] - up[0], LEAST_SPAN_DEG);
    const wide = east - west + 2 * MARGIN * longer;
    const tall = up[1] - up[0] + 2 * MARGIN * longer;
    const spanAcross = Math.min(360, Math.max(wide, (tall * DRAWING_WIDTH) / greatestHeight));
    const spanUp = Math.max(tall, (spanAcross * LEAST_HEIGHT) / DRAWING_WIDTH);

    const covers = grids.map((grid) => coverOf(grid, (west + east) / 2));
    const [left, right] = fitRange(
      [west, east],
      spanAcross,
      hullOf(covers.map(({ across }) => across)),
      LEAST_MARGIN * longer,
    );
    const [bottom, top] = fitRange(up, spanUp, hullOf(covers.map((cover) => cover.up)), LEAST_MARGIN * longer);
    return new MapFrame(
      [left, right],
      [bottom, top],
      Math.min(DRAWING_WIDTH / (right - left), greatestHeight / (top - bottom)),
    );
  }

  /** The full width of a drawing, with `subject` in its middle, where a kilometre measures `unitsPerKm`. */
  static atScale(subject: readonly (readonly number[])[], unitsPerKm: number, height: number): MapFrame {
    const [west, south, east, north] = boundsAround(subject);
    const middleUp = (northing(south) + northing(north)) / 2;
    const unitsPerDegree = unitsPerKm * kmPerDegreeLon(latitudeOf(middleUp));
    const about = (middle: number, units: number): Range => [
      middle - units / 2 / unitsPerDegree,
      middle + units / 2 / unitsPerDegree,
    ];
    return new MapFrame(about((west + east) / 2, DRAWING_WIDTH), about(middleUp, height), unitsPerDegree);
  }

  /** From the map's own top left corner. */
  project(point: readonly number[]): Xy {
    return this.projectLine([point])[0];
  }

  /** A line runs on unbroken, on the turn of the globe that brings its middle nearest the map. */
  projectLine(line: readonly (readonly number[])[]): Xy[] {
    const [west, , east] = this.bounds;
    const points = unwrapLine(line, 0);
    const [least, , most] = boundsOfLine(points);
    const shift = lonNear((least + most) / 2, (west + east) / 2) - (least + most) / 2;
    return points.map(([lon, lat]) => [
      (lon + shift - west) * this.unitsPerDegree,
      (this.top - northing(lat)) * this.unitsPerDegree,
    ]);
  }

  /** Whether a point is on the map, and this far from its edges. */
  holds([x, y]: Xy, margin = 0): boolean {
    return x >= margin && y >= margin && x <= this.width - margin && y <= this.height - margin;
  }

  /** Points along what shows of a line, no more than `step` apart. At a large scale its own vertices are far apart. */
  pointsAlong(line: readonly (readonly number[])[], step = 3): Xy[] {
    const points = this.projectLine(line);
    return points
      .flatMap((to, i): Xy[] => {
        const from = points[i - 1] ?? to;
        const isOff = [this.width, this.height].some(
          (size, axis) => Math.max(from[axis], to[axis]) < 0 || Math.min(from[axis], to[axis]) > size,
        );
        const count = isOff ? 0 : Math.max(1, Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / step));
        return Array.from({ length: count }, (_, k) => [
          from[0] + ((k + 1) / count) * (to[0] - from[0]),
          from[1] + ((k + 1) / count) * (to[1] - from[1]),
        ]);
      })
      .filter((point) => this.holds(point));
  }

  lonAt(x: number): number {
    return this.bounds[0] + x / this.unitsPerDegree;
  }

  latAt(y: number): number {
    return latitudeOf(this.top - y / this.unitsPerDegree);
  }

  unitsPerKm(lat: number): number {
    return this.unitsPerDegree / kmPerDegreeLon(lat);
  }
}
