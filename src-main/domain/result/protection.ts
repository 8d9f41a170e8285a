// What a result says of its protection: the price, and where backups could not keep apart.
import { joiningLinesOf, protectionOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';
import { sumOf } from '../sum';
import { formatKm, formatMoney, showsAsKm, showsAsMoney } from '../text/format';
import type { Cable, Network, Result } from './result';
import { againstBaseline } from './wording';

export const SHARED_TITLE = 'Shared corridors';

export interface SharedStretch {
  cable: Cable;
  fromKp: number;
  toKp: number;
  /** The name of the segment or line that it runs near. */
  with: string;
}

export const sharedStretchesOf = ({ cables }: Pick<Network, 'cables'>): SharedStretch[] =>
  cables.flatMap((cable) => (cable.sharedStretches ?? []).map((stretch) => ({ cable, ...stretch })));

export const sharedKmOf = ({ cables }: Pick<Network, 'cables'>): number =>
  sumOf(cables, ({ sharedKm = 0 }) => sharedKm);

/** Nothing where the scenario asks for no separation, or no cable is laid. */
export function sharedRemark(result: Result, scenario: Scenario): string | undefined {
  const separationKm = protectionOf(scenario)?.separationKm;
  if (!separationKm || !result.cables.length) return undefined;
  const sharedKm = sharedKmOf(result);
  const separation = `${separationKm} km, or less towards a shared end`;
  if (!showsAsKm(sharedKm)) return `No new cable comes nearer a backup than is asked: ${separation}.`;
  const { sharedCorridors = 0 } = result.risk;
  const risk = showsAsMoney(sharedCorridors)
    ? ` That carries ${formatMoney(sharedCorridors, result.currency)} of risk.`
    : '';
  return `${formatKm(sharedKm)} of new cable runs nearer a backup than is asked (${separation}).${risk}`;
}

/** A tree is planned as if no line joined regions, so beside such lines it is no measure of what protection costs. */
export const treeIgnoresLines = (scenario?: Pick<Scenario, 'existingLines'>): boolean =>
  joiningLinesOf(scenario ?? {}).length > 0;

export function protectionPriceRemark(result: Result, scenario?: Scenario): string | undefined {
  if (!result.withoutProtection) return undefined;
  const tree = treeIgnoresLines(scenario)
    ? 'a tree of new cable alone, which makes no use of the cables that exist'
    : 'the best tree, which has no protection';
  return `Beside ${tree}, this network ${againstBaseline(result, result.withoutProtection)}.`;
}
