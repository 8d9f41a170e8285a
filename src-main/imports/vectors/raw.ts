import { InputError } from '../../domain/errors';
import { LIMITS } from '../../domain/files/size-limits';
import { formatNumber } from '../../domain/text/format';

export interface Waypoint {
  name?: string;
  remarks?: string;
}

/** A feature as its file has it: nothing in it has been checked. */
export interface RawFeature {
  /** Where its format has a better one than its attributes give. */
  name?: string;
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
  /** Its name, in a file that may hold several: a table, a drawing's layer or a chart's class. */
  sheet?: string;
  /** It was not asked for, and so has no features. */
  isPassedOver?: boolean;
  warnings: string[];
}

export const isSheet = (name: string, wanted = ''): boolean => name.toLowerCase() === wanted.trim().toLowerCase();

export const tooManyVertices = (fileName: string): InputError =>
  new InputError(
    `${fileName} has more than ${formatNumber(LIMITS.vertices)} vertices, the limit. Simplify or clip it.`,
  );

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
