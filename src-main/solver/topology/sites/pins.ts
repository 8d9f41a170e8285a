// The engineer's own decisions, as terminals.
import { InputError, NoNetworkError, type Problem } from '../../../domain/errors';
import type { LonLat } from '../../../domain/geo/geodesy';
import type { Pins } from '../../../domain/scenario/scenario';
import {
  barriersAt,
  describePlace,
  newTerminal,
  singleChoice,
  siteAtSea,
  type CostModel,
  type Terminal,
  type UnitPrices,
} from '../../pricing';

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
