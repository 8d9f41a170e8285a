import type { ProgressRange } from '../../domain/progress-range';
import { sumOf } from '../../domain/sum';
import {
  leastPriceOf,
  sitesOf,
  type Choice,
  type GraphNode,
  type Site,
  type Terminal,
  type UnitPrices,
} from '../pricing';
import { TILE_BYTES } from './kernels/assembly/layout';
import { marchOrRecall } from './stored/fields';
import { accessAround, LINE_ACCESS_CELLS, POINT_ACCESS_CELLS } from './surface/access';
import type { Field } from './surface/field';
import { makeFields, type Seed } from './surface/marching';
import type { Surface } from './surface/surface';
import { UnitCosts } from './unit-costs';

/** Up to this many, each candidate has a field of its own, which outlives a change to its price or to its rivals. */
const MOST_SEPARATE_CHOICES = 6;
const MOST_SEPARATE_TILES = 300_000;

export type Sources = Map<Terminal | Choice, Field>;

/** One resolution of the problem: a surface, and the ways on to it from sites. */
export class Level {
  /** Kept for the level's life, so none may be added inside `Engine.scoped`. */
  readonly sources: Sources = new Map();
  private readonly units = new WeakMap<UnitPrices, UnitCosts>();
  private readonly access = new WeakMap<Site, Seed[]>();

  constructor(readonly surface: Surface) {}

  /** Their costs include the site's lead, but not its price. */
  accessOf(site: Site): Seed[] {
    let access = this.access.get(site);
    if (!access) {
      const cells = site.choice.siteNear ? LINE_ACCESS_CELLS : POINT_ACCESS_CELLS;
      access = accessAround(this.surface, site.landing, cells).map(({ node, cost }) => ({
        node,
        cost: cost + site.leadCost,
      }));
      this.access.set(site, access);
    }
    return access;
  }

  /** The cost of bringing a field's cable into a site. */
  arrival(field: Field, site: Site): number {
    let least = Infinity;
    for (const { node, cost } of this.accessOf(site)) least = Math.min(least, field.at(node) + cost);
    return least;
  }

  seedsFrom(site: Site, cost: number): Seed[] {
    return cost < Infinity ? this.accessOf(site).map((entry) => ({ node: entry.node, cost: entry.cost + cost })) : [];
  }

  /**
   * For each terminal, and for each choice that has its own: the price of a site plus a cable from it to every node.
   * Adds to `fields` those that it lacks.
   */
  addSources(fields: Sources, terminals: readonly Terminal[], progress?: ProgressRange): Sources {
    const isSeparate = this.separateAmong(terminals);

    const lacking = terminals.filter((terminal) => !fields.has(terminal));
    const sources = lacking
      .flatMap<Terminal | Choice>((terminal) => (isSeparate(terminal) ? terminal.choices : [terminal]))
      .filter((source) => !fields.has(source));
    const siteLists = sources.map((source) => ('sites' in source ? source.sites : sitesOf(source)));
    const prices = siteLists.map(leastPriceOf);
    const seedLists = siteLists.map((sites, i) =>
      sites.flatMap((site) => this.seedsFrom(site, site.price - prices[i])),
    );
    const storedWork = fields === this.sources ? this.surface.storedWork : undefined;
    const marched = marchOrRecall(this.surface, seedLists, storedWork, (share) =>
      progress?.report('Marching from each station', share),
    );
    for (const [i, field] of marched.entries()) if (field) fields.set(sources[i], field.plus(prices[i]));

    for (const terminal of lacking.filter(isSeparate)) {
      const own = terminal.choices.flatMap((choice) => fields.get(choice) ?? []);
      const terms = own.map((field) => ({ fields: [field], cost: 0 }));
      const [joint] = own.length > 1 ? makeFields(this.surface, [{ terms, march: false }]) : own;
      if (joint) fields.set(terminal, joint);
    }
    return fields;
  }

  bytesToAddSources(terminals: readonly Terminal[]): number {
    const isSeparate = this.separateAmong(terminals);
    const fieldsOf = (terminal: Terminal): number =>
      isSeparate(terminal) && terminal.choices.length > 1 ? terminal.choices.length + 1 : 1;
    return (
      sumOf(
        terminals.filter((terminal) => !this.sources.has(terminal)),
        fieldsOf,
      ) *
      this.surface.openTiles.length *
      TILE_BYTES
    );
  }

  private separateAmong(terminals: readonly Terminal[]): (terminal: Terminal) => boolean {
    const isRoomy =
      sumOf(terminals, ({ choices }) => choices.length) * this.surface.openTiles.length <= MOST_SEPARATE_TILES;
    return ({ choices }) => choices.length === 1 || (isRoomy && choices.length <= MOST_SEPARATE_CHOICES);
  }

  /** Kept for the level's life, so it must not be asked for inside `Engine.scoped`. */
  unitCosts(prices: UnitPrices): UnitCosts {
    if (!this.units.has(prices)) this.units.set(prices, new UnitCosts(this.surface, prices));
    return this.units.get(prices)!;
  }
}

/** The field from a station's landing, where the search has left one. */
export function marchedFrom({ sources }: Level, { site }: GraphNode): Field | undefined {
  const isOnlySite = site && !site.choice.siteNear && site.choice.sites.length === 1;
  return isOnlySite ? sources.get(site.choice)?.plus(-site.price - site.leadCost) : undefined;
}
