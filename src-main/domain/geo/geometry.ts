import { z } from 'zod';
import { lonNear, type LonLat } from './geodesy';

export const longitudeSchema = z.number().min(-360).max(360);
export const latitudeSchema = z.number().min(-90).max(90);

const position = z.tuple([longitudeSchema, latitudeSchema], z.number());
const line = z.array(position).min(2);
const polygon = z.array(z.array(position).min(3)).min(1);

// GeoJSON allows foreign members such as `bbox`, so these objects drop unknown fields instead of refusing them.
const shape = <Type extends string, Coordinates extends z.ZodType>(type: Type, coordinates: Coordinates) =>
  z.object({ type: z.literal(type), coordinates });

const points = [shape('Point', position), shape('MultiPoint', z.array(position).min(1))] as const;
const lines = [shape('LineString', line), shape('MultiLineString', z.array(line).min(1))] as const;
const areas = [shape('Polygon', polygon), shape('MultiPolygon', z.array(polygon).min(1))] as const;

export const areaSchema = z.discriminatedUnion('type', areas).meta({ id: 'Area' });
export const lineSchema = z.discriminatedUnion('type', lines).meta({ id: 'Line' });
export const geometrySchema = z.discriminatedUnion('type', [...points, ...lines, ...areas]).meta({ id: 'Geometry' });

export type AreaGeometry = z.infer<typeof areaSchema>;
export type LineGeometry = z.infer<typeof lineSchema>;
export type Geometry = z.infer<typeof geometrySchema>;
export type Position = z.infer<typeof position>;

/** Every point, line or ring of a geometry, as lists of positions. */
export function partsOf(geometry: Geometry): Position[][] {
  switch (geometry.type) {
    case 'Point':
      return [[geometry.coordinates]];
    case 'MultiPoint':
      return geometry.coordinates.map((point) => [point]);
    case 'LineString':
      return [geometry.coordinates];
    case 'MultiLineString':
    case 'Polygon':
      return geometry.coordinates;
    case 'MultiPolygon':
      return geometry.coordinates.flat();
  }
}

/** Each polygon of an area as its outer ring followed by its holes. */
export const polygonsOf = (area: AreaGeometry): Position[][][] =>
  area.type === 'Polygon' ? [area.coordinates] : area.coordinates;

/**
 * Rewrites longitudes so that a line runs on across the antimeridian, starting near `centre`.
 * Each edge takes the shorter way round, but one of exactly 360 degrees is a band round the world.
 */
export function unwrapLine(line: readonly (readonly number[])[], centre: number): LonLat[] {
  let shift = lonNear(line[0][0], centre) - line[0][0];
  return line.map((point, i) => {
    const jump = i ? point[0] - line[i - 1][0] : 0;
    if (Math.abs(jump) > 180 && Math.abs(jump) !== 360) shift -= 360 * Math.round(jump / 360);
    return [point[0] + shift, point[1]];
  });
}
