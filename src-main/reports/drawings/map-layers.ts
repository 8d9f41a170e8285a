import { spanColour } from '../../domain/drawing/cable-colours';
import { billOfMaterials } from '../../domain/result/bill';
import { partsOf, type Geometry } from '../../domain/geo/geometry';
import { sharedStretchesOf } from '../../domain/result/protection';
import { profileBetween } from '../../domain/route/profile';
import type { Result } from '../../domain/result/result';
import type { RouteDocuments } from '../../domain/route/route-documents';
import type { Scenario } from '../../domain/scenario/scenario';
import { svg, type Markup } from '../markup';
import type { MapFrame } from './map-frame';
import { pathData, symbol, type SymbolKind, type Xy } from './pen';

/** Something drawn on a map, with its entry in the legend. */
export interface Layer {
  name: string;
  drawn: Markup;
  /** Drawn about the origin, 20 units wide and 12 high. */
  swatch: Markup;
}

const WIDEST_PEN = 4;
const SWATCH_LINE = 'M-9 0H9';
const SWATCH_AREA = 'M-9-5H9V5H-9Z';

export const areaSwatch = (colour: string): Markup =>
  svg`<path d="${SWATCH_AREA}" fill="${colour}" stroke="#b4bfc9" stroke-width="0.5"/>`;

type Pen = (d: string) => Markup;

const linePen =
  (colour: string, width: number, dashes = 'none'): Pen =>
  (d) =>
    svg`<path d="${d}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linejoin="round"/>`;

export const areaPen =
  (colour: string, opacity: number, dashes = 'none'): Pen =>
  (d) =>
    svg`<path d="${d}" fill="${colour}" fill-opacity="${opacity}" fill-rule="evenodd" stroke="${colour}" stroke-width="0.8" stroke-dasharray="${dashes}"/>`;

const FORBIDDEN_COLOUR = '#a02c6e';
const HATCHED = 'url(#hatching)';

/** To stand once in the page. As in the window, hatching means that no cable may enter; it survives a grey print. */
export const HATCHING = svg`<pattern id="hatching" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
  <rect width="4" height="4" fill="#fff" fill-opacity="0.3"/><rect width="1.2" height="4" fill="${FORBIDDEN_COLOUR}"/></pattern>`;

const forbiddenPen: Pen = (d) =>
  svg`<path d="${d}" fill="${HATCHED}" fill-rule="evenodd" stroke="${FORBIDDEN_COLOUR}" stroke-width="0.8"/>`;

const isArea = ({ type }: Geometry): boolean => type.endsWith('Polygon');

/** Drops the vertices that lie, with both neighbours, beyond one edge of the map. What shows stays the same. */
function withoutUnseen(points: Xy[], { width, height }: MapFrame, reach: number): Xy[] {
  const edgesBeyond = ([x, y]: Xy): number =>
    (x < -reach ? 1 : 0) | (x > width + reach ? 2 : 0) | (y < -reach ? 4 : 0) | (y > height + reach ? 8 : 0);
  let last = points[0];
  return points.filter((point, i) => {
    const next = points[i + 1];
    if (i && next && edgesBeyond(last) & edgesBeyond(point) & edgesBeyond(next)) return false;
    last = point;
    return true;
  });
}

/** The outline of what shows of a geometry; empty where it is off the map. */
function outlineOf(frame: MapFrame, geometry: Geometry, reach = 0): string {
  const shows = (points: Xy[]): boolean =>
    [frame.width, frame.height].every(
      (size, axis) =>
        points.some((point) => point[axis] > -reach) && points.some((point) => point[axis] < size + reach),
    );
  // Edges are straight in degrees, and so bend on the map.
  const filled = (part: number[][]): number[][] =>
    part.flatMap((to, i) => {
      const from = part[i - 1] ?? to;
      const steps = Math.abs(to[0] - from[0]) > 180 ? 1 : Math.max(1, Math.ceil(Math.abs(to[1] - from[1])));
      return Array.from({ length: steps }, (_, k) =>
        [0, 1].map((axis) => from[axis] + ((k + 1) / steps) * (to[axis] - from[axis])),
      );
    });
  const parts = partsOf(geometry).map((part) => frame.projectLine(filled(part)));
  return parts
    .filter(shows)
    .map((points) => pathData(withoutUnseen(points, frame, reach + WIDEST_PEN)) + (isArea(geometry) ? 'Z' : ''))
    .join('');
}

/** A point or a line shows even where its buffer is too narrow to. */
const hazardMark = ({ type }: Geometry, d: string): Markup =>
  svg`<path class="hazard" d="${d}" fill="none" stroke="#4a3300" stroke-width="${type.endsWith('Point') ? 3.4 : 0.8}" stroke-linecap="round"/>`;

export function shapeLayer(
  frame: MapFrame,
  name: string,
  shapes: { geometry: Geometry; bufferKm?: number }[],
  pen: Pen,
  bufferPaint?: string,
): Layer[] {
  const drawn = shapes.flatMap(({ geometry, bufferKm = 0 }) => {
    const reach = bufferKm && bufferKm * frame.unitsPerKm(partsOf(geometry)[0][0][1]);
    const d = outlineOf(frame, geometry, reach);
    if (!d) return [];
    const buffer = svg`<path d="${d}" fill="none" stroke="${bufferPaint}" stroke-opacity="${bufferPaint === HATCHED ? 1 : 0.35}" stroke-width="${Math.max(2, 2 * reach)}" stroke-linecap="round" stroke-linejoin="round"/>`;
    return [reach > 0 && buffer, isArea(geometry) || !bufferPaint ? pen(d) : hazardMark(geometry, d)];
  });
  const swatch = pen(bufferPaint || shapes.some(({ geometry }) => isArea(geometry)) ? SWATCH_AREA : SWATCH_LINE);
  return drawn.length ? [{ name, drawn: svg`${drawn}`, swatch }] : [];
}

/** Zones, hazards and the lines that are there already. */
export function scenarioLayers(
  frame: MapFrame,
  { zones = [], hazards = [], existingLines = [], regions, extend }: Scenario,
): Layer[] {
  const hazard = '#9a6a00';
  const coasts = regions.flatMap(({ coast }) => (coast ? { geometry: coast.area } : []));
  return [
    ...shapeLayer(frame, 'Stretch of coast', coasts, areaPen('#007a59', 0.06, '3 2')),
    ...shapeLayer(
      frame,
      'Zone with its own prices or rules',
      zones.filter((zone) => !zone.forbidden && !zone.allowLand),
      areaPen('#3d4a54', 0.13, '1.5 1.5'),
    ),
    ...shapeLayer(
      frame,
      'Land may be crossed',
      zones.filter((zone) => !zone.forbidden && zone.allowLand),
      areaPen('#007a59', 0.18),
    ),
    ...shapeLayer(
      frame,
      'Hazard',
      hazards.filter((one) => !one.forbidden),
      areaPen(hazard, 0.28, '4 2'),
      hazard,
    ),
    ...shapeLayer(
      frame,
      'Forbidden',
      [...zones, ...hazards].filter((one) => one.forbidden),
      forbiddenPen,
      HATCHED,
    ),
    ...shapeLayer(frame, 'Existing cable or pipeline', existingLines, linePen('#33404a', 0.7)),
    ...shapeLayer(frame, 'Cable being extended', extend ? [extend] : [], linePen('#33404a', 2.2)),
  ];
}

const REFERENCE_COLOURS = ['#6a4c93', '#2a7f62', '#9c6644', '#5c677d'];

/** The scenario's own layers, thinly: they take no part in the plan. */
export const referenceLayers = (frame: MapFrame, { layers = [] }: Scenario): Layer[] =>
  layers.flatMap(({ name, features }, i) => {
    const colour = REFERENCE_COLOURS[i % REFERENCE_COLOURS.length];
    const isPoint = ({ geometry }: { geometry: Geometry }): boolean => geometry.type.endsWith('Point');
    const outlinesOf = (shapes: typeof features): string =>
      shapes.map(({ geometry }) => outlineOf(frame, geometry)).join('');
    const dotPen: Pen = (d) => svg`<path d="${d}" stroke="${colour}" stroke-width="2.4" stroke-linecap="round"/>`;
    const pen = linePen(colour, 0.8);
    const lines = outlinesOf(features.filter((feature) => !isPoint(feature)));
    const dots = outlinesOf(features.filter(isPoint));
    if (!lines && !dots) return [];
    return { name, drawn: svg`${pen(lines)}${dotPen(dots)}`, swatch: lines ? pen(SWATCH_LINE) : dotPen('M0 0h0') };
  });

const routeOf = (frame: MapFrame, { cables }: Result): string =>
  cables.map(({ path }) => pathData(withoutUnseen(frame.projectLine(path), frame, WIDEST_PEN))).join('');

/** A whole network in one colour. Dashed, it lets another show through. */
export function networkLayer(
  frame: MapFrame,
  result: Result,
  name: string,
  look: 'main' | 'thin' | 'other',
  scale = 1,
): Layer {
  const pen = (by: number): Pen =>
    look === 'other'
      ? linePen('#3b1466', 1.8 * by, `${5 * by} ${3 * by}`)
      : linePen('#d55e00', (look === 'thin' ? 1.1 : 2.6) * by);
  return { name, drawn: pen(scale)(routeOf(frame, result)), swatch: pen(1)(SWATCH_LINE) };
}

/** A band under each stretch that runs too near its backup. */
export function sharedLayer(frame: MapFrame, result: Result, { segments }: RouteDocuments, scale: number): Layer[] {
  const stretches = sharedStretchesOf(result).map(({ cable, fromKp, toKp }) => {
    const samples = profileBetween(segments[result.cables.indexOf(cable)].profile, fromKp, toKp);
    return { geometry: { type: 'LineString', coordinates: samples.map(({ lon, lat }) => [lon, lat]) } as Geometry };
  });
  const pen: Pen = (d) =>
    svg`<path d="${d}" fill="none" stroke="${FORBIDDEN_COLOUR}" stroke-opacity="0.5" stroke-width="${10 * scale}" stroke-linecap="round" stroke-linejoin="round"/>`;
  return shapeLayer(frame, 'Shared corridor', stretches, pen);
}

/** A network with a colour for each cable type. */
export function cableTypeLayers(
  frame: MapFrame,
  scenario: Scenario,
  result: Result,
  { segments }: RouteDocuments,
  scale: number,
): Layer[] {
  // The short inshore types come last, to lie on top.
  return billOfMaterials(result.cables)
    .reverse()
    .map((material, i) => {
      const lines = result.cables.flatMap(({ spans }, k) =>
        spans
          .filter(({ type }) => type === material.type)
          .map(({ fromKp, toKp }) =>
            profileBetween(segments[k].profile, fromKp, toKp).map(({ lon, lat }) => [lon, lat]),
          ),
      );
      const pen = linePen(spanColour(scenario, material), 2.4 * scale);
      const casing = i === 0 && linePen('#fff', 4 * scale)(routeOf(frame, result));
      const drawn = svg`${casing}${pen(lines.map((line) => pathData(withoutUnseen(frame.projectLine(line), frame, WIDEST_PEN))).join(''))}`;
      return { name: material.type, drawn, swatch: pen(SWATCH_LINE) };
    });
}

export function symbolLayer(
  frame: MapFrame,
  name: string,
  kind: SymbolKind,
  places: readonly { lon: number; lat: number }[],
  scale = 1,
): Layer[] {
  const shown = places
    .map(({ lon, lat }) => frame.project([lon, lat]))
    .filter(([x, y]) => x > 0 && y > 0 && x < frame.width && y < frame.height);
  return shown.length
    ? [{ name, drawn: svg`${shown.map((at) => symbol(kind, at, scale))}`, swatch: symbol(kind, [0, 0]) }]
    : [];
}
