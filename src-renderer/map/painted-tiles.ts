import ImageTile from 'ol/source/ImageTile';
import { createXYZ } from 'ol/tilegrid';

export const TILE_SCALE = devicePixelRatio > 1.25 ? 2 : 1;
export const TILE_SIZE_PX = 256 * TILE_SCALE;
/** A tile is enlarged by no more than this, which would blur its lines, before the next level takes over. */
export const MOST_STRETCH = 1.3;

type Painter = (zoom: number, x: number, y: number) => OffscreenCanvas | Promise<OffscreenCanvas>;

/** Tiles painted on the processor, since a machine with no GPU has no WebGL. */
export class PaintedTiles extends ImageTile {
  private painting = 0;

  constructor(paint: Painter) {
    super({
      loader: async (zoom, x, y) => (await paint(zoom, x, y)).transferToImageBitmap(),
      tileGrid: createXYZ({ maxZoom: 17 }),
      zDirection: (resolution, coarser) => resolution - coarser / MOST_STRETCH,
      wrapX: true,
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
