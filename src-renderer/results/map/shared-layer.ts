import { sharedStretchesOf } from '@domain/result/protection';
import { profileBetween } from '@domain/route/profile';
import { Z_ORDER, type LegendItem } from '../../map/layer-list';
import { palette, withAlpha } from '../../map/palette';
import { useShapeLayer } from '../../map/shape-layer';
import { strokeStyle } from '../../map/styles';
import { useResults } from '../result-store';
import { lineAlong, trackOf } from './network-shapes';

const BAND_PX = 13;

/** A band under each stretch that runs too near its backup. */
export function useSharedLayer(): void {
  const results = useResults();
  const legend = (): LegendItem[] => [{ kind: 'area', label: 'Shared corridor', colour: palette.value.forbidden }];

  useShapeLayer({ label: 'Shared corridors', zIndex: Z_ORDER.routes - 1, legend }, () => {
    const style = strokeStyle(withAlpha(palette.value.forbidden, 0.5), BAND_PX);
    const stretches = results.result && !results.stale ? sharedStretchesOf(results.result) : [];
    return stretches.map(({ cable, fromKp, toKp }) => ({
      geometry: lineAlong(profileBetween(trackOf(cable).profile, fromKp, toKp)),
      style,
    }));
  });
}
