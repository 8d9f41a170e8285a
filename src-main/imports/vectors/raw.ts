export interface Waypoint {
  name?: string;
  remarks?: string;
}

/** A feature as its file has it: nothing in it has been checked. */
export interface RawFeature {
  geometry?: unknown;
  properties?: unknown;
  /** Of a navigator's route: one for each vertex. */
  waypoints?: Waypoint[];
}

export interface RawLayer {
  /** For people, such as "KML". */
  format: string;
  features: RawFeature[];
  /** An EPSG code or WKT. Absent: longitude and latitude on WGS84. */
  crs?: string;
  /** Of a GeoPackage: all its tables of shapes. */
  sheets?: string[];
  warnings: string[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
