import { RADIANS_PER_DEGREE } from '@domain/geo/geodesy';
import { partsOf, polygonsOf } from '@domain/geo/geometry';
import type { Hazard } from '@domain/scenario/scenario';
import { computed } from 'vue';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer, type MapShape } from '../map/shape-layer';
import { areaStyle, labelStyle, markerStyle, strokeStyle } from '../map/styles';
import { useProject } from '../project/project-store';
import { itemShape } from '../scenario/scenario-shapes';
import { bufferStyle } from './buffer-style';
import { useSeabedMapLayer } from './seabed-maps/seabed-map-layer';
import { mapNameOf } from './seabed-maps/seabed-maps';
import { hazardSummary, lineSummary, zoneSummary } from './summaries';

const MOST_LABELLED = 200;

/** A key for each of the two kinds that is present. */
function legendOf(items: { forbidden?: boolean }[], other: LegendItem): LegendItem[] {
  const keys: LegendItem[] = [];
  if (items.some(({ forbidden }) => forbidden))
    keys.push({ kind: 'hatched', label: 'Forbidden', colour: palette.value.forbidden });
  if (items.some(({ forbidden }) => !forbidden)) keys.push(other);
  return keys;
}

function bufferShapes({ geometry, bufferKm, forbidden }: Hazard, colour: string): MapShape[] {
  if (!bufferKm) return [];
  // Mercator's scale changes with latitude, so each part of a layer gets the width of its own.
  return partsOf(geometry).map((part) => ({
    geometry: part.length > 1 ? { type: 'LineString', coordinates: part } : { type: 'Point', coordinates: part[0] },
    style: bufferStyle((1000 * bufferKm) / Math.cos(part[part.length >> 1][1] * RADIANS_PER_DEGREE), colour, forbidden),
  }));
}

export function useHazardLayers(): void {
  const project = useProject();
  const zones = computed(() => project.scenario.zones ?? []);
  const hazards = computed(() => project.scenario.hazards ?? []);
  const lines = computed(() => project.scenario.existingLines ?? []);

  useSeabedMapLayer();
  useShapeLayer(
    {
      label: 'Zones',
      zIndex: Z_ORDER.areas,
      legend: () => [
        ...legendOf(
          zones.value.filter((zone) => !mapNameOf(zone) && (zone.forbidden || !zone.allowLand)),
          { kind: 'area', label: 'Priced zone', colour: palette.value.zone },
        ),
        ...(zones.value.some(({ allowLand }) => allowLand)
          ? [{ kind: 'area' as const, label: 'Land may be crossed', colour: palette.value.coast }]
          : []),
      ],
    },
    () =>
      zones.value.flatMap((zone, i) => {
        if (mapNameOf(zone)) return [];
        const colour = palette.value[zone.forbidden ? 'forbidden' : zone.allowLand ? 'coast' : 'zone'];
        const style = [
          areaStyle(colour, { hatched: zone.forbidden, fill: zone.allowLand ? colour : palette.value.selection }),
          ...(polygonsOf(zone.geometry).length <= MOST_LABELLED ? [labelStyle(zone.name ?? '', 0, colour)] : []),
        ];
        return itemShape(
          ['zones', i],
          zone.geometry,
          style,
          `${zone.name ?? 'Zone'}\n${zoneSummary(zone, project.currency)}`,
        );
      }),
  );

  useShapeLayer(
    {
      label: 'Hazards',
      zIndex: Z_ORDER.areas + 1,
      legend: () =>
        legendOf(hazards.value, { kind: 'area', label: 'Hazard', colour: palette.value.hazard, edge: 'dotted' }),
    },
    () =>
      hazards.value.flatMap((hazard, i) => {
        const { name, geometry, forbidden } = hazard;
        const colour = palette.value[forbidden ? 'forbidden' : 'hazard'];
        const isPoint = geometry.type.endsWith('Point');
        const style = [
          isPoint
            ? markerStyle({ fill: colour, shape: 'triangle', radiusPx: 7 })
            : areaStyle(colour, { hatched: forbidden, dash: [2, 3] }),
        ];
        if (hazards.value.length <= MOST_LABELLED && partsOf(geometry).length === 1)
          style.push(labelStyle(name, isPoint ? 11 : 0, palette.value.forbidden));
        const tooltip = `${name}\n${hazardSummary(hazard, project.currency)}`;
        return [...bufferShapes(hazard, colour), itemShape(['hazards', i], geometry, style, tooltip)];
      }),
  );

  useShapeLayer(
    {
      label: 'Existing cables and pipelines',
      zIndex: Z_ORDER.areas + 2,
      legend: () => {
        const colour = palette.value.existing;
        const keys: LegendItem[] = [];
        if (lines.value.some(({ joins }) => !joins)) keys.push({ kind: 'thin', label: 'Existing line', colour });
        if (lines.value.some(({ joins }) => joins))
          keys.push({ kind: 'line', label: 'Existing, joins regions', colour });
        return keys;
      },
    },
    () =>
      lines.value.map((line, i) => {
        // Dots are kept for the limits of territorial seas.
        const dash = line.kind === 'pipeline' && !line.joins ? [14, 4] : undefined;
        const style = [strokeStyle(palette.value.existing, line.joins ? 2.5 : 1.2, dash)];
        return itemShape(
          ['existingLines', i],
          line.geometry,
          style,
          `${line.name}\n${lineSummary(line, project.currency)}`,
        );
      }),
  );
}
