// Makes one graph of the connections that were chosen.
import { stepKm } from '../../../domain/geo/geodesy';
import { routeBetween, type Level } from '../../fields';
import {
  copyGraph,
  graphOfLinks,
  linksAt,
  newLink,
  routeOf,
  type Choice,
  type Graph,
  type GraphNode,
  type Site,
  type Terminal,
} from '../../pricing';
import type { Finisher } from '../../shaping';
import { withWaypoints } from '../trees/pinned-trees';
import type { Chosen } from './branch-and-cut';
import type { SeaConnection } from './connections';
import type { Place } from './places';

export interface Assembled {
  graph: Graph;
  /** For the id of each link, the connection that it is part of. */
  owners: Map<number, SeaConnection>;
}

/** Each of two landings on one coast may slide this share of the way to the other, so that they stay two. */
const SLIDING_SHARE = 0.45;

function apartFrom(site: Site, other: Site, name: string): Site {
  const reachKm = SLIDING_SHARE * stepKm(site.at, other.at);
  const choice: Choice = {
    ...site.choice,
    name,
    siteNear(place) {
      const near = site.choice.siteNear!(place);
      return near && stepKm(near.at, site.at) < reachKm ? { ...near, choice } : undefined;
    },
  };
  return { ...site, choice };
}

function sitesOfChosen(chosen: readonly Place[]): Site[] {
  return chosen.map((place) => {
    const { site, group } = place;
    const pair = chosen.filter((each) => each.group === group);
    const other = pair.find((each) => each !== place)?.site;
    if (!other || !site.choice.siteNear) return site;
    return apartFrom(
      site,
      other,
      other.choice === site.choice ? `${site.choice.name} ${pair.indexOf(place) + 1}` : site.choice.name,
    );
  });
}

/** `routesOf` gives a connection's units and routes. */
export function assembled(
  stops: readonly Place[],
  chosen: Chosen<SeaConnection>,
  routesOf: (connection: SeaConnection) => Graph,
): Assembled {
  const sites = sitesOfChosen(chosen.stops.map((stop) => stops[stop]));
  const stations = new Map<number, GraphNode>();
  const owners = new Map<number, SeaConnection>();
  const links = chosen.connections.flatMap((connection) => {
    function real(node: GraphNode): GraphNode {
      if (!node.terminal) return node;
      const isIt = ({ terminal, end }: Place): boolean =>
        terminal.name === node.terminal!.name && end.choices[0].name === node.site!.choice.name;
      const stop = connection.stops.find((each) => isIt(stops[each]))!;
      if (!stations.has(stop))
        stations.set(stop, { at: node.at, terminal: stops[stop].terminal, site: sites[chosen.stops.indexOf(stop)] });
      return stations.get(stop)!;
    }
    const own = copyGraph(routesOf(connection)).links.map(({ from, to, via }) => newLink(real(from), real(to), via));
    for (const { id } of own) owners.set(id, connection);
    return own;
  });
  return { graph: graphOfLinks(links), owners };
}

/** With each waypoint put into the segment that it names or, failing that, the nearest, and that segment routed through it. */
export function throughWaypoints(
  level: Level,
  finisher: Finisher,
  { graph: start, owners }: Assembled,
  waypoints: readonly Terminal[],
): Graph {
  const { surface } = level;

  return waypoints.reduce((before, waypoint) => {
    const graph = withWaypoints(before, [waypoint]);
    const node = graph.nodes.at(-1)!;
    node.at = surface.mesh.local(node.at);
    const own = linksAt(graph, node);
    for (const link of own) {
      owners.set(link.id, owners.get(own[0].id)!);
      link.via = finisher.roughRoute(
        routeBetween(surface, [link.from.at, link.to.at], surface.mesh.allTiles) ?? routeOf(link),
      ).via;
    }
    return graph;
  }, start);
}
