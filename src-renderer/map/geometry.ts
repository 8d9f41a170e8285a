import { lonNear, type Bounds } from '@domain/geo/geodesy';
import { partsOf, unwrapLine, type AreaGeometry, type Geometry, type Position } from '@domain/geo/geometry';

/** The same geometry with each point, line or ring rewritten. */
export function mapParts<Shape extends Geometry>(geometry: Shape, rewrite: (part: Position[]) => Position[]): Shape {
  const rewritten = (shape: Geometry): unknown => {
    switch (shape.type) {
      case 'Point':
        return rewrite([shape.coordinates])[0];
      case 'MultiPoint':
        return shape.coordinates.map((point) => rewrite([point])[0]);
      case 'LineString':
        return rewrite(shape.coordinates);
      case 'MultiLineString':
      case 'Polygon':
        return shape.coordinates.map(rewrite);
      case 'MultiPolygon':
        return shape.coordinates.map((rings) => rings.map(rewrite));
    }
  };
  return { type: geometry.type, coordinates: rewritten(geometry) } as Shape;
}

/** Unbroken across the antimeridian, with the middle of each part as near `centreLon` as it can be. */
export const placedNear = <Shape extends Geometry>(geometry: Shape, centreLon: number): Shape =>
  mapParts(geometry, (part) => {
    const line = unwrapLine(part, centreLon);
    let west = Infinity;
    let east = -Infinity;
    for (const [lon] of line) {
      west = Math.min(west, lon);
      east = Math.max(east, lon);
    }
    const shift = lonNear((west + east) / 2, centreLon) - (west + east) / 2;
    return line.map(([lon, lat]) => [lon + shift, lat]);
  });

const LONGEST_EDGE_DEG = 1;

/** An edge is straight in degrees for the solver, and so a curve on the map: this adds the vertices that show it. */
export const densified = <Shape extends Geometry>(geometry: Shape): Shape =>
  mapParts(geometry, (part) =>
    part.flatMap(([lon, lat], i): Position[] => {
      const [toLon, toLat] = part[i + 1] ?? part[i];
      const steps = Math.ceil(Math.min(Math.abs(toLon - lon), Math.abs(toLat - lat)) / LONGEST_EDGE_DEG) || 1;
      return Array.from({ length: steps }, (_, k) => [
        lon + ((toLon - lon) * k) / steps,
        lat + ((toLat - lat) * k) / steps,
      ]);
    }),
  );

export const pointAt = ([lon, lat]: readonly number[]): Geometry => ({ type: 'Point', coordinates: [lon, lat] });

export const verticesOf = (geometry: Geometry): Position[] => partsOf(geometry).flat();

/** Normalised bounds as a polygon, with enough vertices that no edge takes the other way round the world. */
export function boxOf([west, south, east, north]: Readonly<Bounds>): AreaGeometry {
  const lons = [0, 1, 2, 3].map((third) => west + ((east - west) * third) / 3);
  const along = (lat: number): Position[] => lons.map((lon) => [lon, lat]);
  return { type: 'Polygon', coordinates: [[...along(south), ...along(north).reverse(), [west, south]]] };
}
