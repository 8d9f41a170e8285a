// Each network's total is a line in the unit price, so the best networks are found by solving where two lines cross.
import { InputError } from '../../domain/errors';
import type { Jobs, Planning } from '../../domain/jobs';
import { unitCountOf } from '../../domain/result/topology';
import type { Sweep, SweepRange } from '../../domain/studies';
import { UnitPrices } from '../pricing';
import {
  bestNetwork,
  cablesCostOf,
  resultOf,
  withPrepared,
  type JobContext,
  type PreparedScenario,
  type Solution,
} from '../topology';

interface Line {
  solution: Solution;
  /** Cost plus risk with free units. */
  base: number;
  /** The units that pay the swept price; one in a zone or at a depth with its own price does not. */
  slope: number;
}

/** A network counts only if, at some price, it beats the others by this share of its cables' cost. */
const LEAST_GAIN_SHARE = 5e-5;

const valueAt = ({ base, slope }: Line, price: number): number => base + slope * price;
const crossingOf = (a: Line, b: Line): number => (b.base - a.base) / (a.slope - b.slope);

const pricesAt = ({ model, scenario }: PreparedScenario, cost: number): UnitPrices =>
  new UnitPrices(model, { ...scenario.branchingUnits, cost });

function findLines(prepared: PreparedScenario, low: number, high: number, { progress }: JobContext): Line[] {
  const lines: Line[] = [];
  function solveAt(price: number): Line {
    const units = pricesAt(prepared, price);
    const range = progress.step(lines.length, 'Finding the break-even prices');
    const solution = bestNetwork(prepared, { pins: prepared.scenario.pins ?? {}, units, progress: range });
    const slope = solution.graph.nodes.filter(
      ({ at, site }) => (!site || site.choice.pricedAsUnit) && units.ownPriceAt(...at) === undefined,
    ).length;
    lines.push({ solution, slope, base: solution.cost - slope * price });
    return lines[lines.length - 1];
  }
  function searchBetween(cheap: Line, dear: Line): void {
    const price = crossingOf(cheap, dear);
    if (cheap.slope - dear.slope < 2 || !(price > low && price < high)) return;
    const middle = solveAt(price);
    const isNew = middle.slope < cheap.slope && middle.slope > dear.slope;
    if (!isNew || valueAt(middle, price) > valueAt(cheap, price) - LEAST_GAIN_SHARE * cablesCostOf(middle.solution))
      return void lines.pop();
    searchBetween(cheap, middle);
    searchBetween(middle, dear);
  }
  const first = solveAt(low);
  const last = solveAt(high);
  searchBetween(first, last);
  const barelyWinsAt = (line: Line, price: number): boolean =>
    lines.some(
      (other) =>
        other.slope < line.slope &&
        valueAt(other, price) < valueAt(line, price) + LEAST_GAIN_SHARE * cablesCostOf(line.solution),
    );
  return barelyWinsAt(first, low) ? lines.filter((line) => line !== first) : lines;
}

function rangeOf(prepared: PreparedScenario, { solution, slope }: Line, from: number, to: number): SweepRange {
  const unitCost = (from + to) / 2;
  // No network has more units than this, so none gains more from a lower price.
  const mostUnits = (prepared.scenario.protection ? 4 : 1) * prepared.scenario.regions.length;
  const leastCost = solution.leastCost - mostUnits * Math.max(0, solution.finisher.prices.units.rules.cost - unitCost);
  const result = resultOf(
    prepared,
    { ...solution, leastCost, finisher: prepared.finisherFor(pricesAt(prepared, unitCost)) },
    prepared.scenario.pins ?? {},
  );
  const totalAt = (price: number): number => result.cost.total + slope * (price - unitCost);
  return {
    from,
    to,
    branchingUnits: unitCountOf(result),
    lengthKm: result.lengthKm,
    totalFrom: totalAt(from),
    totalTo: totalAt(to),
    unitCost,
    result,
  };
}

export function sweep(planning: Planning, { low, high }: Jobs['sweep']['input'], context: JobContext): Sweep {
  if (!(low >= 0 && high > low && high < Infinity))
    throw new InputError(
      `The unit prices ${low} to ${high} are no range: give a lower and a higher price, neither negative.`,
    );
  return withPrepared(planning, context, (prepared) => {
    const lines = findLines(prepared, low, high, context);
    const ranges: SweepRange[] = [];
    let line = lines.reduce((a, b) => (valueAt(b, low) < valueAt(a, low) ? b : a));
    for (let from = low; from < high;) {
      const current = line;
      const [next] = lines
        .filter(({ slope }) => slope < current.slope)
        .sort((a, b) => crossingOf(current, a) - crossingOf(current, b));
      const to = next ? Math.max(from, Math.min(high, crossingOf(current, next))) : high;
      if (to > from) ranges.push(rangeOf(prepared, current, from, to));
      from = to;
      line = next;
    }
    return { ranges };
  });
}
