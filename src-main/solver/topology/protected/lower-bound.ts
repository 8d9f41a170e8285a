// What no protected network can cost less than, however many units it has.
//
// Take a network, and split each unit by pairing off halves of its segments. That can be done so that every cut between
// stations carries what it did (Mader; Goemans and Bertsimas call it parsimony). What is left is fractions of cables from
// station to station, none of which costs less than the cheapest such cable. So the linear programme that buys fractions of
// those, and asks only that each cut carries enough, is a bound.
import type { Highs } from 'highs';
import { leastPriceOf, sitesOf } from '../../pricing';
import type { Instance } from '../trees/instance';
import { distancesBetween } from '../trees/spanning';
import { withLister } from './branch-and-cut';
import type { Connections } from './connections';
import type { Connection, Design, Stop } from './design';
import { hasCoast, type Places } from './places';

const MOST_SOLVES = 400;

function leastCostOf(highs: Highs, design: Design): number {
  return withLister(highs, design, { mostSolves: MOST_SOLVES, tolerance: 0, allowsAnyUnits: true }, (lister) => {
    lister.next();
    return lister.floor;
  });
}

/** Where every site is a stop. Of the two stations of a region, half of one's cable may lead to the other. */
export function boundAmongStops(highs: Highs, { groups, stops, lines }: Places, floors: Connection[]): number {
  const leastCablesOf = ({ group, leastCables }: Stop): number =>
    !groups[group].isDual ? leastCables : groups[group].isProtected && groups[group].fewest ? 0.5 : 0;
  const loosened = stops.map((stop) => ({ ...stop, leastCables: leastCablesOf(stop), mostCables: Infinity }));
  return leastCostOf(highs, { groups, stops: loosened, lines, connections: floors });
}

/** Otherwise each region is one stop, with the least price and the least cable of any of its sites. */
export function boundAmongRegions(
  highs: Highs,
  { groups, lines }: Places,
  instance: Instance,
  connections: Connections,
): number {
  const { terminals, level } = instance;
  const prices = terminals.map((terminal) => leastPriceOf(sitesOf(terminal)));
  const nearest = distancesBetween(instance);
  // A coast is sampled a cell or so apart.
  const slackOf = (i: number): number => (hasCoast([terminals[i]]) ? 2 * level.surface.cellCost : 0);
  const priceSpreadOf = (i: number): number =>
    Math.max(...terminals[i].choices.map(({ sites }) => sites[0].price)) - prices[i];
  const floors = terminals.flatMap((from, a) =>
    terminals.slice(0, a).map((to, b) => {
      // A field starts from each site's price, of which no more than the least may be counted with every cable.
      const cable = Math.max(
        nearest[a][b] - prices[a] - priceSpreadOf(a),
        nearest[b][a] - prices[b] - priceSpreadOf(b),
      );
      return { stops: [a, b], cost: connections.floorAmong([from, to], cable - slackOf(a) - slackOf(b)) };
    }),
  );
  const regions = groups.slice(0, terminals.length);
  return leastCostOf(highs, {
    groups: regions.map((group) => ({ ...group, isDual: false, fewest: Math.min(1, group.fewest), most: 1 })),
    stops: regions.map(({ fewest }, group) => ({
      group,
      price: Math.max(1, fewest) * prices[group],
      isRequired: false,
      leastCables: 0,
      mostCables: Infinity,
    })),
    lines,
    connections: floors.filter(({ cost }) => cost < Infinity),
  });
}
