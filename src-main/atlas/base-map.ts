// Chooses and thins what a map shows of the atlas, for the window and the report alike.
import type { BaseMap, MapName } from '../domain/atlas';
import { shiftsInto, type Bounds, type LonLat } from '../domain/geo/geodesy';
import { atlasFile } from './atlas-files';
import { unpackLine, type PackedLine } from './packed-lines';
import { towns } from './towns';

interface Named {
  name: string;
  lon: number;
  lat: number;
  leastZoom: number;
}

const stored = atlasFile<{ countries: Named[]; borders: PackedLine[]; seaLimits: PackedLine[] }>('base-map.json.gz');

/** As in web maps: at zoom 0 the world is this many pixels wide, and each level doubles it. */
const WORLD_PX = 256;
/** From further away, twelve miles are too few pixels to tell from the shore. */
const LEAST_SEA_LIMIT_ZOOM = 5.5;
/** Towns are spaced for whole zooms, and a view mostly lies between two. */
const TOWN_ZOOM_LEAD = 0.6;
const LEAST_STEP_PX = 1.5;
const MOST_NAMES = 1500;
const MOST_TURNS = 4;

function namesIn(view: Bounds, zoom: number, all: readonly Named[]): MapName[] {
  const names: MapName[] = [];
  for (const { name, lon, lat, leastZoom } of all) {
    if (leastZoom > zoom) continue;
    for (const shift of shiftsInto(view, [lon, lat, lon, lat])) names.push({ name, at: [lon + shift, lat] });
    if (names.length >= MOST_NAMES) break;
  }
  return names;
}

function thinned(line: LonLat[], leastStepDeg: number): LonLat[] {
  let last = line[0];
  return line.filter((point, i) => {
    const isKept = !i || i === line.length - 1 || Math.hypot(point[0] - last[0], point[1] - last[1]) >= leastStepDeg;
    if (isKept) last = point;
    return isKept;
  });
}

const linesIn = (view: Bounds, pixelDeg: number, all: readonly PackedLine[]): LonLat[][] =>
  all.flatMap((packed) =>
    shiftsInto(view, packed.bounds).map((shift) =>
      thinned(unpackLine(packed), LEAST_STEP_PX * pixelDeg).map(([lon, lat]): LonLat => [lon + shift, lat]),
    ),
  );

/** `pixelDeg` is the longitude that one pixel spans. The bounds may lie on any turn of the globe. */
export function baseMap([west, south, east, north]: Readonly<Bounds>, pixelDeg: number): BaseMap {
  const view: Bounds = [west, south, Math.min(east, west + 360 * MOST_TURNS), north];
  const zoom = Math.log2(360 / WORLD_PX / pixelDeg);
  const { countries, borders, seaLimits } = stored();
  return {
    countries: namesIn(view, zoom, countries),
    towns: namesIn(view, zoom + TOWN_ZOOM_LEAD, towns()),
    borders: linesIn(view, pixelDeg, borders),
    seaLimits: zoom < LEAST_SEA_LIMIT_ZOOM ? [] : linesIn(view, pixelDeg, seaLimits),
  };
}
