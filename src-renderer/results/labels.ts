import type { ResultSummary } from '@api';
import { endsOf } from '@domain/route/diagram';
import { formatMoneyShort, showsAsMoney } from '@domain/text/format';
import type { Cable, Network } from '@domain/result/result';

export const describeSummary = ({ name, cost, currency, stale }: ResultSummary): string =>
  `${name} · ${formatMoneyShort(cost, currency)}${stale ? ' · earlier inputs' : ''}`;

/** "Genoa – BU 1". */
export const endNames = (network: Network, cable: Cable): string =>
  endsOf(network, cable)
    .map(({ name }) => name)
    .join(' – ');

/** "+$1.20 M", "-$300". */
export const formatExtra = (amount: number, currency: string): string =>
  `${amount > 0 || !showsAsMoney(amount) ? '+' : ''}${formatMoneyShort(amount, currency)}`;
