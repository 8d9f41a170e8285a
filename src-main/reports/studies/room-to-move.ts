import { partsOf } from '../../domain/geo/geometry';
import { hasRisk } from '../../domain/result/wording';
import type { RoomToMove } from '../../domain/studies';
import { formatMoney, showsAsKm } from '../../domain/text/format';
import type { MapFrame } from '../drawings/map-frame';
import { areaPen, shapeLayer, type Layer } from '../drawings/map-layers';
import type { Maps } from '../drawings/maps';
import { htmlTable, paragraph, type Section } from '../page/parts';
import type { ReportInput } from '../report-input';
import { figure, tableOf, text } from '../tables/table';

export const mapSubject = ({ corridors }: RoomToMove): number[][] =>
  corridors.flatMap(({ geometry }) => partsOf(geometry).flat());

const layersOf = (frame: MapFrame, { corridors, unitAreas }: RoomToMove): Layer[] => [
  ...shapeLayer(frame, 'Corridor of a segment', corridors, areaPen('#f0b400', 0.42)),
  ...shapeLayer(frame, 'Area of a branching unit', unitAreas, areaPen('#5b2a86', 0.38)),
];

export function section(room: RoomToMove, { result }: ReportInput, maps: Maps): Section {
  const routeKmOf = (id: string): number => result.cables.find((cable) => cable.id === id)?.routeKm ?? 0;
  const areas = [
    ...room.corridors.map(({ name, areaKm2, cableId }) => ({
      name,
      areaKm2,
      kind: 'Segment',
      routeKm: routeKmOf(cableId),
    })),
    ...room.unitAreas.map(({ name, areaKm2 }) => ({ name, areaKm2, kind: 'Branching unit', routeKm: 0 })),
  ];
  const table = tableOf(areas, [
    [text('Name'), ({ name }) => name],
    [text('Kind'), ({ kind }) => kind],
    [figure('Area (km²)', 1), ({ areaKm2 }) => areaKm2],
    [figure('Mean width (km)', 1), ({ areaKm2, routeKm }) => (showsAsKm(routeKm) ? areaKm2 / routeKm : null)],
  ]);
  const extra = `${formatMoney(room.extraCost, result.currency)} more${hasRisk(result) ? ' in cost plus risk' : ''}`;
  return {
    title: 'Room to move',
    body: [
      paragraph(
        `Any one segment or unit can be moved to anywhere in its area for at most ${extra}. These are the areas to survey.`,
      ),
      htmlTable(table, ''),
      maps.study('Map of the room to move', (frame) => layersOf(frame, room)),
    ],
  };
}
