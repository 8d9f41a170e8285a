import { scaleLinear } from 'd3-scale';
import type { Tradeoff } from '../studies';
import { baseAxis, formatTick, valueAxis } from './axes';
import { pathMark, symbolMark, textMark, type ChartFrame, type Mark, type Xy } from './marks';

/** Lengths, in heights of the font. */
const EMS = { left: 4.4, right: 1.6, title: 1, top: 2.2, axis: 3.3, perTick: 2.5, number: 0.6 };
/** Round the points: a share of their spread or, where there is none, of their size. */
const MARGIN = { ofSpread: 0.12, ofLevel: 0.05 };

function spanOf(values: readonly number[]): [number, number] {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const margin = (most - least) * MARGIN.ofSpread || most * MARGIN.ofLevel || 1;
  return [Math.max(0, least - margin), most + margin];
}

/** Faults a year against money. The points are numbered from 1, and `places` says where each stands. */
export function layOutTradeoff(
  frame: ChartFrame,
  { points }: Tradeoff,
  currency: string,
): { marks: Mark[]; places: Xy[] } {
  const { width, height, fontSize } = frame;
  const top = EMS.top * fontSize;
  const base = height - EMS.axis * fontSize;
  const left = EMS.left * fontSize;
  const right = width - EMS.right * fontSize;
  const x = scaleLinear(spanOf(points.map(({ cost }) => cost)), [left, right]);
  const y = scaleLinear(spanOf(points.map(({ faultsPerYear }) => faultsPerYear)), [base, top]);
  const places = points.map(({ cost, faultsPerYear }): Xy => [x(cost), y(faultsPerYear)]);

  const numbered: Xy[] = [];
  // The best comes first, so that it is never the one to give way.
  const order = [...points.keys()].sort((a, b) => Number(points[b].isBest) - Number(points[a].isBest));
  const numbers = order.flatMap((i) => {
    const [across, down] = places[i];
    if (numbered.some((other) => Math.hypot(other[0] - across, other[1] - down) < fontSize)) return [];
    numbered.push(places[i]);
    const at: Xy = [across + EMS.number * fontSize, down - EMS.number * fontSize];
    return textMark(String(i + 1), at, 'start', { strong: points[i].isBest });
  });

  const marks = [
    textMark('Faults a year', [0, EMS.title * fontSize], 'start', { strong: true }),
    ...valueAxis(frame, x, y, y.ticks(Math.max(3, (base - top) / (EMS.perTick * fontSize)))),
    ...baseAxis(frame, x, base, (amount) => formatTick(amount / 1e6)),
    pathMark('total', places),
    ...places.map((at, i) => symbolMark('repeater', at, points[i].isBest ? 1.4 : 1)),
    ...numbers,
    textMark(`Cost of the network (${currency} M)`, [(left + right) / 2, height - fontSize / 3]),
  ];
  return { marks, places };
}
