// Says in words how an alternative differs from the best network.
import { kmPerDegreeLat, kmPerDegreeLon, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import type { Cable, Network, NetworkNode, Result } from '../../domain/result/result';
import { regionsBeyond, unitCountOf } from '../../domain/result/topology';
import { countOf, formatKm, listOf } from '../../domain/text/format';
import { farthestFrom } from '../fields';

/** Two routes really differ where they lie this far apart, in cells and as a share of their length. */
const APART_CELLS = 2.5;
const APART_SHARE = 0.02;

export const apartKm = (cellKm: number, lengthKm: number): number =>
  Math.max(APART_CELLS * cellKm, APART_SHARE * lengthKm);

const MOST_SEGMENTS_NAMED = 2;
const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

const nameOf = ({ nodes }: Network, id: string): string => nodes.find((node) => node.id === id)!.name;

const isDirect = ({ nodes }: Network, { from, to }: Cable): boolean =>
  !nodes.some(({ id, kind, joins }) => (id === from || id === to) && kind === 'branchingUnit' && !joins);

/** The regions that a segment joins through units. */
function regionsThroughUnits({ nodes, cables }: Network, cable: Cable): string[] {
  const regionOf = (id: string): string | undefined => nodes.find((node) => node.id === id)!.region;
  const reached = new Set([cable.from, cable.to]);
  for (const id of reached) {
    for (const { from, to } of regionOf(id) === undefined ? cables : [])
      if (from === id || to === id) reached.add(from).add(to);
  }
  return [...reached].flatMap((id) => regionOf(id) ?? []).sort();
}

/** A protected network's segments have no side beyond. */
const isProtected = ({ sharedKm }: Cable): boolean => sharedKm !== undefined;

/** What names a segment in any network: its two ends or, where one is a unit, the regions beyond it. */
function keyOf(network: Network, cable: Cable): string {
  if (!isDirect(network, cable))
    return JSON.stringify(
      isProtected(cable) ? { through: regionsThroughUnits(network, cable) } : regionsBeyond(network, cable),
    );
  const ends = network.nodes.filter(({ id }) => id === cable.from || id === cable.to);
  return JSON.stringify({
    ends: ends.map(({ region, joins, name }) => region ?? (joins === 'newUnit' ? joins : name)).sort(),
  });
}

function describeNewSegment(network: Network, cable: Cable): string {
  if (isDirect(network, cable)) return `Joins ${nameOf(network, cable.from)} straight to ${nameOf(network, cable.to)}`;
  if (isProtected(cable)) return `Joins ${listOf(regionsThroughUnits(network, cable))} through branching units`;
  const [beyond, behind] = [cable, { from: cable.to, to: cable.from }].map((directed) =>
    regionsBeyond(network, directed),
  );
  const fewer = behind.length && behind.length < beyond.length ? behind : beyond;
  return fewer.length > 1 ? `Puts ${listOf(fewer)} on one branch` : `Gives ${fewer[0]} a branch of its own`;
}

function differencesOfPlan(other: Network, best: Network): string[] {
  const landings = other.nodes.flatMap((node) => {
    const isIn = ({ nodes }: Network, { region, name }: NetworkNode): boolean =>
      nodes.some((each) => each.region === region && each.name === name);
    const dropped = best.nodes.find((each) => each.region === node.region && !isIn(other, each));
    if (node.region !== undefined)
      return isIn(best, node) ? [] : [`Lands at ${node.name}${dropped ? ` instead of ${dropped.name}` : ' too'}`];
    const isNewJoin =
      node.joins &&
      !best.nodes.some(({ joins, name }) => joins === node.joins && (joins === 'newUnit' || name === node.name));
    return isNewJoin ? [`Joins the existing cable at ${node.joins === 'newUnit' ? 'a new unit' : node.name}`] : [];
  });
  const units = unitCountOf(other);
  const usualUnits = unitCountOf(best);
  const usual = new Set(
    best.cables.flatMap((cable) => [keyOf(best, cable), JSON.stringify(regionsBeyond(best, cable))]),
  );
  return [
    ...landings,
    ...(units === usualUnits
      ? []
      : [`${units ? countOf(units, 'branching unit') : 'No branching units'} instead of ${usualUnits || 'none'}`]),
    ...new Set(
      other.cables.filter((cable) => !usual.has(keyOf(other, cable))).map((cable) => describeNewSegment(other, cable)),
    ),
  ];
}

function compassPoint(from: LonLat, to: LonLat): string {
  const angle = Math.atan2(
    wrapLon(to[0] - from[0]) * kmPerDegreeLon(from[1]),
    (to[1] - from[1]) * kmPerDegreeLat(from[1]),
  );
  return COMPASS[(Math.round((4 * angle) / Math.PI) + 8) % 8];
}

function differencesOfRoute(other: Network, like: Network, cellKm: number): string[] {
  const lineOf = ({ path }: Cable): LonLat[] => path.map(([lon, lat]) => [lon, lat]);
  const usual = like.cables.map(lineOf);
  const strays = other.cables
    .map((cable) => ({ cable, ...farthestFrom(lineOf(cable), usual, cellKm) }))
    .filter(({ cable, km }) => km > apartKm(cellKm, cable.lengthKm))
    .sort((a, b) => b.km - a.km)
    .slice(0, MOST_SEGMENTS_NAMED);
  if (!strays.length) return ['Joins the same regions another way'];
  return strays.map(
    ({ cable, point, nearest, km }) =>
      `Runs up to ${formatKm(km)} further ${compassPoint(nearest, point)} between ${nameOf(other, cable.from)} and ${nameOf(other, cable.to)}`,
  );
}

/** Where two have the same plan, the dearer also says how its routes differ from the cheaper one's. */
export function withDifferences(best: Result, alternatives: Result[], cellKm: number): Result[] {
  const all = [best, ...alternatives];
  const plans = all.map((each) => differencesOfPlan(each, best));
  return alternatives.map((alternative, i) => {
    const plan = plans[i + 1];
    const like = plans.findIndex((other) => other.join() === plan.join());
    return {
      ...alternative,
      differences: like > i ? plan : [...plan, ...differencesOfRoute(alternative, all[like], cellKm)],
    };
  });
}
