// What stands at each node of a route that was brought in or edited, and what it costs.
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf, polygonsOf } from '../../../domain/geo/geometry';
import type { NetworkNode } from '../../../domain/result/result';
import { JOINT_KM, UNNAMED_END, type RouteNode } from '../../../domain/route/editable-route';
import { firstFree } from '../../../domain/route/editing/segments';
import { formatKm, formatNumber } from '../../../domain/text/format';
import { unitNamer } from '../bill/network';
import type { CostModel } from '../costs/cost-model';
import { UnitPrices } from '../costs/unit-prices';
import { nearestPointOn } from '../ground/nearest-point';
import { unwrapRings } from '../ground/outlines';
import { ringsContain } from '../ground/plane-geometry';
import { measuredCellKmOf } from '../ground/seabed';
import { describePlace, mostLeadKm } from './station-faults';

export type Identity = Pick<NetworkNode, 'kind' | 'name' | 'cost' | 'region' | 'onCoast' | 'joins' | 'role'>;

/** A position list rounds coordinates, which may tip a unit over the edge of a dearer zone. */
const ROUNDING_DEG = 2e-5;
/** An end this near the cable being extended joins it. */
const ON_CABLE_KM = 0.5;
/** No cable lands in more water than this, unless the data are too coarse to show the shore beside it. */
const DEEPEST_LANDING_M = 50;
const BEARINGS = 8;

export class NodeIdentities {
  readonly warnings: string[] = [];
  readonly units: UnitPrices;
  private readonly nextUnitName: () => string;
  private readonly names: string[];

  constructor(
    private readonly model: CostModel,
    nodes: readonly RouteNode[],
  ) {
    this.units = new UnitPrices(model);
    this.names = nodes.flatMap(({ name }) => name ?? []);
    this.nextUnitName = unitNamer(this.names);
  }

  of(node: RouteNode, cables: number): Identity {
    const landing = this.landingAt(node, cables);
    const most = this.model.scenario.maxCablesPerStation ?? Infinity;
    if (landing?.region !== undefined && cables > most)
      this.warnings.push(`"${landing.name}" takes ${cables} cables, and the scenario allows a station ${most}.`);
    if (landing) return landing;
    if (node.isUnit || cables > 2) return this.unitAt(node, cables);
    const name = node.name ?? firstFree('Joint ', this.names);
    this.names.push(name);
    return { kind: 'branchingUnit', role: 'joint', name, cost: 0 };
  }

  /** The station or join that a node is, if any. A loose end is always something. */
  landingAt(node: RouteNode, cables: number): Identity | undefined {
    if (node.isUnit && cables > 1) return undefined;
    const { at } = node;
    const { extend } = this.model.scenario;
    const { km = Infinity, place, ...nearest } = this.nearestKnown(node) ?? {};
    if (km <= JOINT_KM && !node.joinsCable) return nearest as Identity;

    const isDeep = this.isInDeepWater(at);
    const coastal = this.coastAt(node);
    if (coastal && !node.joinsCable && (cables === 1 ? !isDeep : this.isNearShore(at))) return coastal;
    if (cables > 1 && !node.joinsCable) return undefined;
    if (extend && stepKm(at, nearestPointOn(partsOf(extend.geometry), at)) <= ON_CABLE_KM) {
      const unit = this.unitAt(node, 2 + cables, true);
      return { ...unit, ...(extend.newUnitCost !== undefined && { cost: extend.newUnitCost }), joins: 'newUnit' };
    }
    if (node.joinsCable) return this.landingAt({ ...node, joinsCable: false }, cables);
    if (place && km <= mostLeadKm(this.model, at) && (!isDeep || this.isInDeepWater(place))) {
      this.warnings.push(
        `The route ends ${formatKm(km)} from "${(nearest as Identity).name}", and is priced as landing there.`,
      );
      return nearest as Identity;
    }
    return this.looseEnd(node, isDeep);
  }

  private looseEnd({ name, at }: RouteNode, isDeep: boolean): Identity {
    name ??= `${UNNAMED_END}${describePlace(at)}`;
    const depth = `${formatNumber(-this.model.seabed.elevationAt(...at))} m`;
    this.warnings.push(
      isDeep
        ? `"${name}" lies in ${depth} of water, so it is a cable end, and no station is priced there.`
        : `"${name}" is near no station of the scenario, so no station is priced there.`,
    );
    return { kind: 'station', name, cost: 0, ...(isDeep && { role: 'cableEnd' }) };
  }

  private nearestKnown({ at, region: ownRegion }: RouteNode): (Identity & { km: number; place: LonLat }) | undefined {
    const { regions, extend } = this.model.scenario;
    const known = [
      ...regions.flatMap((region) =>
        (region.stations ?? []).map((each) => ({ each, kind: 'station' as const, region: region.name })),
      ),
      ...(extend?.stations ?? []).map((each) => ({ each, kind: 'station' as const, joins: 'station' as const })),
      ...(extend?.spareBranches ?? []).map((each) => ({
        each,
        kind: 'branchingUnit' as const,
        joins: 'spareBranch' as const,
      })),
    ].map(({ each: { name, cost, lon, lat }, ...identity }): Identity & { km: number; place: LonLat } => ({
      ...identity,
      name,
      cost,
      place: [lon, lat],
      km: stepKm(at, [lon, lat]),
    }));
    known.sort((a, b) => a.km - b.km);
    return known.find(({ km, region }) => km <= JOINT_KM && region === ownRegion) ?? known[0];
  }

  private coastAt({ at: [lon, lat], region: ownRegion }: RouteNode): Identity | undefined {
    const coasts = this.model.scenario.regions.filter(
      ({ coast }) =>
        coast &&
        polygonsOf(coast.area).some((rings) =>
          [-360, 0, 360].some((shift) => ringsContain(unwrapRings(rings), lon + shift, lat)),
        ),
    );
    const region = coasts.find(({ name }) => name === ownRegion) ?? coasts[0];
    if (!region) return undefined;
    return {
      kind: 'station',
      region: region.name,
      name: `${region.name} coast`,
      onCoast: true,
      cost: region.coast!.cost,
    };
  }

  private unitAt({ at, name = this.nextUnitName() }: RouteNode, branches: number, joinsCable = false): Identity {
    const { units } = this;
    const around = [-1, 0, 1].flatMap((x) =>
      [-1, 0, 1].map((y) =>
        units.at(at[0] + x * ROUNDING_DEG, at[1] + y * ROUNDING_DEG, joinsCable ? 'joining' : 'fixed'),
      ),
    );
    const price = Math.min(...around) - units.layingCost;
    if (price === Infinity)
      this.warnings.push(`"${name}" stands where no unit may: ${units.refusalAt(...at)}. It is priced as usual.`);
    if (branches > units.maxBranches)
      this.warnings.push(`"${name}" has ${branches} branches, and the scenario allows ${units.maxBranches}.`);
    const extra = Math.max(0, branches - 3) * units.extraBranchCost;
    return { kind: 'branchingUnit', name, cost: (price < Infinity ? price : units.rules.cost) + extra };
  }

  private isNearShore([lon, lat]: LonLat): boolean {
    const reach = 10 * ROUNDING_DEG;
    return [-reach, reach].some((x) =>
      [-reach, reach].some((y) => !(this.model.seabed.elevationAt(lon + x, lat + y) < 0)),
    );
  }

  /** Deep here, and with no land within a cell of the data. */
  private isInDeepWater([lon, lat]: LonLat): boolean {
    const { seabed } = this.model;
    if (!(seabed.elevationAt(lon, lat) < -DEEPEST_LANDING_M)) return false;
    const cellKm = measuredCellKmOf(seabed.cursorAt(lon, lat)!.grid);
    return Array.from({ length: BEARINGS }, (_, i) => (2 * Math.PI * i) / BEARINGS).every((bearing) => {
      const east = (cellKm * Math.sin(bearing)) / kmPerDegreeLon(lat);
      const north = (cellKm * Math.cos(bearing)) / kmPerDegreeLat(lat);
      return !(seabed.elevationAt(lon + east, lat + north) > 0);
    });
  }
}
