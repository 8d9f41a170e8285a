import type { Scenario } from '@domain/scenario/scenario';
import { removeAt } from '../project/paths';

// Pins name regions and stations, so they must follow when those are renamed or deleted.

export function renameRegionInPins({ pins }: Scenario, from: string, to: string): void {
  const ends = pins?.topology?.flatMap((link) => [link.from, link.to]) ?? [];
  for (const holder of [...(pins?.stations ?? []), ...ends]) {
    if ('region' in holder && holder.region === from) holder.region = to;
  }
  for (const waypoint of pins?.waypoints ?? [])
    waypoint.side &&= waypoint.side.map((name) => (name === from ? to : name));
}

export function renameStationInPins({ pins }: Scenario, region: string, from: string, to: string): void {
  for (const pin of pins?.stations ?? []) if (pin.region === region && pin.station === from) pin.station = to;
}

export function dropOrphanedPins(draft: Scenario): void {
  const regions = new Map(draft.regions.map((region) => [region.name, region]));
  const dropWhere = <Pin>(list: 'stations' | 'waypoints', pins: Pin[] = [], orphaned: (pin: Pin) => unknown): void => {
    for (let i = pins.length - 1; i >= 0; i--) if (orphaned(pins[i])) removeAt(draft, ['pins', list, i]);
  };
  dropWhere(
    'stations',
    draft.pins?.stations,
    (pin) => !regions.get(pin.region)?.stations?.some(({ name }) => name === pin.station),
  );
  dropWhere('waypoints', draft.pins?.waypoints, ({ side }) => side?.some((name) => !regions.has(name)));
  const ends = draft.pins?.topology?.flatMap((link) => [link.from, link.to]) ?? [];
  if (ends.some((end) => 'region' in end && !regions.has(end.region))) removeAt(draft, ['pins', 'topology']);
}
