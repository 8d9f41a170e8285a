import { describeSaving, formatRoughKm } from '@domain/result/land-crossings';
import type { Shortcut } from '@domain/result/result';
import { Fill, Style, Text } from 'ol/style';
import { computed } from 'vue';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { areaStyle, FONT_FAMILY, lineStyle } from '../../map/styles';
import { useProject } from '../../project/project-store';
import { useShortcuts } from './shortcut-store';

/** It never gives way, since a crossing often begins at a station that has a name of its own. */
const savingLabel = (text: string, colour: string): Style =>
  new Style({
    text: new Text({
      text,
      font: `600 12px ${FONT_FAMILY}`,
      textAlign: 'right',
      offsetX: -16,
      offsetY: 16,
      padding: [3, 5, 2, 6],
      fill: new Fill({ color: palette.value.halo }),
      backgroundFill: new Fill({ color: colour }),
      declutterMode: 'none',
    }),
  });

export function useShortcutLayer(): void {
  const project = useProject();
  const shortcuts = useShortcuts();
  const colour = computed(() => palette.value.coast);

  function shapesOf(shortcut: Shortcut, index: number): MapShape[] {
    const { zone, lines, savesKm } = shortcut;
    const withEarlier = index ? ', with those before it' : '';
    const pointer = {
      tooltip: `${zone.name}\n${describeSaving(shortcut, project.currency)}\nClick to take it${withEarlier}`,
      onClick: () => shortcuts.take(index + 1),
    };
    const label = savingLabel(`Shortcut: saves ${formatRoughKm(savesKm)}`, colour.value);
    const middle = lines[0][lines[0].length >> 1];
    return [
      { geometry: zone.geometry, style: areaStyle(colour.value, { dash: [4, 3] }), ...pointer },
      {
        geometry: { type: 'MultiLineString', coordinates: lines },
        style: lineStyle(colour.value, 3, [6, 4]),
        ...pointer,
      },
      {
        geometry: pointAt(middle),
        style: label,
        ...pointer,
      },
    ];
  }

  useShapeLayer(
    {
      label: 'Shortcuts over land',
      zIndex: Z_ORDER.routes + 5,
      legend: () => [{ kind: 'dashed', label: 'Shortcut over land', colour: colour.value }],
    },
    () => shortcuts.offered.flatMap(shapesOf),
  );
}
