import { wrapLon } from '../../../src-main/domain/geo/geodesy';
import { Cuts } from '../../../src-main/domain/resilience/cuts';
import { KM_EAST, KM_NORTH, through } from '../reports/fixtures';

/** From kilometres east and north. The antimeridian runs at about 56 km east. */
export const place = ([x, y]) => [wrapLon(179.5 + x / KM_EAST), y / KM_NORTH];
export const line = (...points) => ({ type: 'LineString', coordinates: points.map(place) });

export const SQUARE = { A: [0, 0], B: [100, 0], C: [100, 100], D: [0, 100] };
export const RING = ['AB', 'BC', 'CD', 'DA'];

/** Straight segments, each named by its two ends. A capital letter is a station and its region; a small one is a unit. */
export function cutsOf(places, segments, more = {}) {
  const nodes = Object.entries(places).map(([id, at]) => {
    const [lon, lat] = place(at);
    return { id, name: id, lon, lat, ...(id < 'a' ? { kind: 'station', region: id } : { kind: 'branchingUnit' }) };
  });
  const cables = segments.map((id) => {
    const [a, b] = [...id].map((end) => places[end]);
    const path = through([place(a), place(b)], 4).map(([lon, lat]) => [wrapLon(lon), lat, -1000]);
    return { id, name: id, from: id[0], to: id[1], path, cableKm: Math.hypot(a[0] - b[0], a[1] - b[1]) };
  });
  const regions = nodes.filter(({ region }) => region).map((node) => ({ name: node.region, stations: [node] }));
  return new Cuts({ regions, ...more }, { nodes, cables });
}
