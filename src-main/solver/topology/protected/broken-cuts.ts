// Finds the cuts that a choice of connections breaks, whether it buys them whole or in fractions. There are three kinds:
//
// - Two sides must be joined twice if each has a protected region, and otherwise once. Least cuts find these.
// - Two sides with protected regions must still be joined when a station is lost. For a whole choice, the two kinds
//   together are just the rules of protection.
// - So many parts need one segment fewer to join them, and one more if two of them are protected (Grötschel, Monma and
//   Stoer). Without these, fractions would join unprotected regions for half the price.
import { sumOf } from '../../../domain/sum';
import { linesAcross, weightIn, type Connection, type Cut, type Design } from './design';
import { FlowNetwork } from './min-cut';

export type Bought = [connection: Connection, amount: number][];

const TOLERANCE = 1e-4;
/** A cut of the third kind is worth its row only if it is broken by this much. */
const CLEARLY_BROKEN = 0.05;
const MOST_PARTITIONS = 3;

const carried = (design: Design, cut: Omit<Cut, 'least'>, bought: Bought): number =>
  linesAcross(design, cut.parts) + sumOf(bought, ([connection, amount]) => amount * weightIn(design, cut, connection));

const groupsOf = ({ stops }: Design, own: readonly number[]): number[] => [
  ...new Set(own.map((stop) => stops[stop].group)),
];

const protectedPartsOf = ({ groups }: Design, parts: readonly number[], excused = -1): Set<number> =>
  new Set(parts.filter((_, group) => groups[group].isProtected && group !== excused));

function merge(parts: number[], groups: readonly number[]): void {
  const merged = groups.map((group) => parts[group]);
  for (const [group, part] of parts.entries()) if (merged.includes(part)) parts[group] = merged[0];
}

function sideCuts(design: Design, bought: Bought): Cut[] {
  const { groups, lines } = design;
  const network = new FlowNetwork();
  let points = groups.length;
  for (const [a, b] of lines) network.add(a, b, 1, 1);
  for (const [connection, amount] of bought) {
    const own = groupsOf(design, connection.stops);
    if (own.length === 2) network.add(own[0], own[1], amount, amount);
    if (own.length <= 2) continue;
    // All that passes through a connection shares one arc.
    const [inlet, outlet] = [points++, points++];
    network.add(inlet, outlet, amount, 0);
    for (const group of own) {
      network.add(group, inlet, Infinity, 0);
      network.add(outlet, group, Infinity, 0);
    }
  }
  const root = Math.max(
    0,
    groups.findIndex(({ isProtected }) => isProtected),
  );
  const cuts: Cut[] = [];
  const cutOff = new Set([root]);
  for (const [group, { isProtected }] of groups.entries()) {
    const side = cutOff.has(group) ? undefined : network.sideOfCutBelow(group, root, (isProtected ? 2 : 1) - TOLERANCE);
    if (!side) continue;
    const parts = groups.map((_, each) => Number(side.has(each)));
    cuts.push({ parts, lost: [], least: Math.max(1, protectedPartsOf(design, parts).size) });
    for (const each of side) cutOff.add(each);
  }
  return cuts;
}

function stationCuts(design: Design, bought: Bought): Cut[] {
  const { groups, stops, lines } = design;
  const used = [...new Set(bought.flatMap(([connection]) => connection.stops))];
  const losses = groups.flatMap(({ isDual }, group) =>
    isDual
      ? used.filter((stop) => stops[stop].group === group).map((stop) => ({ lost: [stop], excused: -1 }))
      : { lost: [...stops.keys()].filter((stop) => stops[stop].group === group), excused: group },
  );
  return losses.flatMap(({ lost, excused }) => {
    const leaders = [...groups.keys()];
    const leaderOf = (group: number): number =>
      leaders[group] === group ? group : (leaders[group] = leaderOf(leaders[group]));
    const ties = bought.map(([connection]) =>
      connection.stops.flatMap((stop) => (lost.includes(stop) ? [] : stops[stop].group)),
    );
    for (const tie of [...lines, ...ties]) for (const group of tie) leaders[leaderOf(group)] = leaderOf(tie[0]);
    const parts = leaders.map((_, group) => leaderOf(group));
    const apart = [...protectedPartsOf(design, parts, excused)];
    return apart.slice(1).map((side) => ({ parts: parts.map((part) => Number(part === side)), lost, least: 1 }));
  });
}

/** Merges groups along the connections that are most nearly bought, and tries the parts after each merge. */
function partitionCuts(design: Design, bought: Bought): Cut[] {
  const parts = [...design.groups.keys()];
  for (const line of design.lines) merge(parts, line);
  const broken: { cut: Cut; shortfall: number }[] = [];
  for (const [connection] of bought.toSorted((a, b) => b[1] - a[1])) {
    if (!weightIn(design, { parts, lost: [] }, connection)) continue;
    const least = new Set(parts).size - Number(protectedPartsOf(design, parts).size < 2);
    const shortfall = least - carried(design, { parts, lost: [] }, bought);
    if (shortfall > CLEARLY_BROKEN) broken.push({ cut: { parts: [...parts], lost: [], least }, shortfall });
    merge(parts, groupsOf(design, connection.stops));
  }
  return broken
    .sort((a, b) => b.shortfall - a.shortfall)
    .slice(0, MOST_PARTITIONS)
    .map(({ cut }) => cut);
}

/** With `sidesOnly`, those of the first kind alone, which hold however many units a network has. */
export function brokenCuts(
  design: Design,
  bought: Bought,
  { sidesOnly, partitions }: { sidesOnly: boolean; partitions: boolean },
): Cut[] {
  const sides = sideCuts(design, bought);
  if (sidesOnly) return sides;
  const hasUnprotected = design.groups.some(({ isProtected }) => !isProtected);
  const others = partitions && hasUnprotected ? partitionCuts(design, bought) : [];
  return sides.length || others.length ? [...sides, ...others] : stationCuts(design, bought);
}
