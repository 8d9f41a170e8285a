import type { Protection } from '../../../domain/scenario/protection';
import { sumOf } from '../../../domain/sum';
import { segmentsOf, type Graph, type Terminal } from '../../pricing';
import { spacedOut, Spacing, withFreeNodesSlid } from '../../shaping';
import { FINE_TIE_SHARE } from '../allowances';
import type { PreparedScenario } from '../prepared-scenario';
import { cablesCostOf } from '../solution';
import { assembled, throughWaypoints } from './assemble';
import type { NetworkLister } from './branch-and-cut';
import type { Connections, SeaConnection } from './connections';
import { Crowding } from './crowding';
import type { Places } from './places';
import type { ProtectedRequest, Spaced } from './request';

export interface Listed {
  /** Cheapest first. */
  networks: Spaced[];
  /** No network of the programme costs less, before it is spaced out. */
  floor: number;
  /** The programme's first answer was its best. */
  isProven: boolean;
}

interface Search {
  lister: NetworkLister<SeaConnection>;
  places: Places;
  connections: Connections;
  /** The regions and all the pins. */
  all: readonly Terminal[];
}

/** Marches that may go on networks after the first. */
const RIVALS_MARCHES = 80;
const PROVEN_SHARE = 0.002;

/** Takes one network after another from the programme, and works out what each costs once its segments keep apart. */
export function spacedNetworks(
  prepared: PreparedScenario,
  { finisher, thoroughness, wanted = 1, protection, progress }: ProtectedRequest & { protection: Protection },
  { lister, places, connections, all }: Search,
): Listed {
  const { fine } = prepared;
  const waypoints = all.filter(({ kind }) => kind === 'waypoint');
  const networks: Spaced[] = [];
  progress.report('Choosing the network');
  let chosen = lister.next();
  const { floor } = lister;
  const isProven = !chosen || chosen.cost - floor <= PROVEN_SHARE * sumOf(chosen.connections, ({ cost }) => cost);
  const crowding = new Crowding(lister, places, protection);
  if (chosen && crowding.hasCharged) chosen = lister.reconsider(chosen);

  const routesOf = (connection: SeaConnection): Graph =>
    connections.clusterOf(connection)[thoroughness.isExact ? 'sided' : 'trimmed'];
  let idle = 0;
  let marches = 0;
  while (chosen) {
    progress.step(networks.length).report('Keeping the segments apart');
    const parts = assembled(places.stops, chosen, routesOf);
    const joined = parts.graph.links.length ? throughWaypoints(fine, finisher, parts, waypoints) : parts.graph;
    const spacing = new Spacing(fine, finisher, joined, protection);
    const onCoasts = segmentsOf(joined).filter(({ from, to }) => [from, to].some(({ site }) => site?.choice.siteNear));
    const unspaced = withFreeNodesSlid(
      new Spacing(fine, finisher, joined),
      joined,
      onCoasts.map(({ id }) => id),
    );
    const graph = spacedOut(spacing, unspaced);
    const cost = spacing.costOf(graph);
    crowding.learn(spacing, { ...parts, graph: unspaced }, graph);
    idle = cost < (networks[0]?.cost ?? Infinity) ? 0 : idle + 1;
    if (networks.length) marches += spacing.marches;
    if (cost < Infinity) networks.push({ graph, cost, spacing, unspaced });
    networks.sort((a, b) => a.cost - b.cost);

    const hasBudget =
      idle < thoroughness.mostIdle && networks.length < thoroughness.mostNetworks && marches < RIVALS_MARCHES;
    if (!hasBudget && (networks.length >= wanted || idle > 2 * wanted + thoroughness.mostIdle)) break;
    const toBeat = networks[wanted - 1];
    chosen = lister.next(toBeat && toBeat.cost - FINE_TIE_SHARE * cablesCostOf(toBeat));
  }
  return { networks, floor, isProven };
}
