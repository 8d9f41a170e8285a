import { z } from 'zod';
import type { Geometry } from '../geo/geometry';
import type { GivenRoute } from '../route/given-route';
import type { Region } from '../scenario/scenario';
import { COLUMN_ROLES, type ColumnRole } from './column-roles';

export type { ColumnRole };

/** The user's answers where a list or a layer leaves something open. */
export const listOptionsSchema = z.strictObject({
  /** A role for each column, in the order of the preview. Null or absent: as its header and its cells say. */
  columns: z.array(z.enum(COLUMN_ROLES).nullable()).optional(),
  /** A legacy code page, such as "windows-1250". Unicode is recognised by itself. */
  encoding: z.string().optional(),
  /** A workbook's sheet, a database's table, a drawing's layer or a chart's class. Default: the likeliest sheet, or all. */
  sheet: z.string().optional(),
  /** "EPSG:32631", WKT or a PROJ string, in place of what the file says. */
  crs: z.string().max(20_000).optional(),
  /** What an empty row, a heading or a new label in a position list does to its line. Default: as the rest of it shows. */
  breaks: z.enum(['split', 'join']).optional(),
});

export const stationListOptionsSchema = listOptionsSchema.extend({
  /** What the mark in a price such as "1,500" means. */
  decimalMark: z.enum(['.', ',']).optional(),
  /** For stations with no price. */
  defaultCost: z.number().min(0).optional(),
});

export const layerOptionsSchema = listOptionsSchema.extend({
  /** What the rows of a list are. Default: a line where it has the columns of a position list, and otherwise points. */
  rows: z.enum(['points', 'line']).optional(),
});

export type ListOptions = z.infer<typeof listOptionsSchema>;
export type StationListOptions = z.infer<typeof stationListOptionsSchema>;
export type LayerOptions = z.infer<typeof layerOptionsSchema>;

export interface ColumnPreview {
  /** As in the file, or "Column B" where it has no header. */
  header: string;
  role: ColumnRole;
  /** For people, such as "Latitude, in degrees and minutes". */
  readAs: string;
  /** The first few cells, as written and as understood (null where ignored or unreadable). */
  samples: { text: string; value: string | number | null }[];
}

/** How a file was read. What it holds may be used only when there are no problems. */
export interface ListPreview {
  /** For people, such as "Text separated by semicolons, in UTF-8". */
  format: string;
  /** Of a workbook: all its sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  /** None for a route or a layer that is not a list. */
  columns: ColumnPreview[];
  /** Each names its row and the cause. */
  problems: string[];
  /** Of a layer that is on another datum than WGS84: the shift that was used, and its accuracy. */
  datumShift?: string;
  /** What was assumed or left out. */
  warnings: string[];
}

export interface StationListPreview extends ListPreview {
  /** Empty while there are problems. */
  regions: Region[];
  /** The number of places in a list that has more regions, or more stations in one, than a scenario takes. */
  tooMany?: number;
}

/** A position list's own distances, beside those between the positions that were read. */
export interface DistanceCheck {
  /** The header of the column that gives them. */
  column: string;
  /** The legs that it gives a length for, and those of them whose positions bear it out. */
  legs: number;
  agreeing: number;
  listedKm: number;
  measuredKm: number;
}

/** It has no lines while there are problems. */
export interface RoutePreview extends ListPreview, GivenRoute {
  distances?: DistanceCheck;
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
  datumShift?: string;
  warnings: string[];
}

/** It has no features while there are problems. */
export interface LayerPreview extends ListPreview, ImportedLayer {
  /** What the rows of a list were taken for. */
  rows?: LayerOptions['rows'];
  distances?: DistanceCheck;
}
