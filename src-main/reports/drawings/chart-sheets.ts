// Divides a network among sheets of one scale, north up, in order of segment and KP.
import { InputError } from '../../domain/errors';
import { CHART_SCALES } from '../../domain/files/outputs';
import { sampleAtKp } from '../../domain/route/profile';
import type { ProfileSample } from '../../domain/route/route-documents';
import { formatNumber } from '../../domain/text/format';
import { MapFrame } from './map-frame';
import { DRAWING_WIDTH } from './pen';

/** On any paper, so that the scale is true. It is the width of the text on A4. */
export const SHEET_WIDTH_MM = 178;
/** Kept clear of a sheet's own stretch, so that the next sheet overlaps it. */
const MARGIN = 26;
/** A sheet grows along the route by about this much at a time. */
const STEP = 12;
const MOST_SHEETS = 100;
/** A scale is chosen that needs no more sheets than this, besides one for each segment. */
const FEW_SHEETS = 14;
/** Nor is one chosen at which fewer cells of the data than this would span a sheet. */
const LEAST_CELLS_ACROSS = 20;
/** Unless the route is so short that it then takes only these sheets more, and would otherwise be lost on one. */
const SHORT_ROUTE = { moreSheets: 2, leastCellsAcross: 4 };

/** Sheets are held to these multiples of an even share of their segment, in turn, until that takes no more of them. */
const EVEN_SHARES = [1, 1.15, 1.4];

export interface Sheet {
  segmentIndex: number;
  fromKp: number;
  toKp: number;
  frame: MapFrame;
}

type Profile = readonly ProfileSample[];

export const unitsPerKmAt = (scale: number): number => (1e6 / scale) * (DRAWING_WIDTH / SHEET_WIDTH_MM);

export const formatScale = (scale: number): string => `1:${formatNumber(scale)}`;

/** Takes as much of the route from `fromKp` on as fits, up to `mostKm`. Steps are round lengths, and so then are the sheets' KPs. */
function sheetFrom(
  profile: Profile,
  fromKp: number,
  mostKm: number,
  unitsPerKm: number,
  height: number,
): Omit<Sheet, 'segmentIndex'> {
  const endKp = profile.at(-1)!.kp;
  const stepKm = 10 ** Math.floor(Math.log10(STEP / unitsPerKm));
  const placeAt = (kp: number): number[] => {
    const { lon, lat } = sampleAtKp(profile, kp);
    return [lon, lat];
  };
  const places = [placeAt(fromKp)];
  let sheet = { fromKp, toKp: fromKp, frame: MapFrame.atScale(places, unitsPerKm, height) };
  while (sheet.toKp < endKp && sheet.toKp - fromKp < mostKm) {
    const toKp = Math.min(endKp, sheet.toKp + stepKm);
    places.push(placeAt(toKp));
    const frame = MapFrame.atScale(places, unitsPerKm, height);
    // The frame is centred on the stretch, which is therefore clear of two edges if it is clear of the other two.
    const fits = frame.projectLine(places).every(([x, y]) => x >= MARGIN && y >= MARGIN);
    if (!fits && sheet.toKp > fromKp) break;
    sheet = { fromKp, toKp, frame };
  }
  return sheet;
}

/** Undefined where more than `most` would be needed. */
function sheetsAt(profiles: Profile[], scale: number, height: number, most: number): Sheet[] | undefined {
  function divided(segmentIndex: number, mostKm: number, mostSheets: number): Sheet[] | undefined {
    const profile = profiles[segmentIndex];
    const sheets: Sheet[] = [];
    for (let kp = 0; kp < profile.at(-1)!.kp; kp = sheets.at(-1)!.toKp) {
      if (sheets.length === mostSheets) return undefined;
      sheets.push({ segmentIndex, ...sheetFrom(profile, kp, mostKm, unitsPerKmAt(scale), height) });
    }
    return sheets;
  }

  const all: Sheet[] = [];
  for (const [i, profile] of profiles.entries()) {
    const fewest = divided(i, Infinity, most - all.length);
    if (!fewest) return undefined;
    // Filling each sheet in turn may leave next to nothing for the last.
    const evenKm = profile.at(-1)!.kp / fewest.length;
    let even: Sheet[] | undefined;
    for (const share of EVEN_SHARES) even ??= divided(i, share * evenKm, fewest.length);
    all.push(...(even ?? fewest));
  }
  return all;
}

/** `wanted` is one to so many. Without it, the scale is the closest that the data bears and that takes few sheets. */
export function chartSheets(
  profiles: Profile[],
  height: number,
  dataCellKm: number,
  wanted?: number,
): { scale: number; sheets: Sheet[] } {
  const widest = CHART_SCALES.at(-1)!;
  function mostSheetsAt(scale: number): number {
    const cellsAcross = DRAWING_WIDTH / unitsPerKmAt(scale) / dataCellKm;
    if (wanted || scale === widest) return profiles.length + MOST_SHEETS;
    if (cellsAcross >= LEAST_CELLS_ACROSS) return profiles.length + FEW_SHEETS;
    return cellsAcross >= SHORT_ROUTE.leastCellsAcross ? profiles.length + SHORT_ROUTE.moreSheets : 0;
  }
  for (const scale of wanted ? [wanted] : CHART_SCALES) {
    const most = mostSheetsAt(scale);
    const sheets = sheetsAt(profiles, scale, height, most);
    if (sheets) return { scale, sheets };
  }
  throw new InputError(
    `At ${formatScale(wanted ?? widest)} the route would take more than ${MOST_SHEETS} charts. Choose a smaller scale.`,
  );
}
