// The stretches of a network that lie on land, beyond the stations' leads, and the words for those that are offered.
import type { Scenario } from '../scenario/scenario';
import { sumOf } from '../sum';
import { formatMoneyShort, formatNumber, listOf, showsAsMoney } from '../text/format';
import type { Cable, Network, Shortcut, Span } from './result';

export interface LandCrossing {
  cable: Cable;
  fromKp: number;
  toKp: number;
  cableKm: number;
  cost: number;
}

/** Less than this is rounding at the shore. */
const LEAST_KM = 0.05;
/** A lead's length is measured straight, and its KPs along the route. */
const LEAD_TOLERANCE = 1.02;

function runsOnLand(spans: readonly Span[]): Span[][] {
  const runs: Span[][] = [];
  for (const [i, span] of spans.entries()) {
    if (span.onLand && spans[i - 1]?.onLand) runs.at(-1)!.push(span);
    else if (span.onLand) runs.push([span]);
  }
  return runs;
}

export function landCrossingsOf({ nodes, cables }: Pick<Network, 'nodes' | 'cables'>): LandCrossing[] {
  const leadKmAt = (id: string): number =>
    LEAD_TOLERANCE * (nodes.find((node) => node.id === id)?.leadKm ?? 0) + LEAST_KM;
  return cables.flatMap((cable) =>
    runsOnLand(cable.spans).flatMap((spans) => {
      const { fromKp } = spans[0];
      const { toKp } = spans.at(-1)!;
      const isLead = toKp <= leadKmAt(cable.from) || fromKp >= cable.routeKm - leadKmAt(cable.to);
      if (isLead || toKp - fromKp < LEAST_KM) return [];
      const cableKm = sumOf(spans, (span) => span.cableKm);
      return { cable, fromKp, toKp, cableKm, cost: sumOf(spans, (span) => span.cableCost + span.burialCost) };
    }),
  );
}

export const LAND_CROSSING_CAVEAT =
  'A stretch on land is priced by the kilometre and drawn straight. It follows no road or duct, and needs a terrestrial survey.';

/** Trials are coarse, so more figures would promise too much. */
const roughly = (value: number): number => Number(value.toPrecision(3));

export const formatRoughKm = (km: number): string => `${formatNumber(roughly(km), km < 10 ? 1 : 0)} km`;

type Saving = Pick<Shortcut, 'landKm' | 'savesKm' | 'savesCost' | 'savesMoney'>;

/** "140 km on land saves about 14,200 km and $338 M, with $12 M less risk". */
export function describeSaving({ landKm, savesKm, savesCost, savesMoney }: Saving, currency: string): string {
  const sum = (amount: number): string => formatMoneyShort(roughly(Math.abs(amount)), currency);
  const opening = `${formatRoughKm(landKm)} on land saves about ${formatRoughKm(savesKm)}`;
  if (savesMoney === undefined) return `${opening} and ${sum(savesCost)} in cost plus risk`;
  const savesRisk = savesCost - savesMoney;
  if (savesMoney < 0) return `${opening} and ${sum(savesRisk)} of risk, but costs ${sum(savesMoney)} more`;
  if (!showsAsMoney(savesRisk)) return `${opening} and ${sum(savesMoney)}`;
  return `${opening} and ${sum(savesMoney)}, with ${sum(savesRisk)} ${savesRisk > 0 ? 'less' : 'more'} risk`;
}

export function shortcutsWarning(shortcuts: readonly Shortcut[], currency: string, { cable }: Scenario): string {
  const total = (key: keyof Saving): number => sumOf(shortcuts, (shortcut) => shortcut[key] ?? 0);
  const together = {
    landKm: total('landKm'),
    savesKm: total('savesKm'),
    savesCost: total('savesCost'),
    savesMoney: total('savesMoney'),
  };
  const names = listOf(shortcuts.map(({ zone }) => `"${zone.name}"`));
  const unpriced =
    cable.landCostPerKm === undefined
      ? ' Land has no price of its own here, so it was priced as the shallowest sea.'
      : '';
  return `Crossing land would make this network shorter and ${together.savesMoney > 0 ? 'cheaper' : 'safer'}: ${describeSaving(together, currency)}. See ${shortcuts.length > 1 ? 'the shortcuts' : 'the shortcut'} ${names}.${unpriced}`;
}
