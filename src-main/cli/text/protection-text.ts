import { Cuts } from '../../domain/resilience/cuts';
import { protectionVerdict, servedRemark } from '../../domain/resilience/wording';
import { protectionPriceRemark, sharedRemark, sharedStretchesOf } from '../../domain/result/protection';
import type { Result } from '../../domain/result/result';
import type { Scenario } from '../../domain/scenario/scenario';
import { formatNumber } from '../../domain/text/format';
import { lines, table } from './table';

export function protectionText(result: Result, scenario: Scenario): string | undefined {
  if (!scenario.protection) return undefined;
  const stretches = sharedStretchesOf(result).map(({ cable, fromKp, toKp, with: other }) => [
    cable.name,
    `KP ${formatNumber(fromKp, 1)} to ${formatNumber(toKp, 1)}`,
    `near ${other}`,
  ]);
  return lines(
    protectionVerdict(new Cuts(scenario, result)),
    servedRemark(scenario, result),
    protectionPriceRemark(result, scenario),
    sharedRemark(result, scenario),
    table('lll', stretches),
  );
}
