import { formatKm, formatMoneyShort } from '@domain/text/format';
import type { LonLat } from '@domain/geo/geodesy';
import { namedRepeaters } from '@domain/route/diagram';
import { profileBetween } from '@domain/route/profile';
import type { Cable, NetworkNode, Span } from '@domain/result/result';
import { remarksOn } from '@domain/result/wording';
import { computed, watch } from 'vue';
import { usePins } from '../../explore/pins/pin-store';
import { pointAt } from '../../map/geometry';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { labelStyle, lineStyle, markerStyle, strokeStyle } from '../../map/styles';
import { zoomLevel } from '../../map/view';
import { runCommand } from '../../project/commands';
import { useProject } from '../../project/project-store';
import { formatElevation } from '../../settings/format-place';
import { cableColour } from '../cable-colour';
import { useInspection } from '../documents/inspection-store';
import { useLive } from '../drafts/live-store';
import { endNames } from '../labels';
import { useResults } from '../result-store';
import { isInView, leftLabelStyle, lineAlong, nodeMarker, pointsOf } from './network-shapes';

const LINE_PX = 3;
const STALE_DASH = [2, 5];
/** Repeaters closer than this on the screen would hide the cable. */
const LEAST_REPEATER_GAP_PX = 16;
const LEAST_NAMED_REPEATER_GAP_PX = 120;
/** At the equator and zoom 0. */
const KM_PER_PX = 156.5;

/** The result on show: its segments, repeaters, units and chosen stations. */
export function useNetworkLayers(): void {
  const project = useProject();
  const results = useResults();
  const inspection = useInspection();
  const pins = usePins();
  const live = useLive();
  const byType = computed(() => !results.stale && Boolean(results.shown?.scenario.cable.types?.length));
  const colourOf = (span: Span): string => cableColour(results.shown!.scenario, span);
  const nodes = computed(() => results.result?.nodes ?? []);
  const money = (amount: number): string => formatMoneyShort(amount, results.result!.currency);

  function segmentShapes(cable: Cable, index: number): MapShape[] {
    const { profile } = inspection.tracks[index];
    const { network, halo } = palette.value;
    const whole: MapShape = {
      geometry: lineAlong(profile),
      style: lineStyle(byType.value ? halo : network, LINE_PX, results.stale ? STALE_DASH : undefined),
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
      return [{ kind: 'line', label: results.shown?.optimality === 'given' ? 'Your route' : 'Cable', colour }];
    const spans = results.result!.cables.flatMap((cable) => cable.spans);
    const types = new Map(spans.map((span) => [span.type, colourOf(span)]));
    return [...types].map(([label, colour]) => ({ kind: 'line', label, colour }));
  }

  const subject = (): number[][] => (results.result ? pointsOf(results.result) : []);
  // A project opens on its stations, before its network, which may swing far wider, has been read.
  if (results.summary && !results.result)
    watch(
      () => results.result,
      () => isInView(subject()) || runCommand('zoomToFit'),
      { once: true },
    );

  const visible = useShapeLayer(
    { label: 'Network', zIndex: Z_ORDER.routes, legend: segmentLegend, subject },
    () => results.result?.cables.flatMap(segmentShapes) ?? [],
  );

  const repeaterGapPx = computed(
    () => ((results.shown?.scenario.repeaters?.spacingKm ?? 0) / KM_PER_PX) * 2 ** zoomLevel.value,
  );
  const showsRepeaters = computed(
    () => visible.value && !results.stale && repeaterGapPx.value >= LEAST_REPEATER_GAP_PX,
  );

  useShapeLayer(
    {
      label: 'Repeaters',
      zIndex: Z_ORDER.routes + 3,
      legend: () => [{ kind: 'speck', label: 'Repeater', colour: palette.value.ink }],
    },
    () => {
      const style = markerStyle({ fill: palette.value.ink, radiusPx: 3.2 });
      const cables = (showsRepeaters.value && results.result?.cables) || [];
      return cables.flatMap((cable) =>
        namedRepeaters({ cables }, cable).map(({ name, lon, lat }) => ({
          geometry: pointAt([lon, lat]),
          style: repeaterGapPx.value < LEAST_NAMED_REPEATER_GAP_PX ? style : [style, leftLabelStyle(name)],
        })),
      );
    },
  );

  /** A candidate or a pin that stands here has its own tooltip, and can be dragged. */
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
    const label =
      node.kind === 'station' || isDrawnAlready(node) ? labelStyle(node.name, 13) : leftLabelStyle(node.name);
    const style = [nodeMarker(node, palette.value.network), label];
    const shape = { geometry: pointAt([node.lon, node.lat]), style };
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
      tooltip: lines.filter(Boolean).join('\n'),
      onMove: movable ? (to: LonLat) => pins.pinUnit(node.name, to) : undefined,
      onDrag: (to) => live.follow(pins.withUnitAt(node.name, to)),
    };
  }

  // A name gives way to those of higher layers, so a station's is never lost to a unit's or a candidate's.
  const layers = [
    { kind: 'branchingUnit', zIndex: Z_ORDER.places + 1, key: 'diamond', label: 'Branching unit' },
    { kind: 'station', zIndex: Z_ORDER.places + 3, key: 'dot', label: 'Chosen station' },
  ] as const;
  for (const { kind, zIndex, key, label } of layers) {
    const legend = (): LegendItem[] => [{ kind: key, label, colour: palette.value.network }];
    useShapeLayer({ zIndex, legend, visible }, () => nodes.value.filter((node) => node.kind === kind).map(nodeShape));
  }
}
