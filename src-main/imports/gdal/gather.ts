// Finds the files that belong with the one that the user chose, on the disk or in a zip file.
import { readdir } from 'node:fs/promises';
import { dirname, join, parse, posix } from 'node:path';
import { explainFileError } from '../../platform/file-errors';
import { checkDocumentSize, readDocument } from '../document';
import { GIS_FORMATS, type GisFiles, type GisFormat } from './formats';

const GEODATABASE_FILE = /^a[\da-f]{8}\.gdbtabl[ex]$/i;
/** Parts that stand for the whole. Others, such as ".dat", may as well be files in their own right. */
const MAIN_FILES: [part: RegExp, main: GisFormat[]][] = [
  [/\.(dbf|shx|prj|cpg)$/i, ['shp']],
  [/\.(map|id|ind)$/i, ['tab']],
  [/\.mid$/i, ['mif']],
  [/\.(?!000)\d{3}$/, ['000']],
];

const split = (name: string): { stem: string; extension: string } => ({
  stem: name.replace(/\.[^./]*$/, ''),
  extension: posix.extname(name).slice(1).toLowerCase(),
});

/** By extension, those of `names` that have the stem of `main`. The case may differ, but the same case wins. */
function namesakes(main: string, names: string[]): Map<string, string> {
  const { stem } = split(main);
  const alike = names.filter((name) => split(name).stem.toLowerCase() === stem.toLowerCase());
  const same = alike.filter((name) => split(name).stem === stem);
  return new Map([...alike, ...same].map((name) => [split(name).extension, name]));
}

const partsBeside = (main: string, format: GisFormat, names: string[]): [extension: string, name: string][] =>
  [...namesakes(main, names)].filter(([extension]) => GIS_FORMATS[format].parts?.test(extension));

const namesIn = (folder: string): Promise<string[]> => readdir(folder || '.').catch(() => []);

async function readAll(files: GisFiles, folder: string, wanted: [key: string, name: string][]): Promise<GisFiles> {
  for (const [key, name] of wanted) {
    files.parts.set(key, await readDocument(join(folder, name)));
    const bytes = [...files.parts.values()].reduce((sum, { length }) => sum + length, 0);
    checkDocumentSize(bytes, files.name, 'has at least');
  }
  return files;
}

/** The main file of the set that `path` is a part of, or else `path` itself. */
export async function mainFileOf(path: string): Promise<string> {
  const formats = MAIN_FILES.find(([part]) => part.test(path))?.[1];
  if (!formats) return path;
  const { dir, base } = parse(path);
  const beside = namesakes(base, await namesIn(dir));
  const main = formats.map((format) => beside.get(format)).find(Boolean);
  return main ? join(dir, main) : path;
}

export async function withPartsOnDisk(files: GisFiles): Promise<GisFiles> {
  const { dir, base } = parse(files.name);
  return readAll(files, dir, partsBeside(base, files.format, await namesIn(dir)));
}

/** A geodatabase is a folder. It may be named itself, or by any of its own files. */
export async function geodatabaseAt(path: string): Promise<GisFiles | undefined> {
  const isInside = /^(gdb|timestamps|a[\da-f]{8}\..*)$/i.test(parse(path).base) && /\.gdb$/i.test(dirname(path));
  const folder = isInside ? dirname(path) : path.replace(/[\\/]$/, '');
  if (!/\.gdb$/i.test(folder)) return undefined;
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOTDIR') throw explainFileError(error, 'read', folder);
  });
  const wanted = names?.filter((name) => GEODATABASE_FILE.test(name));
  return (
    wanted &&
    readAll(
      { name: folder, format: 'gdb', parts: new Map() },
      folder,
      wanted.map((name) => [name.toLowerCase(), name]),
    )
  );
}

export function withPartsInArchive(files: GisFiles, entry: string, entries: Map<string, Uint8Array>): GisFiles {
  for (const [extension, name] of partsBeside(entry, files.format, [...entries.keys()])) {
    files.parts.set(extension, entries.get(name)!);
  }
  return files;
}

export function geodatabasesInArchive(archiveName: string, entries: Map<string, Uint8Array>): GisFiles[] {
  const byFolder = new Map<string, GisFiles>();
  for (const [entry, bytes] of entries) {
    const { dir, base } = posix.parse(entry.replaceAll('\\', '/'));
    if (!GEODATABASE_FILE.test(base)) continue;
    const name = dir ? `${archiveName} (${dir})` : archiveName;
    if (!byFolder.has(dir)) byFolder.set(dir, { name, format: 'gdb', parts: new Map() });
    byFolder.get(dir)!.parts.set(base.toLowerCase(), bytes);
  }
  return [...byFolder.values()];
}
