import type { LonLat } from '../../../domain/geo/geodesy';
import { otherSidesOf, rerouteOrRecall, straysFrom, type Level, type Wanted } from '../../fields';
import { routeCost, routeOf, type Graph, type Link } from '../../pricing';
import type { Finisher } from './finish';

/** For each cable: how many other ways round a barrier are tried, and within how many cells' cost. */
const SIDE_RIVALS = 3;
const SIDE_TIE_CELLS = 3;

/** Where two ways round a barrier are within the mesh's error of each other, finishing has to decide between them. */
export function onCheaperSides(level: Level, finisher: Finisher, graph: Graph): Graph {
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
  const links = graph.links.map((link) => ({
    ...link,
    via: rerouteOrRecall(finisher.storedWork, link, () => cheapestVia(link)),
  }));
  return links.every(({ via }, i) => via === graph.links[i].via)
    ? graph
    : finisher.rough({ nodes: graph.nodes, links });
}
