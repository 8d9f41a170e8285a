// With the topology and stations kept and all else free, the best network through a place costs the sum of two fields:
// all that lies on one side of the cable, and all that lies on the other.
import { contours } from 'd3-contour';
import { InputError } from '../../domain/errors';
import { kmPerDegreeLat, kmPerDegreeLon, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import type { AreaGeometry } from '../../domain/geo/geometry';
import type { Jobs, Planning } from '../../domain/jobs';
import type { RoomToMove } from '../../domain/studies';
import { sumOf } from '../../domain/sum';
import { makeField, TILE_SIDE, type Field, type Surface, type Term } from '../fields';
import { routeOf, type GraphNode } from '../pricing';
import {
  branchesBelow,
  marchTopology,
  outsideOfBranch,
  resolveFields,
  setWindows,
  topologyOfTree,
  treeOf,
  withPrepared,
  withWaypoints,
  type Instance,
  type JobContext,
  type PlannedBranch,
} from '../topology';

type Area = { geometry: AreaGeometry; areaKm2: number };

/** The cost of the best network through each node, with the places where the network now lies. */
interface Through {
  term: Term;
  places: LonLat[];
}

function ringAreaKm2(ring: LonLat[]): number {
  const x = ([lon, lat]: LonLat): number => (lon - ring[0][0]) * kmPerDegreeLon(lat);
  return Math.abs(
    sumOf(
      ring.slice(1).map((point, i) => [ring[i], point]),
      ([a, b]) => ((x(a) + x(b)) / 2) * (b[1] - a[1]) * kmPerDegreeLat(a[1]),
    ),
  );
}

/** Where any of the terms is within `extraCost` of what it is on the network itself. */
function areaWithin(surface: Surface, parts: Through[], extraCost: number): Area {
  const { mesh } = surface;
  const nodeAt = (place: LonLat): number => {
    const [x, y] = mesh.locate(place).map(Math.round);
    return mesh.node(Math.max(0, Math.min(mesh.shape.columns - 1, x)), Math.max(0, Math.min(mesh.shape.rows - 1, y)));
  };
  const levels = parts.flatMap(({ term, places }) => {
    // Measured from the network's own nodes, so that the fields' small errors cancel.
    const own = Float64Array.from(places, (place) =>
      term.fields.reduce((sum, field) => sum + field.at(nodeAt(place)), term.cost),
    )
      .filter(Number.isFinite)
      .sort();
    const base = own[own.length >> 2] ?? makeField(surface, { terms: [term], march: false })?.least;
    const field = makeField(surface, { terms: [term], march: false, limit: base + extraCost + 4 * surface.cellCost });
    return field ? [field.plus(-base)] : [];
  });
  const held = parts.flatMap(({ places }) => places.map(nodeAt));
  const boxes = [
    ...levels.map(({ box }) => box),
    mesh.tilesAround(
      held.map((node) => mesh.position(node)),
      0,
    ),
  ];
  const [left, bottom] = [0, 1].map((side) => (Math.min(...boxes.map((box) => box[side])) - 1) * TILE_SIDE);
  const [width, height] = [2, 3].map(
    (side) => Math.max(...boxes.map((box) => box[side])) * TILE_SIDE - (side === 2 ? left : bottom),
  );
  const room = new Float64Array(width * height);
  for (let i = 0; i < room.length; i++) {
    const node = mesh.node(left + (i % width), bottom + Math.floor(i / width));
    const extra = levels.reduce((least, field) => Math.min(least, field.at(node)), Infinity);
    room[i] = extraCost - (extra < Infinity ? extra : 3 * extraCost);
  }
  for (const i of held.map((node) => (mesh.row(node) - bottom) * width + mesh.column(node) - left))
    room[i] = Math.max(room[i], extraCost / 2);

  const { coordinates } = contours()
    .size([width, height])
    .contour(room as unknown as number[], 0);
  const polygons = coordinates.map((rings) =>
    rings.map((ring) => ring.map(([x, y]): LonLat => [mesh.lon(left + x - 0.5), mesh.lat(bottom + y - 0.5)])),
  );
  return {
    geometry: {
      type: 'MultiPolygon',
      coordinates: polygons.map((rings) => rings.map((ring) => ring.map(([lon, lat]): LonLat => [wrapLon(lon), lat]))),
    },
    areaKm2: sumOf(polygons, ([outer, ...holes]) => ringAreaKm2(outer) - sumOf(holes, ringAreaKm2)),
  };
}

/** For each branch, the cost of all the rest with its cable ending at each node. */
function marchOutsides(
  instance: Instance,
  parent: PlannedBranch,
  outsides = new Map<PlannedBranch, Field>(),
): Map<PlannedBranch, Field> {
  const { junction, children } = parent;
  const wanted = children.map((_, i) =>
    outsideOfBranch(
      instance,
      junction,
      outsides.get(parent),
      children.map((child) => child.field!),
      i,
    ),
  );
  const fields = resolveFields(instance, wanted, (i) => ({ window: children[i].window }));
  for (const [i, child] of children.entries()) marchOutsides(instance, child, outsides.set(child, fields[i]!));
  return outsides;
}

export function roomToMove(
  planning: Planning,
  { result, extraCost }: Jobs['roomToMove']['input'],
  context: JobContext,
): RoomToMove {
  if (!(extraCost > 0 && extraCost < Infinity))
    throw new InputError(`The extra cost must be above zero, not ${extraCost}.`);
  if (planning.scenario.protection) {
    throw new InputError(
      'Room to move has no meaning for a protected network: where each segment may lie depends on where its backups do.',
    );
  }
  return withPrepared(planning, context, (prepared) => {
    const { fine: level, units, model } = prepared;
    const { surface } = level;
    const terminals = prepared.terminalsFor(planning.scenario.pins ?? {}, units);
    const instance = { level, terminals, units: level.unitCosts(units), sources: level.sources };
    const tree = withWaypoints(treeOf(result, terminals, surface.mesh), terminals);
    const root = topologyOfTree(tree);
    setWindows(root, surface.mesh, (2 * extraCost) / model.leastPerKm + 8 * surface.mesh.cellKm);
    context.progress.report('Marching along each segment', 0.2);
    if (marchTopology(instance, root) === Infinity)
      throw new InputError('This network does not fit the scenario. Solve the scenario first.');
    const outsides = marchOutsides(instance, root);
    const branches = branchesBelow(root);

    // A segment is several branches where it has waypoints; the last of them ends at one of its nodes.
    const endOf = (branch: PlannedBranch): GraphNode =>
      branch.junction.terminal?.kind === 'waypoint' ? endOf(branch.children[0]) : branch.link!.to;
    const segments = branches.filter(({ link }) => link!.from.terminal?.kind !== 'waypoint');
    const outline = (parts: Through[]): Area => surface.engine.scoped(() => areaWithin(surface, parts, extraCost));
    const corridors = result.cables.map(({ id, name, from, to }, i) => {
      context.progress.report('Outlining the corridors', 0.5 + (0.5 * i) / result.cables.length);
      const end = endOf(
        segments.find((branch) =>
          [branch.link!.from.name, endOf(branch).name].every((node) => node === from || node === to),
        )!,
      );
      const own = branches.filter((branch) => endOf(branch) === end);
      return {
        cableId: id,
        name,
        ...outline(
          own.map((branch) => ({
            term: { fields: [branch.field!, outsides.get(branch)!], cost: 0 },
            places: routeOf(branch.link!),
          })),
        ),
      };
    });
    const unitAreas = result.nodes.flatMap(({ id, name }) => {
      const branch = branches.find(({ junction }) => !junction.terminal && junction.name === id);
      const term =
        branch &&
        instance.units.term(
          [outsides.get(branch)!, ...branch.children.map((child) => child.field!)],
          branch.junction.cables,
        );
      return term ? [{ nodeId: id, name, ...outline([{ term, places: [branch.link!.to.at] }]) }] : [];
    });
    return { extraCost, corridors, unitAreas };
  });
}
