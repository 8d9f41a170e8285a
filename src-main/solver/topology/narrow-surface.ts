// An ocean crossing uses a narrow band of its planning area, so only the tiles that can matter to the best tree are priced.
//
// 1. A coarse march gives each tile a cost that no tree through it is under.
// 2. The tiles nearest that cost are priced, and the shortest network without units is found on them.
// 3. That network is one that can be built, so every tile whose bound is over its cost, with room to spare, stays closed.
//
// Where anything cannot be reached on the first tiles, all are priced, and the search reports it as it would have.
import { UserError } from '../../domain/errors';
import { sumOf } from '../../domain/sum';
import { ChosenTiles, Level, Surface, tileBoundsOf, type MeshPlan, type Origin, type SurfaceOptions } from '../fields';
import {
  averagedRepeatersPerKm,
  candidatesOfRegion,
  leastPriceOf,
  mostLeadKm,
  sitesOf,
  type CostModel,
} from '../pricing';
import type { JobContext } from './job-context';
import { cornersOfLead } from './sites/landfall';
import { placeRegions } from './sites/placement';
import { simpleTree } from './trees/exact';
import { inSearchOrder } from './trees/instance';
import { greatestOvercharge } from './trees/repeater-estimates';
import { spanningCost } from './trees/spanning';

/** With more regions the bound rules little out, and a smaller mesh is priced as soon as it is bounded. */
const MOST_REGIONS = 7;
const LEAST_NODES = 300_000;
/** The first tiles are those within this share of what the coarse march expects. */
const FIRST_SHARE = 0.06;
/** For other ways round an island, and rivals that turn out cheaper once they are laid. */
const SPARE_SHARE = 0.02;

/** An area that the user has set stays as stations move, so all of it is priced and stored once. */
export function canBeNarrowed({ scenario }: CostModel, { shape, canWiden }: MeshPlan): boolean {
  const { regions, pins = {}, extend, protection, maxCablesPerStation } = scenario;
  const isFreeTree =
    !extend && !protection && !maxCablesPerStation && !Object.values(pins).some((list) => list?.length);
  const hasFewStations =
    regions.length > 1 &&
    regions.length <= MOST_REGIONS &&
    regions.every(({ coast, stations }) => !coast && stations?.length);
  return isFreeTree && hasFewStations && canWiden && shape.columns * shape.rows >= LEAST_NODES;
}

function originsOf(model: CostModel): Origin[][] {
  return model.scenario.regions.map((_, r) => {
    const candidates = candidatesOfRegion(model.scenario, r);
    const leastPrice = Math.min(...candidates.map(({ station }) => station.cost));
    return candidates.map(({ station, at }) => ({
      at: cornersOfLead(station, at).at(-1) ?? at,
      leadKm: mostLeadKm(model, at),
      extraPrice: station.cost - leastPrice,
    }));
  });
}

/** No tree that costs more on the mesh, without its stations, can have the lowest bill. Infinity where that is not known. */
function limitFrom(surface: Surface): number {
  const { model } = surface;
  const { regions, unreachable } = placeRegions(surface, []);
  if (unreachable.length) return Infinity;
  const level = new Level(surface);
  const sources = level.addSources(new Map(), regions);
  if (!regions.every((region) => sources.has(region))) return Infinity;
  const treeCost = simpleTree({ level, terminals: inSearchOrder(regions), sources })?.cost ?? Infinity;
  const cables = treeCost - sumOf(regions, (region) => leastPriceOf(sitesOf(region)));
  const { scenario, estimates } = model;
  // The bill of that tree may be over its cost on the mesh, and the bill of another under.
  const uncharged = ((averagedRepeatersPerKm(scenario) - estimates.repeatersPerKm) * cables) / model.leastPerKm;
  const rounding = (scenario.repeaters?.cost ?? 0) * regions.length + greatestOvercharge(model, regions);
  return (1 + SPARE_SHARE) * cables + (uncharged || 0) + rounding;
}

export function narrowSurface(
  model: CostModel,
  { shape }: MeshPlan,
  { engine, progress }: JobContext,
  storedWork: SurfaceOptions['storedWork'],
): Surface {
  const origins = originsOf(model);
  const pricerFor: SurfaceOptions['pricerFor'] = (mesh, scale) => {
    const { throughTile, toOrigins } = tileBoundsOf(engine, model, mesh, origins);
    const tiles = new ChosenTiles(model, mesh, scale, throughTile);
    const others = [...origins.keys()].slice(1);
    const spanning = spanningCost([0], others, (from, to) => Math.min(...toOrigins[from][to]));
    const firstLimit = (1 + FIRST_SHARE) * Math.max(spanning, ...toOrigins.flat(2));
    const first = { progress: progress.part(0, 0.6), pricerFor: () => tiles.upTo(firstLimit, false) };
    try {
      const limit =
        firstLimit < Infinity ? engine.scoped(() => limitFrom(new Surface(engine, model, mesh, first))) : Infinity;
      return tiles.upTo(limit, true);
    } catch (error) {
      if (error instanceof UserError) return tiles.upTo(Infinity, true);
      throw error;
    }
  };
  const landfalls = model.scenario.regions.map(({ stations }) =>
    stations!.map(({ lon, lat, landfall }) => [lon, lat, landfall]),
  );
  return new Surface(engine, model, shape, {
    storedWork: storedWork?.within([origins, landfalls]),
    progress: progress.part(0.6, 1),
    pricerFor,
  });
}
