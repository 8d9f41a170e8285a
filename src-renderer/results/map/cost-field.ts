import { formatMoneyShort } from '@domain/text/format';
import type { Grid } from '@domain/geo/grid';
import type { NetworkNode } from '@domain/result/result';
import { hasRisk } from '@domain/result/wording';
import { shallowRef, watch, type ShallowRef } from 'vue';
import { useGridOverlay } from '../../map/grid-overlay';
import { api } from '../../project/api';
import { useJob } from '../../project/job';
import { useResults } from '../result-store';

const BANDS = 14;

interface CostField {
  from: ShallowRef<NetworkNode | undefined>;
  toggle(station: NetworkNode): Promise<void>;
}

/** What a cable from one station costs to everywhere, as an overlay for as long as the calling component lives. */
export function useCostField(): CostField {
  const results = useResults();
  const job = useJob('Cost field');
  const from = shallowRef<NetworkNode>();
  const grid = shallowRef<Grid>();

  function clear(): void {
    job.cancel();
    from.value = grid.value = undefined;
  }

  async function toggle(station: NetworkNode): Promise<void> {
    const wasShown = from.value === station;
    clear();
    if (wasShown) return;
    from.value = station;
    const target = { resultId: results.shown!.id };
    try {
      const found = await job.run((id) =>
        api.runJob<'costField'>(id, target, { kind: 'costField', from: [station.lon, station.lat] }),
      );
      if (found) grid.value = found;
    } finally {
      if (!job.running && !grid.value) clear();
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
