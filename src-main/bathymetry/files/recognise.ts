import { isEsriAscii } from '../formats/esri-ascii';
import { isXyz, MAKE_A_GRID } from '../formats/xyz';
import { refusal } from '../raster';
import { type Bytes, latin1 } from './byte-file';
import { plainText, quoted } from './plain-text';

export type FileKind = 'netcdf3' | 'netcdf4' | 'tiff' | 'esriAscii' | 'esriBinary' | 'xyz' | 'gzip' | 'zip';

const SIGNATURES: [kind: FileKind, ...signatures: string[]][] = [
  ['netcdf3', 'CDF\x01', 'CDF\x02', 'CDF\x05'],
  ['netcdf4', '\x89HDF\r\n\x1a\n'],
  ['tiff', 'II*\0', 'MM\0*', 'II+\0', 'MM\0+'],
  ['gzip', '\x1f\x8b'],
  ['zip', 'PK\x03\x04', 'PK\x05\x06'],
];

const GET_A_GRID = 'Download the data itself: a grid in netCDF, GeoTIFF or ESRI ASCII.';
const CONVERT = 'Convert it to GeoTIFF or netCDF, for example with gdal_translate.';
const picture = (format: string) => `is a ${format} image: a rendered picture holds no depths. ${GET_A_GRID}`;

/** What people mistake for grids. */
const OTHER_FILES: [predicate: string, ...signatures: string[]][] = [
  [picture('PNG'), '\x89PNG'],
  [picture('JPEG'), '\xff\xd8\xff'],
  [picture('GIF'), 'GIF87a', 'GIF89a'],
  [`is a PDF document, not a grid of depths. ${GET_A_GRID}`, '%PDF'],
  [`is a Surfer grid. ${CONVERT}`, 'DSAA', 'DSBB', 'DSRB'],
  [`is an HDF4 file. ${CONVERT}`, '\x0e\x03\x13\x01'],
  [`is an Erdas Imagine grid. ${CONVERT}`, 'EHFA_HEADER_TAG'],
  [`is a JPEG 2000 image. ${CONVERT}`, '\0\0\0\x0cjP  '],
  [`is a GRIB file. ${CONVERT}`, 'GRIB'],
  [`is a virtual raster (VRT), which only points to other files. ${CONVERT}`, '<VRTDataset'],
  [`is the header of an ENVI, ER Mapper or BIL grid. ${CONVERT}`, 'ENVI\n', 'ENVI\r', 'DatasetHeader', 'BYTEORDER'],
  [`is part of an ArcInfo binary grid. ${CONVERT}`, 'GRID1.2', '\0\0\x27\x0a\xff\xff'],
  [`is a Fledermaus object. Export it as a GeoTIFF or BAG.`, '%% TDR'],
  [`is a LAS point cloud: scattered soundings, not a grid. ${MAKE_A_GRID}`, 'LASF'],
  [`is a GSF file of raw soundings, not a grid. ${MAKE_A_GRID}`, '\0\0\0\x0c\0\0\0\x01GSF-v'],
  ['is a Shapefile, which holds shapes and no grid. Import it as a layer.', '\0\0\x27\x0a'],
  [`is a GRASS ASCII grid. ${CONVERT}`, 'north:', 'proj:'],
  [
    'is an SQLite database, such as a project or a GeoPackage, not a grid file. Export any grid in it as a GeoTIFF.',
    'SQLite format 3',
  ],
  ['is an archive of a kind that cannot be opened here. Unpack it first.', '7z\xbc\xaf', 'Rar!', 'BZh', '\xfd7zXZ'],
  ['is a Git LFS pointer, not the grid itself. Fetch the grid with "git lfs pull".', 'version https://git-lfs'],
];

/** These have no signature, so only their names tell. A name may go on with the archive that holds the file. */
const BARE_NUMBERS = /\.(flt|bil)(\.gz)?($| in )/i;

const HEAD_BYTES = 8192;
const textHeadOf = (file: Bytes): string => latin1(plainText(file).read(0, HEAD_BYTES));

function matching<Meaning>(file: Bytes, table: [Meaning, ...string[]][]): Meaning | undefined {
  const head = latin1(file.read(0, 32));
  return table.find(([, ...signatures]) => signatures.some((signature) => head.startsWith(signature)))?.[0];
}

/** By content: names such as .grd are used for several formats. */
export function kindOf(file: Bytes): FileKind | undefined {
  const binary = matching(file, SIGNATURES);
  if (binary) return binary;
  if (BARE_NUMBERS.test(file.name)) return 'esriBinary';
  // The header of a Surfer or GRASS grid is followed by lines of numbers, which would pass for XYZ.
  if (matching(file, OTHER_FILES)) return undefined;
  const head = textHeadOf(file);
  return isEsriAscii(head) ? 'esriAscii' : isXyz(head) ? 'xyz' : undefined;
}

function describeOther(file: Bytes): string {
  const known = matching(file, OTHER_FILES);
  if (known) return known;
  if (latin1(file.read(257, 5)) === 'ustar') return 'is a tar archive. Unpack it first.';
  const head = textHeadOf(file).trim();
  if (!head) return 'is empty. The download probably failed; fetch it again.';
  if (!head.replaceAll('\0', '')) return 'holds only zeros. The download probably did not finish; fetch it again.';
  const again = 'The server probably refused the download; fetch it again, perhaps for a smaller area.';
  const words = /<title>([^<]+)/i.exec(head)?.[1] ?? head.replace(/<[^<>]*>/g, ' ');
  if (/^<(!doctype html|html|head|body|h1|br)\b|^<\?xml[^>]*>\s*<(!doctype )?html/i.test(head)) {
    return `is a web page (HTML), probably an error page, and not a grid. It says ${quoted(words, 120)}. ${again}`;
  }
  const isText = !head.includes('\0');
  if (
    isText &&
    /error|exception|not found|forbidden|too large|denied|unavailable|timed? ?out/i.test(head.slice(0, 400))
  ) {
    return `is an error message from a server, not a grid. It says ${quoted(words, 120)}. ${again}`;
  }
  const formats = 'Use netCDF, GeoTIFF, BAG, an ESRI grid or XYZ text, plain or in a zip or gzip file.';
  return `is not a grid of depths in a known format${isText ? `: it begins ${quoted(head)}` : ''}. ${formats}`;
}

/** Names a file that `kindOf` does not know for what it is. */
export const notAGrid = (file: Bytes): Error => refusal(file.name, describeOther(file));
