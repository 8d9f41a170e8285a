import type { Scenario } from '../../domain/scenario/scenario';
import { countOf, formatKm, formatNumber } from '../../domain/text/format';
import { latenciesOf } from '../../domain/result/latency';
import type { Result } from '../../domain/result/result';
import type { Finding, RouteDocuments, WayOut } from '../../domain/route/route-documents';
import { describeUnchecked } from '../../domain/route/unchecked';
import { describeWaysOut, waysOutTitle } from '../../domain/route/ways-out';
import { endsText, placeText } from './figures';
import { lines, paragraphs, table } from './table';

export interface Checks {
  limits: RouteDocuments['limits'];
  unchecked: RouteDocuments['unchecked'];
  findings: (Finding & { segment: string })[];
  waysOut: (WayOut & { segment: string })[];
  latencies: { from: string; to: string; cableKm: number; latencyMs: number }[];
}

const withSegments = <Place extends { cableId: string }>(
  { cables }: Result,
  places: Place[],
): (Place & { segment: string })[] =>
  places.map((place) => ({ segment: cables.find(({ id }) => id === place.cableId)!.name, ...place }));

export const checksOf = (
  result: Result,
  { limits, findings, waysOut, unchecked }: RouteDocuments,
  scenario?: Scenario,
): Checks => ({
  limits,
  unchecked,
  findings: withSegments(result, findings),
  waysOut: withSegments(result, waysOut),
  latencies: latenciesOf(result, scenario).map((latency) => ({
    ...latency,
    from: latency.from.name,
    to: latency.to.name,
  })),
});

export function checksText(result: Result, { findings, waysOut, unchecked, latencies }: Checks): string {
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
  const shallows = waysOut.map(({ segment, fromKp, toKp, message }) => [
    segment,
    `KP ${formatNumber(fromKp, 1)} to ${formatNumber(toKp, 1)}`,
    message,
  ]);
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
    shallows.length > 0 && lines(waysOutTitle(waysOut), table('lll', shallows)),
    describeWaysOut(result, waysOut),
    pairs.length > 0 && lines('Latency, one way', table('llrr', pairs)),
  );
}
