// Files that people bring and that are not read here. Each is named for what it is, with the way on.
import { hasSignature } from './archive';

const EXPORT = 'Export it as a GeoPackage, GeoJSON or a Shapefile, for example with QGIS or ogr2ogr.';
const SAVE_AS_LIST = 'Save it as .xlsx or CSV.';
const COPY_TABLE = 'Copy its table into a spreadsheet or a text file first.';
const IMPORT_AS_GRID = 'If it holds depths, import it as bathymetry.';

const BY_SIGNATURE: [predicate: string, ...signatures: string[]][] = [
  [
    `is an old Excel workbook (.xls) or other Office file, or one locked with a password. ${SAVE_AS_LIST}`,
    '\xd0\xcf\x11\xe0',
  ],
  [`is a PDF document. ${COPY_TABLE}`, '%PDF'],
  [`is a rich text document. ${COPY_TABLE}`, '{\\rtf'],
  ['is packed with gzip. Unpack it first.', '\x1f\x8b'],
  [
    'is an archive of a kind that cannot be opened here. Unpack it first.',
    '7z\xbc\xaf',
    'Rar!\x1a',
    'BZh9',
    '\xfd7zXZ',
  ],
  ['is an AutoCAD drawing (DWG). Save it as DXF.', 'AC101', 'AC102', 'AC103', 'AC1009'],
  ['is a binary DXF drawing. Save it as ASCII DXF.', 'AutoCAD Binary DXF'],
  [`is an early FlatGeobuf file. ${EXPORT}`, 'fgb\x02'],
  [`is a Parquet file. ${EXPORT}`, 'PAR1\x15'],
  [`is an Access database, such as an ESRI personal geodatabase. ${EXPORT}`, '\0\x01\0\0Standard '],
  [`is a TIFF image or grid, and holds no shapes. ${IMPORT_AS_GRID}`, 'II*\0', 'MM\0*', 'II+\0', 'MM\0+'],
  [`is a netCDF or HDF5 file, and holds no shapes. ${IMPORT_AS_GRID}`, 'CDF\x01', 'CDF\x02', 'CDF\x05', '\x89HDF'],
  [
    'is a picture, and holds no coordinates. Ask for the data that it was drawn from.',
    '\x89PNG',
    '\xff\xd8\xff',
    'GIF87a',
    'GIF89a',
  ],
];

const BY_BEGINNING: [predicate: string, pattern: RegExp][] = [
  [
    'is the projection file (.prj) of a Shapefile or a grid. Choose the .shp or the grid beside it.',
    /^(PROJCR?S|GEOGCR?S)\[/,
  ],
  [`is an ESRI ASCII grid, and holds no shapes. ${IMPORT_AS_GRID}`, /^ncols\s+\d+\s+nrows\s/i],
];

const BY_ENTRY: [predicate: string, pattern: RegExp][] = [
  [`is a binary Excel workbook. ${SAVE_AS_LIST}`, /^xl\/workbook\.bin$/],
  [`is an OpenDocument file, but no spreadsheet. ${COPY_TABLE}`, /^content\.xml$/],
  [`is a Word document. ${COPY_TABLE}`, /^word\/document\.xml$/],
  [`is an Apple Numbers file. ${SAVE_AS_LIST}`, /^Index\/.*\.iwa$/],
  ['holds an AutoCAD drawing (DWG). Save it as DXF.', /\.dwg$/i],
  ["is a QGIS project, which only points to its layers. Choose a layer's own file.", /\.qgs$/i],
];

const BY_ROOT: [predicate: string, pattern: RegExp][] = [
  ['is a web page, not KML or GPX.', /^html$/i],
  [`is OpenStreetMap XML. ${EXPORT}`, /^osm$/],
  [`is an Excel 2003 XML workbook. ${SAVE_AS_LIST}`, /^Workbook$/],
  ['is an ECDIS route (RTZ). Export it as GPX or CSV.', /^route$/],
  ["is a QGIS project, which only points to its layers. Choose a layer's own file.", /^(qgis|qlr)$/],
  ['is an error message from a map server. Fetch it again.', /ExceptionReport$/],
];

/** Each gives what follows the file's name in a refusal. */
export function describeBytes(bytes: Uint8Array, name: string): string | undefined {
  if (/\.dbf$/i.test(name)) return "is a dBASE table, such as a Shapefile's attributes. Choose the .shp beside it.";
  if (/\.(shx|sbn|sbx|cpg)$/i.test(name)) return 'is one part of a Shapefile. Choose the .shp beside it.';
  if (/\.(gdbtable|gdbtablx)$/i.test(name)) return 'is part of an ESRI file geodatabase. Choose its whole .gdb folder.';
  if (/\.dgn$/i.test(name)) return `is a MicroStation drawing. ${EXPORT}`;
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 300));
  return (
    BY_SIGNATURE.find(([, ...signatures]) => signatures.some((signature) => hasSignature(bytes, signature)))?.[0] ??
    BY_BEGINNING.find(([, pattern]) => pattern.test(head))?.[0]
  );
}

export const describeEntries = (names: string[]): string | undefined =>
  BY_ENTRY.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0];

export const describeXml = (root: string): string =>
  BY_ROOT.find(([, pattern]) => pattern.test(root))?.[0] ?? `is XML (<${root}>), not KML, GPX or GML.`;
