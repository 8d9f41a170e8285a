import { formatNumber } from '@domain/text/format';
import { profileBetween } from '@domain/route/profile';
import { CHECK_LABELS, type ProfileSample } from '@domain/route/route-documents';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette, withAlpha } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { labelStyle, markerStyle, strokeStyle } from '../../map/styles';
import { useInspection } from '../documents/inspection-store';
import { lineAlong } from './network-shapes';

/** The map's side of the route documents: the segment being inspected, the shared cursor and the findings. */
export function useCursorLayers(): void {
  const inspection = useInspection();

  function highlighted(): ProfileSample[] | undefined {
    const { tracks, track, finding, stretch, singledOutId, showsSegment, tab } = inspection;
    if (singledOutId) return tracks.find(({ cableId }) => cableId === singledOutId)?.profile;
    if (track && finding && tab === 'checks') return profileBetween(track.profile, finding.fromKp, finding.toKp);
    if (track && stretch) return profileBetween(track.profile, stretch.fromKp, stretch.toKp);
    return showsSegment ? track?.profile : undefined;
  }

  useShapeLayer({ zIndex: Z_ORDER.routes - 2 }, () => {
    const stretch = highlighted();
    const style = strokeStyle(withAlpha(palette.value.ink, 0.28), 14);
    return stretch ? [{ geometry: lineAlong(stretch), style }] : [];
  });

  useShapeLayer(
    {
      zIndex: Z_ORDER.places - 2,
      legend: () => [{ kind: 'triangle', label: 'Finding', colour: palette.value.problem }],
    },
    () => {
      const style = markerStyle({ fill: palette.value.problem, radiusPx: 8, shape: 'triangle' });
      return (inspection.tab === 'checks' ? inspection.findings : []).map((finding) => ({
        geometry: pointAt(finding.at),
        style,
        tooltip: `${CHECK_LABELS[finding.check]}\n${finding.message}`,
        onClick: () => inspection.showFinding(finding),
      }));
    },
  );

  useShapeLayer({ zIndex: Z_ORDER.cursor }, () => {
    const { sample, showsSegment, tab, finding, stretch } = inspection;
    if (!sample || !(showsSegment || stretch || (tab === 'checks' && finding))) return [];
    const { ink, halo } = palette.value;
    const label = labelStyle(`KP ${formatNumber(sample.kp, 1)}`, 0);
    label.getText()!.setOffsetY(-20);
    const style = [
      markerStyle({ fill: withAlpha(halo, 0.35), stroke: ink, radiusPx: 9 }),
      markerStyle({ fill: ink, stroke: ink, radiusPx: 1.5 }),
      label,
    ];
    return [{ geometry: pointAt([sample.lon, sample.lat]), style }];
  });
}
