// PROJ's conversion between one system and WGS84. Where a datum has several shifts, PROJ takes the best for each place,
// as desktop GDAL does, and logs its name whenever that changes. Where it has one, the log gives only its figures.
import type { Bounds } from '../../domain/geo/geodesy';
import type { Gdal } from '../gdal/gdal';

const NUMBER_BYTES = 8;
const OPERATION = /Using coordinate operation (.*)/;
const TRANSLATION = /: x= +(\S+) +y= +(\S+) +z= +(\S+)/;

const made = new WeakMap<Gdal, Map<string, Transformer | undefined>>();

export class Transformer {
  /** The name of the operation that took the last place. Absent where there is only one. */
  operation?: string;
  private readonly operations: (string | undefined)[] = [];
  /** The address of x, y, z and a flag. */
  private readonly place: number;

  private constructor(
    private readonly gdal: Gdal,
    private readonly handle: number,
    /** How far each of its shifts moves the Earth's centre, in metres. */
    readonly translations: number[][],
  ) {
    this.place = gdal.module._malloc(4 * NUMBER_BYTES);
  }

  /** With an `area`, only the shifts for that area are used, wherever a place lies. Nothing where PROJ has no way. */
  static of(gdal: Gdal, definition: string, area?: Bounds): Transformer | undefined {
    const options = [`SRC_SRS=${definition}`, 'DST_SRS=EPSG:4326', ...(area ? [`AREA_OF_INTEREST=${area}`] : [])];
    if (!made.has(gdal)) made.set(gdal, new Map());
    const known = made.get(gdal)!;
    if (!known.has(options.join())) {
      gdal.log.length = 0;
      const handle = gdal.call('GDALCreateGenImgProjTransformer2', 0, 0, options);
      const texts = new Set(gdal.log.flatMap((line) => TRANSLATION.exec(line)?.slice(1).join() ?? []));
      const translations = [...texts].map((text) => text.split(',').map(Number));
      known.set(options.join(), handle ? new Transformer(gdal, handle, translations) : undefined);
    }
    return known.get(options.join());
  }

  convert(x: number, y: number, isInverse: boolean): [number, number] {
    if (!Number.isFinite(x + y)) return [NaN, NaN];
    const { place, handle } = this;
    const { module, log } = this.gdal;
    const [at, direction] = [place / NUMBER_BYTES, Number(isInverse)];
    module.HEAPF64.set([x, y, 0], at);
    log.length = 0;
    module._GDALGenImgProjTransform(
      handle,
      direction,
      1,
      place,
      place + NUMBER_BYTES,
      place + 2 * NUMBER_BYTES,
      place + 3 * NUMBER_BYTES,
    );
    for (const line of log) this.operations[direction] = OPERATION.exec(line)?.[1] ?? this.operations[direction];
    this.operation = this.operations[direction];
    const [first, second] = [module.HEAPF64[at], module.HEAPF64[at + 1]];
    return Number.isFinite(first + second) ? [first, second] : [NaN, NaN];
  }
}
