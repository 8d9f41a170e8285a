import { InputError } from '../../domain/errors';
import type { LonLat } from '../../domain/geo/geodesy';
import { loadGdal, type Gdal } from '../gdal/gdal';
import { degreesOutside, shiftsToWgs84 } from './registry';
import { describeShifts, isUnshifted, type Use } from './shift-notes';
import { nameIn, systemOf, type System } from './system';
import { Transformer } from './transformer';
import type { Projection } from './types';

/**
 * The areas of many shifts end at the coast, and beyond them PROJ shifts nothing. A cable would jump by a hundred metres
 * as it left the shore, so the shift of the nearest area is carried on out to sea.
 */
function nearestTransformer(gdal: Gdal, system: System, at: LonLat): Transformer | undefined {
  const [nearest] = shiftsToWgs84(gdal, system.geographicName, 'helmert').sort(
    (a, b) => degreesOutside(a.area, at) - degreesOutside(b.area, at),
  );
  return nearest && Transformer.of(gdal, system.definition, nearest.area);
}

function unknownSystem(fileName: string, crs: string): InputError {
  const named = (nameIn(crs) ?? crs.trim()).slice(0, 60);
  const advice = 'Give its EPSG code, PROJ string or WKT as the option "crs", or reproject the file to WGS84.';
  return new InputError(`${fileName} is in a coordinate system that is not known here (${named}). ${advice}`);
}

export async function createProjection(fileName: string, crs: string, metresPerXy?: number): Promise<Projection> {
  const gdal = await loadGdal();
  const system = systemOf(gdal, crs.trim());
  const usual = system && Transformer.of(gdal, system.definition);
  if (!system || !usual) throw unknownSystem(fileName, crs);
  const { name, code, isGeographic, metresPerUnit } = system;
  const scale = metresPerXy && !isGeographic ? metresPerXy / metresPerUnit : 1;
  const uses = new Map<string | undefined, Use>();
  let nearest: Transformer | undefined;

  const convert = (x: number, y: number, isInverse: boolean): [number, number] => {
    let transformer = usual;
    let answer = usual.convert(x, y, isInverse);
    if (Number.isNaN(answer[0])) return answer;
    const at: LonLat = isInverse ? [x, y] : answer;
    if (isUnshifted(usual.operation)) {
      transformer = nearest ??= nearestTransformer(gdal, system, at) ?? usual;
      answer = transformer.convert(x, y, isInverse);
    }
    const { operation, translations } = transformer;
    const isBorrowed = transformer !== usual;
    const key = isBorrowed ? 'borrowed' : operation;
    if (!uses.has(key)) uses.set(key, { operation, translations, at: [...at], isBorrowed });
    return answer;
  };

  return {
    name,
    code,
    isGeographic,
    metresPerUnit,
    toLonLat: (x, y) => convert(x * scale, y * scale, false),
    fromLonLat(lon, lat) {
      const [x, y] = convert(lon, lat, true);
      return [x / scale, y / scale];
    },
    shifts: () => describeShifts(gdal, system, [...uses.values()]),
  };
}
