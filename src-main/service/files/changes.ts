import { resolve } from 'node:path';
import { InputError } from '../../domain/errors';
import { withStationPinned } from '../../domain/scenario/station-pins';
import { listOf } from '../../domain/text/format';
import type { LonLat } from '../../domain/geo/geodesy';
import type { AreaGeometry, LineGeometry } from '../../domain/geo/geometry';
import type { ListOptions, StationListOptions } from '../../domain/files/import-previews';
import { isRelief } from '../../domain/scenario/reliefs';
import type { Pins, Region, Scenario, Zone } from '../../domain/scenario/scenario';
import { topologyOf } from '../../domain/result/topology';

/** What to alter in a scenario for one run. Its file stays as it is. */
export interface Changes {
  bathymetry?: string[];
  /** A station list that replaces the regions. */
  stations?: string;
  stationList?: StationListOptions;
  /** How to read the layers below. */
  layerOptions?: ListOptions;
  /** Layers whose areas become forbidden zones. */
  forbid?: string[];
  /** Layers or position lists whose lines become existing cables. */
  existing?: string[];
  /** Added to the scenario's own. */
  zones?: Zone[];
  crossingCost?: number;
  cableCost?: number;
  unitCost?: number;
  cellKm?: number;
  /** True protects every region, or those of `protectRegion`; false, none. */
  protect?: boolean;
  protectRegion?: string[];
  dualLanding?: string[];
  /** Each "STATION" or "REGION=STATION". */
  pinStation?: string[];
  pinUnit?: LonLat[];
  waypoint?: LonLat[];
  /** A result file. */
  keepTopology?: string;
}

type Warn = (warning: string) => void;

async function regionsOf(path: string, options: StationListOptions | undefined, warn: Warn): Promise<Region[]> {
  const { readStationList } = await import('../../imports/station-list');
  const { regions, problems, warnings, datumShift } = await readStationList({ path }, options);
  if (problems.length) throw new InputError([`${path}:`, ...problems].join('\n'));
  warnings.forEach((warning) => warn(warning));
  if (datumShift) warn(`${path}: Datum shift: ${datumShift}.`);
  return regions;
}

async function shapesOf<Shape>(
  paths: string[],
  type: 'Polygon' | 'LineString',
  options: ListOptions | undefined,
  warn: Warn,
): Promise<{ name: string; geometry: Shape }[]> {
  const { readLayer } = await import('../../imports/layer');
  const noun = type === 'Polygon' ? 'areas' : 'lines';
  let shapes: { name: string; geometry: Shape }[] = [];
  for (const path of paths) {
    const { features, warnings, datumShift } = await readLayer(path, {
      ...options,
      rows: type === 'LineString' ? 'line' : undefined,
    });
    const wanted = features.filter(({ geometry }) => geometry.type.endsWith(type));
    if (!wanted.length) throw new InputError(`${path} holds no ${noun}.`);
    warnings.forEach((warning) => warn(warning));
    if (datumShift) warn(`${path}: Datum shift: ${datumShift}.`);
    if (wanted.length < features.length) warn(`Only the ${noun} of ${path} are used.`);
    shapes = shapes.concat(wanted.map((feature) => ({ ...feature, geometry: feature.geometry as Shape })));
  }
  return shapes;
}

function findStation(regions: Region[], text: string): { region: string; station: string } {
  const all = regions.flatMap(({ name: region, stations = [] }) =>
    stations.map(({ name }) => ({ region, station: name })),
  );
  const full = ({ region, station }: (typeof all)[number]): string => `${region}=${station}`;
  const found = all.filter((one) => [one.station, full(one)].some((name) => name.normalize() === text.normalize()));
  if (found.length === 1) return found[0];
  const choices = listOf((found.length ? found : all).slice(0, 20).map((one) => `"${full(one)}"`));
  const cause = found.length ? `Several regions have a station "${text}"` : `There is no candidate station "${text}"`;
  throw new InputError(`${cause} to pin.${choices && ` Choose among ${choices}.`}`);
}

function changeProtection(scenario: Scenario, { protect, protectRegion, dualLanding }: Changes): void {
  if (protect === false && (protectRegion || dualLanding))
    throw new InputError('--no-protect cannot go with --protect-region or --dual-landing.');
  if (protect === false) delete scenario.protection;
  if (!protect && !protectRegion && !dualLanding) return;
  const protection = (scenario.protection ??= {});
  const asWritten = (text: string): string =>
    scenario.regions.find(({ name }) => name.normalize() === text.normalize())?.name ?? text;
  if (protectRegion) protection.regions = protectRegion.map(asWritten);
  else if (protect) delete protection.regions;
  if (dualLanding)
    protection.dualLanding = [...new Set([...(protection.dualLanding ?? []), ...dualLanding.map(asWritten)])];
}

async function addPins(scenario: Scenario, changes: Changes): Promise<void> {
  const pins = (): Pins => (scenario.pins ??= {});
  for (const text of changes.pinStation ?? []) {
    const pin = findStation(scenario.regions, text);
    pins().stations = withStationPinned(scenario, pin);
  }
  for (const [lon, lat] of changes.pinUnit ?? []) {
    const units = (pins().units ??= []);
    units.push({ name: `Pinned BU ${units.length + 1}`, lon, lat });
  }
  for (const [lon, lat] of changes.waypoint ?? []) (pins().waypoints ??= []).push({ lon, lat });
  if (changes.keepTopology) {
    const { readResultFile } = await import('../../imports/result-file');
    pins().topology = topologyOf(await readResultFile(changes.keepTopology));
  }
}

/** The same object where nothing is to be changed. */
export async function applyChanges(original: Scenario, changes: Changes, warn: Warn): Promise<Scenario> {
  const { stationList, layerOptions, ...edits } = changes;
  if (Object.values(edits).every((edit) => edit === undefined)) return original;
  const { bathymetry, stations, forbid, existing, crossingCost, cableCost, unitCost, cellKm } = edits;
  const scenario = structuredClone(original);

  if (bathymetry) scenario.bathymetry = bathymetry.map((file) => (isRelief(file) ? file : resolve(file)));
  if (stations) scenario.regions = await regionsOf(stations, stationList, warn);
  if (forbid) {
    const areas = await shapesOf<AreaGeometry>(forbid, 'Polygon', layerOptions, warn);
    scenario.zones = [...(scenario.zones ?? []), ...areas.map((area) => ({ ...area, forbidden: true }))];
  }
  if (edits.zones) scenario.zones = [...(scenario.zones ?? []), ...edits.zones];
  if (existing) {
    const lines = await shapesOf<LineGeometry>(existing, 'LineString', layerOptions, warn);
    scenario.existingLines = [...(scenario.existingLines ?? []), ...lines];
  }
  if (crossingCost !== undefined) for (const line of scenario.existingLines ?? []) line.crossingCost = crossingCost;
  if (cableCost !== undefined) {
    scenario.cable.costPerKm = cableCost;
    if (scenario.cable.types?.length) warn('The new cable price applies only where no cable type does.');
  }
  if (unitCost !== undefined) {
    scenario.branchingUnits.cost = unitCost;
    const hasOwnPrices =
      scenario.branchingUnits.depthPrices?.length ||
      scenario.zones?.some((zone) => zone.branchingUnitCost !== undefined);
    if (hasOwnPrices) warn('The new unit price applies only where no zone or depth has its own.');
  }
  if (cellKm !== undefined) scenario.grid = { ...scenario.grid, cellKm };
  changeProtection(scenario, changes);
  await addPins(scenario, changes);
  return scenario;
}
