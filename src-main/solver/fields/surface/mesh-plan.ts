// Chooses the area and the cell size of the mesh, and says what they will take in memory.
import { InputError } from '../../../domain/errors';
import {
  boundsAround,
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  MAX_LATITUDE,
  normaliseBounds,
  type Bounds,
  type LonLat,
} from '../../../domain/geo/geodesy';
import { sampleBounds, type BathymetryLayer, type GridShape } from '../../../domain/geo/grid';
import { formatBytes, formatNumber } from '../../../domain/text/format';
import {
  cellKmOf,
  dataBoundsNear,
  describeBounds,
  layerBounds,
  shapeWithCell,
  sidesKm,
  type CostModel,
} from '../../pricing';

export interface MeshPlan {
  shape: GridShape;
  /** The data's own cell size, where memory did not allow it. */
  coarsenedFromKm?: number;
  /** Whether the program chose the area and the data reaches further. */
  canWiden: boolean;
  /** The data's extent, beyond which the area cannot grow. */
  dataBounds: Bounds;
  memoryBytes: number;
}

/** Room for detours, as a share of the stations' own extent. Each widening triples it. */
const MARGIN_SHARE = 0.35;
const LEAST_MARGIN_CELLS = 12;
/** Data with no more samples than this is used whole. */
const SMALL_DATA_NODES = 1.5e6;
/** Coarse data is subdivided to about this many cells across, so that zones and units are placed finely. */
const LEAST_CELLS_ACROSS = 200;
/** Rules of depth and slope leave units patches smaller than the data's cells. */
const LEAST_CELLS_ACROSS_FOR_PATCHES = 360;
/** Where the finest data is only a patch of the area, the mesh follows it no further than this. */
const PATCHY_DATA_NODES = 2e6;
const MOST_CHOSEN_NODES = 25e6;
/** Samples that are finer than their depths are followed only up to this. Channels keep the straits between nodes open. */
const INTERPOLATED_DATA_NODES = 1.5e6;

const PROCESS_BYTES = 160e6;
/** For each open node: its edges, the threads' workspaces, and the few fields that refining a coarse result needs. */
const LEAST_BYTES_PER_OPEN_NODE = 90;
const BYTES_PER_NODE = 12;
export const FIELD_BYTES_PER_NODE = 4.1;
const USABLE_SHARE = 0.85;

function intersect(a: Bounds, b: Bounds): Bounds {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

const areaOf = ([west, south, east, north]: Bounds): number => Math.max(0, east - west) * Math.max(0, north - south);

function areaAround(model: CostModel, extent: Bounds, roomKm: number, widenings: number): Bounds {
  const [west, south, east, north] = extent;
  const dataKm =
    model.seabed.cellKmAt((west + east) / 2, (south + north) / 2) || cellKmOf(model.seabed.cursors[0].grid);
  const marginKm =
    Math.max(MARGIN_SHARE * Math.max(...sidesKm(extent)), LEAST_MARGIN_CELLS * dataKm, roomKm) * 3 ** widenings;
  const marginLat = marginKm / kmPerDegreeLat(0);
  const marginLon = marginKm / kmPerDegreeLon(Math.min(MAX_LATITUDE, Math.max(Math.abs(south), Math.abs(north))));
  return [west - marginLon, south - marginLat, east + marginLon, north + marginLat];
}

/** Nodes on the data's own lines, `stride` of its cells apart. */
function shapeOnData(area: Bounds, data: GridShape, stride: number): GridShape {
  const stepLon = data.stepLon * stride;
  const stepLat = data.stepLat * stride;
  const originLon = lonNear(data.west, area[0] - (data.columns * data.stepLon) / 2);
  const west = originLon + Math.ceil((area[0] - originLon) / stepLon - 1e-6) * stepLon;
  const south = data.south + Math.ceil((area[1] - data.south) / stepLat - 1e-6) * stepLat;
  const [columns, rows] = [(area[2] - west) / stepLon, (area[3] - south) / stepLat].map(
    (cells) => Math.floor(cells + 1e-6) + 1,
  );
  return { west, south, stepLon, stepLat, columns, rows };
}

/** The share of the area's tiles that a cable can enter, from a sample, erring high. */
function openShare(model: CostModel, [west, south, east, north]: Bounds): number {
  const side = 40;
  let open = 0;
  for (let i = 0; i < side * side; i++) {
    const elevationM = model.seabed.elevationAt(
      west + (((i % side) + 0.5) / side) * (east - west),
      south + ((Math.floor(i / side) + 0.5) / side) * (north - south),
    );
    if (elevationM <= (model.avoidsLand ? 0 : Infinity)) open++;
  }
  return Math.min(1, open / side ** 2 + 0.08);
}

const roundedUp = (km: number): number => Number((km * 1.06).toPrecision(2));

export interface MeshRequest {
  /** All that the network must or may reach. */
  places: LonLat[];
  leadKm: number;
  /** The least margin round them. */
  roomKm?: number;
  widenings: number;
  /** The memory that the kernels may use. */
  limitBytes: number;
  /** Whole fields that must fit, beyond the few that any solve needs. */
  requiredFields?: number;
  mostNodes?: number;
}

function chooseShape(area: Bounds, model: CostModel, mostNodes: number): Pick<MeshPlan, 'shape' | 'coarsenedFromKm'> {
  const layers = model.seabed.cursors.map(({ grid }) => grid);
  const { depthPrices, minDepthM, maxDepthM, maxSlopeDeg } = model.scenario.branchingUnits;
  const across =
    (depthPrices ?? minDepthM ?? maxDepthM ?? maxSlopeDeg) === undefined
      ? LEAST_CELLS_ACROSS
      : LEAST_CELLS_ACROSS_FOR_PATCHES;
  const coverage = (layer: BathymetryLayer): number =>
    areaOf(intersect(layerBounds(layer, (area[0] + area[2]) / 2), area)) / areaOf(area);
  const finest = layers.find((layer) => coverage(layer) > 0) ?? layers[0];
  const asFine = layers.filter((layer) => layer.stepLat < 1.5 * finest.stepLat);
  const isPatch = asFine.reduce((sum, layer) => sum + coverage(layer), 0) < 0.5;
  const columns = (area[2] - area[0]) / finest.stepLon;
  const rows = (area[3] - area[1]) / finest.stepLat;
  const strideFor = (nodes: number): number => Math.sqrt(((columns + 1) * (rows + 1)) / nodes);
  const least = strideFor(isPatch ? Math.min(mostNodes, PATCHY_DATA_NODES) : mostNodes);
  const parts = Math.min(
    Math.ceil(Math.max(across / Math.max(columns, rows), 8 / Math.min(columns, rows))),
    Math.floor(1 / least),
  );
  const losslessStride = Math.ceil((finest.measuredStepLat ?? finest.stepLat) / finest.stepLat);
  const stride = Math.max(Math.ceil(least), Math.min(losslessStride, Math.ceil(strideFor(INTERPOLATED_DATA_NODES))));
  const shape = shapeOnData(area, finest, stride > 1 ? stride : 1 / parts);
  const sourceKm = cellKmOf(finest) * ((finest.sourceStepLat ?? finest.stepLat) / finest.stepLat);
  return {
    shape,
    coarsenedFromKm: !isPatch && (stride > losslessStride || finest.sourceStepLat) ? sourceKm : undefined,
  };
}

export function planMesh(model: CostModel, request: MeshRequest): MeshPlan {
  const { places, widenings, limitBytes, requiredFields = 0 } = request;
  const roomKm = Math.max(1.2 * request.leadKm, request.roomKm ?? 0);
  const { bounds, cellKm } = model.scenario.grid ?? {};
  const layers = model.seabed.cursors.map(({ grid }) => grid);
  const extent = bounds ? normaliseBounds(bounds) : places.length ? boundsAround(places) : sampleBounds(layers[0]);
  const dataBounds = dataBoundsNear(model, (extent[0] + extent[2]) / 2);
  const isSmall =
    areaOf(dataBounds) / (layers[0].stepLon * layers[0].stepLat) <= SMALL_DATA_NODES &&
    areaOf(dataBounds) < 100 * areaOf(areaAround(model, extent, roomKm, 0));
  const area = intersect(
    dataBounds,
    bounds ? extent : isSmall ? dataBounds : areaAround(model, extent, roomKm, widenings),
  );
  if (!areaOf(area)) {
    const message = `The planning area lies outside the bathymetry, which covers ${describeBounds(dataBounds)}.`;
    throw new InputError([{ path: ['grid', 'bounds'], message }]);
  }

  const open = openShare(model, area);
  const bytesFor = (fields: number): number =>
    BYTES_PER_NODE + open * (LEAST_BYTES_PER_OPEN_NODE + fields * FIELD_BYTES_PER_NODE);
  const mostNodes = (USABLE_SHARE * limitBytes) / bytesFor(requiredFields);
  const chosen =
    cellKm && !request.mostNodes
      ? { shape: shapeWithCell(area, cellKm) }
      : chooseShape(area, model, Math.min(mostNodes, request.mostNodes ?? MOST_CHOSEN_NODES));
  const { columns, rows } = chosen.shape;
  const [widthKm, heightKm] = sidesKm(area);
  if (cellKm && columns * rows > mostNodes) {
    const message =
      `Cells of ${cellKm} km make ${formatNumber(columns)} by ${formatNumber(rows)} nodes, which need about ${formatBytes(columns * rows * bytesFor(requiredFields))}; ` +
      `the solver can use ${formatBytes(limitBytes)}. Use a cellKm of ${roundedUp(Math.sqrt((widthKm * heightKm) / mostNodes))} or more, or a smaller area.`;
    throw new InputError([{ path: ['grid', 'cellKm'], message }]);
  }
  if (cellKm && Math.min(columns, rows) < 3) {
    const message = `Cells of ${cellKm} km are too large for an area of ${formatNumber(widthKm, 1)} by ${formatNumber(heightKm, 1)} km. Use a cellKm of ${roundedUp(Math.min(widthKm, heightKm) / 20)} or less.`;
    throw new InputError([{ path: ['grid', 'cellKm'], message }]);
  }

  const dataBytes = layers.reduce((sum, layer) => sum + layer.values.byteLength, 0);
  const usualFields = Math.max(requiredFields, Math.min(60, 3 * model.scenario.regions.length));
  const memoryBytes = PROCESS_BYTES + dataBytes + Math.min(limitBytes, columns * rows * bytesFor(usualFields));
  return { ...chosen, dataBounds, canWiden: !bounds && areaOf(area) < areaOf(dataBounds) * 0.9999, memoryBytes };
}
