// Keeping apart costs what no connection knows by itself. So what it cost each pair in one network is charged to that pair in
// the next, and the search moves on to networks that differ where it matters.
import { stepKm } from '../../../domain/geo/geodesy';
import type { Protection } from '../../../domain/scenario/protection';
import { cablesCost, graphOfLinks, segmentsOf, sharedKmOf, type Graph } from '../../pricing';
import type { Spacing } from '../../shaping';
import type { Assembled } from './assemble';
import type { NetworkLister } from './branch-and-cut';
import type { SeaConnection } from './connections';
import type { Places } from './places';

/** Of what was paid. The same pair may be parted more cheaply among other neighbours. */
const LEARNED_SHARE = 0.8;

export class Crowding {
  hasCharged = false;
  private readonly charged = new Map<SeaConnection, Set<SeaConnection | undefined>>();

  /** The two stations of a region are charged from the start: their cables cannot part faster than straight away from each other. */
  constructor(
    private readonly lister: NetworkLister<SeaConnection>,
    { stops, groups }: Places,
    { separationKm, penaltyPerKm }: Protection,
  ) {
    for (const [a, { group, site }] of stops.entries()) {
      const { isDual, isProtected, fewest } = groups[group];
      for (const [b, other] of isDual && isProtected && fewest ? stops.slice(0, a).entries() : []) {
        const km = separationKm - stepKm(site.at, other.site.at);
        if (other.group !== group || km <= 0) continue;
        lister.surcharge({ stops: [a, b] }, km * penaltyPerKm);
        this.hasCharged = true;
      }
    }
  }

  /** From one network, before and after it was spaced out. */
  learn(spacing: Spacing, { graph: unspaced, owners }: Assembled, spaced: Graph): void {
    const { model } = spacing.finisher.prices;
    const costs = spacing.segmentCosts(spaced);
    const shared = spacing.sharedIn(unspaced);
    const paid = new Map<SeaConnection, Map<SeaConnection | undefined, number>>();
    for (const { id, links } of segmentsOf(unspaced)) {
      const extra = costs.get(id)! - cablesCost(model, graphOfLinks(links));
      for (const stretch of shared.get(id) ?? []) {
        const own = owners.get(id)!;
        // A line that exists is no connection.
        const other = owners.get(Number(stretch.with));
        const [first, second] = other && paid.get(other)?.has(own) ? [other, own] : [own, other];
        const amounts = paid.get(first) ?? new Map<SeaConnection | undefined, number>();
        paid.set(first, amounts);
        amounts.set(second, (amounts.get(second) ?? 0) + (extra * sharedKmOf([stretch])) / sharedKmOf(shared.get(id)!));
      }
    }
    for (const [first, amounts] of paid) for (const [second, amount] of amounts) this.charge(first, second, amount);
  }

  private charge(first: SeaConnection, second: SeaConnection | undefined, amount: number): void {
    const { charged } = this;
    if (
      amount <= 0 ||
      first === second ||
      charged.get(first)?.has(second) ||
      (second && charged.get(second)?.has(first))
    )
      return;
    charged.set(first, (charged.get(first) ?? new Set()).add(second));
    this.lister.surcharge({ connections: second ? [first, second] : [first] }, LEARNED_SHARE * amount);
  }
}
