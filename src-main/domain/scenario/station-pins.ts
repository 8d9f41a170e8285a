import type { Pins, Scenario } from './scenario';

type StationPin = NonNullable<Pins['stations']>[number];

/** A region has one pinned station, or two if it has two landings. A further pin takes the place of the oldest. */
export function withStationPinned({ pins, protection }: Scenario, pin: StationPin): StationPin[] {
  const all = pins?.stations ?? [];
  const rivals = all.filter(({ region, station }) => region === pin.region && station !== pin.station);
  const kept = protection?.dualLanding?.includes(pin.region) ? rivals.at(-1) : undefined;
  return [...all.filter((other) => other.region !== pin.region || other === kept), pin];
}
