// What the map can show of the costs: the price of each place, and the cost of reaching it.
import type { PriceExplanation } from '../../domain/studies';
import { InputError } from '../../domain/errors';
import { formatNumber } from '../../domain/text/format';
import { stepKm, wrapLon, type LonLat } from '../../domain/geo/geodesy';
import type { Grid, GridShape } from '../../domain/geo/grid';
import type { Planning } from '../../domain/jobs';
import { CostModel } from '../costs/cost-model';
import { bandAt } from '../costs/depth-bands';
import { sumOf } from '../bill/pricing';
import { barriersAt, describePlace } from '../sites/station-faults';
import { marchOrRecall } from '../stored/fields';
import { accessAround, POINT_ACCESS_CELLS } from '../surface/access';
import { sitesOf } from '../network/terminal';
import { UnitPrices } from '../costs/unit-prices';
import { meshPlanFor, withPrepared, type JobContext } from '../prepared-scenario';

const MOST_OVERLAY_NODES = 1.5e6;

/** Every few nodes of a mesh, so that the grid stays small enough to draw. */
function overlayOf(shape: GridShape, valueAt: (column: number, row: number) => number): Grid {
  const stride = Math.ceil(Math.sqrt((shape.columns * shape.rows) / MOST_OVERLAY_NODES));
  const [columns, rows] = [Math.ceil(shape.columns / stride), Math.ceil(shape.rows / stride)];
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

export function explainPrice(planning: Planning, at: LonLat): PriceExplanation {
  const model = new CostModel(planning);
  const elevationM = model.seabed.elevationAt(...at);
  if (Number.isNaN(elevationM))
    return {
      at,
      elevationM: null,
      slopeDeg: null,
      forbidden: ['No bathymetry here'],
      items: [],
      moneyPerKm: 0,
      riskPerKm: 0,
      unitCost: null,
    };
  const slopeDeg = model.seabed.slopeDegAt(...at);
  const band = bandAt(model.bands, elevationM);
  const { features } = model.effectAt(...at, elevationM);
  const items: PriceExplanation['items'] = [];
  const add = (kind: 'money' | 'risk', label: string, perKm = 0): void =>
    void (perKm && items.push({ label, perKm, kind }));

  const barePerKm = band.cablePerKm / (1 + band.slackPercent / 100);
  add('money', band.type, barePerKm);
  add('money', `Slack of ${band.slackPercent}%`, band.cablePerKm - barePerKm);
  add('money', 'Burial', band.burialPerKm);
  for (const { name, factor = 1 } of features)
    add('money', `${name} (price times ${factor})`, sumOf(items, ({ perKm }) => perKm) * (factor - 1));
  add('money', 'Repeaters, averaged', band.repeatersPerKm);
  if (!(band.onLand && model.avoidsLand))
    add('risk', `Slope of ${formatNumber(slopeDeg, 1)} degrees`, model.slopePenaltyPerKm(slopeDeg));
  for (const { name, hazardPerKm, separationPerKm } of features) {
    add('risk', name, hazardPerKm);
    add('risk', `Too near ${name}`, separationPerKm);
  }
  for (const { name, cursor, weight = 0 } of model.rasters)
    if (cursor.moveTo(...at)) add('risk', name, weight * Math.max(0, cursor.value(...at)));

  const barriers = barriersAt(model, at).map((reason) => reason[0].toUpperCase() + reason.slice(1));
  const totalOf = (kind: string): number => sumOf(items, (item) => (item.kind === kind ? item.perKm : 0));
  const unitCost = new UnitPrices(model).at(...at);
  return {
    ...{ at, elevationM, slopeDeg, items, moneyPerKm: totalOf('money'), riskPerKm: totalOf('risk') },
    forbidden:
      band.onLand && model.avoidsLand ? ['Land, which only a station’s lead may cross', ...barriers] : barriers,
    unitCost: unitCost < Infinity ? unitCost : null,
  };
}
