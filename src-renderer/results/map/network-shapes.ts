import { boundsContain } from '@domain/geo/geodesy';
import type { Geometry } from '@domain/geo/geometry';
import { pathKps } from '@domain/route/profile';
import type { Cable, Network, NetworkNode } from '@domain/result/result';
import type { ProfileSample } from '@domain/route/route-documents';
import type Style from 'ol/style/Style';
import { labelStyle, markerStyle } from '../../map/styles';
import { map, viewBounds, zoomToPoints } from '../../map/view';

/** A segment's path by KP: a profile without slopes, which needs no seabed. */
export interface Track {
  cableId: string;
  profile: ProfileSample[];
}

/** An edit leaves most segments the objects that they were. */
const tracks = new WeakMap<Cable, Track>();

export function trackOf(cable: Cable): Track {
  const known = tracks.get(cable);
  if (known) return known;
  const kps = pathKps(cable);
  const profile = cable.path.map(([lon, lat, elevationM], i) => ({
    ...{ kp: kps[i], lon, lat, elevationM },
    ...{ slopeDeg: 0, sideSlopeDeg: 0 },
  }));
  return tracks.set(cable, { cableId: cable.id, profile }).get(cable)!;
}

export const lineAlong = (samples: readonly { lon: number; lat: number }[]): Geometry => ({
  type: 'LineString',
  coordinates: samples.map(({ lon, lat }) => [lon, lat]),
});

export const lineOf = ({ path }: Cable): Geometry => lineAlong(path.map(([lon, lat]) => ({ lon, lat })));

export const nodeMarker = ({ kind }: NetworkNode, fill: string, stroke?: string, scale = 1): Style =>
  kind === 'station'
    ? markerStyle({ fill, stroke, radiusPx: 7 * scale })
    : markerStyle({ fill, stroke, radiusPx: 9 * scale, shape: 'diamond' });

/** On the left of its place, where it does not vie with a station's name. */
export function leftLabelStyle(text: string, colour?: string): Style {
  const style = labelStyle(text, -13, colour);
  style.getText()!.setTextAlign('right');
  return style;
}

export function isInView(points: readonly (readonly number[])[]): boolean {
  map.updateSize();
  const bounds = viewBounds();
  return points.every((point) => boundsContain(bounds, point));
}

export const pointsOf = (...networks: Pick<Network, 'cables'>[]): number[][] =>
  networks.flatMap(({ cables }) => cables.flatMap(({ path }) => path));

export function zoomToNetworks(...networks: Pick<Network, 'cables'>[]): void {
  // The drawer may just have changed the map's height.
  map.updateSize();
  zoomToPoints(pointsOf(...networks));
}
