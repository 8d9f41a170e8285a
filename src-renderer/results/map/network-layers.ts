import { spanColour } from '@domain/cable-colours';
import { formatKm, formatMoneyShort } from '@domain/format';
import type { LonLat } from '@domain/geodesy';
import { profileBetween } from '@domain/profile';
import type { Cable, NetworkNode, Span } from '@domain/result';
import { remarksOn } from '@domain/result-wording';
import { computed } from 'vue';
import { usePins } from '../../explore/pins/pin-store';
import { pointAt } from '../../map/geometry';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { labelStyle, lineStyle, markerStyle, strokeStyle } from '../../map/styles';
import { useProject } from '../../project/project-store';
import { formatElevation } from '../../settings/format-place';
import { useInspection } from '../documents/inspection-store';
import { endNames } from '../labels';
import { useResults } from '../result-store';
import { lineAlong, nodeMarker } from './network-shapes';

const LINE_PX = 3;
/** Cable colours are made for paper, so they get a white edge in either theme. */
const CASING = 'rgba(255, 255, 255, 0.85)';
const STALE_DASH = [2, 5];

/** The result on show: its segments, repeaters, units and chosen stations. */
export function useNetworkLayers(): void {
  const [project, results, inspection, pins] = [useProject(), useResults(), useInspection(), usePins()];
  const byType = computed(() => !results.stale && Boolean(results.shown?.scenario.cable.types?.length));
  const colourOf = (span: Span): string => spanColour(results.shown!.scenario, span);
  const nodes = computed(() => results.result?.nodes ?? []);
  const money = (amount: number): string => formatMoneyShort(amount, results.result!.currency);

  function segmentShapes(cable: Cable, index: number): MapShape[] {
    const { profile } = inspection.tracks[index];
    const { network } = palette.value;
    const whole: MapShape = {
      geometry: lineAlong(profile),
      style: byType.value
        ? strokeStyle(CASING, LINE_PX + 2.5)
        : lineStyle(network, LINE_PX, results.stale ? STALE_DASH : undefined),
      tooltip: `${cable.name}: ${endNames(results.result!, cable)}\n${formatKm(cable.lengthKm)} · ${money(cable.cost)}`,
      onHover: (at) => at && inspection.pointAt(cable, at),
      onClick: (at) => inspection.inspectAt(cable, at),
    };
    const spans = (byType.value ? cable.spans : []).map((span) => ({
      geometry: lineAlong(profileBetween(profile, span.fromKp, span.toKp)),
      style: strokeStyle(colourOf(span), LINE_PX),
    }));
    return [whole, ...spans];
  }

  function segmentLegend(): LegendItem[] {
    const colour = palette.value.network;
    if (results.stale) return [{ kind: 'dotted', label: 'Earlier network', colour }];
    if (!byType.value)
      return [{ kind: 'line', label: results.shown?.origin === 'route' ? 'Your route' : 'Cable', colour }];
    const spans = results.result!.cables.flatMap((cable) => cable.spans);
    const types = new Map(spans.map((span) => [span.type, colourOf(span)]));
    return [...types].map(([label, colour]) => ({ kind: 'line', label, colour }));
  }

  const visible = useShapeLayer(
    { label: 'Network', zIndex: Z_ORDER.routes, legend: segmentLegend },
    () => results.result?.cables.flatMap(segmentShapes) ?? [],
  );

  useShapeLayer(
    {
      label: 'Repeaters',
      zIndex: Z_ORDER.routes + 3,
      legend: () => [{ kind: 'dot', label: 'Repeater', colour: palette.value.ink }],
    },
    () => {
      const style = markerStyle({ fill: palette.value.ink, radiusPx: 3.2 });
      const cables = (visible.value && !results.stale && results.result?.cables) || [];
      return cables.flatMap(({ repeaters }) =>
        repeaters.map(({ lon, lat }) => ({ geometry: pointAt([lon, lat]), style })),
      );
    },
  );

  /** A candidate or a pin that stands here has its own name and tooltip, and can be dragged. */
  function isDrawnAlready({ lon, lat }: NetworkNode): boolean {
    const { regions, extend, pins: { units = [] } = {} } = project.scenario;
    const places = [
      ...regions.flatMap(({ stations = [] }) => stations),
      ...(extend?.stations ?? []),
      ...(extend?.spareBranches ?? []),
      ...units,
    ];
    return places.some(
      (place) => Math.abs(place.lat - lat) < 1e-7 && Math.abs(((place.lon - lon + 540) % 360) - 180) < 1e-7,
    );
  }

  function nodeShape(node: NetworkNode): MapShape {
    const shape = { geometry: pointAt([node.lon, node.lat]), style: nodeMarker(node, palette.value.network) };
    if (isDrawnAlready(node)) return shape;
    const movable = node.kind === 'branchingUnit' && pins.canPinUnit(node);
    const lines = [
      node.name,
      `${money(node.cost)} · ${formatElevation(node.elevationM)}`,
      remarksOn(node),
      movable && 'Drag it to pin it somewhere else',
    ];
    return {
      ...shape,
      style: [shape.style, labelStyle(node.name, 13)],
      tooltip: lines.filter(Boolean).join('\n'),
      onMove: movable ? (to: LonLat) => pins.pinUnit(node.name, to) : undefined,
    };
  }

  function nodeLegend(): LegendItem[] {
    const colour = palette.value.network;
    const units = nodes.value.some(({ kind }) => kind === 'branchingUnit');
    const unit: LegendItem = { kind: 'diamond', label: 'Branching unit', colour };
    return [{ kind: 'dot', label: 'Chosen station', colour }, ...(units ? [unit] : [])];
  }

  useShapeLayer({ zIndex: Z_ORDER.places + 1, legend: nodeLegend, visible }, () => nodes.value.map(nodeShape));
}
