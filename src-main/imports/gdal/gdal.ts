// GDAL and PROJ, compiled to WebAssembly by gdal3.js. They are LGPL, so they are loaded from their own files and never
// bundled. The package's JavaScript wrapper is passed over: it mounts the user's whole folder and opens every driver.
// Here GDAL sees only the files that are copied into its memory, and has neither the disk nor a network.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../../domain/errors';
import { packageRoot } from '../../platform/app-paths';
import { GIS_FORMATS } from './formats';

interface Emscripten {
  ccall(name: string, returns: 'number', types: string[], values: (string | number)[]): number;
  UTF8ToString(pointer: number): string;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  _GDALGenImgProjTransform(...values: number[]): number;
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  HEAPF64: Float64Array;
  FS: {
    mkdir(path: string): void;
    rmdir(path: string): void;
    readdir(path: string): string[];
    unlink(path: string): void;
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
  };
}

/** A list of strings is handed over as C's `char **`. */
type Argument = string | number | string[];

const ENVIRONMENT = {
  PROJ_LIB: '/usr/share/proj',
  GDAL_DATA: '/usr/share/gdal',
  // PROJ tells only in its log which datum shift it takes.
  PROJ_DEBUG: '3',
  CPL_DEBUG: 'PROJ_TRACE',
  CPL_MAX_ERROR_REPORTS: '0',
};
/** These are given only files of our own making, and PROJ's database. */
const HELPING_DRIVERS = ['GeoJSON', 'Memory', 'SQLite', 'GTiff', 'AAIGrid'];
const TELLING_LINE = /^(ERROR|Warning) \d|Using coordinate operation|: x= /;
const MOST_LINES_KEPT = 200;
const POINTER_BYTES = 4;

export class Gdal {
  private folders = 0;

  constructor(
    readonly module: Emscripten,
    /** Errors, warnings and what PROJ says of its shifts. Whoever wants them empties it first. */
    readonly log: string[],
  ) {}

  get drivers(): string[] {
    return Array.from({ length: this.call('GDALGetDriverCount') }, (_, i) =>
      this.module.UTF8ToString(this.call('GDALGetDriverShortName', this.call('GDALGetDriver', i))),
    );
  }

  /** Calls a function of GDAL's C interface. */
  call(name: string, ...values: Argument[]): number {
    const held: number[] = [];
    const hold = (bytes: Uint8Array): number => {
      const pointer = this.module._malloc(bytes.length);
      this.module.HEAPU8.set(bytes, pointer);
      held.push(pointer);
      return pointer;
    };
    const text = (value: string): number => hold(Buffer.from(`${value}\0`));
    const list = (items: string[]): number => hold(new Uint8Array(Uint32Array.of(...items.map(text), 0).buffer));
    const numbers = values.map((value) =>
      typeof value === 'number' ? value : typeof value === 'string' ? text(value) : list(value),
    );
    const answer = this.module.ccall(name, 'number', Array(numbers.length).fill('number'), numbers);
    for (const pointer of held) this.module._free(pointer);
    return answer;
  }

  /** For a function that takes the address of a pointer. Gives the pointer as it is afterwards. */
  withPointer(first: number, use: (address: number) => unknown): number {
    const address = this.module._malloc(POINTER_BYTES);
    this.module.HEAPU32[address / POINTER_BYTES] = first;
    use(address);
    const last = this.module.HEAPU32[address / POINTER_BYTES];
    this.module._free(address);
    return last;
  }

  /** Reads a text that GDAL has made for its caller, and frees it. */
  takeText(pointer: number): string {
    const text = this.module.UTF8ToString(pointer);
    this.module._free(pointer);
    return text;
  }

  /** Puts files in a folder of GDAL's memory for as long as `use` takes. The folder's name ends in `ending`. */
  withFiles<Value>(files: Iterable<[string, Uint8Array]>, use: (folder: string) => Value, ending = ''): Value {
    const { FS } = this.module;
    const folder = `/files-${this.folders++}${ending}`;
    FS.mkdir(folder);
    try {
      for (const [name, bytes] of files) FS.writeFile(`${folder}/${name}`, bytes);
      return use(folder);
    } finally {
      for (const name of FS.readdir(folder)) if (!/^\.\.?$/.test(name)) FS.unlink(`${folder}/${name}`);
      FS.rmdir(folder);
    }
  }
}

/** GDAL registers all its drivers or none, and then drops those that it is told to skip. */
function registerOurDrivers(gdal: Gdal): void {
  gdal.call('GDALAllRegister');
  const ours = [...Object.values(GIS_FORMATS).map(({ driver }) => driver), ...HELPING_DRIVERS];
  const others = gdal.drivers.filter((name) => !ours.includes(name));
  gdal.call('CPLSetConfigOption', 'GDAL_SKIP', others.join());
  gdal.call('GDALAllRegister');
}

async function load(): Promise<Gdal> {
  const require = createRequire(join(packageRoot, 'package.json'));
  const folder = dirname(require.resolve('gdal3.js/package.json'));
  const start: (settings: object) => Promise<Emscripten> = require(join(folder, 'build/package/gdal3WebAssembly.js'));
  const [wasmBinary, data] = await Promise.all(
    ['wasm', 'data'].map((ending) => readFile(join(folder, 'dist/package', `gdal3WebAssembly.${ending}`))),
  );
  const log: string[] = [];
  const module = await start({
    wasmBinary,
    getPreloadedPackage: () => data.buffer.slice(data.byteOffset, data.byteOffset + data.length),
    preRun: [({ ENV }: { ENV: object }) => Object.assign(ENV, ENVIRONMENT)],
    print() {},
    printErr: (line: string) => log.length < MOST_LINES_KEPT && TELLING_LINE.test(line) && log.push(line),
  });
  const gdal = new Gdal(module, log);
  registerOurDrivers(gdal);
  return gdal;
}

let loaded: Promise<Gdal> | undefined;

/** One for each thread, loaded when it is first needed. */
export const loadGdal = (): Promise<Gdal> =>
  (loaded ??= load().catch((error: Error) => {
    loaded = undefined;
    const advice = 'It needs 512 MB of free memory, and the package gdal3.js.';
    throw new InputError(
      `This file needs GDAL, which could not be loaded (${error.message.split('\n')[0]}). ${advice}`,
    );
  }));

/** After GDAL has crashed, its memory cannot be trusted. The next file gets a new one. */
export function discardGdal(): void {
  loaded = undefined;
}
