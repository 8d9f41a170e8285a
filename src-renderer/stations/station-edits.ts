import type { Place } from '@domain/atlas';
import { InputError } from '@domain/errors';
import type { LonLat } from '@domain/geo/geodesy';
import { LIMITS } from '@domain/files/size-limits';
import { usualStationCost } from '@domain/scenario/presets';
import type { Scenario } from '@domain/scenario/scenario';
import { drawShape, startTool } from '../map/tools';
import { api } from '../project/api';
import { appendAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { addAndReveal } from '../scenario/item-edits';
import { freeName, unusedName } from '../scenario/names';
import { useWorkspace } from '../shell/workspace-store';
import { showToast } from '../ui/toasts';
import { comeAshore, describeMoves, type PlaceAshore } from './come-ashore';

/** The index of the region of that name; with no name, of a new region. */
export function regionIndex({ regions }: Scenario, name?: string): number {
  const found = regions.findIndex((region) => region.name === name);
  if (found >= 0) return found;
  if (regions.length >= LIMITS.regions) throw new InputError(`A scenario can have at most ${LIMITS.regions} regions.`);
  return regions.push({ name: unusedName('Region', regions) }) - 1;
}

/** With no region named, it starts one, which takes the town's name too. */
function appendStation(draft: Scenario, [lon, lat]: LonLat, town?: string, regionName?: string): Path {
  const newRegionName = regionName === undefined && town ? freeName(town, draft.regions) : undefined;
  const r = regionIndex(draft, regionName);
  if (newRegionName) draft.regions[r].name = newRegionName;
  const all = draft.regions.flatMap(({ stations = [] }) => stations);
  // The last price is the best guess at the next.
  const cost = (draft.regions[r].stations ?? all).at(-1)?.cost ?? usualStationCost(draft);
  const name = town ? freeName(town, all) : unusedName('Station', all);
  return appendAt(draft, ['regions', r, 'stations'], { name, lon, lat, cost });
}

/** Named after the nearest town, where there is one. */
export async function addStation(at: LonLat, regionName?: string): Promise<void> {
  const town = await api.nearestTown(at);
  await addAndReveal('Add station', (draft) => appendStation(draft, at, town?.name, regionName));
}

/** Towns are added in the order in which they were typed, however long the relief round each takes to read. */
let lastReading: Promise<unknown> = Promise.resolve();

/** Each in a region of its own, as one step of undo. None is unfolded, so that the next can be typed. */
export async function addPlaces(places: readonly Place[]): Promise<void> {
  useWorkspace().showTab('stations');
  const read = (): Promise<PlaceAshore[]> => Promise.all(places.map(comeAshore));
  const towns = await (lastReading = lastReading.then(read, read));
  await useProject().editScenario(places.length > 1 ? 'Add stations' : 'Add station', (draft) => {
    for (const { name, lon, lat } of towns) appendStation(draft, [lon, lat], name);
  });
  const moves = describeMoves(towns);
  if (moves) showToast('info', moves);
}

/** Each click starts a region of its own, or adds a candidate to the region given. */
export function placeStations(index?: number): void {
  const project = useProject();
  const name = (): string | undefined => (index === undefined ? undefined : project.scenario.regions[index]?.name);
  useWorkspace().showTab('stations');
  startTool({
    id: index === undefined ? 'stations' : 'candidates',
    prompt: () =>
      name() ? `Click each further candidate for ${name()}.` : 'Click each place that the cable must reach.',
    onClick: (at) => addStation(at, name()),
  });
}

export async function drawCoast(regionName?: string): Promise<void> {
  const area = await drawShape('coast', 'Polygon', 'round the shore where the cable may land');
  if (!area) return;
  await addAndReveal('Draw coast', (draft) => {
    const r = regionIndex(draft, regionName);
    draft.regions[r].coast = { area, cost: draft.regions[r].coast?.cost ?? usualStationCost(draft) };
    return ['regions', r, 'coast'];
  });
}
