import type { LonLat } from '../../domain/geo/geodesy';
import { routeOf, type Link, type Tree } from '../network/tree';
import type { Level } from '../search/level';
import { otherSidesOf, straysFrom, type Wanted } from '../search/other-sides';
import { rerouteOrRecall } from '../stored/routes';
import type { Finisher } from './finish';
import { routeCost } from './tree-cost';

/** For each cable: how many other ways round a barrier are tried, and within how many cells' cost. */
const SIDE_RIVALS = 3;
const SIDE_TIE_CELLS = 3;

/** Where two ways round a barrier are within the mesh's error of each other, finishing has to decide between them. */
export function onCheaperSides(level: Level, finisher: Finisher, tree: Tree): Tree {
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
