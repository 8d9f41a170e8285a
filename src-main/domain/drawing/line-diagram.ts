import { scaleLinear } from 'd3-scale';
import type { Span } from '../result/result';
import type { DiagramMark, StraightLineDiagram } from '../route/diagram';
import { formatNumber } from '../text/format';
import { repeaterScale, segmentRange, type Scale } from './axes';
import { pathMark, shortened, symbolMark, textMark, textWidth, type ChartFrame, type Mark } from './marks';

/** Lengths, in heights of the font: from the top to the line, and then from the line. */
const EMS = { line: 2.55, names: -1.15, burial: 0.65, distances: 2.1, overhang: 0.65, labelGap: 0.9, margin: 0.6 };
export const DIAGRAM_HEIGHT_EMS = 5.1;
/** In characters. */
const LONGEST_NAME = { ofEnd: 40, ofOther: 24 };
/** On a shorter segment, distances have one more decimal. */
const SHORT_SEGMENT_KM = 20;
/** Where labels compete for room, the earlier kind wins. */
const PRECEDENCE: DiagramMark['kind'][] = ['station', 'branchingUnit', 'crossing', 'transition', 'repeater'];

export interface DiagramLayout {
  marks: Mark[];
  /** From cable distance. */
  x: Scale;
  lineY: number;
}

/** Gives a function that adds a label to one row, or nothing where there is no room left for it. */
function labelRow(frame: ChartFrame, y: number): (text: string, centre: number, strong?: boolean) => Mark[] {
  const [left, right] = segmentRange(frame);
  const overhang = EMS.overhang * frame.fontSize;
  const gap = EMS.labelGap * frame.fontSize;
  const taken: { from: number; to: number }[] = [];
  return (text, centre, strong) => {
    const width = textWidth(text, frame.fontSize);
    const anchor =
      centre - width / 2 < left - overhang ? 'start' : centre + width / 2 > right + overhang ? 'end' : 'middle';
    const at = { start: centre - overhang, middle: centre, end: centre + overhang }[anchor];
    const from = at - { start: 0, middle: width / 2, end: width }[anchor];
    if (taken.some((other) => from < other.to + gap && other.from < from + width + gap)) return [];
    taken.push({ from, to: from + width });
    return [textMark(text, [at, y], anchor, { strong })];
  };
}

/** The assembly along cable distance: names above the line, and distances below it. */
export function layOutDiagram(
  frame: ChartFrame,
  { cableKm, spans, marks }: StraightLineDiagram,
  colourOf: (span: Span) => string,
): DiagramLayout {
  const { fontSize } = frame;
  const x = scaleLinear([0, cableKm], segmentRange(frame)).clamp(true);
  const lineY = EMS.line * fontSize;
  const distancesY = lineY + EMS.distances * fontSize;

  const bars = spans.flatMap((span) => {
    const bar = (y: number): [number, number][] => [
      [x(span.fromCableKm), y],
      [x(span.toCableKm), y],
    ];
    const burial = span.buried ? [pathMark('burial', bar(lineY + EMS.burial * fontSize))] : [];
    return [pathMark('assembly', bar(lineY), colourOf(span)), ...burial];
  });

  const above = labelRow(frame, lineY + EMS.names * fontSize);
  const below = labelRow(frame, distancesY);
  const labels = [...marks]
    .sort((a, b) => PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind))
    .flatMap(({ kind, label, cableKm: km }) => {
      const isEnd = kind === 'station' || kind === 'branchingUnit';
      const name = shortened(label, isEnd ? LONGEST_NAME.ofEnd : LONGEST_NAME.ofOther);
      return [
        ...(kind === 'transition' ? [] : above(name, x(km), isEnd)),
        ...below(formatNumber(km, cableKm < SHORT_SEGMENT_KM ? 2 : 1), x(km)),
      ];
    });
  const symbols = marks.map(({ kind, cableKm: km }) =>
    symbolMark(kind, [x(km), lineY], kind === 'repeater' ? repeaterScale(marks.length, frame) : 1),
  );
  const axisName = textMark('Cable km', [EMS.margin * fontSize, distancesY], 'start');
  return { marks: [...bars, ...symbols, ...labels, axisName], x, lineY };
}
