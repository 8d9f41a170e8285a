import type { Finding } from '@domain/route/route-documents';
import { computed, type ComputedRef } from 'vue';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';

/** The findings on the selected positions and on the legs beside them, the gravest first. */
export function useNearbyFindings(): ComputedRef<Finding[]> {
  const inspection = useInspection();
  const selection = useSelection();
  return computed(() => {
    const { range } = selection;
    if (!range) return [];
    const corners = inspection.segment?.routeList.positions.filter(({ corner }) => corner !== undefined) ?? [];
    const fromKp = corners.findLast(({ kp }) => kp < range[0])?.kp ?? 0;
    const toKp = corners.find(({ kp }) => kp > range[1])?.kp ?? Infinity;
    return inspection.findings
      .filter(({ cableId, check }) => cableId === inspection.cable!.id && check !== 'coarseData')
      .filter((finding) => finding.toKp >= fromKp && finding.fromKp <= toKp)
      .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  });
}
