import { scaleLinear } from 'd3-scale';
import { spanColour } from '../../domain/drawing/cable-colours';
import { formatNumber } from '../../domain/text/format';
import { profileBetween } from '../../domain/route/profile';
import type { Cable } from '../../domain/result/result';
import type { Finding, ProfileSample } from '../../domain/route/route-documents';
import type { Scenario } from '../../domain/scenario/scenario';
import { slopePeaks } from '../../domain/route/slope-peaks';
import { svg, type Markup } from '../markup';
import { baseAxis, valueAxis } from './axes';
import { drawing, DRAWING_WIDTH, INK, pathData, symbol, type Xy } from './pen';

/** Where a segment starts and ends across its drawings. */
export const SEGMENT_RANGE: Xy = [52, DRAWING_WIDTH - 14];

export const SLOPE_PENS = {
  along: (d: string): Markup => svg`<path d="${d}" fill="none" stroke="${INK}" stroke-width="0.8"/>`,
  across: (d: string): Markup => svg`<path d="${d}" fill="#9db4c6"/>`,
};

/** From the top: depth, then slope. */
const [DEPTH_RANGE, SLOPE_RANGE]: Xy[] = [
  [10, 92],
  [132, 104],
];

export const formatTick = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 4 });

/** Depth and slope by KP, with the cable in the colours of its types. */
export function profileChart(
  scenario: Scenario,
  cable: Cable,
  profile: readonly ProfileSample[],
  findings: readonly Finding[],
): Markup {
  const [left, right] = SEGMENT_RANGE;
  const x = scaleLinear([0, cable.routeKm], SEGMENT_RANGE);
  const highestM = profile.reduce((most, { elevationM }) => Math.max(most, elevationM), 0);
  const deepestM = profile.reduce((most, { elevationM }) => Math.max(most, -elevationM), 1);
  const y = scaleLinear(
    [
      -highestM,
      scaleLinear([0, deepestM * 1.03], [0, 1])
        .nice(5)
        .domain()[1],
    ],
    DEPTH_RANGE,
  );
  const place = ({ kp, elevationM }: { kp: number; elevationM: number }): Xy => [x(kp), y(-elevationM)];
  const ground = pathData([[left, DEPTH_RANGE[1]], ...profile.map(place), [right, DEPTH_RANGE[1]]]);
  const spans = cable.spans.map((span) => {
    const d = pathData(profileBetween(profile, span.fromKp, span.toKp).map(place));
    return svg`<path d="${d}" fill="none" stroke="${spanColour(scenario, span)}" stroke-width="1.7" stroke-linejoin="round"/>`;
  });

  const [along, across] = (['slopeDeg', 'sideSlopeDeg'] as const).map((key) => slopePeaks(profile, key, right - left));
  const slopeY = scaleLinear([0, Math.max(1, ...along, ...across)], SLOPE_RANGE).nice(2);
  const raised = (peaks: number[]): Xy[] => peaks.map((peak, at) => [left + at + 0.5, slopeY(peak)]);

  return drawing(
    SLOPE_RANGE[0] + 16,
    `Depth and slope along ${cable.name}`,
    svg`<rect x="${left}" y="${y(0)}" width="${right - left}" height="${DEPTH_RANGE[1] - y(0)}" fill="#eaf4fa"/>
      ${valueAxis(x, y, y.ticks(4), 'Depth (m)', formatTick)}<path d="${ground}" fill="#e4dece"/>${spans}
      ${cable.repeaters.map((repeater) => symbol('repeater', place(repeater)))}
      ${cable.crossings.map((crossing) => symbol('crossing', place(crossing)))}
      ${findings.map(({ kp }) => symbol('finding', [x(kp), 4]))}
      ${valueAxis(x, slopeY, slopeY.domain(), 'Slope', (value) => `${formatNumber(value, value % 1 ? 1 : 0)}°`)}
      ${SLOPE_PENS.across(pathData([[left, SLOPE_RANGE[0]], ...raised(across), [right, SLOPE_RANGE[0]]]))}
      ${SLOPE_PENS.along(pathData(raised(along)))}${baseAxis(x, SLOPE_RANGE[0], 'KP', formatTick)}`,
  );
}
