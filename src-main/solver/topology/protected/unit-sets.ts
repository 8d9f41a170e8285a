// Which sets of stops are worth joining through units. Among a few regions, all. Among more, those near a network in hand.
import type { Chosen } from './branch-and-cut';
import type { Connection } from './design';
import type { Places } from './places';

/** With no more regions than this, the best network is a cycle of trees, so every set is tried. */
const FEW_GROUPS = 5;
const MOST_SETS_OF_FEW = 120;
const MOST_STOPS_IN_SET = 6;
/** An unprotected stop is tried on so many of the nearest connections. */
const NEAR_CONNECTIONS = 3;
const NEAR_STOPS = 5;

/** Every set of stops from three or more groups that has an unprotected one. Undefined where they are too many. */
export function allUnitSets({ groups, stops }: Places): number[][] | undefined {
  if (groups.length > FEW_GROUPS) return undefined;
  if (groups.every(({ isProtected }) => isProtected)) return [];
  let sets: number[][] = [[]];
  for (const group of groups.keys()) {
    const own = [...stops.keys()].filter((stop) => stops[stop].group === group);
    sets = sets.flatMap((set) => [set, ...own.map((stop) => [...set, stop])]);
    if (sets.length > 4 * MOST_SETS_OF_FEW) return undefined;
  }
  const wanted = sets.filter((set) => set.length > 2 && set.some((stop) => !groups[stops[stop].group].isProtected));
  return wanted.length > MOST_SETS_OF_FEW ? undefined : wanted;
}

const pairsOf = <Item>(items: readonly Item[]): Item[][] =>
  items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b]));

const spareStopsOf = ({ groups, stops }: Places): number[] =>
  [...stops.keys()].filter((stop) => !groups[stops[stop].group].isProtected);

/** Each unprotected stop with two of its nearest. Where stations take few cables, there may be no network without these. */
export function nearUnitSets(places: Places, between: (a: number, b: number) => number): number[][] {
  const { stops } = places;
  return spareStopsOf(places).flatMap((stop) => {
    const others = [...stops.keys()].filter((other) => stops[other].group !== stops[stop].group);
    return pairsOf(others.sort((a, b) => between(stop, a) - between(stop, b)).slice(0, NEAR_STOPS)).map((pair) => [
      stop,
      ...pair,
    ]);
  });
}

/** Connections that meet merged into one, and unprotected stops hung from the connections near them. */
export function unitSetsNear(
  places: Places,
  { connections }: Chosen<Connection>,
  between: (a: number, b: number) => number,
): number[][] {
  const spare = spareStopsOf(places);
  const merged = places.stops.flatMap((_, stop) => {
    const own = connections.filter(({ stops }) => stops.includes(stop));
    const sets = pairsOf(own).map(([a, b]) => [...new Set([...a.stops, ...b.stops])]);
    return sets.filter((set) => own.length > 2 || set.some((each) => spare.includes(each)));
  });
  const hung = spare.flatMap((stop) => {
    const { group } = places.stops[stop];
    const detourOf = (set: number[]): number =>
      Math.min(...pairsOf(set).map(([a, b]) => between(stop, a) + between(stop, b) - between(a, b)));
    return connections
      .map(({ stops }) => stops.filter((other) => places.stops[other].group !== group))
      .filter((set) => set.length > 1)
      .sort((a, b) => detourOf(a) - detourOf(b))
      .slice(0, NEAR_CONNECTIONS)
      .map((set) => [stop, ...set]);
  });
  return [...merged, ...hung].filter((set) => set.length > 2 && set.length <= MOST_STOPS_IN_SET);
}
