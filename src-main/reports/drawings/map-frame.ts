import { boundsAround, kmPerDegreeLon, lonNear, RADIANS_PER_DEGREE, type Bounds } from '../../domain/geo/geodesy';
import { unwrapLine } from '../../domain/geo/geometry';
import { sampleBounds, type GridShape } from '../../domain/geo/grid';
import { DRAWING_WIDTH, type Xy } from './pen';

const LEAST_HEIGHT = 300;
/** Room around the network, as shares of its longer side: what is wanted, and what is kept even beyond the data. */
const MARGIN = 0.11;
const LEAST_MARGIN = 0.03;
const LEAST_SPAN_DEG = 0.01;
const POLE_DEG = 87;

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

/** A Mercator map centred on its subject, so that nothing is broken at the antimeridian. It lies in the middle of its drawing. */
export class MapFrame {
  readonly left: number;
  readonly width: number;
  readonly height: number;
  readonly bounds: Bounds;
  private readonly top: number;
  private readonly unitsPerDegree: number;

  constructor(subject: readonly (readonly number[])[], grids: readonly GridShape[], greatestHeight: number) {
    const [west, south, east, north] = boundsAround(subject);
    const across: Range = [west, east];
    const up: Range = [northing(south), northing(north)];
    const longer = Math.max(east - west, up[1] - up[0], LEAST_SPAN_DEG);
    const [wide, tall] = [across, up].map(([from, to]) => to - from + 2 * MARGIN * longer);
    const spanAcross = Math.min(360, Math.max(wide, (tall * DRAWING_WIDTH) / greatestHeight));
    const spanUp = Math.max(tall, (spanAcross * LEAST_HEIGHT) / DRAWING_WIDTH);

    const covers = grids.map(sampleBounds).map(([from, bottom, to, top]) => {
      const shift = lonNear((from + to) / 2, (west + east) / 2) - (from + to) / 2;
      const beyond = to - from > 359 ? Infinity : 0;
      return [from + shift - beyond, northing(bottom), to + shift + beyond, northing(top)];
    });
    const data = (axis: number): Range => [
      Math.min(...covers.map((cover) => cover[axis])),
      Math.max(...covers.map((cover) => cover[axis + 2])),
    ];
    const [left, right] = fitRange(across, spanAcross, data(0), LEAST_MARGIN * longer);
    const [bottom, top] = fitRange(up, spanUp, data(1), LEAST_MARGIN * longer);

    this.unitsPerDegree = Math.min(DRAWING_WIDTH / (right - left), greatestHeight / (top - bottom));
    this.top = top;
    this.width = (right - left) * this.unitsPerDegree;
    this.height = (top - bottom) * this.unitsPerDegree;
    this.left = (DRAWING_WIDTH - this.width) / 2;
    this.bounds = [left, this.latAt(this.height), right, this.latAt(0)];
  }

  /** From the map's own top left corner. */
  project(point: readonly number[]): Xy {
    return this.projectLine([point])[0];
  }

  /** A line runs on unbroken, on the turn of the globe that brings its middle nearest the map. */
  projectLine(line: readonly (readonly number[])[]): Xy[] {
    const [west, , east] = this.bounds;
    const points = unwrapLine(line, 0);
    const [least, most] = [Math.min, Math.max].map((pick) =>
      points.reduce((lon, [other]) => pick(lon, other), points[0][0]),
    );
    const shift = lonNear((least + most) / 2, (west + east) / 2) - (least + most) / 2;
    return points.map(([lon, lat]) => [
      (lon + shift - west) * this.unitsPerDegree,
      (this.top - northing(lat)) * this.unitsPerDegree,
    ]);
  }

  lonAt(x: number): number {
    return this.bounds[0] + x / this.unitsPerDegree;
  }

  latAt(y: number): number {
    return Math.atan(Math.sinh((this.top - y / this.unitsPerDegree) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
  }

  unitsPerKm(lat: number): number {
    return this.unitsPerDegree / kmPerDegreeLon(lat);
  }
}
