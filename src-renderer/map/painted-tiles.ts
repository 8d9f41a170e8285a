import { EQUATORIAL_RADIUS_KM } from '@domain/geo/geodesy';
import ImageTile from 'ol/source/ImageTile';
import TileGrid from 'ol/tilegrid/TileGrid';
import { MAX_ZOOM } from './view';

export const TILE_SCALE = devicePixelRatio > 1.25 ? 2 : 1;
export const TILE_SIZE_PX = 256 * TILE_SCALE;
/** Twice the usual, so that no tile is stretched or shrunk enough to blur its lines. */
const LEVELS_PER_ZOOM = 2;
const MOST_STRETCH = 1.1;
const HALF_WORLD_M = 1000 * Math.PI * EQUATORIAL_RADIUS_KM;

// With no extent, the columns run on round the world.
/** At zoom 0, as in every web map. */
const WORLD_WIDTH_PX = 256;

const tileGrid = new TileGrid({
  origin: [-HALF_WORLD_M, HALF_WORLD_M],
  resolutions: Array.from(
    { length: MAX_ZOOM * LEVELS_PER_ZOOM + 1 },
    (_, level) => (2 * HALF_WORLD_M) / WORLD_WIDTH_PX / 2 ** (level / LEVELS_PER_ZOOM),
  ),
});

type Painter = (zoom: number, x: number, y: number) => OffscreenCanvas | Promise<OffscreenCanvas>;

/** Tiles painted on the processor, since a machine with no GPU has no WebGL. */
export class PaintedTiles extends ImageTile {
  private painting = 0;

  constructor(paint: Painter) {
    super({
      loader: async (level, x, y) => (await paint(level / LEVELS_PER_ZOOM, x, y)).transferToImageBitmap(),
      tileGrid,
      zDirection: (resolution, coarser) => resolution - coarser / MOST_STRETCH,
      wrapX: false,
      transition: 0,
    });
  }

  override getTilePixelRatio(): number {
    return TILE_SCALE;
  }

  /** The old tiles stay on show until the new are ready. */
  repaint(): void {
    this.setKey(String(++this.painting));
  }
}

export function canvasOf(pixels: ImageData): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(pixels.width, pixels.height).getContext('2d')!;
  context.putImageData(pixels, 0, 0);
  return context;
}
