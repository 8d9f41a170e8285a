import { formatNumber } from '@domain/text/format';
import { pointAt } from '../../map/geometry';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { crossStyle } from '../../map/styles';
import { useInspection } from '../documents/inspection-store';
import { useResults } from '../result-store';

/** Each row of the crossing table. Those that are not priced are fainter. */
export function useCrossingLayer(): void {
  const results = useResults();
  const inspection = useInspection();
  const legend = (): LegendItem[] => [{ kind: 'cross', label: 'Crossing', colour: palette.value.ink }];

  useShapeLayer({ label: 'Crossings', zIndex: Z_ORDER.routes + 4, legend }, () => {
    const crossings = (!results.stale && inspection.documents?.crossings) || [];
    const [ofBill, ofLayer] = [palette.value.ink, palette.value.shore].map(crossStyle);
    return crossings.map(({ cableId, name, kp, at, angleDeg, depthM, priced }) => ({
      geometry: pointAt(at),
      style: priced ? ofBill : ofLayer,
      tooltip: `Crossing of ${name}\nKP ${formatNumber(kp, 1)} · ${formatNumber(angleDeg)}° · ${formatNumber(depthM)} m${priced ? '' : ' · not priced'}`,
      async onClick() {
        await inspection.showTab('crossings');
        inspection.showStretch({ cableId, fromKp: kp, toKp: kp });
      },
    }));
  });
}
