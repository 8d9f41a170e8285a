import type { LonLat } from '@domain/geo/geodesy';
import type { Geometry } from '@domain/geo/geometry';
import type { Scenario } from '@domain/scenario/scenario';
import { verticesOf } from '../map/geometry';
import { zoomToPoints } from '../map/view';
import { appendAt, placeAt, removeAt, valueAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../shell/workspace-store';
import { dropOrphanedPins, renameRegionInPins, renameStationInPins } from './pin-upkeep';
import { dropOrphanedProtection, renameRegionInProtection } from './protection-upkeep';

/** Makes an edit that gives the path of what it added, then shows that in the panel and on the map. */
export function addAndReveal(label: string, add: (draft: Scenario) => Path): Promise<void> {
  let added: Path = [];
  const saved = useProject().editScenario(label, (draft) => (added = add(draft)));
  useWorkspace().reveal(added);
  return saved;
}

export const addItem = (label: string, list: Path, item: object): Promise<void> =>
  addAndReveal(label, (draft) => appendAt(draft, list, item));

export const moveStation = (path: Path, to: LonLat): Promise<void> =>
  useProject().editScenario('Move station', (draft) => placeAt(draft, path, to));

/** Call after taking a region away, or a place from the region given: with no place to land left, it goes too. */
export function tidyRegions(draft: Scenario, index?: number): void {
  if (index !== undefined && !draft.regions[index].stations && !draft.regions[index].coast)
    draft.regions.splice(index, 1);
  dropOrphanedPins(draft);
  dropOrphanedProtection(draft);
}

export function deleteItem(path: Path): Promise<void> {
  const project = useProject();
  const name = valueAt<string>(project.scenario, [...path, 'name']);
  useWorkspace().select();
  return project.editScenario(name ? `Delete "${name.slice(0, 40)}"` : 'Delete', (draft) => {
    removeAt(draft, path);
    if (path[0] === 'regions') tidyRegions(draft, path.length > 2 ? (path[1] as number) : undefined);
  });
}

const NUMBERED_REGION = /^Region \d+$/;

/** Call before the item at `path` is given its new name. */
export function followRename(draft: Scenario, [field, r, list, s]: Path, name: string): void {
  if (field === 'cable' && r === 'types') {
    const former = draft.cable.types![list as number].name;
    for (const zone of draft.zones ?? []) if (zone.cableType === former) zone.cableType = name;
  }
  if (field !== 'regions') return;
  const region = draft.regions[r as number];
  if (list === 'stations') renameStationInPins(draft, region.name, region.stations![s as number].name, name);
  // A region that was never named takes the name of its only station.
  const isUnnamed = NUMBERED_REGION.test(region.name) || region.name === region.stations?.[0]?.name;
  const adopts = isUnnamed && region.stations?.length === 1 && !region.coast;
  if (list && (!adopts || draft.regions.some((other) => other.name === name))) return;
  renameRegionInProtection(draft, region.name, name);
  renameRegionInPins(draft, region.name, name);
  region.name = name;
}

function placesIn(part: unknown): number[][] {
  if (typeof part !== 'object' || part === null) return [];
  if ('coordinates' in part) return verticesOf(part as Geometry);
  if ('lon' in part && 'lat' in part) return [[part.lon, part.lat] as number[]];
  return Object.entries(part).flatMap(([key, inner]) => (key === 'properties' ? [] : placesIn(inner)));
}

/** Every point and vertex within a part of the open scenario. */
export const placesOf = (path: Path): number[][] => placesIn(valueAt(useProject().scenario, path));

export const zoomToItem = (path: Path): void => zoomToPoints(placesOf(path));
