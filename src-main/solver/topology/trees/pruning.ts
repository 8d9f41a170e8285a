// Two rules that drop a subset's field wherever it cannot be part of a network within `margin` of the best.
//
// Bound. A network that uses the field at a place also joins that place to all the other terminals. Walking round such a
// tree passes each of its cables twice and is a tour of them, so the tree costs at least half a tour, and a tour at least
// a spanning tree. Units only add to that. Where the field plus this bound is above a known network, it is of no use.
//
// Exchange. Cut the subset off at its loose end, and the rest is still a network. If the subset can be joined to some
// terminal of that rest for less than the field, the network was not the best. The new joint is charged for a unit
// wherever the terminal cannot take a further cable, and the unit that the cut frees is credited only where it is sure.
import { cheapestNodes, MINIMA_PER_TILE, type Field, type Recipe, type Seed } from '../../fields';
import { leastPriceOf, passesTrafficFreely, sitesOf, type Terminal } from '../../pricing';
import { bitsOf, rootOf, type Instance } from './instance';
import { distancesBetween, spanningCost } from './spanning';

/** A way to join a subset to terminals outside it, its `anchors`, whichever sites those have. */
export interface Exchange {
  cost: number;
  anchors: number;
}

export const NO_EXCHANGE: Exchange = { cost: Infinity, anchors: 0 };

/** A terminal with more sites than this is not worth watching during a march. */
const MOST_TARGET_SITES = 12;

export const cheaperExchange = (a: Exchange, b: Exchange): Exchange => (b.cost < a.cost ? b : a);

/** Two subsets' exchanges serve their union, unless each leans on the other. */
export function jointExchange(maskA: number, a: Exchange, maskB: number, b: Exchange): Exchange {
  if (a.anchors & maskB && b.anchors & maskA) return NO_EXCHANGE;
  return { cost: a.cost + b.cost, anchors: (a.anchors | b.anchors) & ~(maskA | maskB) };
}

export class Pruning {
  private readonly all: number;
  private readonly minima: number;
  private readonly prices: number[];
  /** Between terminals, less their least prices. */
  private readonly distances: number[][];
  /** From i, price included, into j as a further cable. */
  private readonly attachments: number[][];
  private readonly entries: Seed[][][];
  /** For each terminal, one or none. */
  private readonly targets: Seed[][][];
  /** The unit that cutting off a subset is sure to save. */
  private readonly saving: number;
  private readonly joinsExisting: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly upperBound: number,
    private readonly margin: number,
  ) {
    const { terminals, units, level, sources } = instance;
    const nearest = distancesBetween(instance);
    this.all = 2 ** terminals.length - 1;
    this.joinsExisting = rootOf(instance).kind === 'existing';
    this.prices = terminals.map((terminal) => leastPriceOf(sitesOf(terminal)));
    this.distances = nearest.map((row, i) =>
      row.map((cost, j) => Math.min(cost - this.prices[i], nearest[j][i] - this.prices[j])),
    );
    // Cutting a subset off could leave a pin with too few cables.
    const mayExchange = terminals.every((terminal) => terminal.minCables <= 1);
    this.entries = terminals.map((terminal) => (mayExchange ? entriesOf(instance, terminal) : [[]]));
    this.attachments = terminals.map((from) => terminals.map((_, i) => this.entryCost(sources.get(from)!, i)));
    const onlyUnitsBranch = terminals.every((terminal) => terminal.maxCables === 1) && units?.prices.maxBranches === 3;
    this.saving = onlyUnitsBranch ? units.prices.least : 0;
    this.targets = this.entries.map((entries) => {
      if (entries.length > MOST_TARGET_SITES || entries.some((entry) => !entry.length)) return [];
      const cheapest = entries.map((entry) => entry.reduce((a, b) => (b.cost < a.cost ? b : a)));
      return [cheapest.map(({ node, cost }) => ({ node, cost: cost - this.saving + margin }))];
    });

    const { engine, mesh, scale } = level.surface;
    this.minima = engine.allocate(mesh.tiles * MINIMA_PER_TILE * 4);
    for (const [i, terminal] of terminals.entries()) {
      const field = sources.get(terminal)!;
      for (let tile = 0; tile < mesh.tiles; tile++) {
        engine.floats[this.minima / 4 + tile * MINIMA_PER_TILE + i] = (field.leastIn(tile) - this.prices[i]) / scale;
      }
    }
  }

  /** Before its field is known: along a spanning tree. */
  exchangeBySpanning(mask: number): Exchange {
    const inside = [...bitsOf(mask)];
    const outside = [...bitsOf(this.all & ~mask)];
    return { cost: spanningCost(outside, inside, (from, to) => this.attachments[from][to]), anchors: this.all & ~mask };
  }

  /** Once its field is known: into the nearest terminal outside. */
  exchangeByArrival(mask: number, field: Field): Exchange {
    let best = NO_EXCHANGE;
    for (const i of bitsOf(this.all & ~mask))
      best = cheaperExchange(best, { cost: this.entryCost(field, i), anchors: 1 << i });
    return best;
  }

  /** The cost above which a subset's field is of no use anywhere. */
  limitFor(mask: number, exchange: Exchange): number {
    // Half, because a tree with free junctions can cost as little as half the spanning tree of its terminals.
    const byBound = this.restLimit(mask) - this.restSpanning(mask) / 2;
    // All but the root hang from the root itself, so they cannot be cut off to save a unit.
    const saving = mask === this.all >>> 1 ? 0 : this.saving;
    return Math.min(byBound, exchange.cost - saving + this.margin);
  }

  /** The same for a subset that arrives at a station on several cables. */
  arrivalLimitFor(exchange: Exchange): number {
    return Math.min(this.upperBound, exchange.cost) + this.margin;
  }

  limitsFor(mask: number, exchange: Exchange): Recipe {
    const rest = this.restOf(mask);
    const targets = [...bitsOf(mask === this.all >>> 1 ? 0 : this.all & ~mask)].flatMap((i) => this.targets[i]);
    return {
      limit: this.limitFor(mask, exchange),
      clip: true,
      targets,
      rest: { minima: this.minima, mask: rest, spanning: this.restSpanning(mask), limit: this.restLimit(mask) },
    };
  }

  /** The terminals that must be joined to the subset's loose end. Beside an existing cable, the others need not be. */
  private restOf(mask: number): number {
    return this.joinsExisting ? (this.all + 1) / 2 : this.all & ~mask;
  }

  private restSpanning(mask: number): number {
    const [first, ...others] = bitsOf(this.restOf(mask));
    return spanningCost([first], others, (from, to) => this.distances[from][to]);
  }

  private restLimit(mask: number): number {
    const outside = [...bitsOf(this.all & ~mask)];
    const prices = outside.reduce((sum, i) => sum + this.prices[i], 0);
    return this.upperBound + this.margin - prices - this.saving * (outside.length - 1);
  }

  /** The cost of joining a field's cable to terminal i, at whichever site it has. */
  private entryCost(field: Field, i: number): number {
    let dearest = 0;
    for (const entry of this.entries[i]) {
      dearest = Math.max(
        dearest,
        entry.reduce((least, { node, cost }) => Math.min(least, field.at(node) + cost), Infinity),
      );
      if (dearest === Infinity) break;
    }
    return dearest;
  }
}

/**
 * For each site of a terminal, the nodes at which one more cable can join it, with what that costs.
 * A full station needs a unit, and a detour to the unit and back for its own cable.
 */
function entriesOf({ level, units, sources }: Instance, terminal: Terminal): Seed[][] {
  const sites = sitesOf(terminal);
  if (terminal.kind === 'existing') {
    return [sites.flatMap((site) => (site.choice.kind === 'spareBranch' ? [] : level.seedsFrom(site, site.price)))];
  }
  if (passesTrafficFreely(terminal)) return sites.map((site) => level.accessOf(site));
  if (!units) return [[]];
  return sites.map((site) => {
    const atAccess = level.accessOf(site).map(({ node, cost }) => ({
      node,
      cost: units.prices.at(...level.surface.mesh.position(node)) + 2 * (cost - site.leadCost),
    }));
    const own = site.choice.siteNear ? undefined : sources.get(site.choice)?.plus(-site.price - site.leadCost);
    const further = own && !units.prices.isUniform ? cheapestNodes(level.surface, [units.term([own, own], 3)]) : [];
    return [...atAccess, ...further].filter(({ cost }) => cost < Infinity);
  });
}
