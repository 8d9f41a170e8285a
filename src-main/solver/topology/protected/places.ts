// The groups and stops of a protected network. A coast has no end of sites, so a few stand for it until the network is
// chosen, and its landing then slides.
import { stepKm } from '../../../domain/geo/geodesy';
import { joiningLinesOf, type Protection } from '../../../domain/scenario/protection';
import type { Pins } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import type { Level } from '../../fields';
import { newTerminal, singleChoice, sitesOf, type Choice, type Site, type Terminal } from '../../pricing';
import { siteDistancesKm } from '../trees/lower-bound';
import type { Group, Stop } from './design';

/** A stop, with the site that it stands for. */
export interface Place extends Stop {
  /** The region or pinned unit. */
  terminal: Terminal;
  site: Site;
  /** A terminal with this site alone and room for one cable, which is how each connection sees it. */
  end: Terminal;
}

export interface Places {
  groups: Group[];
  stops: Place[];
  lines: number[][];
  /** Whether every site of every region is a stop. */
  isComplete: boolean;
}

/** The linear programme has a column for each pair of them. */
const MOST_STOPS = 150;
/** A coast is sampled towards so many of the nearest regions, and each pair of those. */
const COAST_NEIGHBOURS = 3;
const LEAST_SAMPLE_GAP_CELLS = 3;

/** The end that stands for a site, for the life of its scenario, so that its field is marched once. */
const ends = new WeakMap<Site, Terminal>();

function endAt(terminal: Terminal, site: Site): Terminal {
  if (!ends.has(site)) {
    const { choice } = site;
    const own = choice.siteNear ? singleChoice('fixed', `${site.at}`, site) : choice;
    ends.set(site, newTerminal(terminal.kind, terminal.name, [own], { maxCables: 1 }));
  }
  return ends.get(site)!;
}

function samplesOfCoast(level: Level, coast: Choice, neighbours: readonly Terminal[], dualGapKm?: number): Site[] {
  const fields = neighbours.flatMap((terminal) => level.sources.get(terminal) ?? []);
  const costs = fields.map((field) => coast.sites.map((site) => level.arrival(field, site)));
  const aims = costs.flatMap((first, i) => costs.slice(i).map((second) => first.map((cost, s) => cost + second[s])));
  const leastGapKm = LEAST_SAMPLE_GAP_CELLS * level.surface.mesh.cellKm;
  const isClear = (site: Site, of: readonly Site[], km: number): boolean =>
    of.every(({ at }) => stepKm(at, site.at) > km);
  const samples: Site[] = [];
  for (const aim of aims) {
    const ranked = [...aim.keys()].sort((a, b) => aim[a] - aim[b]).map((s) => coast.sites[s]);
    const picked = ranked.slice(0, 1);
    // Two landings want room between them, on whichever side the shore has it.
    for (const gapKm of dualGapKm === undefined ? [] : [dualGapKm, dualGapKm, 0]) {
      const next = ranked.find((site) => isClear(site, picked, Math.max(gapKm, leastGapKm)));
      if (next && (gapKm || picked.length < 2)) picked.push(next);
    }
    if (dualGapKm !== undefined && picked.length < 2 && ranked.length > 1) samples.push(ranked[0], ranked.at(-1)!);
    for (const site of picked) if (isClear(site, samples, leastGapKm)) samples.push(site);
  }
  return [...new Set(samples)];
}

/** `terminals` are the regions, in the scenario's order, and then any pinned units. Those near a coast must have been marched. */
export function placesFor(level: Level, terminals: readonly Terminal[], protection: Protection, pins: Pins): Places {
  const { scenario, usualPerKm } = level.surface.model;
  const indexOf = (region: string): number => scenario.regions.findIndex(({ name }) => name === region);
  const lines = joiningLinesOf(scenario).map(({ joins }) => joins.map(indexOf));
  const apartKm = siteDistancesKm(terminals);
  const nearestTo = (group: number): Terminal[] =>
    [...terminals.keys()]
      .filter((other) => other !== group)
      .sort((a, b) => apartKm[group][a] - apartKm[group][b])
      .slice(0, COAST_NEIGHBOURS)
      .map((other) => terminals[other]);
  const isServed = (group: number): boolean => lines.some((line) => line.includes(group));
  const groups = terminals.map(({ kind, name }, group): Group => {
    const isDual = kind === 'region' && protection.dualLanding.includes(name);
    const most = isDual ? 2 : 1;
    return {
      isProtected: kind === 'region' && protection.regions.includes(name),
      isDual,
      fewest: isServed(group) ? 0 : most,
      most,
    };
  });

  const all = terminals.map((terminal, group) => {
    const { isProtected, isDual } = groups[group];
    const dualGapKm = isDual ? 1.05 * protection.separationKm : undefined;
    const sites = terminal.choices.flatMap((choice) =>
      choice.siteNear ? samplesOfCoast(level, choice, nearestTo(group), dualGapKm) : choice.sites,
    );
    // Two candidates at one place are not two landings.
    const distinct = sites
      .toSorted((a, b) => a.price - b.price)
      .filter((site, i, sorted) => sorted.slice(0, i).every(({ at }) => stepKm(at, site.at) > 0));
    return (isDual ? distinct : sites).map((site): Place => ({
      ...{ group, terminal, site, price: site.price, end: endAt(terminal, site), mostCables: terminal.maxCables },
      isRequired: Boolean(
        pins.stations?.some(({ region, station }) => region === terminal.name && station === site.choice.name),
      ),
      leastCables: Math.max(terminal.minCables, isProtected && !isDual && !isServed(group) ? 2 : 1),
    }));
  });

  let share = Math.max(...all.map((own) => own.length));
  while (share > 1 && sumOf(all, (own) => Math.min(share, own.length)) > MOST_STOPS) share--;
  const stops = all.flatMap((own, group) => {
    const kmTo = (site: Site, other: Terminal): number => stepKm(site.at, other.choices[0].sites[0].at);
    const roughCostOf = ({ site, isRequired }: Place): number =>
      isRequired ? -1 : site.price + usualPerKm * sumOf(nearestTo(group).slice(0, 2), (other) => kmTo(site, other));
    const count = Math.max(share, groups[group].isDual ? 3 : 1);
    return own.length > count ? own.sort((a, b) => roughCostOf(a) - roughCostOf(b)).slice(0, count) : own;
  });
  return {
    groups,
    stops,
    lines,
    isComplete: stops.length === sumOf(terminals, (terminal) => sitesOf(terminal).length) && !hasCoast(terminals),
  };
}

export const hasCoast = (terminals: readonly Terminal[]): boolean =>
  terminals.some(({ choices }) => choices.some(({ siteNear }) => siteNear));
