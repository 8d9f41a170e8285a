import { territorialSeas, type TerritorialSea } from '../../atlas/territorial-seas';
import { TERRITORIAL_SEAS_CREDIT } from '../../domain/atlas';
import { boundsAround, type Bounds } from '../../domain/geo/geodesy';
import type { Geometry } from '../../domain/geo/geometry';
import { Memo } from '../../domain/memo';
import type { Cable, Result } from '../../domain/result/result';
import { BUILT_IN_LAYERS, type Attributes, type ListedArea } from '../../domain/route/listings';
import type { Scenario } from '../../domain/scenario/scenario';
import { Track } from './track';

interface Area {
  layer: string;
  name: string;
  geometry: Geometry;
  bufferKm?: number;
  properties?: Attributes;
  credit?: string;
}

/** A route that is being dragged is listed again at each step, and mostly stays within the same whole degrees. */
let latest: { key: string; seas: TerritorialSea[] } | undefined;

function seasAround(cables: readonly Cable[]): TerritorialSea[] {
  const [west, south, east, north] = boundsAround(cables.flatMap(({ path }) => path));
  const bounds: Bounds = [Math.floor(west), Math.floor(south), Math.ceil(east), Math.ceil(north)];
  if (latest?.key !== bounds.join()) latest = { key: bounds.join(), seas: territorialSeas(bounds) };
  return latest.seas;
}

function areasAround(cables: readonly Cable[], { layers = [], zones = [], hazards = [] }: Scenario): Area[] {
  const seas = cables.length ? seasAround(cables) : [];
  return [
    ...seas.map((sea) => ({ ...sea, layer: BUILT_IN_LAYERS.seas, credit: TERRITORIAL_SEAS_CREDIT })),
    ...layers.flatMap(({ name: layer, features }) =>
      features.filter(({ geometry }) => geometry.type.endsWith('Polygon')).map((feature) => ({ ...feature, layer })),
    ),
    ...zones.map((zone, i) => ({ ...zone, name: zone.name ?? `Zone ${i + 1}`, layer: BUILT_IN_LAYERS.zones })),
    ...hazards.map((hazard) => ({ ...hazard, layer: BUILT_IN_LAYERS.hazards })),
  ];
}

function passagesOf(cable: Cable, areas: readonly Area[]): ListedArea[] {
  const track = new Track(cable);
  return areas
    .flatMap(({ layer, name, geometry, bufferKm, credit, properties: attributes = {} }) =>
      track.passages(geometry, bufferKm).map(([entry, exit]) => ({
        cableId: cable.id,
        layer,
        name,
        fromKp: entry.kp,
        toKp: exit.kp,
        entry: entry.at,
        exit: exit.at,
        attributes,
        ...(credit && { credit }),
      })),
    )
    .sort((a, b) => a.fromKp - b.fromKp);
}

const passages = new Memo<ListedArea[]>();

/** Each passage through a territorial sea, an area of a layer, a zone, or a hazard with its buffer. */
export function listAreas(cables: readonly Cable[], scenario: Scenario): ListedArea[] {
  const areas = areasAround(cables, scenario);
  return cables.flatMap((cable) => passages.of(cable, [scenario], () => passagesOf(cable, areas)));
}

/**
 * A result as it is handed out, with `areas` on each cable. They are never stored, since layers change without making a
 * result stale.
 */
export function withAreas(result: Result, scenario: Scenario): Result {
  const areas = areasAround(result.cables, scenario);
  const cables = result.cables.map((cable) => ({
    ...cable,
    areas: passagesOf(cable, areas).map(({ layer, name, fromKp, toKp, credit }) => ({
      layer,
      name,
      fromKp,
      toKp,
      ...(credit && { credit }),
    })),
  }));
  const alternatives = result.alternatives?.map((other) => withAreas(other, scenario));
  return { ...result, cables, ...(alternatives && { alternatives }) };
}
