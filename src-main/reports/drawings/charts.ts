// How the charts that `domain/drawing` lays out look on paper.
import { spanColour } from '../../domain/drawing/cable-colours';
import { DIAGRAM_HEIGHT_EMS, layOutDiagram } from '../../domain/drawing/line-diagram';
import type { ChartFrame, Mark, Role } from '../../domain/drawing/marks';
import { layOutProfile, type ProfileContent } from '../../domain/drawing/profile-chart';
import { layOutSweep } from '../../domain/drawing/sweep-chart';
import { layOutTradeoff } from '../../domain/drawing/tradeoff-chart';
import type { StraightLineDiagram } from '../../domain/route/diagram';
import type { Scenario } from '../../domain/scenario/scenario';
import type { Sweep, Tradeoff } from '../../domain/studies';
import { svg, type Markup } from '../markup';
import { drawing, DRAWING_WIDTH, INK, label, MUTED, RULE, symbol } from './pen';

const FONT_SIZE = 8.5;
const PROFILE_HEIGHT = 148;
const SWEEP_HEIGHT = 240;
/** A repeater is drawn larger on a chart than on a map. */
const REPEATER_SCALE = 1.4;

const line =
  (colour: string, width: number, dashes = 'none') =>
  (d: string, own = colour): Markup =>
    svg`<path d="${d}" fill="none" stroke="${own}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`;
const area =
  (colour: string) =>
  (d: string): Markup =>
    svg`<path d="${d}" fill="${colour}"/>`;

export const CHART_PENS: Record<Role, (d: string, colour?: string) => Markup> = {
  rule: line(RULE, 0.7),
  axis: line(MUTED, 0.7),
  limit: line(MUTED, 0.7, '3 2'),
  water: area('#eaf4fa'),
  ground: area('#e4dece'),
  cable: line(INK, 1.7),
  assembly: line(INK, 5),
  burial: line('#7a6a4d', 3, '1 1.2'),
  slope: line(INK, 0.8),
  sideSlope: area('#9db4c6'),
  total: line('#0b4f80', 2),
  units: line('#d55e00', 2),
};

function drawn(mark: Mark): Markup {
  if (mark.kind === 'path') return CHART_PENS[mark.role](mark.d, mark.colour);
  if (mark.kind === 'symbol')
    return symbol(mark.symbol, mark.at, mark.scale * (mark.symbol === 'repeater' ? REPEATER_SCALE : 1));
  const { text, at, anchor, strong, turned } = mark;
  const written = label(text, at, anchor, strong ? 'place' : '');
  return turned ? svg`<g transform="rotate(-90 ${at[0]} ${at[1]})">${written}</g>` : written;
}

function chart(height: number, description: string, layOut: (frame: ChartFrame) => { marks: Mark[] }): Markup {
  const { marks } = layOut({ width: DRAWING_WIDTH, height, fontSize: FONT_SIZE });
  return drawing(height, description, svg`${marks.map(drawn)}`);
}

export const profileChart = (scenario: Scenario, content: Omit<ProfileContent, 'colourOf'>): Markup =>
  chart(PROFILE_HEIGHT, `Depth and slope along ${content.cable.name}`, (frame) =>
    layOutProfile(frame, { ...content, colourOf: (span) => spanColour(scenario, span) }),
  );

export const lineDiagram = (scenario: Scenario, diagram: StraightLineDiagram, name: string): Markup =>
  chart(DIAGRAM_HEIGHT_EMS * FONT_SIZE, `Straight line diagram of ${name}`, (frame) =>
    layOutDiagram(frame, diagram, (span) => spanColour(scenario, span)),
  );

export const tradeoffChart = (tradeoff: Tradeoff, currency: string): Markup =>
  chart(SWEEP_HEIGHT, 'Faults a year against the cost of the network', (frame) =>
    layOutTradeoff(frame, tradeoff, currency),
  );

export const sweepChart = ({ ranges }: Sweep, currency: string): Markup =>
  chart(SWEEP_HEIGHT, 'Total cost and number of branching units against the price of a unit', (frame) =>
    layOutSweep(frame, ranges, currency),
  );
