// What the map can show of the costs: the price of each place, and the cost of reaching it.
import { InputError } from '../../domain/errors';
import { stepKm, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import type { Grid, GridShape } from '../../domain/geo/grid';
import type { Planning } from '../../domain/jobs';
import { accessAround, marchOrRecall, POINT_ACCESS_CELLS } from '../fields';
import { CostModel, describePlace, sitesOf } from '../pricing';
import { meshPlanFor, withPrepared, type JobContext } from '../topology';

const MOST_OVERLAY_NODES = 1.5e6;

/** Every few nodes of a mesh, so that the grid stays small enough to draw. */
function overlayOf(shape: GridShape, valueAt: (column: number, row: number) => number): Grid {
  const stride = Math.ceil(Math.sqrt((shape.columns * shape.rows) / MOST_OVERLAY_NODES));
  const columns = Math.ceil(shape.columns / stride);
  const rows = Math.ceil(shape.rows / stride);
  const values = new Float32Array(columns * rows).map((_, i) => {
    const value = valueAt((i % columns) * stride, Math.floor(i / columns) * stride);
    return value < Infinity ? value : NaN;
  });
  return {
    west: wrapLon(shape.west),
    south: shape.south,
    stepLon: shape.stepLon * stride,
    stepLat: shape.stepLat * stride,
    columns,
    rows,
    values,
  };
}

export function costSurface(planning: Planning, { engine }: JobContext): Grid {
  const model = new CostModel(planning);
  const { shape } = meshPlanFor(model, engine, 0, { mostNodes: MOST_OVERLAY_NODES });
  return overlayOf(shape, (column, row) =>
    model.perKmAt(shape.west + column * shape.stepLon, shape.south + row * shape.stepLat),
  );
}

export function costField(planning: Planning, from: LonLat, context: JobContext): Grid {
  return withPrepared(planning, context, ({ fine, placement }) => {
    const { surface } = fine;
    const site = placement.regions
      .flatMap(sitesOf)
      .find(({ at, choice }) => !choice.siteNear && stepKm(at, from) < 0.001);
    const [field] = marchOrRecall(
      surface,
      [site ? fine.accessOf(site) : accessAround(surface, from, POINT_ACCESS_CELLS)],
      surface.storedWork,
    );
    if (!field) throw new InputError(`No cable can start at ${describePlace(from)}.`);
    return overlayOf(surface.mesh.shape, (column, row) => field.at(surface.mesh.node(column, row)));
  });
}
