// One small route, from which the tests of position lists write their layouts.
import geographiclib from 'geographiclib-geodesic';
import { expect } from 'vitest';
import { previewRoute } from '../../../src-main/imports/route';

/** South and west, so that a dropped hemisphere shows. Each is a whole number of thousandths of a minute. */
export const PLACES = [
  [-38.5213, -12.9871],
  [-38.4102, -13.10455],
  [-38.1257, -13.3012],
  [-37.90015, -13.3555],
  [-37.6044, -14.0208],
];
export const EVENTS = ['BMH Salvador', 'AC 1', 'Repeater 1', 'Cable crossing', 'BU 1'];
export const TYPES = ['DA', 'SA', 'SA', 'LW'];

const LEGS = PLACES.slice(1).map(([lon, lat], i) =>
  geographiclib.Geodesic.WGS84.Inverse(PLACES[i][1], PLACES[i][0], lat, lon),
);
export const legKm = (i) => (LEGS[i].s12 / 1000).toFixed(3);
export const bearing = (i) => LEGS[i].azi1.toFixed(1);
export const kp = (i) =>
  LEGS.slice(0, i)
    .reduce((km, { s12 }) => km + s12 / 1000, 0)
    .toFixed(3);

function partsOf(value, letters) {
  const size = Math.abs(value);
  const minutes = (size % 1) * 60;
  return {
    value,
    size,
    h: letters[value < 0 ? 1 : 0],
    d: Math.floor(size),
    m: minutes.toFixed(3),
    wholeM: Math.floor(minutes),
    s: ((minutes % 1) * 60).toFixed(2),
    marked: `${Math.floor(size)}° ${minutes.toFixed(3).padStart(6, '0')}' ${letters[value < 0 ? 1 : 0]}`,
  };
}

/** The rows that `write(lat, lon, index)` gives for each position, with those of `leg(index)` between them. */
export const rowsOf = (write, leg) =>
  PLACES.flatMap(([lon, lat], i) => [
    write(partsOf(lat, 'NS'), partsOf(lon, 'EW'), i),
    ...(leg && i < LEGS.length ? [leg(i)] : []),
  ]);

export const previewOf = (lines, options) => previewRoute({ text: lines.join('\n') }, options);

export const near = (places, digits = 5) => places.map((place) => place.map((value) => expect.closeTo(value, digits)));

export const placesOf = ({ lines }) => lines.map(({ positions }) => positions.map(({ at }) => at));

export function expectRoute(preview, digits) {
  expect(preview.problems).toEqual([]);
  expect(placesOf(preview)).toEqual([near(PLACES, digits)]);
}
