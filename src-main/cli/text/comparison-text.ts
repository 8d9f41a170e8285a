import { compareResults, formatDifference, formatFigure } from '../../domain/result/compare';
import { formatKm } from '../../domain/text/format';
import type { NamedResult } from '../../service/files/named-result';
import { lines, paragraphs, table } from './table';

export function comparisonText(first: NamedResult, second: NamedResult): string {
  const { figures, stations } = compareResults(first.result, second.result);
  const rows = Object.values(figures)
    .filter(({ a, b }) => a || b)
    .map(({ label, unit, a, b, difference }) => [
      label,
      formatFigure(a, unit, first.result.currency),
      formatFigure(b, unit, second.result.currency),
      formatDifference(difference, unit, second.result.currency),
    ]);
  const changes = stations.map(({ region = '', a = 'none', b = 'none', movedKm }) => [
    region,
    movedKm === undefined ? `${a} in A, ${b} in B` : `${a} lies ${formatKm(movedKm)} away in B`,
  ]);
  return paragraphs(
    lines(`A: ${first.name}`, `B: ${second.name}`),
    table('lrrr', [['', 'A', 'B', 'B less A'], ...rows]),
    changes.length ? lines('Stations that differ', table('ll', changes)) : 'Both land at the same stations.',
  );
}
