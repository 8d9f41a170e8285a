import { KM_PER_LAT, KM_PER_LON, lengthAt } from './degree-lengths';
import { NO_EFFECT, type Effect, type Feature } from './features';
import { latitudeTowards, radiusKm, type Outline, type OutlineEdge, type Part } from './outlines';
import { crossingShare } from './plane-geometry';

/** An edge whose buffer may end in a square, laid out in kilometres. */
class Rim {
  readonly feature: Feature;
  private readonly lon: number;
  private readonly lat: number;
  private readonly kmPerLon: number;
  private readonly kmPerLat: number;
  private readonly lengthKm: number;
  /** Its direction. */
  private readonly east: number;
  private readonly north: number;
  /** The shares of the line last given to `meet` between which it is in the buffer. */
  enters = 0.5;
  leaves = 0.5;

  constructor(edge: OutlineEdge, squareLat: number) {
    const scaleLat = latitudeTowards(edge, squareLat);
    this.feature = edge.outline.feature;
    this.lon = edge.x1;
    this.lat = edge.y1;
    this.kmPerLon = lengthAt(KM_PER_LON, scaleLat);
    this.kmPerLat = lengthAt(KM_PER_LAT, scaleLat);
    const eastKm = (edge.x2 - edge.x1) * this.kmPerLon;
    const northKm = (edge.y2 - edge.y1) * this.kmPerLat;
    this.lengthKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    this.east = this.lengthKm ? eastKm / this.lengthKm : 1;
    this.north = this.lengthKm ? northKm / this.lengthKm : 0;
  }

  holds(lon: number, lat: number, depthKm: number): boolean {
    const x = (lon - this.lon) * this.kmPerLon;
    const y = (lat - this.lat) * this.kmPerLat;
    const along = x * this.east + y * this.north;
    const beyond = along < 0 ? along : Math.max(0, along - this.lengthKm);
    return beyond ** 2 + (y * this.east - x * this.north) ** 2 < radiusKm(this.feature, depthKm) ** 2;
  }

  /** The buffer is a strip with a disc at each end. It is convex, so a line is in it once, from the first entry to the last exit. */
  meet({ lon, lat, dLon, dLat, depthKm }: Passage): void {
    const { east, north, lengthKm } = this;
    const radius = radiusKm(this.feature, depthKm);
    const x = (lon - this.lon) * this.kmPerLon;
    const y = (lat - this.lat) * this.kmPerLat;
    const across = y * east - x * north;
    const dAcross = dLat * this.kmPerLat * east - dLon * this.kmPerLon * north;
    this.enters = Infinity;
    this.leaves = -Infinity;
    if (Math.min(across, across + dAcross) >= radius || Math.max(across, across + dAcross) <= -radius) return;
    const along = x * east + y * north;
    const dAlong = dLon * this.kmPerLon * east + dLat * this.kmPerLat * north;
    const side = (-radius - across) / dAcross;
    const otherSide = (radius - across) / dAcross;
    const start = -along / dAlong;
    const end = (lengthKm - along) / dAlong;
    const enters = Math.max(Math.min(side, otherSide), Math.min(start, end));
    const leaves = Math.min(Math.max(side, otherSide), Math.max(start, end));
    if (enters < leaves) {
      this.enters = enters;
      this.leaves = leaves;
    }
    if (Math.min(along, along + dAlong) > 0 && Math.max(along, along + dAlong) < lengthKm) return;
    const squared = dAlong * dAlong + dAcross * dAcross;
    for (let disc = 0; disc < 2; disc++) {
      const fromDisc = along - disc * lengthKm;
      const middle = -(fromDisc * dAlong + across * dAcross) / squared;
      const half = Math.sqrt(middle * middle - (fromDisc * fromDisc + across * across - radius * radius) / squared);
      if (!(half > 0)) continue;
      this.enters = Math.min(this.enters, middle - half);
      this.leaves = Math.max(this.leaves, middle + half);
    }
  }
}

/** A straight line within one square, at one depth. */
export class Passage {
  lon = 0.5;
  lat = 0.5;
  dLon = 0.5;
  dLat = 0.5;
  depthKm = 0.5;
  /** From `Square.cut`: the first `cuts` of them are the shares at which the effect may change, in order, ending with 1. */
  readonly shares: number[] = [NaN];
  cuts = 0;

  addCut(share: number): void {
    let i = this.cuts++;
    for (; i > 0 && this.shares[i - 1] > share; i--) this.shares[i] = this.shares[i - 1];
    this.shares[i] = share;
  }
}

/** What a square of the quadtree is made from. */
export interface Contents {
  /** The edges that run through it, those of one outline together. */
  edges: OutlineEdge[];
  /** The edges whose buffers may end in it. */
  buffered: OutlineEdge[];
  /** The polygons that hold its centre. */
  around: Outline[];
  /** The features whose buffers cover all of it. */
  covering: Feature[];
  /** Polygons that may reach it, and are left to its smaller squares. They are in none of the above. */
  waiting: Part[];
}

export class Square {
  /** Set where it is the same all over, and no line is crossed. */
  readonly effect?: Effect;
  readonly children?: (Square | undefined)[];
  /** The edges of the lines that cost something to cross. */
  readonly crossable: OutlineEdge[];
  private readonly rims: Rim[];
  private readonly hasPolygonEdges: boolean;
  private readonly atCentre: Effect;
  /** Of the features that have no edge in it. */
  private throughout: Effect | undefined = undefined;

  constructor(
    readonly lon: number,
    readonly lat: number,
    readonly half: number,
    readonly contents: Contents,
    isDivided: boolean,
    readonly parent?: Square,
  ) {
    const { edges, buffered, around, waiting } = contents;
    this.children = isDivided ? [undefined, undefined, undefined, undefined] : undefined;
    this.crossable = edges.filter(({ outline }) => !isDivided && outline.feature.crossingCost !== undefined);
    this.rims = [];
    if (!isDivided) for (const edge of buffered) this.rims.push(new Rim(edge, lat));
    this.hasPolygonEdges = edges.some(({ outline }) => outline.closed);
    this.atCentre = this.effectOf(around);
    this.effect = edges.length || buffered.length || waiting.length ? undefined : this.atCentre;
  }

  /** The polygons that hold a point: those of the centre, switched by each edge in between. */
  polygonsAround(lon: number, lat: number): Outline[] {
    let { around } = this.contents;
    for (const edge of this.hasPolygonEdges ? this.contents.edges : []) {
      const { outline } = edge;
      if (!outline.closed || crossingShare(edge, this.lon, this.lat, lon, lat) < 0) continue;
      around = around.includes(outline) ? around.filter((other) => other !== outline) : [...around, outline];
    }
    return around;
  }

  effectAt(lon: number, lat: number, depthKm: number): Effect {
    let effect = this.withoutRimsAt(lon, lat);
    for (const rim of this.rims) if (rim.holds(lon, lat, depthKm)) effect = effect.with(rim.feature);
    return effect;
  }

  /** Finds where the effect may change along a passage. */
  cut(passage: Passage): void {
    const { lon, lat, dLon, dLat } = passage;
    passage.cuts = 0;
    for (const rim of this.rims) {
      rim.meet(passage);
      if (rim.enters > 0 && rim.enters < 1) passage.addCut(rim.enters);
      if (rim.leaves > 0 && rim.leaves < 1) passage.addCut(rim.leaves);
    }
    if (this.hasPolygonEdges) {
      for (const edge of this.contents.edges) {
        const share = edge.outline.closed ? crossingShare(edge, lon, lat, lon + dLon, lat + dLat) : -1;
        if (share > 0) passage.addCut(share);
      }
    }
    passage.addCut(1);
  }

  /** At a share of the passage last cut. */
  effectAlong({ lon, lat, dLon, dLat }: Passage, share: number): Effect {
    let effect = this.withoutRimsAt(lon + share * dLon, lat + share * dLat);
    for (const rim of this.rims) if (share > rim.enters && share < rim.leaves) effect = effect.with(rim.feature);
    return effect;
  }

  private withoutRimsAt(lon: number, lat: number): Effect {
    if (!this.hasPolygonEdges) return this.atCentre;
    const { edges, around } = this.contents;
    // As `polygonsAround`, but with no list made: under a sediment map this is asked for nearly every piece of every line.
    let effect = (this.throughout ??= this.effectOf(
      around.filter((one) => !edges.some(({ outline }) => outline === one)),
    ));
    let isAsAtCentre = true;
    let isSwitched = false;
    for (let i = 0; i < edges.length; i++) {
      const { outline } = edges[i];
      if (!outline.closed) continue;
      if (crossingShare(edges[i], this.lon, this.lat, lon, lat) >= 0) isSwitched = !isSwitched;
      if (i + 1 < edges.length && edges[i + 1].outline === outline) continue;
      if (around.includes(outline) !== isSwitched) effect = effect.with(outline.feature);
      isAsAtCentre &&= !isSwitched;
      isSwitched = false;
    }
    return isAsAtCentre ? this.atCentre : effect;
  }

  private effectOf(around: readonly Outline[]): Effect {
    let effect = NO_EFFECT;
    for (const feature of this.contents.covering) effect = effect.with(feature);
    for (const { feature } of around) effect = effect.with(feature);
    return effect;
  }
}
