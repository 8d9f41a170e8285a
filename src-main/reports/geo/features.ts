import type { RoomToMove } from '../../domain/studies';
import { namedRepeaters } from '../../domain/route/diagram';
import { wrapLon } from '../../domain/geo/geodesy';
import type { Result } from '../../domain/result/result';
import { eventTextOf, type RouteDocuments } from '../../domain/route/route-documents';
import { burialText } from '../tables/route-list';
import { rounded } from '../tables/table';
import { cutArea, cutLine } from './antimeridian';

export type FeatureKind =
  'segment' | 'station' | 'branchingUnit' | 'repeater' | 'crossing' | 'position' | 'corridor' | 'unitArea';

/** One thing on a map, already cut at the antimeridian. Every map file is written from these. */
export type MapFeature = {
  properties: { kind: FeatureKind; name: string } & Record<string, string | number | undefined>;
} & (
  | { type: 'Point'; parts: number[][] }
  | { type: 'LineString'; parts: number[][][] }
  | { type: 'Polygon'; parts: number[][][][] }
);

/** A path may run right along the edge of a dear zone, so it is written to a millimetre: coarser could move it inside. */
const PATH_DECIMALS = 8;

const written = ([lon, lat, elevationM]: number[]): number[] => [
  rounded(lon, PATH_DECIMALS),
  rounded(lat, PATH_DECIMALS),
  ...(elevationM === undefined ? [] : [rounded(elevationM, 1)]),
];

const point = (
  { lon, lat, elevationM }: { lon: number; lat: number; elevationM: number },
  properties: MapFeature['properties'],
): MapFeature => ({
  type: 'Point',
  parts: [written([wrapLon(lon), lat, elevationM])],
  properties: { ...properties, depthM: rounded(-elevationM, 1) },
});

/** "2-14" for position 14 of the second segment: short enough for a chart plotter. */
export const positionName = (segmentIndex: number, number: number): string => `${segmentIndex + 1}-${number}`;

export function networkFeatures({ nodes, cables, currency }: Result): MapFeature[] {
  const segments = cables.map(
    ({ id, name, from, to, path, routeKm, lengthKm, cableKm, cost, risk, sharedKm }): MapFeature => ({
      type: 'LineString',
      parts: cutLine(path).map((part) => part.map(written)),
      properties: {
        kind: 'segment',
        name,
        ref: id,
        from,
        to,
        routeKm: rounded(routeKm, 3),
        lengthKm: rounded(lengthKm, 3),
        cableKm: rounded(cableKm, 3),
        cost: rounded(cost, 2),
        risk: rounded(risk.total, 2),
        currency,
        ...(sharedKm !== undefined && { sharedKm: rounded(sharedKm, 3) }),
      },
    }),
  );
  const places = nodes.map((node) => {
    const { kind, name, id, region, joins, cost } = node;
    return point(node, { kind, name, ref: id, region, joins, cost: rounded(cost, 2), currency });
  });
  const events = cables.flatMap((cable) => [
    ...namedRepeaters({ cables }, cable).map((at) =>
      point(at, { kind: 'repeater', name: at.name, segment: cable.name, kp: rounded(at.kp, 3) }),
    ),
    ...cable.crossings.map((at) =>
      point(at, {
        kind: 'crossing',
        name: at.name,
        segment: cable.name,
        kp: rounded(at.kp, 3),
        angleDeg: rounded(at.angleDeg, 1),
      }),
    ),
  ]);
  return [...segments, ...places, ...events];
}

/** The route position lists as points, each with the leg that leaves it. */
export const positionFeatures = ({ segments }: RouteDocuments): MapFeature[] =>
  segments.flatMap(({ name: segment, routeList: { positions, legs } }, s) =>
    positions.map((position, i) => {
      const { number, lon, lat, depthM, kp, cableKm, alterCourseDeg, remarks } = position;
      const leg = legs.at(i);
      return point(
        { lon, lat, elevationM: -depthM },
        {
          kind: 'position',
          name: positionName(s, number),
          segment,
          number,
          event: eventTextOf(position),
          kp: rounded(kp, 3),
          cableKm: rounded(cableKm, 3),
          alterCourseDeg: rounded(alterCourseDeg, 1),
          bearingDeg: leg && rounded(leg.bearingDeg, 2) % 360,
          cableType: leg?.cableType,
          burial: leg && burialText(leg),
          slackPercent: leg && rounded(leg.slackPercent, 2),
          remarks,
        },
      );
    }),
  );

export function roomFeatures({ corridors, unitAreas, extraCost }: RoomToMove, currency: string): MapFeature[] {
  const areas = [
    ...corridors.map((area) => ({ ...area, kind: 'corridor' as const, ref: area.cableId })),
    ...unitAreas.map((area) => ({ ...area, kind: 'unitArea' as const, ref: area.nodeId })),
  ];
  return areas
    .map(({ kind, name, ref, geometry, areaKm2 }): MapFeature => ({
      type: 'Polygon',
      parts: cutArea(geometry).map((polygon) => polygon.map((ring) => ring.map(written))),
      properties: { kind, name, ref, areaKm2: rounded(areaKm2, 3), extraCost, currency },
    }))
    .filter(({ parts }) => parts.length);
}
