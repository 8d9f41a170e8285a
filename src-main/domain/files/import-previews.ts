import { z } from 'zod';
import type { Geometry } from '../geo/geometry';
import type { Region } from '../scenario/scenario';

export const COLUMN_ROLES = ['region', 'name', 'lat', 'lon', 'position', 'cost', 'ignored'] as const;

/** "position" is a latitude and a longitude in one cell. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** The user's answers where a station list leaves something open. */
export const stationListOptionsSchema = z.strictObject({
  /** A role for each column, in the order of the preview. Null or absent: as its header says. */
  columns: z.array(z.enum(COLUMN_ROLES).nullable()).optional(),
  /** What the mark in a price such as "1,500" means. */
  decimalMark: z.enum(['.', ',']).optional(),
  /** A legacy code page, such as "windows-1250". Unicode is recognised by itself. */
  encoding: z.string().optional(),
  /** In a workbook. Default: the first that has coordinates. */
  sheet: z.string().optional(),
  /** For stations with no price. */
  defaultCost: z.number().min(0).optional(),
});

export type StationListOptions = z.infer<typeof stationListOptionsSchema>;

export interface ColumnPreview {
  /** As in the file, or "Column B" where it has no header. */
  header: string;
  role: ColumnRole;
  /** For people, such as "Latitude, in degrees and minutes". */
  readAs: string;
  /** The first few cells, as written and as understood (null where ignored or unreadable). */
  samples: { text: string; value: string | number | null }[];
}

/** How a station list was read. Its regions may be used only when there are no problems. */
export interface StationListPreview {
  /** For people, such as "Text separated by semicolons, in UTF-8". */
  format: string;
  /** Of a workbook: all its sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  columns: ColumnPreview[];
  /** Empty while there are problems. */
  regions: Region[];
  /** Each names its row and the cause. */
  problems: string[];
  /** What was assumed or left out. */
  warnings: string[];
}

/** A feature's attributes. Empty ones are left out; dates, lists and objects are kept as text. */
export type FeatureProperties = Record<string, string | number | boolean>;

export interface ImportedFeature {
  /** Its own, or else the layer's with a number. */
  name: string;
  geometry: Geometry;
  /** Absent where it has none. */
  properties?: FeatureProperties;
}

/** The shapes of a vector file or the places of a list, in WGS84. */
export interface ImportedLayer {
  name: string;
  features: ImportedFeature[];
  warnings: string[];
}
