// Dynamic programming over subsets of the terminals, which covers every topology at once.
//
// The last terminal is the root. For each subset of the others, a field holds the cost of the cheapest tree over that
// subset with one loose cable end at the node. Follow that cable back and it must come to a junction: a unit that joins
// two or more smaller subsets, or a station of the subset at which the rest arrive. Both are known from smaller subsets,
// so they seed one march, and the table is filled in order of size. The best network is the best arrival at the root.
import type { ProgressRange } from '../../../domain/progress-range';
import { leastOfTerm, makeFields, OverBudgetError, type Field, type Seed, type Term } from '../../fields';
import { cablesPrice } from '../../pricing';
import { Hub } from './hub';
import { bitsOf, lowestBit, type Instance } from './instance';
import { cheaperExchange, jointExchange, NO_EXCHANGE, type Exchange, type Pruning } from './pruning';
import { Sides } from './sides';

/** Subsets are the bits of a 32-bit integer. */
export const MOST_TERMINALS = 30;

/** Trying this many pairs of subsets takes about as long as one visit to a tile. */
const PAIRS_PER_VISIT = 100;
const WORK_PER_SUBSET = 20;
/** The budget is checked between batches, so that a search that is over it stops soon. */
const FIELDS_PER_BATCH = 256;

export interface Subset {
  mask: number;
  field: Field;
  exchange: Exchange;
}

interface Draft {
  terms: Term[];
  seeds: Seed[];
  exchange: Exchange;
  /** By the number of parts: the ways to bring that many together at one node, for a unit with more branches. */
  gatherings: Term[][];
}

export const sizeOf = (mask: number): number => [...bitsOf(mask)].length;

export class SubsetTable {
  /** The cheapest tree over each subset, with one loose cable end at each node. */
  readonly subsets = new Map<number, Subset>();
  /** By the number of parts, two or more: the cheapest way to have that many loose ends meet at each node. */
  readonly gatherings: Map<number, Subset>[] = [];
  readonly hubs: Hub[];
  readonly everyone: number;
  readonly sides: Sides;
  /** By the number of parts, then by size. */
  private readonly lists: Subset[][][] = [];
  private readonly spanningExchanges = new Map<number, Exchange>();
  private readonly mostWork: number;

  /** With no `pruning`, every subset is marched everywhere. Throws `OverBudgetError` beyond `workBudget`. */
  constructor(
    readonly instance: Instance,
    private readonly pruning?: Pruning,
    workBudget = Infinity,
    progress?: ProgressRange,
  ) {
    const { terminals, sources, level } = instance;
    const count = terminals.length - 1;
    this.everyone = 2 ** count - 1;
    this.mostWork = level.surface.engine.work + workBudget;
    this.hubs = terminals.map((terminal, i) => new Hub(terminal, i < count ? 1 : 0, count));
    this.sides = new Sides(terminals);
    for (let i = 0; i < count; i++) {
      if (cablesPrice(terminals[i], 1) === Infinity) continue;
      const field = sources.get(terminals[i])!.plus(cablesPrice(terminals[i], 1));
      this.addLeaf(1 << i, field);
    }
    for (let size = 2; size <= count; size++) {
      this.fillSize(size, (share) => progress?.report('Searching every topology', (size - 2 + share) / (count - 1)));
    }
  }

  private addLeaf(mask: number, whole: Field): void {
    const { pruning } = this;
    if (!pruning) return this.add(mask, 1, whole, NO_EXCHANGE);
    const exchange = pruning.exchangeByArrival(mask, whole);
    const recipe = { ...pruning.limitsFor(mask, exchange), terms: [{ fields: [whole], cost: 0 }], march: false };
    const [field] = makeFields(this.instance.level.surface, [recipe]);
    if (field) this.add(mask, 1, field, exchange);
  }

  private add(mask: number, size: number, field: Field, known: Exchange): void {
    const exchange = cheaperExchange(known, this.pruning?.exchangeByArrival(mask, field) ?? NO_EXCHANGE);
    const subset = { mask, field, exchange };
    this.subsets.set(mask, subset);
    this.listOf(1, size).push(subset);
    for (const [i, hub] of this.hubs.entries()) {
      if (!(mask & (1 << i)))
        hub.addSingle(
          mask,
          size,
          Float64Array.from(hub.sites, (site) => this.instance.level.arrival(field, site)),
        );
    }
  }

  private listOf(parts: number, size: number): Subset[] {
    return ((this.lists[parts] ??= [])[size] ??= []);
  }

  private spend(work: number): void {
    const { engine } = this.instance.level.surface;
    engine.work += work;
    if (engine.work > this.mostWork) throw new OverBudgetError('The search would take too long.');
  }

  private exchangeBySpanning(mask: number): Exchange {
    if (!this.pruning) return NO_EXCHANGE;
    let exchange = this.spanningExchanges.get(mask);
    if (!exchange) {
      this.spanningExchanges.set(mask, (exchange = this.pruning.exchangeBySpanning(mask)));
      this.spend(WORK_PER_SUBSET / 4);
    }
    return exchange;
  }

  private fillSize(size: number, onProgress: (share: number) => void): void {
    const drafts = new Map<number, Draft>();
    const draftFor = (mask: number): Draft => {
      if (!drafts.has(mask))
        drafts.set(mask, { terms: [], seeds: [], gatherings: [], exchange: this.exchangeBySpanning(mask) });
      return drafts.get(mask)!;
    };
    this.draftUnits(size, draftFor);
    this.draftStations(size, draftFor);

    const orders = [...drafts].flatMap(([mask, { terms, seeds, gatherings, exchange }]) => {
      const limit = this.pruning?.limitFor(mask, exchange) ?? Infinity;
      const affordable = (list: Term[]): Term[] => list.filter((term) => leastOfTerm(term) <= limit);
      const wanted = [{ parts: 1, terms: affordable(terms), seeds: seeds.filter(({ cost }) => cost <= limit) }];
      gatherings.forEach((list, parts) => wanted.push({ parts, terms: affordable(list), seeds: [] }));
      return wanted
        .filter((each) => each.terms.length || each.seeds.length)
        .map(({ parts, ...sources }) => {
          const limits = this.pruning?.limitsFor(mask, exchange);
          return { mask, parts, exchange, recipe: { ...limits, ...sources, march: parts === 1 } };
        });
    });
    this.spend(orders.length * WORK_PER_SUBSET);
    for (let from = 0; from < orders.length; from += FIELDS_PER_BATCH) {
      const some = orders.slice(from, from + FIELDS_PER_BATCH);
      const recipes = some.map(({ recipe }) => recipe);
      const fields = makeFields(this.instance.level.surface, recipes, (done) =>
        onProgress((from + done) / orders.length),
      );
      for (const [i, { mask, parts, exchange }] of some.entries()) {
        const field = fields[i];
        if (field && parts === 1) this.add(mask, size, field, exchange);
        else if (field) {
          (this.gatherings[parts] ??= new Map()).set(mask, { mask, field, exchange });
          this.listOf(parts, size).push({ mask, field, exchange });
        }
      }
      this.spend(0);
    }

    const limitOf = (mask: number): number => {
      const exchange = this.subsets.get(mask)?.exchange ?? drafts.get(mask)?.exchange ?? this.exchangeBySpanning(mask);
      return this.pruning?.arrivalLimitFor(exchange) ?? Infinity;
    };
    for (const hub of this.hubs)
      if (hub.terminal.kind !== 'existing') this.spend(hub.combine(size, limitOf) / PAIRS_PER_VISIT);
  }

  /** A unit joins the part that holds the subset's first terminal to one further part, or to a gathering of several. */
  private draftUnits(size: number, draftFor: (mask: number) => Draft): void {
    const { units } = this.instance;
    const mostParts = Math.min(size, units ? units.prices.maxBranches - 1 : 0);
    for (let parts = 2; parts <= mostParts; parts++) {
      for (let firstSize = 1; firstSize < size; firstSize++) {
        const firsts = this.listOf(1, firstSize);
        const rests = this.listOf(parts - 1, size - firstSize);
        this.spend((firsts.length * rests.length) / PAIRS_PER_VISIT);
        for (const first of firsts) {
          for (const rest of rests) {
            if (
              first.mask & rest.mask ||
              lowestBit(rest.mask) < lowestBit(first.mask) ||
              !first.field.overlaps(rest.field)
            )
              continue;
            if (!this.sides.allows(first.mask | rest.mask)) continue;
            const draft = draftFor(first.mask | rest.mask);
            const fields = [first.field, rest.field];
            draft.terms.push(units!.term(fields, parts + 1));
            if (parts < units!.prices.maxBranches - 1) (draft.gatherings[parts] ??= []).push({ fields, cost: 0 });
            draft.exchange = cheaperExchange(
              draft.exchange,
              jointExchange(first.mask, first.exchange, rest.mask, rest.exchange),
            );
          }
        }
      }
    }
  }

  /** A station takes the rest of the subset at one site, and passes its traffic on. */
  private draftStations(size: number, draftFor: (mask: number) => Draft): void {
    for (const [i, hub] of this.hubs.slice(0, -1).entries()) {
      for (const [rest, costs] of hub.bySize[size - 1] ?? []) {
        if (!this.sides.fits(i, rest) || !this.sides.allows(rest | (1 << i))) continue;
        const draft = draftFor(rest | (1 << i));
        for (const [s, site] of hub.sites.entries())
          draft.seeds.push(...this.instance.level.seedsFrom(site, hub.totalAt(costs, s)));
        const own = this.subsets.get(1 << i);
        const behind = this.subsets.get(rest);
        if (own && behind)
          draft.exchange = cheaperExchange(
            draft.exchange,
            jointExchange(own.mask, own.exchange, rest, behind.exchange),
          );
      }
    }
  }
}
