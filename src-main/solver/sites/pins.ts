// The engineer's own decisions, as terminals and as changes to a tree.
import { InputError, NoNetworkError, type Problem } from '../../domain/errors';
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { Pins, TopologyEnd } from '../../domain/scenario/scenario';
import { topologyKey } from '../../domain/scenario/problems';
import type { CostModel } from '../costs/cost-model';
import { newTerminal, singleChoice, siteAtSea, type Terminal } from '../network/terminal';
import {
  copyTree,
  leaving,
  linksAt,
  nodeAtOnlySite,
  routeOf,
  terminalsBeyond,
  type Link,
  type Tree,
  type TreeNode,
} from '../network/tree';
import type { UnitPrices } from '../costs/unit-prices';
import { nearestPointOn } from './existing-cable';
import { barriersAt, describePlace } from './station-faults';

export const pinnedPlaces = ({ units = [], waypoints = [] }: Pins): LonLat[] =>
  [...units, ...waypoints].map(({ lon, lat }) => [lon, lat]);

export function withPinnedStations(regions: readonly Terminal[], { stations = [] }: Pins): Terminal[] {
  return regions.map((region) => {
    const index = stations.findIndex((pin) => pin.region === region.name);
    if (index < 0) return region;
    const choices = region.choices.filter(({ kind, name }) => kind === 'candidate' && name === stations[index].station);
    if (choices.length) return choices.length === region.choices.length ? region : { ...region, choices };
    throw new NoNetworkError([
      {
        path: ['pins', 'stations', index],
        message: `No cable can reach the pinned station "${stations[index].station}".`,
      },
    ]);
  });
}

function whyClosed(model: CostModel, at: LonLat, cutOff: readonly LonLat[]): string | undefined {
  const elevationM = model.seabed.elevationAt(...at);
  if (Number.isNaN(elevationM)) return 'it lies outside the bathymetry';
  const [barrier] = barriersAt(model, at);
  if (model.perKmAt(...at) === Infinity) return `it lies ${barrier ?? 'on land'}`;
  return cutOff.some((place) => place[0] === at[0] && place[1] === at[1])
    ? 'no cable can reach it inside the planning area'
    : undefined;
}

export function pinTerminals(model: CostModel, prices: UnitPrices, pins: Pins, cutOff: readonly LonLat[]): Terminal[] {
  const problems: Problem[] = [];
  const refuse = (path: Problem['path'], what: string, at: LonLat, reason?: string): void => {
    if (reason)
      problems.push({
        path,
        at,
        message: `${what} cannot be at ${describePlace(at)}: ${reason}. Move it or remove it.`,
      });
  };
  const units = (pins.units ?? []).map(({ name, lon, lat }, i) => {
    const line = prices.lineTooNear(lon, lat, 'fixed');
    if (line) {
      const message = `The pinned unit "${name}", at ${describePlace([lon, lat])}, is within ${model.limits!.minSeparationDepths} water depths of "${line.name}", which checks.minSeparationDepths does not allow. Move it, or ease the limit.`;
      throw new NoNetworkError([{ path: ['pins', 'units', i], at: [lon, lat], message }]);
    }
    refuse(
      ['pins', 'units', i],
      `The pinned unit "${name}"`,
      [lon, lat],
      whyClosed(model, [lon, lat], cutOff) ?? prices.refusalAt(lon, lat),
    );
    const choice = Object.assign(singleChoice('fixed', name, siteAtSea([lon, lat], prices.at(lon, lat, 'fixed'))), {
      pricedAsUnit: true,
    });
    const rules = {
      minCables: 3,
      maxCables: prices.maxBranches,
      freeCables: 3,
      extraCableCost: prices.extraBranchCost,
    };
    return newTerminal('pinnedUnit', name, [choice], rules);
  });
  const waypoints = (pins.waypoints ?? []).map(({ lon, lat, side }, i) => {
    const name = `Waypoint ${i + 1}`;
    refuse(['pins', 'waypoints', i], name, [lon, lat], whyClosed(model, [lon, lat], cutOff));
    return newTerminal('waypoint', name, [singleChoice('fixed', name, siteAtSea([lon, lat], 0))], {
      minCables: 2,
      maxCables: 2,
      side,
    });
  });
  if (problems.length) throw new InputError(problems);
  return [...units, ...waypoints];
}

/** The kept topology as a tree with no places or routes yet. */
export function keptTree(topology: NonNullable<Pins['topology']>, terminals: readonly Terminal[]): Tree {
  const nodes = new Map<string, TreeNode>();
  function nodeFor(end: TopologyEnd): TreeNode {
    const [kind, name] = 'region' in end ? ['region', end.region] : ['pinnedUnit', end.unit];
    const terminal = terminals.find((each) => each.kind === kind && each.name === name);
    if (!nodes.has(topologyKey(end))) nodes.set(topologyKey(end), { at: [0, 0], terminal, name });
    return nodes.get(topologyKey(end))!;
  }
  const links = topology.map(({ from, to }) => ({ from: nodeFor(from), to: nodeFor(to), via: [] }));
  return { nodes: [...nodes.values()], links };
}

/** Whether a link has just these regions on one side. */
export function separates(tree: Tree, link: Link, side: readonly string[]): boolean {
  return [link, leaving(link, link.to)].some((directed) => {
    const beyond = terminalsBeyond(tree, directed).filter(({ kind }) => kind === 'region');
    return beyond.length === new Set(side).size && beyond.every(({ name }) => side.includes(name));
  });
}

/** Puts each waypoint into the link that it names or, failing that, the nearest. The routes are left to be found again. */
export function withWaypoints(original: Tree, terminals: readonly Terminal[]): Tree {
  const tree = copyTree(original);
  for (const terminal of terminals.filter(({ kind }) => kind === 'waypoint')) {
    const node = nodeAtOnlySite(terminal);
    const named = tree.links.filter((link) => terminal.side && separates(tree, link, terminal.side));
    const distance = (link: Link): number => stepKm(node.at, nearestPointOn([routeOf(link)], node.at));
    const link = (named.length ? named : tree.links).reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const { via } = link;
    const cut = via.reduce((best, point, i) => (stepKm(point, node.at) < stepKm(via[best], node.at) ? i : best), 0);
    tree.nodes.push(node);
    tree.links.splice(
      tree.links.indexOf(link),
      1,
      { from: link.from, to: node, via: via.slice(0, cut) },
      { from: node, to: link.to, via: via.slice(cut + 1) },
    );
  }
  return tree;
}

/** Gives each pinned unit the cables of the nearest free unit, or two cables of the nearest station that passes traffic on. */
function withPinnedUnits(original: Tree, terminals: readonly Terminal[]): Tree | undefined {
  const tree = copyTree(original);
  for (const terminal of terminals.filter(({ kind }) => kind === 'pinnedUnit')) {
    const unit = nodeAtOnlySite(terminal);
    const hosts = tree.nodes.filter(
      (node) => !node.terminal || (node.terminal.kind === 'region' && linksAt(tree, node).length > 1),
    );
    if (!hosts.length) return undefined;
    const host = hosts.reduce((a, b) => (stepKm(b.at, unit.at) < stepKm(a.at, unit.at) ? b : a));
    if (!host.terminal) {
      Object.assign(host, unit);
      continue;
    }
    for (const link of linksAt(tree, host).slice(0, 2)) link[link.from === host ? 'from' : 'to'] = unit;
    tree.nodes.push(unit);
    tree.links.push({ from: host, to: unit, via: [] });
  }
  return tree;
}

/** Undefined where a pinned unit cannot be given three cables. */
export function withPins(tree: Tree, terminals: readonly Terminal[]): Tree | undefined {
  const withUnits = withPinnedUnits(tree, terminals);
  return withUnits && withWaypoints(withUnits, terminals);
}
