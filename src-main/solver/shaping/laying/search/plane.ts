import { kmPerDegreeLon, lonNear, RADIANS_PER_DEGREE, type LonLat } from '../../../../domain/geo/geodesy';
import { isometricLatitude, latitudeOfIsometric } from '../../../../domain/geo/rhumb';

export type Point = [x: number, y: number];

const SAME_POINT = 1e-9;

/**
 * Mercator's projection, on which a rhumb line is straight and every angle is true. Its unit is a kilometre at the
 * latitude halfway between two places, and x runs from the first towards the second.
 */
export class Plane {
  private readonly originLon: number;
  private readonly originNorthing: number;
  private readonly unitsPerRadian: number;
  /** The direction of x, east and north. */
  readonly east: number = 1;
  readonly north: number = 0;
  private readonly toX: number;

  constructor(
    private readonly from: LonLat,
    private readonly to: LonLat,
  ) {
    this.originLon = from[0];
    this.originNorthing = isometricLatitude(from[1]);
    this.unitsPerRadian = kmPerDegreeLon((from[1] + to[1]) / 2) / RADIANS_PER_DEGREE;
    const [x, y] = this.pointOf(to);
    const length = (this.toX = Math.hypot(x, y));
    if (!length) return;
    this.east = x / length;
    this.north = y / length;
  }

  pointOf([lon, lat]: readonly number[]): Point {
    const east = lonNear(lon - this.originLon, 0) * RADIANS_PER_DEGREE * this.unitsPerRadian;
    const north = (isometricLatitude(lat) - this.originNorthing) * this.unitsPerRadian;
    return [east * this.east + north * this.north, north * this.east - east * this.north];
  }

  /** The two places come back exactly, since a landing may be so near the shore that rounding would put it on land. */
  placeOf(x: number, y: number): LonLat {
    if (Math.abs(y) < SAME_POINT) {
      if (Math.abs(x) < SAME_POINT) return this.from;
      if (Math.abs(x - this.toX) < SAME_POINT) return [lonNear(this.to[0], this.originLon), this.to[1]];
    }
    return [
      this.originLon + (x * this.east - y * this.north) / this.unitsPerRadian / RADIANS_PER_DEGREE,
      latitudeOfIsometric(this.originNorthing + (x * this.north + y * this.east) / this.unitsPerRadian),
    ];
  }

  kmPerUnitAt(lat: number): number {
    return kmPerDegreeLon(lat) / RADIANS_PER_DEGREE / this.unitsPerRadian;
  }

  /** Anticlockwise from x, in radians. */
  headingOf(from: LonLat, to: LonLat): number {
    const [x1, y1] = this.pointOf(from);
    const [x2, y2] = this.pointOf(to);
    return Math.atan2(y2 - y1, x2 - x1);
  }

  headingOfBearing(bearingDeg: number): number {
    return Math.PI / 2 - bearingDeg * RADIANS_PER_DEGREE - Math.atan2(this.north, this.east);
  }
}
