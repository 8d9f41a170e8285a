import { boundsAround, boundsContain, normaliseBounds, type Bounds } from '@domain/geo/geodesy';
import type { Scenario } from '@domain/scenario/scenario';
import { boxOf, verticesOf } from './geometry';
import { shownLayers } from './layer-list';
import { viewBounds, zoomToBounds } from './view';

const WORLD: Bounds = [-100, -35, 125, 60];

const placesToJoin = ({ regions, extend }: Scenario): number[][] => [
  ...regions.flatMap(({ stations = [] }) => stations.map(({ lon, lat }) => [lon, lat])),
  ...regions.flatMap(({ coast }) => (coast ? verticesOf(coast.area) : [])),
  ...(extend ? verticesOf(extend.geometry) : []),
];

export function liesOutOfView(scenario: Scenario): boolean {
  const places = placesToJoin(scenario);
  const view = viewBounds();
  return places.length > 0 && !places.some((place) => boundsContain(view, place));
}

/** A grid wider than this says nothing of where the work is. */
const WIDEST_GRID_DEG = 300;
const CLOSEST_ZOOM = { onSeveral: 14, onOne: 6 };

/** Shows the places to be joined and the networks on show; failing those, the planning area, the bathymetry or the world. */
export function fitScenario(scenario: Scenario, footprints: Bounds[], animate = true): void {
  const places = placesToJoin(scenario).concat(shownLayers().flatMap(({ subject }) => subject()));
  const bounds = scenario.grid?.bounds;
  const areas = bounds
    ? [normaliseBounds(bounds)]
    : footprints.filter(([west, , east]) => east - west < WIDEST_GRID_DEG);
  const points = places.length > 1 ? places : [...places, ...areas.map(boxOf).flatMap(verticesOf)];
  zoomToBounds(points.length ? boundsAround(points) : WORLD, {
    animate,
    maxZoom: points.length > 1 ? CLOSEST_ZOOM.onSeveral : CLOSEST_ZOOM.onOne,
  });
}
