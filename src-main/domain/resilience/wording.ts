// Sentences about cuts and protection, the same in the window, the terminal and the report.
import type { Network } from '../result/result';
import { joiningLinesOf, protectionOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';
import { countOf, formatNumber, listOf } from '../text/format';
import { isCable, type Cuts, type LatencyChange, type Outcome } from './cuts';
import { fatalLosses, groupsAfter, type Served, type Wiring } from './survival';
import type { WorstPlace } from './worst-places';

const MOST_NAMED = 6;

/** "A, B, C and 12 others". */
export const someOf = (names: readonly string[], most = MOST_NAMED): string =>
  listOf(names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} others`] : names);

export function describeOutcome({ pieces, cutOff }: Outcome, most = MOST_NAMED): string {
  if (!pieces.length) return 'No region is cut off.';
  if (cutOff.length < pieces.flat().length) return `Cuts off ${someOf(cutOff, most)}.`;
  if (pieces.length === 2) return `Parts ${someOf(pieces[0], most)} from ${someOf(pieces[1], most)}.`;
  if (pieces[0].length === 1) return `Parts ${someOf(cutOff, most)} from one another.`;
  return `Breaks the network into ${pieces.length}: ${pieces.map((piece) => someOf(piece, most)).join('; ')}.`;
}

/** "Thurso to Bergen, from 2.61 to 12.40 ms". */
export const describeRise = ({ from, to, beforeMs, afterMs }: LatencyChange): string =>
  `${from} to ${to}, from ${formatNumber(beforeMs, 2)} to ${formatNumber(afterMs, 2)} ms`;

/** "Segment 1, KP 0 to 48". */
export function describeStretch(cuts: Cuts, { lost, fromKp, toKp }: WorstPlace): string {
  const [name] = cuts.namesOf(lost.slice(0, 1));
  if (lost.length === 1) return `Anywhere on ${name}`;
  const kps = new Set([fromKp, toKp].map((kp) => formatNumber(kp, toKp - fromKp < 10 ? 1 : 0)));
  return `${name}, KP ${[...kps].join(' to ')}`;
}

/** The ids of the parts whose loss breaks the protection asked for. Undefined where its regions are not even joined. */
export function protectionBreaches(scenario: Served, wiring: Wiring): string[] | undefined {
  const names = protectionOf(scenario)?.regions;
  if (!names) return [];
  const groups = groupsAfter(scenario, wiring, []).filter((group) => group.some((name) => names.includes(name)));
  return groups.length > 1 ? undefined : fatalLosses(scenario, wiring);
}

/** Whether the network gives the protection that its scenario asks for. Nothing where it asks for none. */
export function protectionVerdict(cuts: Cuts): string | undefined {
  const { scenario, network } = cuts;
  const protection = protectionOf(scenario);
  if (!protection) return undefined;
  const breaches = protectionBreaches(scenario, network);
  if (!breaches) return 'The protection asked for is not given: the protected regions are not all joined.';
  if (breaches.length)
    return `The protection asked for is not given: protected regions are parted by the loss of ${breaches.length > 1 ? 'any one of ' : ''}${someOf(cuts.namesOf(breaches))}.`;
  const subject = protection.regions.length === scenario.regions.length ? 'The regions' : someOf(protection.regions);
  const hasLines = joiningLinesOf(scenario).length > 0;
  const hangsOnOne = cuts.parts.some(
    ({ id, region }) => protection.regions.includes(region!) && cuts.outcomeOf([id]).pairsParted > 0,
  );
  return (
    `${subject} stay joined after the loss of any one segment, ${hasLines ? 'existing cable, ' : ''}unit or station` +
    (hangsOnOne ? ', except that a region with only one station is lost with it.' : '.')
  );
}

/** What one cut does, in a sentence. */
export function cutVerdict(cuts: Cuts): string {
  if (cuts.intact.every(({ length }) => length === 1)) return 'The network joins no two regions.';
  const cables = cuts.parts.filter(isCable);
  const fatal = cuts.fatalCuts();
  if (!fatal.length) return 'No one cut parts this network.';
  if (fatal.length === cables.length) return 'This network is a tree: any one cut parts it.';
  const noun = cables.some(({ kind }) => kind === 'line') ? 'cable' : 'segment';
  const names = someOf(fatal.map(({ name }) => name));
  return `One cut parts this network on ${fatal.length} of its ${countOf(cables.length, noun)}: ${names}.`;
}

/** "Protected, two landings", or nothing. */
export function protectionRemark(scenario: Pick<Scenario, 'protection' | 'regions'>, region?: string): string {
  const { regions = [], dualLanding = [] } = protectionOf(scenario) ?? {};
  const isDual = dualLanding.includes(region!);
  if (regions.includes(region!)) return isDual ? 'Protected, two landings' : 'Protected';
  return isDual ? 'Two landings' : '';
}

/** The regions that get no new station, since cables that exist serve them. Nothing where there is none. */
export function servedRemark(scenario: Scenario, { nodes }: Pick<Network, 'nodes'>): string | undefined {
  const served = new Set(joiningLinesOf(scenario).flatMap(({ joins }) => joins));
  const names = [...served].filter((name) => !nodes.some(({ region }) => region === name));
  if (!names.length) return undefined;
  return `${someOf(names)} ${names.length > 1 ? 'get' : 'gets'} no new station, being served by cable that exists.`;
}
