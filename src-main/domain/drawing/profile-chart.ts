import { scaleLinear } from 'd3-scale';
import type { Cable, Span } from '../result/result';
import { profileBetween } from '../route/profile';
import type { Finding, ProfileSample } from '../route/route-documents';
import { slopePeaks } from '../route/slope-peaks';
import { baseAxis, formatTick, repeaterScale, segmentRange, valueAxis, type Scale } from './axes';
import { pathMark, symbolMark, textMark, type ChartFrame, type Mark, type Xy } from './marks';

/** Lengths, in heights of the font. */
const EMS = { top: 1.1, gap: 1.4, axis: 1.9, leastSlopeHeight: 3, perDepthTick: 2.8, axisName: 1.4, kpBaseline: 1.4 };
const SLOPE_SHARE_OF_HEIGHT = 0.2;
/** Keeps the deepest point off the bottom edge. */
const DEPTH_HEADROOM = 1.08;

export interface ProfileContent {
  cable: Cable;
  profile: readonly ProfileSample[];
  findings: readonly Finding[];
  colourOf(span: Span): string;
  /** The stretch to show. Default: the whole segment. */
  kpRange?: [fromKp: number, toKp: number];
}

export interface ProfileLayout {
  marks: Mark[];
  /** From KP, and from depth in metres. */
  x: Scale;
  y: Scale;
  /** The height of the KP axis. */
  base: number;
}

function slopeMarks(frame: ChartFrame, samples: ProfileSample[], x: Scale, [base, top]: Xy): Mark[] {
  const [left, right] = x.range();
  const fromStart = samples.map((sample) => ({ ...sample, kp: sample.kp - samples[0].kp }));
  const along = slopePeaks(fromStart, 'slopeDeg', right - left);
  const across = slopePeaks(fromStart, 'sideSlopeDeg', right - left);
  const y = scaleLinear([0, Math.max(1, ...along, ...across)], [base, top]).nice(2);
  const raised = (peaks: number[]): Xy[] => peaks.map((peak, i) => [left + i + 0.5, y(peak)]);
  return [
    ...valueAxis(frame, x, y, y.domain(), (degrees) => `${formatTick(degrees)}°`),
    pathMark('sideSlope', [[left, base], ...raised(across), [right, base]]),
    pathMark('slope', raised(along)),
  ];
}

/** Depth above and slope below, by KP, with the cable in the colours of its types. */
export function layOutProfile(frame: ChartFrame, content: ProfileContent): ProfileLayout {
  const { cable, profile, findings, colourOf } = content;
  const [fromKp, toKp] = content.kpRange ?? [0, cable.routeKm];
  const { height, fontSize } = frame;
  const top = EMS.top * fontSize;
  const base = height - EMS.axis * fontSize;
  const slopeTop = base - Math.max(EMS.leastSlopeHeight * fontSize, SLOPE_SHARE_OF_HEIGHT * height);
  const floor = Math.max(top + 1, slopeTop - EMS.gap * fontSize);
  const [left, right] = segmentRange(frame);

  const samples = profileBetween(profile, fromKp, toKp);
  const highestM = samples.reduce((most, { elevationM }) => Math.max(most, elevationM), 0);
  const deepestM = samples.reduce((most, { elevationM }) => Math.max(most, -elevationM), 1);
  const x = scaleLinear([fromKp, toKp], [left, right]);
  const y = scaleLinear([-highestM, deepestM * DEPTH_HEADROOM], [top, floor]);

  const place = ({ kp, elevationM }: { kp: number; elevationM: number }): Xy => [x(kp), y(-elevationM)];
  const shows = ({ kp }: { kp: number }): boolean => kp >= fromKp && kp <= toKp;
  const axisName = (name: string, middle: number): Mark =>
    textMark(name, [EMS.axisName * fontSize, middle], 'middle', { turned: true });
  const spans = cable.spans
    .filter((span) => span.toKp >= fromKp && span.fromKp <= toKp)
    .map((span) => {
      const shown = profileBetween(profile, Math.max(fromKp, span.fromKp), Math.min(toKp, span.toKp));
      return pathMark('cable', shown.map(place), colourOf(span));
    });
  const repeaters = cable.repeaters.filter(shows);

  const marks = [
    pathMark('water', [
      [left, y(0)],
      [right, y(0)],
      [right, floor],
      [left, floor],
    ]),
    ...valueAxis(frame, x, y, y.ticks(Math.max(2, (floor - top) / (EMS.perDepthTick * fontSize)))),
    axisName('Depth (m)', (top + floor) / 2),
    pathMark('ground', [[left, floor], ...samples.map(place), [right, floor]]),
    ...spans,
    ...repeaters.map((repeater) => symbolMark('repeater', place(repeater), repeaterScale(repeaters.length, frame))),
    ...cable.crossings.filter(shows).map((crossing) => symbolMark('crossing', place(crossing))),
    ...findings.filter(shows).map(({ kp }) => symbolMark('finding', [x(kp), fontSize / 2])),
    ...slopeMarks(frame, samples, x, [base, slopeTop]),
    axisName('Slope', (slopeTop + base) / 2),
    ...baseAxis(frame, x, base),
    textMark('KP', [EMS.axisName * fontSize, base + EMS.kpBaseline * fontSize]),
  ];
  return { marks, x, y, base };
}
