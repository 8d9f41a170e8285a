import { boundsAround, normaliseBounds, type Bounds } from '@domain/geodesy';
import type { Scenario } from '@domain/scenario';
import { boxOf, verticesOf } from './geometry';
import { zoomToBounds } from './view';

const WORLD: Bounds = [-100, -35, 125, 60];

/** Shows the places to be joined; failing those, the planning area, the bathymetry or the world. */
export function fitScenario({ regions, extend, grid }: Scenario, footprints: Bounds[], animate = true): void {
  const places = [
    ...regions.flatMap(({ stations = [] }) => stations.map(({ lon, lat }) => [lon, lat])),
    ...regions.flatMap(({ coast }) => (coast ? verticesOf(coast.area) : [])),
    ...(extend ? verticesOf(extend.geometry) : []),
  ];
  const areas = grid?.bounds
    ? [normaliseBounds(grid.bounds)]
    : footprints.filter(([west, , east]) => east - west < 300);
  const points = places.length > 1 ? places : [...places, ...areas.map(boxOf).flatMap(verticesOf)];
  zoomToBounds(points.length ? boundsAround(points) : WORLD, { animate, maxZoom: points.length > 1 ? 14 : 6 });
}
