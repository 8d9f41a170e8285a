import { countOf, formatKm, formatNumber } from '../../domain/text/format';
import { latenciesOf } from '../../domain/result/latency';
import type { Result } from '../../domain/result/result';
import type { Finding, RouteDocuments } from '../../domain/route/route-documents';
import { describeUnchecked } from '../../domain/route/unchecked';
import { endsText, placeText } from './figures';
import { lines, paragraphs, table } from './table';

export interface Checks {
  limits: RouteDocuments['limits'];
  unchecked: RouteDocuments['unchecked'];
  findings: (Finding & { segment: string })[];
  latencies: { from: string; to: string; cableKm: number; latencyMs: number }[];
}

export const checksOf = (result: Result, { limits, findings, unchecked }: RouteDocuments): Checks => ({
  limits,
  unchecked,
  findings: findings.map((finding) => ({
    segment: result.cables.find(({ id }) => id === finding.cableId)!.name,
    ...finding,
  })),
  latencies: latenciesOf(result).map((latency) => ({ ...latency, from: latency.from.name, to: latency.to.name })),
});

export function checksText(result: Result, { findings, unchecked, latencies }: Checks): string {
  const segments = result.cables.map((cable) => {
    const rows = findings
      .filter(({ cableId }) => cableId === cable.id)
      .map(({ kp, at, severity, message }) => [
        `KP ${formatNumber(kp, 1)}`,
        placeText(...at),
        `${severity === 'error' ? 'Not allowed: ' : ''}${message}`,
      ]);
    return rows.length > 0 && lines(`${cable.name}, ${endsText(result, cable)}`, table('lll', rows));
  });
  const pairs = latencies.map(({ from, to, cableKm, latencyMs }) => [
    from,
    to,
    formatKm(cableKm),
    `${formatNumber(latencyMs, 2)} ms`,
  ]);
  return paragraphs(
    `Route checks: ${findings.length ? countOf(findings.length, 'finding') : 'no findings'}`,
    unchecked.length > 0 && describeUnchecked(unchecked),
    ...segments,
    pairs.length > 0 && lines('Latency, one way', table('llrr', pairs)),
  );
}
