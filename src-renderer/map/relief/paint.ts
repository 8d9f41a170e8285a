import { formatNumber } from '@domain/text/format';
import { colourTable, LAND_HEIGHTS_M, rgbOf, SEA_DEPTHS_M } from '@domain/drawing/relief-colours';
import { canvasOf, TILE_SCALE, TILE_SIZE_PX } from '../painted-tiles';
import { withAlpha, type Palette } from '../palette';
import { FONT_FAMILY } from '../styles';
import type { DepthFit } from './depths-in-view';
import type { ReliefPixels } from './resample';

export interface ReliefLook extends Partial<DepthFit> {
  palette: Palette;
  shading?: boolean;
  contours?: boolean;
  coastline?: boolean;
  /** Pales the world relief, where the scenario does not plan on it. */
  paleBackdrop?: boolean;
}

/** The relief has one pixel more than the tile on every side, from which slopes at the edges are found. */
const STRIDE = TILE_SIZE_PX + 2;
const METRES_PER_SHADE = 5;
/** Shadows keep more of their blue, so that the sea does not turn grey. */
const SHADOW = [0.42, 0.34, 0.24];
const BACKDROP_PALING = 0.45;
const LABEL_MARGIN_PX = 28 * TILE_SCALE;

const WIDEST_INTERVAL_M = 2000;

const tables = new WeakMap<string[], Uint8Array>();

function shadesOf(colours: string[], stopsM: number[]): Uint8Array {
  if (!tables.has(colours)) tables.set(colours, colourTable(colours, stopsM, stopsM.at(-1)! / METRES_PER_SHADE + 1));
  return tables.get(colours)!;
}

function paintGround(data: Uint8ClampedArray, { elevationM, light }: ReliefPixels, look: ReliefLook): void {
  const { depthScale = 1 } = look;
  const [sea, land] = [shadesOf(look.palette.sea, SEA_DEPTHS_M), shadesOf(look.palette.land, LAND_HEIGHTS_M)];
  for (let j = 0, out = 0; j < TILE_SIZE_PX; j++) {
    for (let i = 0, at = (j + 1) * STRIDE + 1; i < TILE_SIZE_PX; i++, at++, out += 4) {
      if (Number.isNaN(elevationM[at])) continue;
      const shades = elevationM[at] > 0 ? land : sea;
      const metresPerShade = METRES_PER_SHADE * (shades === sea ? depthScale : 1);
      const shade = Math.min(shades.length - 3, 3 * Math.floor(Math.abs(elevationM[at]) / metresPerShade));
      const lit = look.shading ? light[at] * (shades === land ? 0.7 : 1) : 0;
      for (let c = 0; c < 3; c++) {
        const colour = shades[shade + c];
        data[out + c] =
          colour +
          (lit > 0 ? 0.17 * lit * (255 - colour) + 6 * lit : (shades === land ? 0.34 : SHADOW[c]) * lit * colour);
      }
      data[out + 3] = 255;
    }
  }
}

interface ContourLabel {
  x: number;
  y: number;
  angle: number;
  depthM: number;
}

/** Inks each pixel by its distance from the nearest contour, which needs no tracing. Gives the best place for a label. */
function paintLines(
  data: Uint8ClampedArray,
  { elevationM: z, coarsest }: ReliefPixels,
  look: ReliefLook,
): ContourLabel | undefined {
  const { contourIntervalM: intervalM = WIDEST_INTERVAL_M } = look;
  const [shore, contour] = [rgbOf(look.palette.shore), rgbOf(look.palette.contour)];
  let label: ContourLabel | undefined;
  let leastBend = 0.25;
  for (let y = 0, out = 0; y < TILE_SIZE_PX; y++) {
    for (let x = 0, at = (y + 1) * STRIDE + 1; x < TILE_SIZE_PX; x++, at++, out += 4) {
      const dx = (z[at + 1] - z[at - 1]) / 2;
      const dy = (z[at + STRIDE] - z[at - STRIDE]) / 2;
      const risePerPx = Math.sqrt(dx * dx + dy * dy) * TILE_SCALE;
      const levelM = Math.min(0, Math.round(z[at] / intervalM) * intervalM);
      const cover = 1 - Math.abs(z[at] - levelM) / risePerPx;
      if (!(cover > 0) || !(levelM ? look.contours : look.coastline)) continue;
      if (levelM ? look.paleBackdrop && coarsest[at] : !touchesShore(z, at)) continue;
      // Contours fade where they would crowd into a smear.
      const strength = levelM ? 0.4 * cover * Math.min(1, intervalM / risePerPx / 7) : 0.9 * cover;
      const ink = levelM ? contour : shore;
      for (let c = 0; c < 3; c++) data[out + c] += strength * (ink[c] - data[out + c]);

      const inside = Math.min(x, y, TILE_SIZE_PX - x, TILE_SIZE_PX - y) > LABEL_MARGIN_PX;
      if (!levelM || cover < 0.7 || !inside || intervalM / risePerPx < 12) continue;
      const reach = (16 * TILE_SCALE * TILE_SCALE) / risePerPx;
      const along = Math.round(dx * reach) * STRIDE - Math.round(dy * reach);
      const bend = (Math.abs(z[at + along] - levelM) + Math.abs(z[at - along] - levelM)) / (16 * risePerPx);
      if (bend < leastBend) [leastBend, label] = [bend, { x, y, angle: Math.atan(-dx / dy), depthM: -levelM }];
    }
  }
  return label;
}

/** A flat shelf or plain comes near zero without crossing it. */
function touchesShore(z: Float32Array, at: number): boolean {
  const dry = z[at] > 0;
  return z[at - 1] > 0 !== dry || z[at + 1] > 0 !== dry || z[at - STRIDE] > 0 !== dry || z[at + STRIDE] > 0 !== dry;
}

function paleBackdrop(data: Uint8ClampedArray, { coarsest }: ReliefPixels, { palette }: ReliefLook): void {
  const veil = rgbOf(palette.halo);
  for (let j = 0, out = 0; j < TILE_SIZE_PX; j++) {
    for (let i = 0, at = (j + 1) * STRIDE + 1; i < TILE_SIZE_PX; i++, at++, out += 4) {
      if (coarsest[at]) for (let c = 0; c < 3; c++) data[out + c] += BACKDROP_PALING * (veil[c] - data[out + c]);
    }
  }
}

export function paintRelief(relief: ReliefPixels, zoom: number, look: ReliefLook): OffscreenCanvas {
  const image = new ImageData(TILE_SIZE_PX, TILE_SIZE_PX);
  paintGround(image.data, relief, look);
  const label = paintLines(image.data, relief, look);
  if (look.paleBackdrop) paleBackdrop(image.data, relief, look);
  const context = canvasOf(image);
  if (label && zoom > 4) {
    context.translate(label.x, label.y);
    context.rotate(label.angle);
    context.font = `italic ${11 * TILE_SCALE}px ${FONT_FAMILY}`;
    context.textAlign = 'center';
    context.textBaseline = 'bottom';
    context.fillStyle = withAlpha(look.palette.contour, 0.9);
    context.fillText(formatNumber(label.depthM), 0, 0);
  }
  return context.canvas;
}
