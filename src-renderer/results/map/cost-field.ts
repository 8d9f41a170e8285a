import { formatMoneyShort } from '@domain/format';
import type { Grid } from '@domain/grid';
import type { NetworkNode } from '@domain/result';
import { hasRisk } from '@domain/result-wording';
import { shallowRef, watch, type ShallowRef } from 'vue';
import { useGridOverlay } from '../../map/grid-overlay';
import { api } from '../../project/api';
import { useTask } from '../../project/task';
import { useResults } from '../result-store';

const BANDS = 14;

interface CostField {
  from: ShallowRef<NetworkNode | undefined>;
  toggle(station: NetworkNode): Promise<void>;
}

/** What a cable from one station costs to everywhere, as an overlay for as long as the calling component lives. */
export function useCostField(): CostField {
  const results = useResults();
  const task = useTask('Cost field');
  const from = shallowRef<NetworkNode>();
  const grid = shallowRef<Grid>();

  function clear(): void {
    task.cancel();
    from.value = grid.value = undefined;
  }

  async function toggle(station: NetworkNode): Promise<void> {
    const wasShown = from.value === station;
    clear();
    if (wasShown) return;
    from.value = station;
    const target = { resultId: results.shown!.id };
    try {
      const found = await task.run((id) =>
        api.runJob<'costField'>(id, target, { kind: 'costField', from: [station.lon, station.lat] }),
      );
      if (found) grid.value = found;
    } finally {
      if (!task.running && !grid.value) clear();
    }
  }

  watch(() => results.shown?.id, clear);
  useGridOverlay({
    label: () => `Cost ${results.result && hasRisk(results.result) ? 'and risk ' : ''}from ${from.value?.name}`,
    grid: () => grid.value,
    format: (amount) => formatMoneyShort(Number(amount.toPrecision(2)), results.result?.currency ?? ''),
    bands: BANDS,
  });
  return { from, toggle };
}
