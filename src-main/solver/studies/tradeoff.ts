// Each network's total is a line in the price of a repair, with its faults as the slope. So, as in a sweep, solving where two
// lines cross finds a third network between them, or shows that there is none. Routes change little by little, so there is
// always another: the widest gap is filled first, until the chart is smooth enough.
import { InputError } from '../../domain/errors';
import type { Planning } from '../../domain/jobs';
import type { Result } from '../../domain/result/result';
import { objectiveOf } from '../../domain/result/topology';
import { FAULT_DEFAULTS, faultsOf, lifeFactorOf } from '../../domain/scenario/faults';
import { DEFAULT_CURRENCY } from '../../domain/scenario/scenario';
import type { Tradeoff } from '../../domain/studies';
import { formatMoney } from '../../domain/text/format';
import { CostModel, networkOf, resultFrom } from '../pricing';
import { bestNetwork, EXACT_SHARE, resultOf, withPrepared, type JobContext } from '../topology';
import { SEABED_SHARE } from './baselines';

interface Point {
  repairCost: number;
  result: Result;
  /** Cost plus risk, less the repairs. */
  rest: number;
  faultsPerYear: number;
}

/** Times the scenario's own price of a repair. */
const DEAREST_RATIO = 10;
const MOST_SOLVES = 8;
/** Of the cables' cost: a gap in which no network could gain more than this is left. */
const LEAST_GAIN_SHARE = 0.001;

function solveAt(planning: Planning, repairCost: number, context: JobContext, own: CostModel): Point {
  const scenario = { ...planning.scenario, faults: { ...planning.scenario.faults!, repairCost } };
  const pins = scenario.pins ?? {};
  const isOwn = repairCost === faultsOf(own.scenario)!.repairCost;
  const preparing = {
    ...context,
    progress: context.progress.part(0, SEABED_SHARE),
    cache: isOwn ? context.cache : undefined,
  };
  const result = withPrepared({ ...planning, scenario }, preparing, (prepared): Result => {
    const { units } = prepared;
    const progress = context.progress.part(SEABED_SHARE, 1);
    const solution = bestNetwork(prepared, { pins, units, only: isOwn ? 'network' : 'comparison', progress });
    if (isOwn) return resultOf(prepared, solution, pins);
    const network = networkOf({ model: own, units }, solution.graph, pins);
    const remark = `This is the best network where a repair costs ${formatMoney(repairCost, scenario.currency ?? DEFAULT_CURRENCY)}. It is billed at the scenario's own prices.`;
    return resultFrom(own, network, prepared.fine.surface.mesh.shape, 'refined', [remark]);
  });
  return {
    repairCost,
    result,
    rest: objectiveOf(result) - result.risk.repairs!,
    faultsPerYear: result.faultsPerYear ?? 0,
  };
}

/** Between two neighbours: the price at which they tie, and the most that a network between them could gain there. */
function gapBetween(cheap: Point, safe: Point, lifeFactor: number): { repairCost: number; gain: number } {
  const fewer = lifeFactor * (cheap.faultsPerYear - safe.faultsPerYear);
  const repairCost = (safe.rest - cheap.rest) / fewer;
  const [below, above] = [repairCost - cheap.repairCost, safe.repairCost - repairCost];
  return { repairCost, gain: fewer > 0 && below > 0 && above > 0 ? (fewer * below * above) / (below + above) : 0 };
}

export function tradeoff(planning: Planning, _settings: object, context: JobContext): Tradeoff {
  const faults = faultsOf(planning.scenario);
  if (!faults)
    throw new InputError([
      { path: ['faults'], message: 'The scenario has no rates of faults to trade against money.' },
    ]);
  const own = new CostModel(planning);
  const points: Point[] = [];
  function add(repairCost: number): Point {
    const progress = context.progress.part(
      points.length / MOST_SOLVES,
      (points.length + 1) / MOST_SOLVES,
      'Trading money against faults',
    );
    const point = solveAt(planning, repairCost, { ...context, progress }, own);
    points.push(point);
    points.sort((a, b) => a.repairCost - b.repairCost);
    return point;
  }
  const best = add(faults.repairCost);
  if (faults.repairCost) add(0);
  add(DEAREST_RATIO * (faults.repairCost || FAULT_DEFAULTS.repairCost));
  while (points.length < MOST_SOLVES) {
    const [widest] = points
      .slice(1)
      .map((safe, i) => gapBetween(points[i], safe, lifeFactorOf(faults)))
      .sort((a, b) => b.gain - a.gain);
    if (widest.gain < LEAST_GAIN_SHARE * best.result.cost.cable) break;
    add(widest.repairCost);
  }

  const lowerBound = best.result.lowerBound ?? (1 - EXACT_SHARE) * objectiveOf(best.result);
  const isNoWorse = (a: Point, b: Point): boolean =>
    a.result.cost.total <= b.result.cost.total && a.faultsPerYear <= b.faultsPerYear;
  // The scenario's own network stays, and so goes any that is no trade beside it.
  const isTrade = (point: Point): boolean =>
    !isNoWorse(point, best) &&
    !points.some(
      (other) =>
        other !== point && isNoWorse(other, point) && (!isNoWorse(point, other) || other.repairCost < point.repairCost),
    );
  return {
    points: points
      .filter((point) => point === best || isTrade(point))
      .sort((a, b) => a.result.cost.total - b.result.cost.total)
      .map(({ repairCost, faultsPerYear, result }) => ({
        cost: result.cost.total,
        faultsPerYear,
        repairCost,
        isBest: result === best.result,
        result: result === best.result ? result : { ...result, lowerBound, gap: 1 - lowerBound / objectiveOf(result) },
      })),
  };
}
