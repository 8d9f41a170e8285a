// A landing that the engineer has designed: the lead runs to the beach manhole, and from there out along a bearing.
import { InputError, type Problem } from '../../../domain/errors';
import { boxAround, lonNear, placeOnBearing, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { placeAshore } from '../../../domain/geo/shore';
import { straightEndOf } from '../../../domain/route/landfalls';
import type { Station } from '../../../domain/scenario/scenario';
import { landingCostOf } from '../../../domain/scenario/ship';
import { sumOf } from '../../../domain/sum';
import { formatNumber } from '../../../domain/text/format';
import {
  candidatesOfRegion,
  siteAtSea,
  type Candidate,
  type CostModel,
  type GraphNode,
  type Site,
} from '../../pricing';

/** On cells this large, a town on the shore may fall in the sea. */
const COARSE_CELL_KM = 1;
const LEAST_TOLD_DEPTH_M = 0.5;
/** Land is sought this far from such a town. */
const ASHORE_CELLS = 2;

/** The corners of a station's lead, after the station itself. The sea is sought from the last of them. */
export function cornersOfLead({ landfall }: Station, at: LonLat): LonLat[] {
  if (!landfall) return [];
  const { lon, lat, bearingDeg, straightKm } = landfall;
  const manhole: LonLat = [lonNear(lon, at[0]), lat];
  const corners = stepKm(at, manhole) > 0 ? [manhole] : [];
  return bearingDeg === undefined || !straightKm
    ? corners
    : [...corners, placeOnBearing(manhole, bearingDeg, straightKm)];
}

/** `landing` is where its cables enter the sea: the last corner itself, if that is in the water. */
export function siteOf(
  model: CostModel,
  { at, station, path, label }: Candidate,
  corners: LonLat[],
  landing: LonLat,
): Omit<Site, 'choice'> {
  const landingCost = path[1] === 'spareBranches' ? 0 : landingCostOf(model.scenario);
  if (landing === at) return siteAtSea(at, station.cost, landingCost);
  const endsAtCorner = landing === corners.at(-1);
  const leadVia = endsAtCorner ? corners.slice(0, -1) : corners;
  const lead = [at, ...leadVia, landing];
  const cost = sumOf(lead.slice(1), (to, i) => model.leadCost(...lead[i], ...to));
  if (cost === Infinity) {
    const message = `${label} cannot reach its landfall, or hold its bearing from there: a forbidden place or missing data lies in the way.`;
    throw new InputError([{ path: [...path, 'landfall'], at, message }]);
  }
  const holdsBearing =
    endsAtCorner && station.landfall?.bearingDeg !== undefined && Boolean(station.landfall.straightKm);
  return { at, landing, leadVia, holdsBearing, leadCost: cost + landingCost, price: station.cost };
}

const endsOnLand = (name: string): string =>
  `The straight from the landfall of "${name}" ends on land in this bathymetry, so its cables go on from there to the nearest shore. Check its bearing, or make it longer.`;

function afloatWarning({ seabed }: CostModel, { name, lon, lat, landfall }: Station): string | undefined {
  const depthM = -seabed.elevationAt(lon, lat);
  const cellKm = seabed.cellKmAt(lon, lat);
  if (landfall || !(depthM >= LEAST_TOLD_DEPTH_M) || cellKm < COARSE_CELL_KM) return undefined;
  if (seabed.survey(boxAround([lon, lat], [lon, lat], cellKm / 2)).most <= 0) return undefined;
  return `This bathymetry puts "${name}" in ${formatNumber(depthM)} m of water beside the shore, so it has no shore point and no land cable. If it is on land, move it inland a little or load finer bathymetry.`;
}

/** What an engineer should know of where a chosen station meets the sea. */
export function landingWarnings(model: CostModel, { terminal, site }: GraphNode, station?: Station): string[] {
  if (terminal?.kind !== 'region' || !site || !station || !model.avoidsLand) return [];
  if (station.landfall && straightEndOf(station.landfall) && !site.holdsBearing) return [endsOnLand(station.name)];
  const warning = site.at === site.landing && afloatWarning(model, station);
  return warning ? [warning] : [];
}

/** The same of every candidate, before any is chosen. */
export function landingCautions(model: CostModel): Problem[] {
  const { scenario, seabed, avoidsLand } = model;
  const candidates = avoidsLand ? scenario.regions.flatMap((_, r) => candidatesOfRegion(scenario, r)) : [];
  return candidates.flatMap(({ station, at, path }): Problem[] => {
    const end = station.landfall && straightEndOf(station.landfall);
    if (end && seabed.elevationAt(...end) > 0) return [{ path, at: end, message: endsOnLand(station.name) }];
    const message = afloatWarning(model, station);
    if (!message) return [];
    const to = placeAshore((lon, lat) => seabed.elevationAt(lon, lat), at, ASHORE_CELLS * seabed.cellKmAt(...at));
    return [{ path, at, message, ...(to && { remedies: [{ kind: 'moveStation', to, label: 'Move it ashore' }] }) }];
  });
}
