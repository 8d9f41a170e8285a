// The countries whose territorial seas a network lies in, each of which means a permit.
import { territorialSeas, type TerritorialSea } from '../../atlas/territorial-seas';
import { boundsAround, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import { partsOf, polygonsOf } from '../../domain/geo/geometry';
import { Memo } from '../../domain/memo';
import type { Result } from '../../domain/result/result';
import { endsOf } from '../../domain/route/diagram';
import { BUILT_IN_LAYERS, type ListedArea } from '../../domain/route/listings';
import type { ListedWaters } from '../../domain/route/waters';
import type { Scenario } from '../../domain/scenario/scenario';
import { sumOf } from '../../domain/sum';
import { showsAsKm } from '../../domain/text/format';
import { ringsContain } from '../../solver/pricing';

const AT_END_KM = 0.001;

/** A coast counts as lying where the middle of its area does. */
function placesOfRegions({ regions, extend }: Scenario): LonLat[] {
  const stations = [...regions.flatMap((region) => region.stations ?? []), ...(extend?.stations ?? [])];
  const coasts = regions.flatMap(({ coast }) => (coast ? partsOf(coast.area).map(boundsAround) : []));
  return [
    ...stations.map(({ lon, lat }): LonLat => [lon, lat]),
    ...coasts.map(([west, south, east, north]): LonLat => [(west + east) / 2, (south + north) / 2]),
  ];
}

const holds = ({ geometry }: TerritorialSea, [lon, lat]: LonLat): boolean =>
  polygonsOf(geometry).some((rings) => ringsContain(rings, wrapLon(lon), lat));

const homes = new Memo<string[]>();

/** The countries in which a region lies. */
export const homeCountriesOf = (scenario: Scenario): string[] =>
  homes.of(scenario, [], () =>
    placesOfRegions(scenario).flatMap((place) =>
      territorialSeas([...place, ...place]).flatMap((sea) => (holds(sea, place) ? sea.name : [])),
    ),
  );

/** In the order in which the route first enters them. */
export function listWaters(result: Result, areas: readonly ListedArea[], scenario: Scenario): ListedWaters[] {
  const { transitPerKm, exempt = [] } = scenario.territorialSeas ?? {};
  const cables = new Map(result.cables.map((cable) => [cable.id, cable]));
  const seaKmOf = ({ cableId, fromKp, toKp }: ListedArea): number =>
    sumOf(cables.get(cableId)!.spans, (span) =>
      span.onLand ? 0 : Math.max(0, Math.min(toKp, span.toKp) - Math.max(fromKp, span.fromKp)),
    );
  function holdsStation({ cableId, fromKp, toKp }: ListedArea): boolean {
    const cable = cables.get(cableId)!;
    const [startsAtOne, endsAtOne] = endsOf(result, cable).map(({ kind, role }) => kind === 'station' && !role);
    return (startsAtOne && fromKp < AT_END_KM) || (endsAtOne && cable.routeKm - toKp < AT_END_KM);
  }

  const seas = areas.filter(({ layer, credit }) => layer === BUILT_IN_LAYERS.seas && credit);
  // A territory is in the atlas under its own name and under its country's. Where those are the same water, it is one row.
  const rows = new Map<string, { names: string[]; passages: ListedArea[] }>();
  for (const name of new Set(seas.map((sea) => sea.name))) {
    const passages = seas.filter((sea) => sea.name === name);
    const key = passages.map(({ cableId, fromKp, toKp }) => [cableId, Math.round(fromKp), Math.round(toKp)]).join();
    rows.set(key, { names: [...(rows.get(key)?.names ?? []), name], passages });
  }
  return [...rows.values()].flatMap(({ names, passages }): ListedWaters[] => {
    const seaKm = sumOf(passages, seaKmOf);
    const lands = passages.some(holdsStation);
    if (!lands && !showsAsKm(seaKm)) return [];
    const foreign = transitPerKm ? names.filter((name) => !homeCountriesOf(scenario).includes(name)) : [];
    const isPriced = foreign.some((name) => !exempt.includes(name));
    return [{ names, seaKm, lands, ...(foreign.length > 0 && { penalty: isPriced ? 'priced' : 'exempt' }) }];
  });
}
