// The bundled atlas on a report's map: borders, territorial seas, and the names of countries and coastal towns.
import { baseMap } from '../../atlas/base-map';
import type { MapName } from '../../domain/atlas';
import type { LonLat } from '../../domain/geo/geodesy';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import type { PlaceName } from './map-labels';
import type { Layer } from './map-layers';
import { MUTED, pathData } from './pen';

/** Print is finer than a screen, and its lettering smaller. */
const PIXELS_PER_UNIT = 1.25;
const TOWN_FONT_SIZE = 7;
const COUNTRY_FONT_SIZE = 6.5;

export interface MapAtlas {
  borders: Markup;
  /** Empty on a map of too small a scale. */
  seaLimits: Layer[];
  names: PlaceName[];
}

const borderPen = (d: string): Markup =>
  svg`<path d="${d}" fill="none" stroke="${MUTED}" stroke-opacity="0.55" stroke-width="0.45" stroke-linejoin="round"/>`;

const seaLimitPen = (d: string): Markup =>
  svg`<path d="${d}" fill="none" stroke="#0b4f80" stroke-opacity="0.75" stroke-width="1" stroke-dasharray="1 2.4"/>`;

/** `stationNames` are on the map already. */
export function mapAtlas(frame: MapFrame, stationNames: readonly string[]): MapAtlas {
  const [west, , east] = frame.bounds;
  const { borders, seaLimits, countries, towns } = baseMap(frame.bounds, (east - west) / frame.width / PIXELS_PER_UNIT);
  const outlineOf = (lines: LonLat[][]): string => lines.map((line) => pathData(frame.projectLine(line))).join('');
  const isNew = ({ name }: MapName): boolean => !stationNames.includes(name);
  const countryNames = countries.filter(isNew).map(({ name, at }): PlaceName => ({
    text: name.toUpperCase(),
    at: frame.project(at),
    fontSize: COUNTRY_FONT_SIZE,
    className: 'atlas',
    sides: [[0, 0]],
    background: 'area',
  }));
  const townNames = towns.filter(isNew).map(({ name, at }): PlaceName => ({
    text: name,
    at: frame.project(at),
    fontSize: TOWN_FONT_SIZE,
    className: 'atlas',
    background: 'point',
  }));
  const seaLayer = {
    name: 'Territorial sea (indicative)',
    drawn: seaLimitPen(outlineOf(seaLimits)),
    swatch: seaLimitPen('M-9 0H9'),
  };
  return {
    borders: borderPen(outlineOf(borders)),
    seaLimits: seaLimits.length ? [seaLayer] : [],
    names: [...countryNames, ...townNames],
  };
}
