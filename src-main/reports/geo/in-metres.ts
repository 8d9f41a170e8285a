// Brings features into a projection, for a drawing in metres.
import { InputError } from '../../domain/errors';
import { UTM_OF_ROUTE } from '../../domain/files/outputs';
import { boundsAround, stepKm, wrapLon } from '../../domain/geo/geodesy';
import { formatNumber } from '../../domain/text/format';
import { projectionOf, type Projection } from '../../imports/crs';
import { rounded } from '../tables/table';
import type { MapFeature } from './features';

/** A line that is straight in degrees is curved in a projection. Over this step it strays by under a metre. */
const LONGEST_STEP_DEG = 0.03;
/** Far outside its area a projection still gives a place, but not one that leads back. */
const ROUND_TRIP_DEG = 0.002;
const SHORT_STEP_DEG = 0.01;

export interface Drawing {
  features: readonly MapFeature[];
  system: { name: string; code?: string; caveats: string };
}

const pointsOf = (features: readonly MapFeature[]): number[][] =>
  features.flatMap(({ type, parts }) => (type === 'Point' ? parts : []));

function utmZoneOf(features: readonly MapFeature[]): string {
  const [west, south, east, north] = boundsAround(pointsOf(features));
  const zone = (Math.floor((wrapLon((west + east) / 2) + 180) / 6) % 60) + 1;
  return `EPSG:${(south + north < 0 ? 32700 : 32600) + zone}`;
}

const densified = (line: number[][]): number[][] =>
  line.flatMap((to, i) => {
    const from = line[i - 1] ?? to;
    const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / LONGEST_STEP_DEG) || 1;
    return Array.from({ length: steps }, (_, n) =>
      to.map((end, axis) => from[axis] + ((end - from[axis]) * (n + 1)) / steps),
    );
  });

/** The share by which the projection lengthens or shortens a short step north or east, at the worst of the points. */
function greatestStretch(features: readonly MapFeature[], { fromLonLat }: Projection): number {
  let greatest = 0;
  for (const [lon, lat] of pointsOf(features)) {
    const [x, y] = fromLonLat(lon, lat);
    for (const to of [
      [lon + SHORT_STEP_DEG, lat],
      [lon, lat + SHORT_STEP_DEG],
    ]) {
      const [toX, toY] = fromLonLat(to[0], to[1]);
      greatest = Math.max(greatest, Math.abs(Math.hypot(toX - x, toY - y) / 1000 / stepKm([lon, lat], to) - 1));
    }
  }
  return greatest;
}

export async function inMetres(features: readonly MapFeature[], crs: string): Promise<Drawing> {
  const advice = `Give a projection in metres, such as ${utmZoneOf(features)}.`;
  const projection = await projectionOf(
    'The DXF',
    crs.toLowerCase() === UTM_OF_ROUTE ? utmZoneOf(features) : crs,
  ).catch((error) => {
    throw error instanceof InputError
      ? new InputError(`"${crs.slice(0, 60)}" is not a known coordinate system. ${advice}`)
      : error;
  });
  const { name, code } = projection;
  if (projection.metresPerUnit !== 1) throw new InputError(`${name} does not count in metres. ${advice}`);

  function project([lon, lat, ...elevation]: number[]): number[] {
    const place = projection.fromLonLat(lon, lat);
    const [backLon, backLat] = projection.toLonLat(...place);
    if (Math.hypot(wrapLon(backLon - lon), backLat - lat) < ROUND_TRIP_DEG)
      return [...place.map((metres) => rounded(metres, 3)), ...elevation];
    throw new InputError(`The route reaches too far for ${name}. Choose a projection that covers all of it.`);
  }
  const projected = features.map((feature): MapFeature => {
    if (feature.type === 'Polygon') throw new Error('Areas are not written to a DXF.');
    if (feature.type === 'Point') return { ...feature, parts: feature.parts.map(project) };
    return { ...feature, parts: feature.parts.map((line) => densified(line).map(project)) };
  });
  const { used, warnings } = projection.shifts();
  const stretch = formatNumber(100 * greatestStretch(features, projection), 2);
  const caveats = [
    `Lengths in it differ from those at sea by up to ${stretch}%.`,
    ...(used ? [`Datum shift: ${used}.`] : []),
    ...warnings.map((warning) => `It ${warning}`),
  ];
  return { features: projected, system: { name, code, caveats: caveats.join(' ') } };
}
