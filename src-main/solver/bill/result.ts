import { formatKm } from '../../domain/text/format';
import { normaliseBounds } from '../../domain/geo/geodesy';
import type { BathymetryLayer } from '../../domain/geo/grid';
import { RESULT_VERSION, type Network, type Optimality, type Result } from '../../domain/result/result';
import { DEFAULT_CURRENCY, type Pins } from '../../domain/scenario/scenario';
import { objectiveOf } from '../../domain/result/topology';
import type { Solution } from '../best-tree';
import type { CostModel } from '../costs/cost-model';
import { lowerBoundOf } from '../search/lower-bound';
import { baselineOf, networkOf } from './network';
import { measuredCellKmOf } from '../ground/seabed';
import { separates } from '../sites/pins';
import type { Mesh } from '../surface/mesh';
import { lengthKmOf, linksAt, routeOf } from '../network/tree';
import type { PreparedScenario } from '../prepared-scenario';

/** Data coarser than this hides straits, islands and slopes that decide a route. */
const COARSE_DATA_KM = 5;
const STUB_KM = 0.05;

export function gridOf({ bounds, cellKm, shape }: Mesh): Result['grid'] {
  return { bounds: normaliseBounds(bounds), cellKm, columns: shape.columns, rows: shape.rows };
}

export function coarseDataWarning(layer: BathymetryLayer): string[] {
  const { name } = layer;
  const cellKm = measuredCellKmOf(layer);
  if (layer.measuredStepLat) {
    return [
      `"${name}" has a true coast, but its depths are about ${formatKm(cellKm)} apart, and those near the shore are filled in, not measured. Treat the result as a first look and load finer bathymetry, such as GMRT.`,
    ];
  }
  const advice =
    'That is coarse: it misses straits, islands and slopes, so treat the result as a first look and load finer bathymetry, such as GMRT.';
  return cellKm > COARSE_DATA_KM ? [`The bathymetry "${name}" has cells of about ${formatKm(cellKm)}. ${advice}`] : [];
}

/** The layers that the cables lie on. */
function layersUnder({ seabed }: CostModel, { cables }: Network): BathymetryLayer[] {
  const used = new Set(cables.flatMap(({ path }) => path.map(([lon, lat]) => seabed.cursorAt(lon, lat))));
  return seabed.cursors.filter((cursor) => used.has(cursor)).map(({ grid }) => grid);
}

export function resultFrom(
  model: CostModel,
  network: Network,
  mesh: Mesh,
  optimality: Optimality,
  warnings: string[],
): Result {
  const { name, currency = DEFAULT_CURRENCY } = model.scenario;
  const layers = layersUnder(model, network);
  const sources = layers.map((layer) => ({ name: layer.name, credit: layer.credit, cellKm: measuredCellKmOf(layer) }));
  const { nodes, cables, ...totals } = network;
  return {
    ...{
      version: RESULT_VERSION,
      ...(name !== undefined && { name }),
      currency,
      ...totals,
      optimality,
      grid: gridOf(mesh),
      sources,
    },
    warnings: [...layers.flatMap(coarseDataWarning), ...warnings],
    nodes,
    cables,
  };
}

function warningsOf({ plan, placement, fine }: PreparedScenario, { optimality, level, tree }: Solution): string[] {
  const [fineKm, searchedKm] = [fine, level].map(({ surface }) => formatKm(surface.mesh.cellKm));
  const crowded = tree.links
    .filter((link) => !(link.from.terminal && link.to.terminal) && lengthKmOf(routeOf(link)) < STUB_KM)
    .flatMap(({ from, to }) => [from, to]);
  const atFullStations = crowded.filter(({ terminal }) => terminal?.kind === 'region');
  const atSpareBranches = crowded.filter(({ site }) => site?.choice.kind === 'spareBranch');
  const strayWaypoints = tree.nodes.filter(
    (node) => node.terminal?.side && !separates(tree, linksAt(tree, node)[0], node.terminal.side),
  );
  return [
    ...placement.unreachable.map(({ message }) => `${message} It was left out.`),
    ...(plan.coarsenedFromKm
      ? [
          `The data's own cells of ${formatKm(plan.coarsenedFromKm)} would not fit in memory, so the network was solved on cells of ${fineKm} and then refined.`,
        ]
      : []),
    ...(optimality === 'refined' && level !== fine
      ? [
          `An exact search on cells of ${fineKm} would not fit in time or memory, so topologies were compared on cells of ${searchedKm} and the best were refined.`,
        ]
      : []),
    ...atFullStations.map(
      ({ site }) =>
        `A branching unit stands right at "${site!.choice.name}", which can take no more cables. A least depth for units would move it offshore.`,
    ),
    ...atSpareBranches.map(
      ({ site }) =>
        `A branching unit stands right at "${site!.choice.name}", so that several cables can share that branch. A small zone with no units around it would keep them apart.`,
    ),
    ...strayWaypoints.map(
      ({ terminal }) =>
        `${terminal!.name} names a segment that this network does not have, so the nearest segment passes it instead.`,
    ),
  ];
}

export function resultOf(prepared: PreparedScenario, solution: Solution, pins: Pins): Result {
  const { prices } = solution.finisher;
  const network = networkOf(prices, solution.tree, pins);
  const optimality = solution.optimality === 'exact' && prepared.plan.coarsenedFromKm ? 'refined' : solution.optimality;
  const result = resultFrom(
    prepared.model,
    network,
    prepared.fine.surface.mesh,
    optimality,
    warningsOf(prepared, solution),
  );
  const { withoutUnits } = solution;
  if (withoutUnits)
    result.withoutUnits = baselineOf(
      withoutUnits.tree === solution.tree ? network : networkOf(prices, withoutUnits.tree, pins),
    );
  if (optimality !== 'exact') {
    // The search's own bound holds for its mesh, which is no bound where that is coarser than the data.
    const searched = prepared.plan.coarsenedFromKm ? -Infinity : solution.leastCost;
    const leastCost = Math.max(searched, lowerBoundOf(solution.level, prices, solution.terminals));
    result.lowerBound = Math.min(leastCost, objectiveOf(network));
    result.gap = 1 - result.lowerBound / objectiveOf(network) || 0;
  }
  return result;
}
