// Finds the land crossings that would make a network much cheaper, and offers each as a zone.
//
// 1. A quick look rules out most networks.
// 2. A trial with all land open shows where a cable would cross it. Stretches that save little are dropped.
// 3. The rest become corridors, and are added one after another. What is reported for each is the difference between two
//    solved networks, with the very zones that the user is offered.
import { lonNear, type Bounds } from '../../../domain/geo/geodesy';
import type { Planning } from '../../../domain/jobs';
import type { Baseline, Shortcut } from '../../../domain/result/result';
import { sumOf } from '../../../domain/sum';
import { baselineOf, boundsOfLine, cablePerKm, CostModel, withoutLimits } from '../../pricing';
import { placesOf, type JobContext } from '../../topology';
import { corridorsTouch, gatherCrossings, zoneFor, type CrossingNamer } from './corridors';
import { withSavings, type ValuedStretch } from './detours';
import { landStretchesOf } from './land-stretches';
import { mayHaveShortcut } from './quick-look';
import { trialOverLand, trialWith, type Trial } from './trials';

/** Each of these is a share of the cable's cost: what all shortcuts must save, what one must, and what may be let go. */
const REPORTED_SHARE = 0.05;
const LEAST_OWN_SHARE = 0.02;
const DROPPED_SHARE = 0.005;
/** Each takes a trial. The last holds all the crossings that are left. */
const MOST_SHORTCUTS = 3;
/** Cheap land would draw a cable across a continent, so short crossings are sought first, at this many times the sea's price. */
const DEAR_LAND_FACTOR = 4;
/** Of the network's longer side. */
const MARGIN_SHARE = 0.25;

/** Round the network and every candidate, within the area that it was solved in. */
function areaToSearch(model: CostModel, { cables, grid }: Trial): Bounds {
  const [west, south, east, north] = grid.bounds;
  const points = [...cables.flatMap(({ path }) => path), ...placesOf(model)];
  const box = boundsOfLine(points.map(([lon, lat]) => [lonNear(lon, (west + east) / 2), lat]));
  const margin = Math.max(MARGIN_SHARE * Math.max(box[2] - box[0], box[3] - box[1]), (4 * (north - south)) / grid.rows);
  const limit = model.area ?? grid.bounds;
  const shift = lonNear((limit[0] + limit[2]) / 2, (west + east) / 2) - (limit[0] + limit[2]) / 2;
  return [
    Math.max(limit[0] + shift, box[0] - margin),
    Math.max(limit[1], box[1] - margin),
    Math.min(limit[2] + shift, box[2] + margin),
    Math.min(limit[3], box[3] + margin),
  ];
}

const savingOf = (before: Baseline, after: Baseline): number => before.cost + before.risk - after.cost - after.risk;

const worthOf = (stretches: ValuedStretch[]): number => sumOf(stretches, ({ saves }) => saves);

function worthAZone(stretches: ValuedStretch[], mayLose: number): ValuedStretch[] {
  let lost = 0;
  return stretches.toSorted((a, b) => a.saves - b.saves).filter(({ saves }) => (lost += Math.max(0, saves)) > mayLose);
}

class ShortcutSearch {
  private readonly bounds: Bounds;
  private readonly model: CostModel;
  private readonly planning: Planning;
  private readonly ownCellKm: number;
  private readonly baseline: Baseline;

  constructor(
    planning: Planning,
    private readonly result: Trial,
    private readonly context: JobContext,
    private readonly nameOf: CrossingNamer,
  ) {
    const { scenario } = planning;
    this.model = new CostModel({ ...planning, scenario: withoutLimits(scenario) });
    this.bounds = areaToSearch(this.model, result);
    this.planning = { ...planning, scenario: { ...scenario, grid: { bounds: this.bounds } } };
    this.ownCellKm = scenario.grid?.cellKm ?? 0;
    this.baseline = baselineOf(result);
  }

  /** Empty unless together they save enough to be reported. */
  find(): Shortcut[] {
    const ownPerKm = cablePerKm(this.model.bands[0]);
    const dearPerKm = DEAR_LAND_FACTOR * this.model.usualPerKm;
    const short = ownPerKm < dearPerKm ? this.withLandAt(dearPerKm) : [];
    return short.length ? short : this.withLandAt(ownPerKm);
  }

  private withLandAt(landPerKm: number): Shortcut[] {
    const { planning, result, context } = this;
    if (!mayHaveShortcut(this.model, result, this.bounds, landPerKm)) return [];
    const open = trialOverLand(planning, landPerKm, context);
    const mostShare = open ? this.shareOf(savingOf(this.baseline, baselineOf(open))) : 0;
    if (!open || mostShare <= REPORTED_SHARE) return [];

    const valued = withSavings(landStretchesOf(open), new CostModel(planning), result, context);
    const cellKm = Math.max(open.grid.cellKm, this.ownCellKm);
    const crossings = gatherCrossings(worthAZone(valued, DROPPED_SHARE * result.cost.cable), cellKm);
    return this.tryInTurn(
      crossings.sort((a, b) => worthOf(b) - worthOf(a)),
      cellKm,
      mostShare,
    );
  }

  private shareOf(saving: number): number {
    return saving / this.result.cost.cable;
  }

  /** A crossing that saves little by itself is tried again together with the next. `mostShare` is what all land would save. */
  private tryInTurn(crossings: ValuedStretch[][], cellKm: number, mostShare: number): Shortcut[] {
    const found: (Omit<Shortcut, 'zone'> & { tried: ValuedStretch[][] })[] = [];
    const steps = Math.min(MOST_SHORTCUTS, crossings.length);
    let before = this.baseline;
    let savedShare = 0;
    for (let step = 1, taken = 0; step <= steps; step++) {
      // The last one counts, however small, if it is what makes them all worth reporting.
      const isNeeded = step === steps && savedShare <= REPORTED_SHARE;
      const leastShare = isNeeded ? REPORTED_SHARE - savedShare : LEAST_OWN_SHARE;
      const tried = crossings.slice(taken, step < steps ? step : undefined);
      if (!isNeeded && Math.min(mostShare - savedShare, this.shareOf(worthOf(tried.flat()))) < leastShare) continue;
      const zones = [...found.map((each) => each.tried), tried].map((each) => zoneFor(each, cellKm));
      const trial = trialWith(this.planning, zones, this.context);
      if (!trial) continue;
      const after = baselineOf(trial);
      const savesCost = savingOf(before, after);
      const savesKm = before.lengthKm - after.lengthKm;
      if (this.shareOf(savesCost) <= leastShare || savesKm <= 0) continue;
      // Within the zone, and at the price that land really has, the cable may cross elsewhere than it first did.
      const laid = landStretchesOf(trial).filter((own) =>
        tried.flat().some((first) => corridorsTouch(own, first, cellKm)),
      );
      const onLand = laid.length ? laid : tried.flat();
      found.push({
        tried,
        landKm: sumOf(onLand, ({ km }) => km),
        savesKm,
        savesCost,
        savesMoney: before.cost - after.cost,
        lines: onLand.map(({ line }) => line),
      });
      savedShare += this.shareOf(savesCost);
      before = after;
      taken = step;
    }
    if (savedShare <= REPORTED_SHARE) return [];
    return found.map(({ tried, ...rest }) => ({ zone: zoneFor(tried, cellKm, this.nameOf), ...rest }));
  }
}

/** Empty unless crossing land would save much. */
export const shortcutsOf = (
  planning: Planning,
  network: Trial,
  context: JobContext,
  nameOf: CrossingNamer,
): Shortcut[] =>
  planning.scenario.land === 'allow' ? [] : new ShortcutSearch(planning, network, context, nameOf).find();

/** The same search, from a trial in place of a solve. */
export function foreseeShortcuts(planning: Planning, context: JobContext, nameOf: CrossingNamer): Shortcut[] {
  const trial = planning.scenario.land === 'allow' ? undefined : trialWith(planning, [], context);
  return trial ? new ShortcutSearch(planning, trial, context, nameOf).find() : [];
}
