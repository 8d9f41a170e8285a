import type { ResultSummary } from '@api';
import { endsOf } from '@domain/route/diagram';
import { formatMoneyShort, showsAsMoney } from '@domain/text/format';
import type { Cable, Network } from '@domain/result/result';

/** The sum is the network's own, which under a budget is not the headline's. */
export const describeSummary = ({ name, cost, currency, stale }: ResultSummary): string =>
  `${name} · network ${formatMoneyShort(cost, currency)}${stale ? ' · earlier inputs' : ''}`;

/** "Genoa – BU 1". */
export const endNames = (network: Network, cable: Cable): string =>
  endsOf(network, cable)
    .map(({ name }) => name)
    .join(' – ');

/** "+$1.20 M", "-$300". */
export const formatExtra = (amount: number, currency: string): string =>
  `${amount > 0 || !showsAsMoney(amount) ? '+' : ''}${formatMoneyShort(amount, currency)}`;
