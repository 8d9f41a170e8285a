import type { Bounds, LonLat } from '@domain/geo/geodesy';
import type { Geometry } from '@domain/geo/geometry';
import type OlGeometry from 'ol/geom/Geometry';
import Draw, { createBox } from 'ol/interaction/Draw';
import { shallowRef } from 'vue';
import { palette } from './palette';
import { fromOlGeometry } from './shape-layer';
import { areaStyle, markerStyle } from './styles';
import { map, viewCentre } from './view';

/** Takes over the pointer until Escape, its Done button, `stopTool` or another tool ends it. */
export interface MapTool {
  /** By which a button can tell that its tool is in use. */
  id: string;
  /** Shown over the map: what to do now. */
  prompt: string | (() => string);
  /** A click, or Space with the place under the crosshair. */
  onClick?: (at: LonLat) => void;
  draw?: Draw;
  onStop?: () => void;
}

export const activeTool = shallowRef<MapTool>();

export function startTool(tool: MapTool): void {
  stopTool();
  activeTool.value = tool;
  if (tool.draw) map.addInteraction(tool.draw);
  map.getTargetElement()?.focus();
}

export function stopTool(): void {
  const tool = activeTool.value;
  activeTool.value = undefined;
  if (tool?.draw) map.removeInteraction(tool.draw);
  tool?.onStop?.();
}

/** Asks for one place, and gives nothing if the user gives up. */
export const pickPlace = (id: string, prompt: string): Promise<LonLat | undefined> =>
  new Promise((resolve) =>
    startTool({ id, prompt, onClick: (at) => (resolve(at), stopTool()), onStop: () => resolve(undefined) }),
  );

function sketch(
  id: string,
  prompt: string,
  options: ConstructorParameters<typeof Draw>[0],
): Promise<OlGeometry | undefined> {
  const { ink } = palette.value;
  const style = [areaStyle(ink, { dash: [5, 4] }), markerStyle({ fill: ink, radiusPx: 4 })];
  const draw = new Draw({ ...options, style, stopClick: true });
  return new Promise((resolve) => {
    draw.on('drawend', ({ feature }) => (resolve(feature.getGeometry()), stopTool()));
    startTool({ id, prompt, draw, onStop: () => resolve(undefined) });
  });
}

type Drawn<Type> = Promise<Extract<Geometry, { type: Type }> | undefined>;

/** Asks for a line or an area, and gives nothing if the user gives up. `what` completes "Click to draw…". */
export async function drawShape<Type extends 'LineString' | 'Polygon'>(
  id: string,
  type: Type,
  what: string,
): Drawn<Type> {
  const geometry = await sketch(id, `Click to draw ${what}. Double-click to finish.`, { type });
  return (geometry && fromOlGeometry(geometry)) as Awaited<Drawn<Type>>;
}

/** Asks for two opposite corners. */
export async function drawBounds(id: string, what: string): Promise<Bounds | undefined> {
  const options = { type: 'Circle' as const, geometryFunction: createBox() };
  const box = await sketch(id, `Click two opposite corners of ${what}.`, options);
  const bounds = box?.getExtent() as Bounds | undefined;
  return bounds && bounds[0] < bounds[2] && bounds[1] < bounds[3] ? bounds : undefined;
}

/** The keys that stand in for the pointer while a tool is in use. Says whether it took the key. */
export function sendKeyToTool(key: string, place: LonLat): boolean {
  const { draw, onClick } = activeTool.value ?? {};
  if (key === ' ' && draw) draw.appendCoordinates([viewCentre()]);
  else if (key === ' ' && onClick) onClick(place);
  else if (key === 'Backspace' && draw) draw.removeLastPoint();
  else if (key === 'Enter' && activeTool.value) finishTool();
  else return false;
  return true;
}

/** Keeps what has been drawn so far, if that is enough for a shape. */
export function finishTool(): void {
  const tool = activeTool.value;
  const [sketched] = tool?.draw?.getOverlay().getSource()?.getFeatures().filter(isSketch) ?? [];
  if (sketched) tool?.draw?.finishDrawing();
  else stopTool();
}

/** A sketch has one vertex more than was clicked, under the pointer, and a ring repeats its first. */
function isSketch(feature: { getGeometry(): OlGeometry | undefined }): boolean {
  const geometry = fromOlGeometry(feature.getGeometry()!);
  return geometry.type === 'Polygon'
    ? geometry.coordinates[0].length >= 5
    : geometry.type === 'LineString' && geometry.coordinates.length >= 3;
}
