import type { LonLat } from '@domain/geo/geodesy';
import { rhumbStretches } from '@domain/geo/rhumb';
import { profileBetween } from '@domain/route/profile';
import { CHECK_LABELS, type Finding } from '@domain/route/route-documents';
import { pointAt } from '../map/geometry';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette, withAlpha } from '../map/palette';
import { spacedInView } from '../map/resting-view';
import { useShapeLayer, type MapShape } from '../map/shape-layer';
import { handleStyle, labelStyle, markerStyle, strokeStyle } from '../map/styles';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import { lineAlong } from '../results/map/network-shapes';
import { useResults } from '../results/result-store';
import { useEditor } from './editor-store';
import { useNearbyFindings } from './nearby-findings';

/** Handles nearer than this would hide the cable. Those left out can be dragged all the same. */
const LEAST_HANDLE_GAP_PX = 11;
/** Beyond this, as on a surveyed track, breaches are thinned out as handles are. */
const MOST_BREACHES = 300;

const pointsAt = (coordinates: LonLat[]): MapShape['geometry'] => ({ type: 'MultiPoint', coordinates });

/** The handles of the route being edited, and the legs that break a limit. */
export function useEditorLayers(): void {
  const editor = useEditor();
  const results = useResults();
  const inspection = useInspection();
  const selection = useSelection();
  const nearby = useNearbyFindings();

  function breachShapes(finding: Finding): MapShape[] {
    const { problem } = palette.value;
    const profile = inspection.tracks.find(({ cableId }) => cableId === finding.cableId)?.profile;
    const glow = withAlpha(problem, finding.severity === 'error' ? 0.75 : 0.45);
    const label = labelStyle(CHECK_LABELS[finding.check], 16, problem);
    const spot = markerStyle({ fill: withAlpha(problem, 0.25), stroke: problem, radiusPx: 10 });
    const isNearby = nearby.value.includes(finding);
    return [
      ...(profile && finding.toKp > finding.fromKp
        ? [{ geometry: lineAlong(profileBetween(profile, finding.fromKp, finding.toKp)), style: strokeStyle(glow, 12) }]
        : [{ geometry: pointAt(finding.at), style: spot }]),
      ...(isNearby ? [{ geometry: pointAt(finding.at), style: label }] : []),
    ];
  }

  useShapeLayer(
    {
      zIndex: Z_ORDER.routes - 1,
      legend: () => [{ kind: 'area', label: 'Breaks a limit', colour: palette.value.problem }],
    },
    () => {
      const breaches = inspection.findings.filter(({ check }) => check !== 'coarseData');
      const shown =
        breaches.length > MOST_BREACHES ? spacedInView(breaches, ({ at }) => at, LEAST_HANDLE_GAP_PX) : breaches;
      return shown.flatMap(breachShapes);
    },
  );

  const legend = (): LegendItem[] => [{ kind: 'frame', label: 'Position to drag', colour: palette.value.outline }];
  useShapeLayer({ zIndex: Z_ORDER.places - 1, legend }, () => {
    const style = handleStyle();
    return (results.result?.cables ?? []).map(({ positions = [] }) => ({
      geometry: pointsAt(spacedInView(positions, (at) => at, LEAST_HANDLE_GAP_PX)),
      style,
    }));
  });

  // The selection; or, where their price is slow to come, the hand's own legs.
  useShapeLayer({ zIndex: Z_ORDER.cursor - 1 }, () => {
    const { ink, selection: fill } = palette.value;
    const style = handleStyle(fill, 7.5);
    const { route, focus } = (editor.isLagging && editor.dragged) || {};
    if (!route || !focus) {
      const { positions } = selection;
      const marked = positions.filter(({ corner }, i) => corner !== undefined || i === 0 || i === positions.length - 1);
      const places = marked.map(({ lon, lat }): LonLat => [lon, lat]);
      return [{ geometry: pointsAt(spacedInView(places, (at) => at, LEAST_HANDLE_GAP_PX)), style }];
    }
    const { points } = route.segments[focus.segment];
    const around = points.slice(Math.max(0, focus.index - 1), focus.index + 2).map(({ at }) => at);
    return [
      { geometry: { type: 'LineString', coordinates: rhumbStretches(around) }, style: strokeStyle(ink, 1, [4, 4]) },
      { geometry: pointAt(points[focus.index].at), style },
    ];
  });
}
