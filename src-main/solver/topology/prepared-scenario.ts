import type { Highs } from 'highs';
import { InputError, NoNetworkError } from '../../domain/errors';
import { stepKm, type LonLat } from '../../domain/geo/geodesy';
import { partsOf } from '../../domain/geo/geometry';
import type { Planning } from '../../domain/jobs';
import { protectionOf } from '../../domain/scenario/protection';
import type { Pins, Scenario } from '../../domain/scenario/scenario';
import { Level, planMesh, StoredWork, Surface, type Engine, type MeshPlan, type MeshRequest } from '../fields';
import {
  candidatesOfRegion,
  CostModel,
  mostLeadKm,
  nearestPointOn,
  newTerminal,
  offGridProblem,
  routeCost,
  routeOf,
  shapeWithCell,
  UnitPrices,
  type Graph,
  type Terminal,
} from '../pricing';
import { Finisher, LimitError } from '../shaping';
import type { JobContext } from './job-context';
import { canBeNarrowed, narrowSurface } from './narrow-surface';
import { newUnitChoice } from './sites/existing-cable';
import { cornersOfLead } from './sites/landfall';
import { pinnedPlaces, pinTerminals, withPinnedStations } from './sites/pins';
import { placeRegions, type Placement } from './sites/placement';
import { Clusters } from './trees/finished-clusters';
import { searchRepeatersPerKm } from './trees/repeater-estimates';

/** All that the network must or may reach, as far as it has data. */
export function placesOf({ scenario, seabed }: CostModel): LonLat[] {
  const { regions, pins = {}, extend } = scenario;
  const stations = regions
    .flatMap((region) => region.stations ?? [])
    .flatMap((station): LonLat[] => [
      [station.lon, station.lat],
      ...cornersOfLead(station, [station.lon, station.lat]),
    ]);
  const coasts = regions
    .flatMap(({ coast }) => (coast ? partsOf(coast.area).flat() : []))
    .map(([lon, lat]): LonLat => [lon, lat]);
  const hasData = (place: LonLat): boolean => !Number.isNaN(seabed.elevationAt(...place));
  const own = [...[...stations, ...pinnedPlaces(pins)].filter(hasData), ...coasts];
  if (!extend) return own;
  const joins = [...(extend.spareBranches ?? []), ...(extend.stations ?? [])].map(({ lon, lat }): LonLat => [lon, lat]);
  const nearest = own
    .filter((_, i) => i % Math.ceil(own.length / 200) === 0)
    .map((place) => nearestPointOn(partsOf(extend.geometry), place));
  return [...own, ...[...joins, ...nearest].filter(hasData)];
}

export type MeshOptions = Pick<MeshRequest, 'requiredFields' | 'mostNodes' | 'roomKm'>;

export const meshPlanFor = (model: CostModel, engine: Engine, widenings = 0, options: MeshOptions = {}): MeshPlan =>
  planMesh(model, {
    places: placesOf(model),
    leadKm: mostLeadKm(model),
    roomKm: 2 * (protectionOf(model.scenario)?.separationKm ?? 0),
    widenings,
    limitBytes: engine.memoryBytes,
    ...options,
  });

/** A scenario made ready for solving: its surface, its terminals, and the fields that repeated solves can share. */
export class PreparedScenario {
  readonly scenario: Scenario;
  readonly fine: Level;
  readonly placement: Placement;
  readonly units: UnitPrices;
  readonly clusters: Clusters;
  /** `model` is the search's. This one charges nothing in place of repeaters, which are counted once routes are finished. */
  private readonly finishingModel: CostModel;
  private readonly storedWork?: StoredWork;
  private readonly coarse = new Map<number, Level>();

  constructor(
    readonly model: CostModel,
    readonly plan: MeshPlan,
    private readonly context: JobContext,
    isForBestTree = false,
  ) {
    this.scenario = model.scenario;
    this.units = new UnitPrices(model);
    this.storedWork = context.cache && StoredWork.of(context.cache, model);
    this.fine = new Level(
      isForBestTree && canBeNarrowed(model, plan)
        ? narrowSurface(model, plan, context, this.storedWork)
        : new Surface(context.engine, model, plan.shape, { storedWork: this.storedWork, progress: context.progress }),
    );
    this.finishingModel = model.with({ repeatersPerKm: 0 });
    this.clusters = new Clusters(this.fine);
    this.placement = placeRegions(this.fine.surface, pinnedPlaces(this.scenario.pins ?? {}));
  }

  get linearSolver(): Highs {
    if (!this.context.highs) throw new Error('This job was given no solver of linear programmes.');
    return this.context.highs;
  }

  coarsened(stride: number): Level {
    if (!this.coarse.has(stride)) {
      const { bounds, cellKm } = this.fine.surface.mesh;
      const shape = shapeWithCell(bounds, stride * cellKm);
      this.coarse.set(
        stride,
        new Level(new Surface(this.context.engine, this.model, shape, { storedWork: this.storedWork })),
      );
    }
    return this.coarse.get(stride)!;
  }

  finisherFor(units: UnitPrices): Finisher {
    const { grid, zones, extend } = this.scenario;
    // Where units have one price everywhere, it has no say in where they stand.
    const { cost, ...placeRules } = units.rules;
    const unitRules = [
      placeRules,
      zones?.map((zone) => [zone.branchingUnitCost, zone.noBranchingUnits]),
      units.hasOnePrice || cost,
      this.model.limits && extend?.geometry,
    ];
    const storedWork = this.fine.surface.storedWork?.within([grid?.bounds, unitRules]);
    return new Finisher({ model: this.finishingModel, units }, this.fine.surface.mesh.cellKm, storedWork);
  }

  /** With no `units`, an existing cable can be joined only where it needs no new one. */
  terminalsFor(pins: Pins, units: UnitPrices | undefined): Terminal[] {
    const { regions, existing, cutOffPlaces } = this.placement;
    const terminals = [
      ...withPinnedStations(regions, pins),
      ...(units ? pinTerminals(this.model, units, pins, cutOffPlaces) : []),
    ];
    const { extend } = this.scenario;
    if (!extend || !existing) return terminals;
    const choices = [...existing.choices, ...(units ? [newUnitChoice(extend, existing.line, units)] : [])].filter(
      ({ sites }) => sites.length,
    );
    if (choices.length) return [...terminals, newTerminal('existing', extend.name, choices)];
    throw new NoNetworkError([
      {
        path: ['extend'],
        message: `No unit may stand anywhere on "${extend.name}", and it has no spare branch or station within reach.`,
      },
    ]);
  }

  /** Whether a way that leaves the planning area, where the data goes on, could be cheaper than one of these cables. */
  isCramped(tree: Graph): boolean {
    const { canWiden, dataBounds } = this.plan;
    const { bounds, cellKm, shape } = this.fine.surface.mesh;
    const openSides = [0, 1, 2, 3].filter(
      (side) =>
        canWiden && Math.abs(bounds[side] - dataBounds[side]) > 1.5 * (side % 2 ? shape.stepLat : shape.stepLon),
    );
    const perKm = this.fine.surface.cheapCellCost / cellKm;
    const kmTo = (side: number, at: LonLat): number =>
      stepKm(at, side % 2 ? [at[0], bounds[side]] : [bounds[side], at[1]]);
    return tree.links.some((link) =>
      openSides.some((side) => {
        const route = routeOf(link);
        const out = kmTo(side, link.from.at);
        const back = kmTo(side, link.to.at);
        const alongKm = stepKm(
          link.from.at,
          side % 2 ? [link.to.at[0], link.from.at[1]] : [link.from.at[0], link.to.at[1]],
        );
        return (
          Math.hypot(out + back, alongKm) * perKm < routeCost(this.model, route) ||
          route.some((point) => kmTo(side, point) < 2 * cellKm)
        );
      }),
    );
  }
}

/** Thrown by a job that finds its planning area too small, to be run again on a wider one. */
export class CrampedError extends Error {}

interface Preparation extends MeshOptions {
  onPlan?: (plan: MeshPlan, widenings: number) => void;
  /** How many times the area is known to need widening. */
  widenings?: number;
  /** The job wants no dearer network than the best and the best without units, so tiles that neither can use may stay closed. */
  isForBestTree?: boolean;
}

/** Runs a job on a prepared scenario, widening an area that the program chose until it has room. */
export function withPrepared<Output>(
  planning: Planning,
  context: JobContext,
  job: (prepared: PreparedScenario) => Output,
  { onPlan, isForBestTree, widenings: known = 0, ...options }: Preparation = {},
): Output {
  const { scenario } = planning;
  const model = new CostModel(planning, {
    repeatersPerKm: searchRepeatersPerKm(scenario),
    chargesBreaches: true,
  });
  const offGrid = scenario.regions.flatMap((_, r) =>
    candidatesOfRegion(scenario, r).flatMap((candidate) => offGridProblem(model, candidate) ?? []),
  );
  if (offGrid.length) throw new InputError(offGrid);
  let plan = meshPlanFor(model, context.engine, 0, options);
  let widenings = 0;
  const widen = (): MeshPlan => widened(plan, () => meshPlanFor(model, context.engine, ++widenings, options));
  while (widenings < known && plan.canWiden) plan = widen();
  for (;;) {
    onPlan?.(plan, widenings);
    try {
      return context.engine.scoped(() => job(new PreparedScenario(model, plan, context, isForBestTree)));
    } catch (error) {
      // Laying is not held to the mesh, so a wider one would only fail there again.
      const mayNeedRoom =
        error instanceof CrampedError || (error instanceof NoNetworkError && !(error instanceof LimitError));
      if (!plan.canWiden || !mayNeedRoom) throw error;
      plan = widen();
    }
  }
}

/** A cell size that the user set may not fit a wider area; then the last one has to do. */
function widened(last: MeshPlan, plan: () => MeshPlan): MeshPlan {
  try {
    return plan();
  } catch (error) {
    if (error instanceof InputError) return { ...last, canWiden: false };
    throw error;
  }
}
