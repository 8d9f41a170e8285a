// Says which datum shifts were used and how accurate they are, and warns where that is not good enough.
import type { LonLat } from '../../domain/geo/geodesy';
import type { Gdal } from '../gdal/gdal';
import { degreesOutside, shiftBy, shiftsIn, shiftsToWgs84, type Shift } from './registry';
import { UNNAMED, type System } from './system';
import type { DatumShifts } from './types';

/** A shift that is less accurate than this draws a warning; so does a better one, where EPSG has a grid that beats it. */
const ACCURACY_M = { poor: 10, worthAGrid: 2 };
const FALLBACK = ' as a fallback';

export const isUnshifted = (operation = ''): boolean => /Ballpark geo/i.test(operation);

/** One way in which places were converted. */
export interface Use {
  operation?: string;
  translations: number[][];
  /** The first of those places. */
  at: LonLat;
  /** They lie outside the area of every shift, and took the nearest. */
  isBorrowed: boolean;
}

/** Its steps. None for a system that is as good as WGS84, and nothing where no shift is known. */
function stepsOf(gdal: Gdal, system: System, { operation, translations }: Use): Shift[] | undefined {
  const { geographicName, isLikeWgs84 } = system;
  const listed = operation && !isUnshifted(operation) ? shiftsIn(gdal, operation.split(FALLBACK)[0]) : [];
  if (listed.length) return listed;
  if (!operation && translations.length) {
    return translations.map(
      // "NTF (Paris)" takes the shifts of NTF.
      (metres) =>
        shiftBy(gdal, geographicName, metres) ??
        shiftBy(gdal, geographicName.replace(/ \(.*/, ''), metres) ?? {
          name: `a shift of ${metres.join(', ')} m`,
          accuracy: null,
        },
    );
  }
  if (/^WGS.84$/.test(geographicName)) return [];
  const none = !operation && shiftBy(gdal, geographicName, [0, 0, 0]);
  if (none) return [none];
  return isLikeWgs84 ? [] : undefined;
}

export function describeShifts(gdal: Gdal, system: System, uses: Use[]): DatumShifts {
  const datum = UNNAMED.test(system.geographicName) ? 'an unknown datum' : `the datum ${system.geographicName}`;
  const used = new Set<string>();
  const warnings = new Set<string>();
  for (const use of uses) {
    const steps = stepsOf(gdal, system, use);
    if (!steps) warnings.add(`is on ${datum}, which has no known shift to WGS84: it may lie a few hundred metres out.`);
    if (!steps?.length) continue;
    const accuracyM = Number(steps.reduce((sum, { accuracy }) => sum + (accuracy ?? NaN), 0).toPrecision(3));
    const name = steps.map((step) => step.name).join(' and then ');
    const accuracy = Number.isNaN(accuracyM) ? 'of unstated accuracy' : accuracyM ? `good to ${accuracyM} m` : 'exact';
    const isOutside = use.isBorrowed || use.operation?.includes(FALLBACK);
    used.add(`${name}, ${accuracy}${isOutside ? ' within its own area' : ''}`);
    const hasFinerGrid = (): boolean =>
      shiftsToWgs84(gdal, system.geographicName, 'grid').some(
        ({ area, accuracy: finerM }) => (finerM ?? Infinity) < accuracyM && !degreesOutside(area, use.at),
      );
    if (use.isBorrowed) {
      warnings.add(
        `reaches where ${datum} has no known shift. The nearest was used, so it may lie tens of metres out there.`,
      );
    } else if (accuracyM > ACCURACY_M.poor) {
      warnings.add(`is on ${datum}, whose shift is good only to ${accuracyM} m.`);
    } else if (accuracyM > ACCURACY_M.worthAGrid && hasFinerGrid()) {
      warnings.add(
        `is on ${datum}, whose shift is good only to ${accuracyM} m. A finer one needs a grid of shifts, which Seabranch lacks.`,
      );
    }
  }
  return { used: [...used].join('; ') || undefined, warnings: [...warnings] };
}
