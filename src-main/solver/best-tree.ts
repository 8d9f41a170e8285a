import { NoNetworkError } from '../domain/errors';
import type { LonLat } from '../domain/geo/geodesy';
import type { Pins } from '../domain/scenario/scenario';
import type { Finisher } from './finish/finish';
import { billedCost, routeCost } from './finish/tree-cost';
import { sumOf } from '../domain/sum';
import type { ProgressRange } from './progress';
import type { Level } from './search/level';
import { otherSidesOf, straysFrom, type Wanted } from './search/other-sides';
import { searchTrees, type Found } from './search/strategy';
import { rerouteOrRecall } from './stored/routes';
import { isPin, type Terminal } from './network/terminal';
import { routeOf, signatureOf, type Link, type Tree } from './network/tree';
import type { UnitPrices } from './costs/unit-prices';
import { CrampedError, type PreparedScenario } from './prepared-scenario';

/** A finished tree with its cost plus risk. */
export interface CostedTree {
  tree: Tree;
  cost: number;
}

export interface Solution extends CostedTree, Omit<Found, 'trees'> {
  terminals: Terminal[];
  finisher: Finisher;
  /** The best network with no units, where one was sought and there is one. */
  withoutUnits?: CostedTree;
}

export interface SolveRequest {
  pins: Pins;
  units: UnitPrices;
  exhaustive?: boolean;
  progress: ProgressRange;
}

/** How many near-ties are finished roughly, and how many of those finely. */
const ROUGH_RIVALS = 12;
const FINE_RIVALS = 3;
/** Rough trees this close, as a share of the cables' cost, may change places when finished finely. */
const FINE_TIE_SHARE = 0.0004;

/** For each cable: how many other ways round a barrier are tried, and within how many cells' cost. */
const SIDE_RIVALS = 3;
const SIDE_TIE_CELLS = 3;

/** Roughly finished, cheapest first, one for each topology. */
export function roughRanking(finisher: Finisher, trees: readonly Tree[], progress?: ProgressRange): CostedTree[] {
  const ranked = trees
    .map((traced, i) => {
      progress?.report('Smoothing the routes', i / trees.length);
      const tree = finisher.rough(traced);
      return { tree, cost: billedCost(finisher.prices, tree) };
    })
    .sort((a, b) => a.cost - b.cost);
  const signatures = ranked.map(({ tree }) => signatureOf(tree));
  return ranked.filter((_, i) => signatures.indexOf(signatures[i]) === i);
}

export function finishFinely(finisher: Finisher, rough: Tree): CostedTree {
  const tree = finisher.fine(rough);
  return { tree, cost: billedCost(finisher.prices, tree) };
}

export const cablesCostOf = ({ tree, cost }: CostedTree): number =>
  cost - sumOf(tree.nodes, (node) => node.site?.price ?? 0);

/** Where two ways round a barrier are within the mesh's error of each other, finishing has to decide between them. */
function onCheaperSides(level: Level, finisher: Finisher, tree: Tree): Tree {
  const { cellCost, mesh } = level.surface;
  const wanted: Wanted = {
    count: SIDE_RIVALS,
    extraCost: SIDE_TIE_CELLS * cellCost,
    differ: (route, known) => straysFrom(route, [known], 1.5 * mesh.cellKm),
  };
  const cheapestVia = (link: Link): LonLat[] => {
    const own = { via: link.via, cost: routeCost(finisher.prices.model, routeOf(link)) };
    const rivals = otherSidesOf(level, link, wanted).map((route) => finisher.roughRoute(route));
    return rivals.reduce((best, rival) => (rival.cost < best.cost ? rival : best), own).via;
  };
  const links = tree.links.map((link) => ({
    ...link,
    via: rerouteOrRecall(finisher.storedWork, link, () => cheapestVia(link)),
  }));
  return links.every(({ via }, i) => via === tree.links[i].via) ? tree : finisher.rough({ nodes: tree.nodes, links });
}

function finishBest(
  level: Level,
  finisher: Finisher,
  trees: readonly Tree[],
  progress: ProgressRange,
): CostedTree | undefined {
  const ranked = roughRanking(finisher, trees, progress.part(0, 0.6));
  const isTied = ({ cost }: CostedTree): boolean => !(cost > ranked[0].cost + FINE_TIE_SHARE * cablesCostOf(ranked[0]));
  progress.report('Smoothing the routes', 0.6);
  const [best] = ranked
    .filter(isTied)
    .slice(0, FINE_RIVALS)
    .map(({ tree }) => finishFinely(finisher, onCheaperSides(level, finisher, tree)))
    .sort((a, b) => a.cost - b.cost);
  if (best?.cost === Infinity) throw new Error('A route was found, but could not be finished clear of every barrier.');
  return best;
}

function whyImpossible(
  { scenario }: PreparedScenario,
  { pins }: SolveRequest,
  terminals: readonly Terminal[],
): NoNetworkError {
  if (pins.topology?.length || terminals.some(isPin)) {
    const message =
      'No network can keep all of these pins. A pinned unit needs three cables, and the waypoints must name segments that can exist together. Release some pins.';
    return new NoNetworkError([{ path: ['pins'], message }]);
  }
  const message = scenario.extend
    ? `These regions cannot all be joined to "${scenario.extend.name}": it has too few spare branches, and no unit may stand within their reach.`
    : `Stations may take only ${scenario.maxCablesPerStation} cable(s) each, and no branching unit may stand anywhere that they can reach. Relax the rules for units, or let stations take more cables.`;
  return new NoNetworkError([{ path: ['branchingUnits'], message }]);
}

function bestWithoutUnits(
  prepared: PreparedScenario,
  finisher: Finisher,
  { pins, progress }: SolveRequest,
): CostedTree | undefined {
  const { regions, maxCablesPerStation, extend } = prepared.scenario;
  if (pins.topology?.length || pins.units?.length || pins.waypoints?.length) return undefined;
  if (extend ? !prepared.placement.existing?.choices.length : maxCablesPerStation === 1 && regions.length > 2)
    return undefined;
  const range = progress.part(0.8, 1, 'Finding the best network without units');
  const { trees } = searchTrees(prepared, {
    terminals: prepared.terminalsFor(pins, undefined),
    finisher,
    count: FINE_RIVALS,
    progress: range.part(0, 0.6),
  });
  return finishBest(prepared.fine, finisher, trees, range.part(0.6, 1));
}

const hasNewUnits = ({ nodes }: Tree): boolean =>
  nodes.some(({ terminal, site }) => !terminal || terminal.kind === 'pinnedUnit' || site!.choice.kind === 'newUnit');

/** The cheapest network under some pins and unit prices. */
export function bestTree(prepared: PreparedScenario, request: SolveRequest): Solution {
  const { pins, units, exhaustive, progress } = request;
  const terminals = prepared.terminalsFor(pins, units);
  const finisher = prepared.finisherOn(prepared.fine, units);
  const search = {
    terminals,
    units,
    finisher,
    topology: pins.topology,
    count: ROUGH_RIVALS,
    exhaustive,
    progress: progress.part(0, 0.65),
  };
  const { trees, ...method } = searchTrees(prepared, search);
  if (!trees.length) throw whyImpossible(prepared, request, terminals);
  if (prepared.isCramped(prepared.plan.canWiden ? finisher.rough(trees[0]) : trees[0])) throw new CrampedError();
  const best = finishBest(prepared.fine, finisher, trees, progress.part(0.65, 0.8))!;
  const withoutUnits = hasNewUnits(best.tree) ? bestWithoutUnits(prepared, finisher, request) : best;
  return {
    ...(withoutUnits && withoutUnits.cost <= best.cost ? withoutUnits : best),
    ...method,
    terminals,
    finisher,
    withoutUnits,
  };
}
