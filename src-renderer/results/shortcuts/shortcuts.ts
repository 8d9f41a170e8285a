import { describeSaving } from '@domain/result/land-crossings';
import type { Shortcut } from '@domain/result/result';
import { formatKm } from '@domain/text/format';
import { computed, type ComputedRef } from 'vue';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { areaStyle, labelStyle, lineStyle } from '../../map/styles';
import { runCommand } from '../../project/commands';
import { useProject } from '../../project/project-store';
import { useResults } from '../result-store';

/** Those of the result on show, while it is still the scenario's. */
export function useShortcuts(): ComputedRef<Shortcut[]> {
  const results = useResults();
  return computed(() => (results.stale ? [] : (results.result?.shortcuts ?? [])));
}

/** Adds their zones, as one step of undo, and solves again. */
export async function takeShortcuts(shortcuts: readonly Shortcut[]): Promise<void> {
  await useProject().editScenario(shortcuts.length > 1 ? 'Take the shortcuts' : 'Take the shortcut', (draft) => {
    draft.zones = [...(draft.zones ?? []), ...shortcuts.map(({ zone }) => zone)];
  });
  await runCommand('solve');
}

export function useShortcutLayer(): void {
  const project = useProject();
  const shortcuts = useShortcuts();
  const colour = computed(() => palette.value.coast);

  function shapesOf(shortcut: Shortcut, index: number): MapShape[] {
    const { zone, lines, savesKm } = shortcut;
    const withEarlier = index ? ', with those before it' : '';
    const pointer = {
      tooltip: `${zone.name}\n${describeSaving(shortcut, project.currency)}\nClick to take it${withEarlier}`,
      onClick: () => takeShortcuts(shortcuts.value.slice(0, index + 1)),
    };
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
        style: labelStyle(`Shortcut: saves ${formatKm(savesKm)}`, 16, colour.value),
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
    () => shortcuts.value.flatMap(shapesOf),
  );
}
