// A junction is a node of a network whose place is still open: a unit anywhere, or a terminal at any of some sites.
import type { Field, Recipe } from '../../fields';
import { cablesPrice, type Site, type Terminal } from '../../pricing';
import type { Instance } from './instance';

export interface Junction {
  /** Absent for a unit. */
  terminal?: Terminal;
  sites: Site[];
  cables: number;
  name?: string;
  /** For an existing cable: the sites open to each of its branches. */
  sitesOfBranch?: Site[][];
}

/** A junction with all that hangs from it. */
export interface Branch {
  junction: Junction;
  children: Branch[];
  /** The cost of all of it, with its cable to the parent ending at each node. The root has none. */
  field?: Field;
}

export const unitJunction = (cables: number): Junction => ({ sites: [], cables });

export function siteCost(
  { level }: Instance,
  { terminal, cables }: Junction,
  site: Site,
  arriving: readonly Field[],
): number {
  let cost = site.price + cablesPrice(terminal!, cables);
  for (const field of arriving) if (cost < Infinity) cost += level.arrival(field, site);
  return cost;
}

/** The cheapest of some sites for these arriving cables. */
export function bestSite(
  instance: Instance,
  junction: Junction,
  sites: readonly Site[],
  arriving: readonly Field[],
): { site: Site; cost: number } {
  let best = { site: sites[0], cost: Infinity };
  for (const site of sites) {
    const cost = siteCost(instance, junction, site, arriving);
    if (cost < best.cost) best = { site, cost };
  }
  return best;
}

/** The cost of a whole network, from the fields of the root's branches. */
export function costAtRoot(instance: Instance, root: Junction, branches: readonly Field[]): number {
  if (!root.sitesOfBranch) return bestSite(instance, root, root.sites, branches).cost;
  return branches.reduce((sum, field, i) => sum + bestSite(instance, root, root.sitesOfBranch![i], [field]).cost, 0);
}

/**
 * The field of one cable that leaves a junction, given the fields of all the others.
 * It is a known field plus a constant where the junction's place is not in doubt, and otherwise has to be marched.
 */
export function leavingField(instance: Instance, junction: Junction, others: readonly Field[]): Field | Recipe {
  const { terminal, sites, cables } = junction;
  if (!terminal) return instance.units ? { terms: [instance.units.term([...others], cables)] } : {};
  const { choice } = sites[0];
  const source =
    sites.length === choice.sites.length && sites.at(-1)!.choice === choice ? instance.sources.get(choice) : undefined;
  if (source && (!others.length || sites.length === 1)) {
    const rest = siteCost(instance, junction, sites[0], others) - sites[0].price;
    return rest < Infinity ? source.plus(rest) : {};
  }
  return { seeds: sites.flatMap((site) => instance.level.seedsFrom(site, siteCost(instance, junction, site, others))) };
}

/** The cost of all but one branch of a junction, with that branch's cable ending at each node. */
export function outsideOfBranch(
  instance: Instance,
  junction: Junction,
  outside: Field | undefined,
  branches: readonly Field[],
  index: number,
): Field | Recipe {
  const others = branches.filter((_, i) => i !== index);
  const { sitesOfBranch } = junction;
  if (!sitesOfBranch) return leavingField(instance, junction, outside ? [outside, ...others] : others);
  const rest = costAtRoot(
    instance,
    { ...junction, sitesOfBranch: sitesOfBranch.filter((_, i) => i !== index) },
    others,
  );
  return { seeds: sitesOfBranch[index].flatMap((site) => instance.level.seedsFrom(site, site.price + rest)) };
}
