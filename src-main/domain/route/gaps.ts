// What a network leaves unjoined. Existing lines that join regions, and a region's own stations, carry traffic too.
import { stepKm } from '../geo/geodesy';
import { partsOf } from '../geo/geometry';
import { placesOfRegion } from '../resilience/line-ends';
import { groupsAfter } from '../resilience/survival';
import type { Network, NetworkNode } from '../result/result';
import type { Scenario } from '../scenario/scenario';
import { listOf } from '../text/format';
import { JOINT_KM, reachedFrom } from './editable-route';

type Links = Pick<Network, 'nodes' | 'cables'>;

export interface Gap {
  /** The regions that the network does not reach. Empty where a piece of it is cut off. */
  missed: string[];
  /** Where to show it: in the piece that is cut off, or nearest to what is missed. */
  node: NetworkNode;
  message: string;
}

const quoted = (names: readonly string[]): string => listOf(names.map((name) => `“${name}”`));

function nodeNearest(nodes: readonly NetworkNode[], places: readonly number[][]): NetworkNode {
  const kms = nodes.map(({ lon, lat }) =>
    places.reduce((least, place) => Math.min(least, stepKm([lon, lat], place)), Infinity),
  );
  return nodes[kms.indexOf(Math.min(...kms))];
}

/** The rest are measured against the largest group of regions that the network lands in. */
function partedRegions(scenario: Scenario, network: Links): Gap[] {
  const groups = groupsAfter(scenario, network, []).sort((a, b) => b.length - a.length);
  const landingIn = (group: string[]): NetworkNode | undefined =>
    network.nodes.find(({ region }) => region !== undefined && group.includes(region));
  const main = groups.find(landingIn) ?? groups.find((group) => group.length > 1);
  return groups
    .filter((group) => group !== main)
    .map((group) => {
      const node = landingIn(group);
      if (node) {
        const message = `The network is in pieces: nothing joins ${quoted(group)} to ${quoted(main!)}.`;
        return { missed: [], node, message };
      }
      const places = scenario.regions.filter(({ name }) => group.includes(name)).flatMap(placesOfRegion);
      const message = `The network does not reach ${group.length > 1 ? 'the regions' : 'the region'} ${quoted(group)}.`;
      return { missed: group, node: nodeNearest(network.nodes, places), message };
    });
}

/** Pieces that serve no region, and so part none. */
function strayPieces({ nodes, cables }: Links): Gap[] {
  const served = nodes.filter(({ region, joins }) => region !== undefined || joins);
  const starts = (served.length ? served : nodes.slice(0, 1)).map(({ id }) => id);
  const reached = reachedFrom(starts, cables);
  const gaps: Gap[] = [];
  for (const { from, name } of cables) {
    if (reached.has(from)) continue;
    for (const id of reachedFrom([from], cables)) reached.add(id);
    const node = nodes.find(({ id }) => id === from)!;
    gaps.push({ missed: [], node, message: `The network is in pieces: nothing joins ${name} to the rest.` });
  }
  return gaps;
}

function missedExtension({ extend }: Scenario, { nodes }: Links): Gap[] {
  if (!extend || nodes.some(({ joins }) => joins)) return [];
  const node = nodeNearest(nodes, partsOf(extend.geometry).flat());
  return [{ missed: [], node, message: `The network does not join “${extend.name}”, which it is to extend.` }];
}

/**
 * An end near a station is priced as landing there, and so are both ends of a break close to one. Of several that stand
 * for one station, those that lie at sea and farther off than another pass no traffic.
 */
function withoutBreaks({ regions }: Scenario, nodes: NetworkNode[]): NetworkNode[] {
  return nodes.map((node) => {
    const station = regions.find(({ name }) => name === node.region)?.stations?.find(({ name }) => name === node.name);
    if (!station || node.elevationM >= 0) return node;
    const offKm = ({ lon, lat }: NetworkNode): number => stepKm([lon, lat], [station.lon, station.lat]);
    const twins = nodes.filter(({ region, name }) => region === node.region && name === node.name);
    return twins.some((twin) => offKm(twin) + JOINT_KM < offKm(node)) ? { ...node, region: undefined } : node;
  });
}

export function gapsOf(scenario: Scenario, { nodes, cables }: Links): Gap[] {
  if (!cables.length) return [];
  const network = { nodes: withoutBreaks(scenario, nodes), cables };
  return [...partedRegions(scenario, network), ...strayPieces(network), ...missedExtension(scenario, network)];
}
