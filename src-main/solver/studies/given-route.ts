// Prices a route that the user brings, under the same model as the optimum.
import type { GivenRoute } from '../../domain/studies';
import { InputError } from '../../domain/errors';
import { formatKm } from '../../domain/text/format';
import { boundsAround, boundsContain, stepKm, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import { partsOf, polygonsOf } from '../../domain/geo/geometry';
import type { Planning } from '../../domain/jobs';
import type { NetworkNode, Result } from '../../domain/result/result';
import { CostModel } from '../costs/cost-model';
import { unwrapRings } from '../ground/feature-index';
import { unitNamer } from '../bill/network';
import { networkAlong } from '../bill/network-along';
import { ringsContain } from '../ground/plane-geometry';
import { resultFrom } from '../bill/result';
import { cellKmOf } from '../ground/seabed';
import { nearestPointOn } from '../sites/existing-cable';
import { describePlace, mostLeadKm, typingHint } from '../sites/station-faults';
import { Mesh } from '../surface/mesh';
import { shapeWithCell } from '../surface/mesh-plan';
import { joinedAt, leaving, linksAt, routeOf, type Tree, type TreeNode } from '../network/tree';
import { UnitPrices } from '../costs/unit-prices';
import { JOINT_KM, treeOfLines } from './route-lines';

type Identity = Pick<NetworkNode, 'kind' | 'name' | 'cost' | 'region' | 'onCoast' | 'joins'>;

/** A position list rounds coordinates, which may tip a unit over the edge of a dearer zone. */
const ROUNDING_DEG = 2e-5;

class RoutePricer {
  readonly warnings: string[] = [];
  private readonly units: UnitPrices;
  private readonly nextUnitName: () => string;

  constructor(
    private readonly model: CostModel,
    private readonly route: GivenRoute,
  ) {
    this.units = new UnitPrices(model);
    this.nextUnitName = unitNamer((route.points ?? []).map(({ name }) => name));
  }

  /** The station or join that a node is, if any. A loose end is a station wherever it is. */
  landingAt(at: LonLat, cables: number): Identity | undefined {
    const { regions, extend } = this.model.scenario;
    const known: (Identity & { km: number })[] = [
      ...regions.flatMap((region) =>
        (region.stations ?? []).map((each) => ({ ...each, kind: 'station' as const, region: region.name })),
      ),
      ...(extend?.stations ?? []).map((each) => ({ ...each, kind: 'station' as const, joins: 'station' as const })),
      ...(extend?.spareBranches ?? []).map((each) => ({
        ...each,
        kind: 'branchingUnit' as const,
        joins: 'spareBranch' as const,
      })),
    ].map(({ lon, lat, ...identity }) => ({ ...identity, km: stepKm(at, [lon, lat]) }));
    const { km = Infinity, ...nearest } = known.sort((a, b) => a.km - b.km)[0] ?? {};
    if (km <= JOINT_KM) return nearest;

    const isOnShore = this.isNearShore(at);
    const coastal = regions.find(
      ({ coast }) =>
        coast &&
        polygonsOf(coast.area).some((rings) =>
          [-360, 0, 360].some((shift) => ringsContain(unwrapRings(rings), at[0] + shift, at[1])),
        ),
    );
    if (coastal && (cables === 1 || isOnShore))
      return {
        kind: 'station',
        region: coastal.name,
        name: `${coastal.name} coast`,
        onCoast: true,
        cost: coastal.coast!.cost,
      };
    if (cables > 1) return undefined;
    if (extend && stepKm(at, nearestPointOn(partsOf(extend.geometry), at)) <= 10 * JOINT_KM) {
      return {
        ...this.unitAt(at, 3),
        ...(extend.newUnitCost !== undefined && { cost: extend.newUnitCost }),
        joins: 'newUnit',
      };
    }
    if (km <= mostLeadKm(this.model, at)) {
      this.warnings.push(`The route ends ${formatKm(km)} from "${nearest.name}", and is priced as landing there.`);
      return nearest;
    }
    const name = this.givenName(at) ?? `End at ${describePlace(at)}`;
    this.warnings.push(`"${name}" is near no station of the scenario, so no station is priced there.`);
    return { kind: 'station', name, cost: 0 };
  }

  unitAt(at: LonLat, branches: number, isNamed = true): Identity {
    const { units } = this;
    const name = (isNamed ? this.givenName(at) : undefined) ?? this.nextUnitName();
    const around = [-1, 0, 1].flatMap((x) =>
      [-1, 0, 1].map((y) => units.at(at[0] + x * ROUNDING_DEG, at[1] + y * ROUNDING_DEG)),
    );
    const price = Math.min(...around);
    if (price === Infinity)
      this.warnings.push(`"${name}" stands where no unit may: ${units.refusalAt(...at)}. It is priced as usual.`);
    return {
      kind: 'branchingUnit',
      name,
      cost: (price < Infinity ? price : units.rules.cost) + units.forBranches(branches),
    };
  }

  get maxBranches(): number {
    return this.units.maxBranches;
  }

  private givenName(at: LonLat): string | undefined {
    return this.route.points?.find((point) => stepKm(point.at, at) <= JOINT_KM)?.name;
  }

  private isNearShore([lon, lat]: LonLat): boolean {
    const reach = 10 * ROUNDING_DEG;
    return [-reach, reach].some((x) =>
      [-reach, reach].some((y) => !(this.model.seabed.elevationAt(lon + x, lat + y) < 0)),
    );
  }
}

/** Names and prices each node. Where more cables meet than one may take, the rest go through further units at the same place. */
function identify(pricer: RoutePricer, tree: Tree, maxCables: number): Map<TreeNode, Identity> {
  const identities = new Map<TreeNode, Identity>();
  const added = new Set<TreeNode>();
  for (const node of tree.nodes) {
    const links = linksAt(tree, node).map((link) => Object.assign(link, leaving(link, node)));
    const landing = added.has(node) ? undefined : pricer.landingAt(node.at, links.length);
    const most = landing ? (landing.joins ? 1 : maxCables) : pricer.maxBranches;
    if (links.length > most) {
      const extra = { at: node.at };
      for (const link of links.slice(most - 1)) link.from = extra;
      // Each cable into an existing station pays for its own place there.
      if (landing?.joins === 'station') links[0].from = node;
      else tree.links.push({ from: node, to: extra, via: [] });
      if (landing?.joins !== 'station') added.add(extra);
      tree.nodes.push(extra);
    }
    if (landing || links.length > 2)
      identities.set(node, landing ?? pricer.unitAt(node.at, Math.min(most, links.length), !added.has(node)));
  }
  return identities;
}

export function priceRoute(planning: Planning, route: GivenRoute): Result {
  const model = new CostModel(planning);
  const { scenario, seabed } = model;
  const points = route.lines.flatMap((line) => line.points);
  const blank = points.filter((point) => Number.isNaN(seabed.elevationAt(...point)));
  const outside = blank.find((point) => !seabed.cursors.some(({ bounds }) => boundsContain(bounds, point)));
  if (outside)
    throw new InputError(
      `The route "${route.name}" leaves the bathymetry at ${describePlace(outside)}. ${typingHint(model, outside)} Otherwise add bathymetry that covers it.`,
    );

  const pricer = new RoutePricer(model, route);
  const joined = treeOfLines(route);
  const identities = identify(pricer, joined, scenario.maxCablesPerStation ?? Infinity);
  const tree = joined.nodes.filter((node) => !identities.has(node)).reduce(joinedAt, joined);
  const idOf = (node: TreeNode): string => `n${tree.nodes.indexOf(node) + 1}`;
  const nodes = tree.nodes.map((node): NetworkNode => {
    const [lon, lat] = node.at;
    const identity = identities.get(node) ?? { kind: 'station', name: 'Start of a loop', cost: 0 };
    return { id: idOf(node), ...identity, lon: wrapLon(lon), lat, elevationM: seabed.elevationAt(lon, lat) || 0 };
  });
  const network = networkAlong(
    model,
    nodes,
    tree.links.map((link) => ({ from: idOf(link.from), to: idOf(link.to), route: routeOf(link) })),
  );

  const missed = scenario.regions.filter(({ name }) => !nodes.some(({ region }) => region === name));
  const warnings = [
    ...pricer.warnings,
    ...missed.map(({ name }) => `The route does not land in region "${name}".`),
    ...(blank.length
      ? [`The bathymetry has no data at ${describePlace(blank[0])}; the last known depth stands in for it.`]
      : []),
  ];
  const [west, south, east, north] = boundsAround(points);
  const data = seabed.cursorAt(...points[0])?.grid ?? seabed.cursors[0].grid;
  const mesh = new Mesh(
    shapeWithCell(
      [west - data.stepLon, south - data.stepLat, east + data.stepLon, north + data.stepLat],
      cellKmOf(data),
    ),
  );
  return { ...resultFrom(model, network, mesh, 'given', warnings), name: route.name };
}
