// Finds the features over a place or along a line, through a quadtree that grows only where it is asked. Each square keeps
// just the edges that can change anything inside it, so a feature costs nothing where it is absent or covers all.
import { lonNear, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import type { Effect, Feature } from './features';
import type { Line } from './line';
import { bufferOver, hasBuffer, isHiddenFrom, partsOfFeatures, runsThrough, type Part, type Patch } from './outlines';
import type { Seabed } from './seabed';
import { Square, type Contents } from './square';

/** Off any round number, so that no centre falls on an edge that a person typed. */
const ROOT_CENTRE: LonLat = [0.000_137_035_9, 0.000_161_803_3];
/** A square with edges is no larger than this, so that one scale serves all of it. */
const COARSEST_HALF_DEG = 0.03;
const FINEST_HALF_DEG = 0.0005;
/** A polygon's edges are made only for squares this small, so all the world's seas cost no more than those nearby. */
const WAITING_HALF_DEG = 6;
/** A square is divided if it has more edges than this, beyond a few for each outline, which no dividing would remove. */
const EDGES_PER_SQUARE = 8;
const EDGES_PER_OUTLINE = 3;
/** A buffer that depends on depth is judged by the depths within a square from this size down. */
const SURVEYED_HALF_DEG = 0.1;
export const DEEPEST_SEA_KM = 12;
/** The squares last found are kept in a lattice that repeats over the map. A slot is as large as a square with edges. */
const SLOTS_PER_DEGREE = 2 ** 13 / 360;
const SLOTS_ACROSS = 256;
/** An outline that runs along the side of a box counts as running through it, whatever rounding does. */
const TOUCHING_DEG = 1e-9;

function isDivided({ edges, buffered, waiting }: Contents, half: number): boolean {
  const count = edges.length + buffered.length + waiting.length;
  if (half > COARSEST_HALF_DEG) return count > 0;
  if (count <= EDGES_PER_SQUARE || half <= FINEST_HALF_DEG) return false;
  const outlines = new Set([...edges, ...buffered].map(({ outline }) => outline));
  return count > EDGES_PER_SQUARE + EDGES_PER_OUTLINE * (outlines.size - 1);
}

const holds = ({ lon, lat, half }: Square, patch: Patch): boolean =>
  Math.abs(patch.lon - lon) + patch.halfLon < half && Math.abs(patch.lat - lat) + patch.halfLat < half;

export class FeatureIndex {
  private readonly root: Square;
  private last: Square;
  private readonly recent: Square[];

  constructor(
    features: readonly Feature[],
    private readonly seabed: Seabed,
  ) {
    const parts = partsOfFeatures(features, DEEPEST_SEA_KM);
    const canWait = ({ outline }: Part): boolean => outline.closed && !hasBuffer(outline.feature);
    const present = parts.filter((part) => !canWait(part));
    const edges = present.flatMap((part) => part.edges);
    const contents = {
      edges: edges.filter(({ outline: { closed, feature } }) => closed || feature.crossingCost !== undefined),
      buffered: edges.filter(({ outline }) => hasBuffer(outline.feature)),
      around: present.filter((part) => part.holds(...ROOT_CENTRE)).map(({ outline }) => outline),
      covering: [],
      waiting: parts.filter(canWait),
    };
    this.root = new Square(...ROOT_CENTRE, 180, contents, isDivided(contents, 180));
    let leaf = this.root;
    while (leaf.children) leaf = this.childOf(leaf, 0);
    this.last = leaf;
    this.recent = new Array(SLOTS_ACROSS ** 2).fill(leaf);
  }

  /** The square ahead on a line, whose clear way it ends at the square's edge. */
  squareAlong(line: Line): Square {
    const lon = lonNear(line.aheadLon, this.root.lon);
    const square = this.squareAt(lon, line.aheadLat);
    const across = square.half * Math.abs(line.sharePerLon) + (square.lon - lon) * line.sharePerLon;
    const up = square.half * Math.abs(line.sharePerLat) + (square.lat - line.aheadLat) * line.sharePerLat;
    // Along an axis on which the line does not move, these are infinite or no number at all.
    if (across < line.clear) line.clear = across > 0 ? across : 0;
    if (up < line.clear) line.clear = up > 0 ? up : 0;
    return square;
  }

  /** `lon` is written as the squares' own are. */
  private squareAt(lon: number, lat: number): Square {
    let square = this.last;
    if (Math.abs(lon - square.lon) <= square.half && Math.abs(lat - square.lat) <= square.half) return square;
    // A route that is being finished comes back to the same few squares again and again.
    const column = ((lon - this.root.lon + 360) * SLOTS_PER_DEGREE) & (SLOTS_ACROSS - 1);
    const row = ((lat - this.root.lat + 360) * SLOTS_PER_DEGREE) & (SLOTS_ACROSS - 1);
    const slot = row * SLOTS_ACROSS + column;
    square = this.recent[slot];
    if (Math.abs(lon - square.lon) > square.half || Math.abs(lat - square.lat) > square.half) square = this.last;
    while (square.parent && (Math.abs(lon - square.lon) > square.half || Math.abs(lat - square.lat) > square.half))
      square = square.parent;
    while (square.children) square = this.childOf(square, (lon >= square.lon ? 1 : 0) + (lat >= square.lat ? 2 : 0));
    return (this.last = this.recent[slot] = square);
  }

  effectAt(lon: number, lat: number, depthKm: number): Effect {
    const near = lonNear(lon, this.root.lon);
    const square = this.squareAt(near, lat);
    return square.effect ?? square.effectAt(near, lat, depthKm);
  }

  /** The effect all over a box with these depths, if no outline runs through it and no buffer ends in it. */
  effectThroughout(box: Bounds, leastDepthKm: number, mostDepthKm: number): Effect | undefined {
    const halfLon = (box[2] - box[0]) / 2 + TOUCHING_DEG;
    const halfLat = (box[3] - box[1]) / 2 + TOUCHING_DEG;
    const lon = lonNear((box[0] + box[2]) / 2, this.root.lon);
    const lat = (box[1] + box[3]) / 2;
    const patch: Patch = { lon, lat, halfLon, halfLat, leastDepthKm, mostDepthKm };
    const effect = this.effectAt(lon, lat, (leastDepthKm + mostDepthKm) / 2);
    let around = this.last;
    while (around.parent && !holds(around, patch)) around = around.parent;
    const isEven =
      this.isEven(around, patch, effect) &&
      (holds(around, patch) || this.isEven(around, { ...patch, lon: lon - Math.sign(lon) * 360 }, effect));
    return isEven ? effect : undefined;
  }

  /** Whether all of a patch that lies in a square has this effect. */
  private isEven(square: Square, patch: Patch, effect: Effect): boolean {
    if (square.children && (square.half > patch.halfLat || square.contents.waiting.length)) {
      for (let quadrant = 0; quadrant < 4; quadrant++) {
        const eastward = (quadrant & 1 ? 1 : -1) * (patch.lon - square.lon);
        const northward = (quadrant & 2 ? 1 : -1) * (patch.lat - square.lat);
        if (eastward < -patch.halfLon || eastward > square.half + patch.halfLon) continue;
        if (northward < -patch.halfLat || northward > square.half + patch.halfLat) continue;
        if (!this.isEven(this.childOf(square, quadrant), patch, effect)) return false;
      }
      return true;
    }
    if (square.effect === effect) return true;
    const { edges, buffered, covering, around } = square.contents;
    for (const edge of edges) if (runsThrough(edge, patch)) return false;
    const whole = [...covering];
    const ending: Feature[] = [];
    for (const edge of buffered) {
      const relation = bufferOver(edge, patch);
      if (relation !== 'apart') (relation === 'covers' ? whole : ending).push(edge.outline.feature);
    }
    for (const feature of ending) if (!whole.includes(feature)) return false;
    // A buffer may also end just between two squares.
    for (const feature of covering) if (!effect.features.includes(feature)) return false;
    for (const { feature } of around) whole.push(feature);
    for (const feature of effect.features) if (hasBuffer(feature) && !whole.includes(feature)) return false;
    return true;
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
    let around = parent.polygonsAround(lon, lat);
    const waiting = parent.contents.waiting.filter((part) => part.mayReach(patch));
    for (const part of half <= WAITING_HALF_DEG ? waiting.splice(0) : []) {
      for (const edge of part.edges) if (runsThrough(edge, patch)) edges.push(edge);
      if (part.holds(lon, lat)) around = [...around, part.outline];
    }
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
    const contents = { edges, buffered, around, covering, waiting };
    return new Square(lon, lat, half, contents, isDivided(contents, half), parent);
  }
}
