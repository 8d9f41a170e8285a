// The formats that GDAL is asked to read, and the files that make up each. No other driver is ever opened.
import { hasSignature } from '../archive';

interface Format {
  /** For people. */
  label: string;
  driver: string;
  /** The extensions of the files that may lie beside the main one, under its name. */
  parts?: RegExp;
  openOptions?: string[];
  signatures?: string[];
  beginning?: RegExp;
}

/** By the extension of the main file. */
const LISTED = {
  shp: {
    label: 'Shapefile',
    driver: 'ESRI Shapefile',
    parts: /^(shx|dbf|prj|cpg)$/,
    // Its text is decoded afterwards, since many name no code page, or the wrong one.
    openOptions: ['ENCODING='],
    signatures: ['\0\0\x27\x0a'],
  },
  gpkg: { label: 'GeoPackage', driver: 'GPKG', parts: /^gpkg-wal$/, signatures: ['SQLite format 3'] },
  '000': {
    label: 'S-57 chart',
    driver: 'S57',
    // Its updates.
    parts: /^(?!000)\d{3}$/,
    openOptions: ['LNAM_REFS=OFF', 'RECODE_BY_DSSI=ON'],
    beginning: /^\d{5}3LE1 /,
  },
  dxf: {
    label: 'DXF drawing',
    driver: 'DXF',
    parts: /^prj$/,
    beginning: /^(ï»¿)?\s*(999\s*\n.*\s+){0,20}0\s*\n\s*SECTION\s/,
  },
  gml: { label: 'GML', driver: 'GML', parts: /^xsd$/, openOptions: ['DOWNLOAD_SCHEMA=NO', 'WRITE_GFS=NO'] },
  gdb: { label: 'ESRI file geodatabase', driver: 'OpenFileGDB' },
  tab: { label: 'MapInfo table', driver: 'MapInfo File', parts: /^(dat|dbf|map|id|ind)$/, beginning: /^\s*!table\s/i },
  mif: {
    label: 'MapInfo interchange file',
    driver: 'MapInfo File',
    parts: /^mid$/,
    beginning: /^\s*version\s+\d+\s+(charset|delimiter|coordsys|columns)\s/i,
  },
  fgb: { label: 'FlatGeobuf', driver: 'FlatGeobuf', signatures: ['fgb\x03'] },
  csv: { label: 'List of shapes in WKT', driver: 'CSV', openOptions: ['KEEP_GEOM_COLUMNS=NO'] },
} satisfies Record<string, Format>;

export type GisFormat = keyof typeof LISTED;

export const GIS_FORMATS: Record<GisFormat, Format> = LISTED;

/** All the files of one layer or database. */
export interface GisFiles {
  /** For messages. */
  name: string;
  format: GisFormat;
  /** By their extensions in lower case; of a geodatabase, by their names. */
  parts: Map<string, Uint8Array>;
}

export function gisFormatOf(bytes: Uint8Array): GisFormat | undefined {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 2000));
  return (Object.keys(GIS_FORMATS) as GisFormat[]).find((format) => {
    const { signatures = [], beginning } = GIS_FORMATS[format];
    return signatures.some((signature) => hasSignature(bytes, signature)) || beginning?.test(head);
  });
}
