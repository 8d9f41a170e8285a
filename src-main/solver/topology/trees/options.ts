// The junctions that could head a subset, each with the cost of the best whole network that has it.
import { cheapestNodes, type Field } from '../../fields';
import { cablesPrice, passesTrafficFreely, type Choice } from '../../pricing';
import type { Hub } from './hub';
import { bitsOf, lowestBit } from './instance';
import { unitJunction, type Junction } from './junction';
import { sizeOf, type Subset, type SubsetTable } from './subset-table';

export interface Option {
  junction: Junction;
  /** The subset on each of its branches. */
  parts: number[];
  cost: number;
}

/** Keeps the options within `margin` of the best so far. */
class Shortlist {
  private readonly options: Option[] = [];

  constructor(
    public limit: number,
    private readonly margin: number,
  ) {}

  admits(cost: number): boolean {
    return cost < Infinity && cost <= this.limit;
  }

  offer(option: Option): void {
    if (!this.admits(option.cost)) return;
    this.options.push(option);
    this.limit = Math.min(this.limit, option.cost + this.margin);
  }

  sorted(): Option[] {
    return this.options.filter(({ cost }) => cost <= this.limit).sort((a, b) => a.cost - b.cost);
  }
}

const isFirstPartOf = (part: number, mask: number): boolean => (part & ~mask) === 0 && (part & lowestBit(mask)) !== 0;

function offerHub(table: SubsetTable, hub: Hub, mask: number, outside: Field | undefined, list: Shortlist): void {
  const { terminal, sites } = hub;
  const ownCables = outside ? 1 : 0;
  const costsOf = (rest: number): Float64Array | undefined => hub.bySize[sizeOf(rest)]?.get(rest);
  if (mask && !costsOf(mask)) return;
  const firstParts = [...hub.single].filter(([part]) => (part & ~mask) === 0);

  function divide(choice: Choice, firstSite: number, rest: number, parts: number[], costs: number[]): void {
    const cables = parts.length + ownCables;
    const restCosts = rest ? costsOf(rest) : undefined;
    if (rest && (!restCosts || cables >= terminal.maxCables)) return;
    const least = costs.reduce(
      (best, cost, s) => Math.min(best, cost + (restCosts ? hub.leastAt(restCosts, firstSite + s) : 0)),
      Infinity,
    );
    if (!rest)
      return list.offer({
        junction: { terminal, sites: choice.sites, cables },
        parts,
        cost: least + cablesPrice(terminal, cables),
      });
    if (!list.admits(least)) return;
    for (const [part, arrivals] of firstParts) {
      if (isFirstPartOf(part, rest))
        divide(
          choice,
          firstSite,
          rest & ~part,
          [...parts, part],
          costs.map((cost, s) => cost + arrivals[firstSite + s]),
        );
    }
  }

  for (const choice of terminal.choices) {
    const costs = choice.sites.map((site) => site.price + (outside ? table.instance.level.arrival(outside, site) : 0));
    divide(choice, sites.indexOf(choice.sites[0]), mask, [], costs);
  }
}

/** Each part joins the existing cable by itself, and a spare branch takes only one. */
function offerExisting(table: SubsetTable, hub: Hub, list: Shortlist): void {
  const { terminal, sites } = hub;
  const joins = [...hub.single].flatMap(([part, arrivals]) =>
    terminal.choices.map((choice) => {
      const first = sites.indexOf(choice.sites[0]);
      return {
        part,
        choice,
        cost: choice.sites.reduce((least, site, s) => Math.min(least, site.price + arrivals[first + s]), Infinity),
      };
    }),
  );
  const usable = joins.filter(({ cost }) => cost < Infinity);
  const bounds = new Map([[0, 0]]);
  const boundFor = (rest: number): number => {
    if (!bounds.has(rest)) {
      const firsts = usable.filter(({ part }) => isFirstPartOf(part, rest));
      bounds.set(
        rest,
        firsts.reduce((least, { part, cost }) => Math.min(least, cost + boundFor(rest & ~part)), Infinity),
      );
    }
    return bounds.get(rest)!;
  };

  function divide(rest: number, taken: typeof joins, cost: number): void {
    if (!rest) {
      const junction = { terminal, sites: [], cables: 1, sitesOfBranch: taken.map(({ choice }) => choice.sites) };
      return list.offer({ junction, parts: taken.map(({ part }) => part), cost });
    }
    const next = usable
      .filter(
        ({ part, choice }) =>
          isFirstPartOf(part, rest) && !(choice.kind === 'spareBranch' && taken.some((join) => join.choice === choice)),
      )
      .map((join) => ({ join, bound: cost + join.cost + boundFor(rest & ~join.part) }))
      .sort((a, b) => a.bound - b.bound);
    for (const { join, bound } of next)
      if (list.admits(bound)) divide(rest & ~join.part, [...taken, join], cost + join.cost);
  }
  divide(table.everyone, [], 0);
}

function offerUnits(
  table: SubsetTable,
  mask: number,
  outside: Field,
  list: Shortlist,
): { option: Option; node: number }[] {
  const { units, level } = table.instance;
  if (!units) return [];
  const inside = [...table.subsets.values()].filter((subset) => (subset.mask & ~mask) === 0);
  const offered: { option: Option; node: number }[] = [];

  function divide(rest: number, chosen: Subset[], partCount: number): void {
    const left = partCount - chosen.length - 1;
    const remainders = left === 1 ? table.subsets : table.gatherings[left];
    const splits = inside.flatMap((first) => {
      const remainder = isFirstPartOf(first.mask, rest) ? remainders?.get(rest & ~first.mask) : undefined;
      return remainder && remainder.field.overlaps(first.field) ? [[...chosen, first, remainder]] : [];
    });
    const terms = splits.map((split) => units!.term([outside, ...split.map(({ field }) => field)], partCount + 1));
    for (const [i, { node, cost }] of cheapestNodes(level.surface, terms, list.limit).entries()) {
      if (!list.admits(cost)) continue;
      const option = { junction: unitJunction(partCount + 1), parts: splits[i].map((subset) => subset.mask), cost };
      if (left > 1) divide(option.parts.at(-1)!, splits[i].slice(0, -1), partCount);
      else {
        list.offer(option);
        offered.push({ option, node });
      }
    }
  }

  for (let parts = 2; parts < units.prices.maxBranches && parts <= sizeOf(mask); parts++) divide(mask, [], parts);
  return offered;
}

export function optionsAtRoot(table: SubsetTable, limit: number, margin: number): Option[] {
  const list = new Shortlist(limit, margin);
  const hub = table.hubs.at(-1)!;
  if (hub.terminal.kind === 'existing') offerExisting(table, hub, list);
  else offerHub(table, hub, table.everyone, undefined, list);
  return list.sorted();
}

/** Cheapest first. `outside` is the cost of the rest of the network, with a cable to each node. */
export function optionsFor(table: SubsetTable, mask: number, outside: Field, limit: number, margin: number): Option[] {
  const { terminals, level } = table.instance;
  const list = new Shortlist(limit, margin);
  for (const i of bitsOf(mask))
    if (table.sides.fits(i, mask)) offerHub(table, table.hubs[i], mask & ~(1 << i), outside, list);
  const units = offerUnits(table, mask, outside, list);

  // A unit at an access node of a station that passes traffic on is that station's option again, only dearer.
  const freeSites = table.hubs.flatMap(({ sites }, i) =>
    passesTrafficFreely(terminals[i]) && terminals[i].kind !== 'existing' && sites.length === 1 ? sites : [],
  );
  const access = new Set(freeSites.flatMap((site) => level.accessOf(site).map(({ node }) => node)));
  const repeats = new Set(units.filter(({ node }) => access.has(node)).map(({ option }) => option));
  return list.sorted().filter((option, rank) => !rank || !repeats.has(option));
}
