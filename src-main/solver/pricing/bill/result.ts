import { normaliseBounds } from '../../../domain/geo/geodesy';
import { sampleBounds, type BathymetryLayer, type GridShape } from '../../../domain/geo/grid';
import { budgetOf, ownershipOf } from '../../../domain/result/budget';
import { RESULT_VERSION, type Network, type Optimality, type Result } from '../../../domain/result/result';
import { DEFAULT_CURRENCY } from '../../../domain/scenario/scenario';
import { formatKm } from '../../../domain/text/format';
import type { CostModel } from '../costs/cost-model';
import { cellHeightKm } from '../ground/areas';
import { measuredCellKmOf } from '../ground/seabed';
import { lineFaultsOf, type LineFaults } from './line-faults';

/** Data coarser than this hides straits, islands and slopes that decide a route. */
const COARSE_DATA_KM = 5;

export function gridOf(shape: GridShape): Result['grid'] {
  return {
    bounds: normaliseBounds(sampleBounds(shape)),
    cellKm: cellHeightKm(shape),
    columns: shape.columns,
    rows: shape.rows,
  };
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

/** Less is a landing just off the edge of the data. */
const LEAST_UNSOUNDED_KM = 1;

const unsoundedWarning = ({ name, unsoundedKm }: LineFaults): string[] =>
  unsoundedKm < LEAST_UNSOUNDED_KM
    ? []
    : [
        `${formatKm(unsoundedKm)} of "${name}" lies outside the bathymetry that was read. Its faults there are reckoned at the last known depth.`,
      ];

/** The layers that the cables lie on. */
function layersUnder({ seabed }: CostModel, { cables }: Network): BathymetryLayer[] {
  const used = new Set(cables.flatMap(({ path }) => path.map(([lon, lat]) => seabed.cursorAt(lon, lat))));
  return seabed.cursors.filter((cursor) => used.has(cursor)).map(({ grid }) => grid);
}

export function resultFrom(
  model: CostModel,
  network: Network,
  shape: GridShape,
  optimality: Optimality,
  warnings: string[],
): Result {
  const { name, currency = DEFAULT_CURRENCY } = model.scenario;
  const layers = layersUnder(model, network);
  const sources = layers.map((layer) => ({ name: layer.name, credit: layer.credit, cellKm: measuredCellKmOf(layer) }));
  const { nodes, cables, ...totals } = network;
  const budget = budgetOf(model.scenario, network);
  const ownership = ownershipOf(model.scenario, network);
  const lines = lineFaultsOf(model);
  return {
    ...{
      version: RESULT_VERSION,
      ...(name !== undefined && { name }),
      currency,
      ...totals,
      ...(budget && { budget }),
      ...(ownership && { ownership }),
      ...(lines.length > 0 && { lineFaults: lines.map(({ unsoundedKm, ...line }) => line) }),
      optimality,
      grid: gridOf(shape),
      sources,
    },
    warnings: [...layers.flatMap(coarseDataWarning), ...lines.flatMap(unsoundedWarning), ...warnings],
    nodes,
    cables,
  };
}
