import { InputError } from '../../domain/errors';
import type { Geometry, Position } from '../../domain/geo/geometry';
import { isRecord } from './raw';

const DEEPEST_COLLECTION = 20;

type ToLonLat = (x: number, y: number) => [number, number];

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError('its coordinates are not nested as its type requires.');
}

/** The points, lines and polygons of one feature, checked and brought to longitude and latitude. */
export class GeometryParts {
  private readonly points: Position[] = [];
  private readonly lines: Position[][] = [];
  private readonly polygons: Position[][][] = [];
  vertices = 0;

  constructor(
    geometry: unknown,
    private readonly toLonLat?: ToLonLat,
  ) {
    this.add(geometry, 0);
  }

  /** One for each kind of part. Empty parts, and lines and rings with too few vertices to be any, are left out. */
  get geometries(): Geometry[] {
    const kinds = [
      ['Point', this.points],
      ['LineString', this.lines],
      ['Polygon', this.polygons],
    ] as const;
    return kinds
      .filter(([, parts]) => parts.length)
      .map(
        ([type, parts]) =>
          (parts.length > 1
            ? { type: `Multi${type}`, coordinates: parts }
            : { type, coordinates: parts[0] }) as Geometry,
      );
  }

  private add(geometry: unknown, depth: number): void {
    if (geometry === null || geometry === undefined) return;
    const { type, coordinates, geometries } = isRecord(geometry) ? geometry : ({} as Record<string, unknown>);
    if (type === 'GeometryCollection' && depth < DEEPEST_COLLECTION) {
      for (const member of listOf(geometries)) this.add(member, depth + 1);
      return;
    }
    const [, multi, kind] = /^(Multi)?(Point|LineString|Polygon)$/.exec(typeof type === 'string' ? type : '') ?? [];
    if (!kind) throw new InputError('its geometry is not a point, a line or a polygon.');
    for (const part of multi ? listOf(coordinates) : [coordinates]) {
      if (!listOf(part).length) continue;
      if (kind === 'Point') this.points.push(this.position(part));
      else if (kind === 'LineString') this.addLine(this.line(part));
      else this.addPolygon(listOf(part).map((ring) => this.line(ring)));
    }
  }

  private addLine(line: Position[]): void {
    if (line.length >= 2) this.lines.push(line);
  }

  private addPolygon(rings: Position[][]): void {
    const closed = rings.map((ring) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]));
    if (closed[0].length >= 4) this.polygons.push(closed.filter((ring) => ring.length >= 4));
  }

  private line(positions: unknown): Position[] {
    return listOf(positions).map((position) => this.position(position));
  }

  private position(value: unknown): Position {
    const pair = listOf(value).slice(0, 2);
    const [x, y] = pair.map((one) =>
      typeof one === 'number' || (typeof one === 'string' && one.trim()) ? Number(one) : NaN,
    );
    if (!Number.isFinite(x + y)) throw new InputError('one of its positions is not a pair of numbers.');
    const [lon, lat] = this.toLonLat?.(x, y) ?? [x, y];
    this.vertices++;
    if (Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
    const cause = this.toLonLat
      ? 'It lies outside the projection that the file names.'
      : Math.abs(x) <= 90 && Math.abs(y) <= 360
        ? 'Are the two swapped? Longitude comes first.'
        : 'If the layer is projected, give its coordinate system, or export it with its projection (.prj) or in WGS84.';
    throw new InputError(`${x}, ${y} is not a longitude and a latitude. ${cause}`);
  }
}
