import {
  boundsContain,
  kmPerDegreeLat,
  kmPerDegreeLon,
  lonNear,
  type Bounds,
  type LonLat,
} from '../../../domain/geo/geodesy';
import { polygonsOf, type AreaGeometry } from '../../../domain/geo/geometry';
import type { Mesh } from '../../fields';
import {
  between,
  boundsOfLine,
  ringsContain,
  SHORE_OF_DATA_M,
  siteAtSea,
  unwrapRings,
  type Choice,
  type CostModel,
  type Site,
} from '../../pricing';

const LEAST_SAMPLES_ACROSS = 24;
/** More sites than this are thinned; finishing slides the landing between them. */
const MOST_SITES = 1500;

/** The shoreline inside an area. */
export class Shore {
  private readonly polygons: { rings: LonLat[][]; box: Bounds }[];

  constructor(
    private readonly model: CostModel,
    private readonly mesh: Mesh,
    area: AreaGeometry,
  ) {
    this.polygons = polygonsOf(area).map((polygon) => {
      const rings = unwrapRings(polygon);
      return { rings, box: boundsOfLine(rings[0]) };
    });
  }

  /** One point for each cell of the mesh that it runs through. */
  points(): LonLat[] {
    const { mesh } = this;
    const found = new Map<string, LonLat>();
    for (const { box } of this.polygons) {
      const shift = mesh.local([(box[0] + box[2]) / 2, 0])[0] - (box[0] + box[2]) / 2;
      const west = Math.max(box[0] + shift, mesh.bounds[0]);
      const east = Math.min(box[2] + shift, mesh.bounds[2]);
      const south = Math.max(box[1], mesh.bounds[1]);
      const north = Math.min(box[3], mesh.bounds[3]);
      if (west >= east || south >= north) continue;
      const columns = Math.max(LEAST_SAMPLES_ACROSS, Math.ceil((east - west) / mesh.shape.stepLon));
      const rows = Math.max(LEAST_SAMPLES_ACROSS, Math.ceil((north - south) / mesh.shape.stepLat));
      const placeAt = (x: number, y: number): LonLat => [
        west + (x / columns) * (east - west),
        south + (y / rows) * (north - south),
      ];
      const wet = new Uint8Array(columns + 1);
      const cross = (a: LonLat, b: LonLat, isWet: number): void => {
        const point = isWet ? this.shoreBetween(a, b) : this.shoreBetween(b, a);
        if (point) found.set(mesh.locate(point).map(Math.round).join(), point);
      };
      for (let y = 0; y <= rows; y++) {
        for (let x = 0; x <= columns; x++) {
          const isWet = Number(this.isWet(placeAt(x, y)));
          if (y && isWet !== wet[x]) cross(placeAt(x, y), placeAt(x, y - 1), isWet);
          if (x && isWet !== wet[x - 1]) cross(placeAt(x, y), placeAt(x - 1, y), isWet);
          wet[x] = isWet;
        }
      }
    }
    return [...found.values()];
  }

  /** Straight up or down the slope from a place, if the shore is within a few cells. */
  pointNear(place: LonLat): LonLat | undefined {
    const [east, north] = this.model.seabed.gradientAt(...place);
    const rise = Math.hypot(east, north);
    const isWet = this.isWet(place);
    for (let km = this.mesh.cellKm / 64; rise > 0 && km < 5 * this.mesh.cellKm; km *= 4) {
      const reach = ((isWet ? 1 : -1) * km) / rise;
      const other: LonLat = [
        place[0] + (east * reach) / kmPerDegreeLon(place[1]),
        place[1] + (north * reach) / kmPerDegreeLat(place[1]),
      ];
      if (this.isWet(other) !== isWet) return isWet ? this.shoreBetween(place, other) : this.shoreBetween(other, place);
    }
    return undefined;
  }

  private isWet([lon, lat]: LonLat): boolean {
    return this.model.seabed.elevationAt(lon, lat) <= 0;
  }

  /** On the wet side by a hair. */
  private shoreBetween(water: LonLat, land: LonLat): LonLat | undefined {
    let wet = 0;
    let dry = 1;
    for (let i = 0; i < 16; i++) {
      const middle = (wet + dry) / 2;
      if (this.isWet(between(water, land, middle))) wet = middle;
      else dry = middle;
    }
    const point = between(water, land, wet);
    const { model } = this;
    const isShore =
      model.seabed.elevationAt(...between(water, land, dry)) > 0 ||
      model.seabed.elevationAt(...point) >= -SHORE_OF_DATA_M;
    return isShore &&
      this.contains(point) &&
      boundsContain(this.mesh.bounds, point) &&
      model.perKmAt(...point) < Infinity
      ? point
      : undefined;
  }

  private contains([lon, lat]: LonLat): boolean {
    return this.polygons.some(({ rings, box }) => ringsContain(rings, lonNear(lon, (box[0] + box[2]) / 2), lat));
  }
}

export const thinned = <Item>(items: Item[]): Item[] =>
  items.filter((_, i) => i % Math.ceil(items.length / MOST_SITES) === 0);

export function coastChoice(name: string, shore: Shore, points: LonLat[], price: number, landingCost: number): Choice {
  const siteAt = (point: LonLat): Site => ({ ...siteAtSea(point, price, landingCost), choice });
  const siteNear = (place: LonLat): Site | undefined => {
    const point = shore.pointNear(place);
    return point && siteAt(point);
  };
  const choice: Choice = { kind: 'coast', name, sites: [], siteNear };
  choice.sites = thinned(points).map(siteAt);
  return choice;
}
