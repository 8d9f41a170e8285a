// What `seabranch cuts` prints beside the network.
import { joiningLinesOf } from '../scenario/protection';
import type { Cuts } from './cuts';
import { takenByCircle, USUAL_EVENT_RADIUS_KM, type Circle } from './events';
import { outagesOf, type PairOutage } from './outages';
import { groupsAfter } from './survival';
import type { WorstPlace } from './worst-places';

export const MOST_WORST_PLACES = 10;

export interface CutEvent extends Circle {
  /** Segments, by their ids. */
  lost: string[];
  lostLines: string[];
  groups: string[][];
}

export interface CutsAnswer {
  lines: { id: string; name: string; joins: [string, string] }[];
  /** Of every segment, joining line and node. */
  losses: { id: string; name: string; groups: string[][] }[];
  /** Where the scenario has faults, and the network is not too tangled to be worked out. */
  availability?: PairOutage[];
  event?: CutEvent;
  worstPlaces: (CutEvent & Pick<WorstPlace, 'fromKp' | 'toKp' | 'pairsParted'>)[];
}

export function cutsAnswer(cuts: Cuts, { at, radiusKm = USUAL_EVENT_RADIUS_KM }: Partial<Circle>): CutsAnswer {
  const { scenario, network } = cuts;
  const lines = joiningLinesOf(scenario).map(({ id, name, joins }) => ({ id, name, joins }));
  const isLine = (id: string): boolean => lines.some((line) => line.id === id);
  const effectOf = (taken: string[]): Omit<CutEvent, 'at'> => ({
    radiusKm,
    lost: taken.filter((id) => !isLine(id)),
    lostLines: taken.filter(isLine),
    groups: groupsAfter(scenario, network, taken),
  });
  const outages = outagesOf(cuts);
  const regions = new Set(scenario.regions.map(({ name }) => name));
  return {
    lines,
    losses: cuts.parts.map(({ id, name }) => ({ id, name, groups: groupsAfter(scenario, network, [id]) })),
    ...(outages && !outages.obstacle && { availability: outages.pairs.filter(({ to }) => regions.has(to)) }),
    ...(at && { event: { at, ...effectOf(takenByCircle(cuts.courses, { at, radiusKm })) } }),
    worstPlaces: cuts
      .worstPlaces(radiusKm)
      .slice(0, MOST_WORST_PLACES)
      .map((place) => ({ ...place, ...effectOf(place.lost) })),
  };
}
