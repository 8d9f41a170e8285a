// Finds the features over a place or along a line, through a quadtree that grows only where it is asked. Each square keeps
// just the edges that can change anything inside it, so a feature costs nothing where it is absent or covers all.
import { lonNear, type Bounds, type LonLat } from '../../domain/geo/geodesy';
import type { Effect, Feature } from './features';
import { bufferOver, hasBuffer, isHiddenFrom, outlinesOf, runsThrough, type Patch } from './outlines';
import type { Seabed } from './seabed';
import { Square, type Contents } from './square';

/** Off any round number, so that no centre falls on an edge that a person typed. */
const ROOT_CENTRE: LonLat = [0.000_137_035_9, 0.000_161_803_3];
/** A square with edges is no larger than this, so that one scale serves all of it. */
const COARSEST_HALF_DEG = 0.03;
const FINEST_HALF_DEG = 0.0005;
/** A square is divided if it has more edges than this, beyond a few for each outline, which no dividing would remove. */
const EDGES_PER_SQUARE = 8;
const EDGES_PER_OUTLINE = 3;
/** A buffer that depends on depth is judged by the depths within a square from this size down. */
const SURVEYED_HALF_DEG = 0.1;
const DEEPEST_SEA_KM = 12;

function isDivided({ edges, buffered }: Contents, half: number): boolean {
  const count = edges.length + buffered.length;
  if (half > COARSEST_HALF_DEG) return count > 0;
  if (count <= EDGES_PER_SQUARE || half <= FINEST_HALF_DEG) return false;
  const outlines = new Set([...edges, ...buffered].map(({ outline }) => outline));
  return count > EDGES_PER_SQUARE + EDGES_PER_OUTLINE * (outlines.size - 1);
}

export class FeatureIndex {
  private readonly root: Square;
  private last: Square;

  constructor(
    features: readonly Feature[],
    private readonly seabed: Seabed,
  ) {
    const { edges, around } = outlinesOf(features, DEEPEST_SEA_KM, ROOT_CENTRE);
    const contents = {
      edges: edges.filter(({ outline: { closed, feature } }) => closed || feature.crossingCost !== undefined),
      buffered: edges.filter(({ outline }) => hasBuffer(outline.feature)),
      around,
      covering: [],
    };
    this.root = this.last = new Square(...ROOT_CENTRE, 180, contents, isDivided(contents, 180));
  }

  /** What to add to a longitude to reach the squares' own. */
  shiftFor(lon: number): number {
    return -360 * Math.round((lon - this.root.lon) / 360);
  }

  /** `lon` is shifted already. */
  squareAt(lon: number, lat: number): Square {
    let square = this.last;
    while (square.parent && (Math.abs(lon - square.lon) > square.half || Math.abs(lat - square.lat) > square.half))
      square = square.parent;
    while (square.children) square = this.childOf(square, (lon >= square.lon ? 1 : 0) + (lat >= square.lat ? 2 : 0));
    return (this.last = square);
  }

  effectAt(lon: number, lat: number, depthKm: number): Effect {
    const near = lon + this.shiftFor(lon);
    const square = this.squareAt(near, lat);
    return square.effect ?? square.effectAt(near, lat, depthKm);
  }

  /** The effect all over a box with these depths, if no outline runs through it and no buffer ends in it. */
  effectThroughout([west, south, east, north]: Bounds, leastDepthKm: number, mostDepthKm: number): Effect | undefined {
    const halfLon = (east - west) / 2;
    const halfLat = (north - south) / 2;
    const lon = lonNear(west + halfLon, this.root.lon);
    const lat = south + halfLat;
    let common: Effect | undefined;
    const isEven = (square: Square, patch: Patch): boolean => {
      if (
        Math.abs(patch.lon - square.lon) > square.half + halfLon ||
        Math.abs(lat - square.lat) > square.half + halfLat
      )
        return true;
      if (square.children && square.half > halfLat)
        return [0, 1, 2, 3].every((i) => isEven(this.childOf(square, i), patch));
      const { edges, buffered, covering } = square.contents;
      if (edges.some((edge) => runsThrough(edge, patch))) return false;
      common ??= this.effectAt(lon, lat, (leastDepthKm + mostDepthKm) / 2);
      const covers = buffered
        .filter((edge) => bufferOver(edge, patch) === 'covers')
        .map(({ outline }) => outline.feature);
      if (buffered.some((edge) => !covers.includes(edge.outline.feature) && bufferOver(edge, patch) === 'ends'))
        return false;
      // A buffer may also end just between two squares.
      const here = [...covering, ...covers, ...square.contents.around.map(({ feature }) => feature)];
      return (
        covering.every((feature) => common!.features.includes(feature)) &&
        common.features.every((feature) => !hasBuffer(feature) || here.includes(feature))
      );
    };
    const patch = { lon, lat, halfLon, halfLat, leastDepthKm, mostDepthKm };
    return isEven(this.root, patch) && isEven(this.root, { ...patch, lon: lon - Math.sign(lon) * 360 })
      ? common
      : undefined;
  }

  private childOf(parent: Square, quadrant: number): Square {
    return (parent.children![quadrant] ??= this.newChild(parent, quadrant));
  }

  private newChild(parent: Square, quadrant: number): Square {
    const half = parent.half / 2;
    const lon = parent.lon + (quadrant & 1 ? half : -half);
    const lat = parent.lat + (quadrant & 2 ? half : -half);
    const patch: Patch = { lon, lat, halfLon: half, halfLat: half, leastDepthKm: 0, mostDepthKm: DEEPEST_SEA_KM };
    if (half <= SURVEYED_HALF_DEG && parent.contents.buffered.some(({ outline }) => outline.feature.separationDepths)) {
      const { least, most } = this.seabed.survey([lon - half, lat - half, lon + half, lat + half]);
      patch.leastDepthKm = least === Infinity ? 0 : Math.max(0, -most) / 1000;
      patch.mostDepthKm = Math.max(0, -least) / 1000;
    }
    const edges = parent.contents.edges.filter((edge) => runsThrough(edge, patch));
    const around = parent.polygonsAround(lon, lat);
    const covering = [...parent.contents.covering];
    const ending = parent.contents.buffered.filter((edge) => {
      const relation = bufferOver(edge, patch);
      if (relation === 'covers' && !covering.includes(edge.outline.feature)) covering.push(edge.outline.feature);
      return relation === 'ends';
    });
    // A polygon's buffer adds nothing inside the polygon.
    const inside = around.filter((outline) => !edges.some((edge) => edge.outline === outline));
    const buffered = ending.filter(
      (edge) =>
        !covering.includes(edge.outline.feature) &&
        !inside.includes(edge.outline) &&
        !(half <= SURVEYED_HALF_DEG && isHiddenFrom(edge, patch)),
    );
    const contents = { edges, buffered, around, covering };
    return new Square(lon, lat, half, contents, isDivided(contents, half), parent);
  }
}
