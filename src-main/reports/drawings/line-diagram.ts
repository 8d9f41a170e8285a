import { scaleLinear } from 'd3-scale';
import { spanColour } from '../../domain/drawing/cable-colours';
import type { DiagramMark, StraightLineDiagram } from '../../domain/route/diagram';
import { formatNumber } from '../../domain/text/format';
import type { Scenario } from '../../domain/scenario/scenario';
import { svg, type Markup } from '../markup';
import { drawing, label, MUTED, rule, shortened, symbol, textWidth } from './pen';
import { SEGMENT_RANGE } from './profile-chart';

const LINE_Y = 22;
const FONT_SIZE = 8.5;
const LABEL_GAP = 8;
/** Where labels compete for room, the earlier kind wins. */
const PRECEDENCE: DiagramMark['kind'][] = ['station', 'branchingUnit', 'crossing', 'transition', 'repeater'];

export const burialPen = (d: string | Markup): Markup =>
  svg`<path d="${d}" stroke="#7a6a4d" stroke-width="3" stroke-dasharray="1 1.2"/>`;

/** A line of labels that leaves out any for which there is no room. */
function labelLine(y: number): (text: string, x: number, className?: string) => Markup | false {
  const [left, right] = SEGMENT_RANGE;
  const taken: number[][] = [];
  return (text, x, className) => {
    const width = textWidth(text, FONT_SIZE);
    const [anchor, at, from] =
      x <= left
        ? (['start', x - 5, x - 5] as const)
        : x >= right
          ? (['end', x + 5, x + 5 - width] as const)
          : (['middle', x, x - width / 2] as const);
    if (
      from < left - 5 ||
      from + width > right + 6 ||
      taken.some(([a, b]) => from < b + LABEL_GAP && a < from + width + LABEL_GAP)
    )
      return false;
    taken.push([from, from + width]);
    return label(text, [at, y], anchor, className);
  };
}

/** The assembly along cable distance: names above the line, and distances below it. */
export function lineDiagram(scenario: Scenario, { cableKm, spans, marks }: StraightLineDiagram, name: string): Markup {
  const x = scaleLinear([0, cableKm], SEGMENT_RANGE).clamp(true);
  const bars = spans.map((span) => {
    const [from, to] = [x(span.fromCableKm), x(span.toCableKm)];
    return [
      svg`<rect x="${from}" y="${LINE_Y - 2.5}" width="${to - from}" height="5" fill="${spanColour(scenario, span)}"/>`,
      span.buried && burialPen(svg`M${from} ${LINE_Y + 5.5}H${to}`),
    ];
  });
  const [above, below] = [labelLine(LINE_Y - 9), labelLine(LINE_Y + 19)];
  const labels = [...marks]
    .sort((a, b) => PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind))
    .map(({ kind, label: text, cableKm: km }) => {
      const distance = below(formatNumber(km, cableKm < 20 ? 2 : 1), x(km));
      const isEnd = kind === 'station' || kind === 'branchingUnit';
      return [
        kind !== 'transition' && above(shortened(text, isEnd ? 40 : 22), x(km), isEnd ? 'place' : ''),
        distance && [distance, rule([x(km), LINE_Y + 3], [x(km), LINE_Y + 11], MUTED)],
      ];
    });
  const repeaterScale = marks.length > 40 ? 1 : 1.6;
  const symbols = marks.map(
    ({ kind, cableKm: km }) =>
      kind !== 'transition' && symbol(kind, [x(km), LINE_Y], kind === 'repeater' ? repeaterScale : 1.1),
  );
  return drawing(
    LINE_Y + 22,
    `Straight line diagram of ${name}`,
    svg`${bars}${labels}${symbols}${label('Cable km', [0, LINE_Y + 19], 'start')}`,
  );
}
