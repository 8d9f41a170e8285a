// Measures how much of a line breaks a soft laying limit. The router, the bill and the checks all use it.
//
// At each sample, each limit has an excess: positive where it is broken. Between two samples the excess is taken to
// change evenly, which puts the start of a breach at a definite place that moves smoothly as the line does. An interval
// that comes near a limit is halved, so that a breach cannot hide between samples.
import { boxAround, lonNear, type LonLat } from '../../../domain/geo/geodesy';
import type { LayingLimits } from '../../../domain/scenario/check-limits';
import { SHORE_M } from '../costs/depth-bands';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from '../ground/degree-lengths';
import type { LineEdge, OtherLines } from '../ground/other-lines';
import { distanceToEdge, nearestShare, type Edge } from '../ground/plane-geometry';
import { slopeDegOf, type Seabed } from '../ground/seabed';
import { Shores } from '../ground/shore-distance';
import { riseOf, SlopeMeter, steepestAround } from '../ground/slopes';
import { CalmGround } from './calm-ground';
import { partedKm, type Approach, type Neighbour, type Surroundings } from './surroundings';

export const SOFT_LIMITS = ['slope', 'sideSlope', 'shallow', 'separation', 'ownSeparation', 'nearShore'] as const;
export type SoftLimit = (typeof SOFT_LIMITS)[number];
const [SLOPE, SIDE_SLOPE, SHALLOW, SEPARATION, OWN_SEPARATION, NEAR_SHORE] = SOFT_LIMITS.keys();

/** A part of a stretch that breaks one limit. */
export interface Breach {
  limit: SoftLimit;
  fromShare: number;
  toShare: number;
  worstShare: number;
  /** Degrees, metres of depth, kilometres from the shore, or a distance in water depths. */
  value: number;
  /** The line or segment that it is too near. */
  subject: string;
}

class Sample {
  share = 0;
  elevationM = 0;
  readonly excess = new Float64Array(SOFT_LIMITS.length);
  /** For the two separations. */
  readonly nearestKm = new Float64Array(SOFT_LIMITS.length);
  readonly subjects = SOFT_LIMITS.map(() => '');
}

/** An interval is halved where a slope comes this near its limit, in metres for each metre. */
const NEAR_RISE = 0.06;
/** Near another line, intervals are halved until they are this short. */
const SHORTEST_NEAR_LINE_KM = 0.25;
const MOST_HALVINGS = 4;
/** Lines are kept clear of from this far beyond a crossing. */
const AT_CROSSING_KM = 0.05;

export class BreachMeter {
  /** Of the stretch last measured: the seabed that breaks any limit, and that which crowds one of our own segments. */
  breachKm = 0;
  crowdedKm = 0;
  private readonly mostRise: number;
  private readonly mostSideRise: number;
  private readonly calm: CalmGround;
  private readonly shores: Shores;
  private readonly meter = new SlopeMeter();
  private readonly samples: Sample[] = [];
  private readonly middles = Array.from({ length: MOST_HALVINGS }, () => new Sample());

  // The stretch being measured.
  private from: LonLat = [0, 0];
  private dLon = 0;
  private dLat = 0;
  private kmPerLon = 0;
  private kmPerLat = 0;
  private routeKm = 0;
  private surroundings!: Surroundings;
  private approaches: readonly Approach[] = [];
  private lineEdges: readonly LineEdge[] = [];
  private ownEdges: { neighbour: Neighbour; edges: readonly Edge[] }[] = [];
  private report?: (breach: Breach) => void;

  /**
   * `ownMargin`, for the router, asks that share more between our own segments, and asks it at the depth of either.
   * Otherwise a segment that just keeps its own distance could leave its neighbour in breach. It also parts them by
   * that share right from their node, so that no two lie on one line.
   */
  constructor(
    private readonly seabed: Seabed,
    private readonly lines: OtherLines,
    private readonly limits: Omit<LayingLimits, 'breachPerKm'>,
    private readonly ownMargin = 0,
  ) {
    this.mostRise = Math.min(riseOf(limits.maxSlopeDeg), Number.MAX_VALUE);
    this.mostSideRise = Math.min(riseOf(limits.maxSideSlopeDeg), Number.MAX_VALUE);
    const mostOnAnyHeading = Math.min(this.mostRise, this.mostSideRise);
    this.shores = new Shores(limits.minShoreDistanceKm ?? 0);
    this.calm = CalmGround.of(seabed, mostOnAnyHeading, limits.minDepthM, limits.minShoreDistanceKm ?? 0);
  }

  /** Of a stretch of a few kilometres, straight in degrees. */
  measure(from: LonLat, to: LonLat, surroundings: Surroundings, report?: (breach: Breach) => void): void {
    this.breachKm = this.crowdedKm = 0;
    this.from = from;
    this.dLon = lonNear(to[0] - from[0], 0);
    this.dLat = to[1] - from[1];
    this.kmPerLon = lengthAt(KM_PER_LON, from[1] + this.dLat / 2);
    this.kmPerLat = lengthAt(KM_PER_LAT, from[1] + this.dLat / 2);
    this.routeKm = Math.sqrt((this.dLon * this.kmPerLon) ** 2 + (this.dLat * this.kmPerLat) ** 2);
    this.surroundings = surroundings;
    this.report = report;
    if (!this.routeKm || this.isSurelyClear()) return;

    const { samples } = this;
    const intervals = Math.ceil(
      (2 * this.routeKm) / Math.min(this.cellKmAt(from), this.cellKmAt(to), 2 * this.routeKm),
    );
    let deepestM = 0;
    for (let i = 0; i <= intervals; i++) {
      this.sampleGround((samples[i] ??= new Sample()), i / intervals);
      if (-samples[i].elevationM > deepestM) deepestM = -samples[i].elevationM;
    }
    this.findLinesNear(deepestM / 1000, this.routeKm / intervals);
    for (let i = 0; i <= intervals; i++) this.sampleLines(samples[i]);
    for (let i = 0; i < intervals; i++) this.measureBetween(samples[i], samples[i + 1], 0);
  }

  private isSurelyClear(): boolean {
    const deepestM = this.calm.deepestUnder(this.from, this.dLon, this.dLat);
    if (Number.isNaN(deepestM)) return false;
    this.findLinesNear(deepestM / 1000, 0);
    return !this.lineEdges.length && !this.ownEdges.length;
  }

  private cellKmAt(at: LonLat): number {
    const grid = this.seabed.cursorAt(at[0], at[1])?.grid;
    return grid ? Math.min(grid.stepLon * this.kmPerLon, grid.stepLat * this.kmPerLat) : Infinity;
  }

  private findLinesNear(depthKm: number, intervalKm: number): void {
    const { from, lines, surroundings } = this;
    const separationKm = this.limits.minSeparationDepths * depthKm;
    if (this.lineEdges.length) this.lineEdges = [];
    if (this.ownEdges.length) this.ownEdges = [];
    if (!separationKm || (lines.isEmpty && !surroundings.neighbours.length)) return;
    const box = boxAround(from, [from[0] + this.dLon, from[1] + this.dLat], 1.2 * separationKm + intervalKm);
    const reachKm = 1.2 * separationKm + intervalKm + this.routeKm / 2;
    const isNear = (edge: Edge): boolean =>
      distanceToEdge(edge, from[0] + this.dLon / 2, from[1] + this.dLat / 2, this.kmPerLon, this.kmPerLat) < reachKm;
    if (!lines.isEmpty) this.lineEdges = lines.within(box).filter(isNear);
    if (this.lineEdges.length) {
      const { lineEdges } = this;
      this.approaches = surroundings.approaches.filter(({ line }) => lineEdges.some((edge) => edge.line === line));
    }
    for (const neighbour of surroundings.neighbours) {
      const edges = neighbour.edges.within(box);
      if (edges.length) this.ownEdges.push({ neighbour, edges });
    }
  }

  private sampleGround(sample: Sample, share: number): void {
    const { meter, kmPerLon, kmPerLat, routeKm } = this;
    const lon = this.from[0] + share * this.dLon;
    const lat = this.from[1] + share * this.dLat;
    const cursor = this.seabed.cursorAt(lon, lat);
    sample.share = share;
    sample.elevationM = cursor ? cursor.value(lon, lat) : NaN;
    if (!cursor) return;
    sample.excess[SHALLOW] = this.limits.minDepthM ? this.limits.minDepthM + sample.elevationM : -Infinity;
    const { minShoreDistanceKm: offshoreKm } = this.limits;
    sample.excess[NEAR_SHORE] = offshoreKm ? offshoreKm - this.shores.of(cursor.grid).kmAt(lon, lat) : -Infinity;
    // On gentle ground neither this sample nor one beside it is near a limit, so its own slopes have no say.
    const steepest = steepestAround(cursor);
    const isGentle = steepest + NEAR_RISE < Math.min(this.mostRise, this.mostSideRise);
    if (!isGentle)
      meter.measure(
        cursor.grid,
        lon,
        lat,
        kmPerLon,
        kmPerLat,
        (this.dLon * kmPerLon) / routeKm,
        (this.dLat * kmPerLat) / routeKm,
      );
    sample.excess[SLOPE] = (isGentle ? steepest : Math.abs(meter.along)) - this.mostRise;
    sample.excess[SIDE_SLOPE] = (isGentle ? steepest : Math.abs(meter.across)) - this.mostSideRise;
  }

  private sampleLines(sample: Sample): void {
    sample.excess[SEPARATION] = sample.excess[OWN_SEPARATION] = -Infinity;
    if (!this.lineEdges.length && !this.ownEdges.length) return;
    const lon = this.from[0] + sample.share * this.dLon;
    const lat = this.from[1] + sample.share * this.dLat;
    const separationKm = (this.limits.minSeparationDepths * Math.max(0, -sample.elevationM)) / 1000;
    for (const edge of this.lineEdges) {
      const km = distanceToEdge(edge, lon, lat, this.kmPerLon, this.kmPerLat);
      if (!(separationKm - km > sample.excess[SEPARATION])) continue;
      let neededKm = separationKm;
      for (const { line, at, spread } of this.approaches) {
        if (line === edge.line) neededKm = Math.min(neededKm, spread * (this.kmTo(at, lon, lat) - AT_CROSSING_KM));
      }
      this.note(sample, SEPARATION, neededKm, km, edge.line.name);
    }
    for (const { neighbour, edges } of this.ownEdges) this.sampleNeighbour(sample, neighbour, edges, lon, lat);
  }

  private sampleNeighbour(
    sample: Sample,
    neighbour: Neighbour,
    edges: readonly Edge[],
    lon: number,
    lat: number,
  ): void {
    let nearest = edges[0];
    let km = Infinity;
    for (const edge of edges) {
      const edgeKm = distanceToEdge(edge, lon, lat, this.kmPerLon, this.kmPerLat);
      if (edgeKm >= km) continue;
      km = edgeKm;
      nearest = edge;
    }
    let neededKm = this.neededFrom(neighbour, lon, lat, sample.elevationM);
    if (this.ownMargin) {
      const share = nearestShare(nearest, lon, lat, this.kmPerLon, this.kmPerLat);
      const theirLon = nearest.x1 + share * (nearest.x2 - nearest.x1);
      const theirLat = nearest.y1 + share * (nearest.y2 - nearest.y1);
      const theirs = this.neededFrom(neighbour, theirLon, theirLat, this.seabed.elevationAt(theirLon, theirLat) || 0);
      neededKm = Math.max(neededKm, theirs) * (1 + this.ownMargin);
    }
    this.note(sample, OWN_SEPARATION, neededKm, km, neighbour.name);
  }

  private neededFrom({ shared }: Neighbour, lon: number, lat: number, elevationM: number): number {
    let km = (this.limits.minSeparationDepths * Math.max(0, -elevationM)) / 1000;
    for (const { at, leadKm } of shared) {
      const fromNodeKm = this.kmTo(at, lon, lat) - leadKm;
      km = Math.min(km, Math.max(partedKm(fromNodeKm), this.ownMargin * fromNodeKm));
    }
    return km;
  }

  private note(sample: Sample, limit: number, neededKm: number, km: number, subject: string): void {
    if (!(neededKm - km > sample.excess[limit])) return;
    sample.excess[limit] = neededKm - km;
    sample.nearestKm[limit] = km;
    sample.subjects[limit] = subject;
  }

  private kmTo(at: LonLat, lon: number, lat: number): number {
    const eastKm = lonNear(at[0] - lon, 0) * this.kmPerLon;
    const northKm = (at[1] - lat) * this.kmPerLat;
    return Math.sqrt(eastKm * eastKm + northKm * northKm);
  }

  private measureBetween(a: Sample, b: Sample, halvings: number): void {
    // Land, and a place with no data, have no laying limits.
    if (Number.isNaN(a.elevationM + b.elevationM) || Math.min(a.elevationM, b.elevationM) > SHORE_M) return;
    if (halvings === MOST_HALVINGS || !this.needsHalving(a, b, halvings)) return this.addInterval(a, b);
    const middle = this.middles[halvings];
    this.sampleGround(middle, (a.share + b.share) / 2);
    this.sampleLines(middle);
    this.measureBetween(a, middle, halvings + 1);
    this.measureBetween(middle, b, halvings + 1);
  }

  private needsHalving(a: Sample, b: Sample, halvings: number): boolean {
    const km = (b.share - a.share) * this.routeKm;
    const isNear = (limit: number, within: number): boolean =>
      Math.max(a.excess[limit], b.excess[limit]) > -within && Math.min(a.excess[limit], b.excess[limit]) < within;
    if (km > SHORTEST_NEAR_LINE_KM && (isNear(SEPARATION, km / 2) || isNear(OWN_SEPARATION, km / 2))) return true;
    return (
      !halvings &&
      (isNear(SLOPE, NEAR_RISE) || isNear(SIDE_SLOPE, NEAR_RISE) || isNear(SHALLOW, this.limits.minDepthM / 2))
    );
  }

  /** A breach in an interval begins at its start or ends at its end, so all of them together are a head and a tail. */
  private addInterval(a: Sample, b: Sample): void {
    const shore = a.elevationM / (a.elevationM - b.elevationM);
    const wetFrom = a.elevationM > SHORE_M ? shore : 0;
    const wetTo = b.elevationM > SHORE_M ? shore : 1;
    let headEnd = wetFrom;
    let tailStart = wetTo;
    let crowded = 0;
    for (let limit = 0; limit < SOFT_LIMITS.length; limit++) {
      const atStart = a.excess[limit];
      const atEnd = b.excess[limit];
      if (!(atStart > 0 || atEnd > 0)) continue;
      const start = Math.max(wetFrom, atStart > 0 ? 0 : 1 - atEnd / (atEnd - atStart));
      const end = Math.min(wetTo, atEnd > 0 ? 1 : atStart / (atStart - atEnd));
      if (start >= end) continue;
      if (atStart > 0) headEnd = Math.max(headEnd, end);
      else tailStart = Math.min(tailStart, start);
      if (limit === OWN_SEPARATION) crowded = end - start;
      this.report?.(this.breachOf(limit, a, b, start, end));
    }
    const broken = headEnd - wetFrom + wetTo - Math.max(tailStart, headEnd);
    if (!broken) return;
    const lengthKm = Math.hypot((b.share - a.share) * this.routeKm, (b.elevationM - a.elevationM) / 1000);
    this.breachKm += broken * lengthKm;
    this.crowdedKm += crowded * lengthKm;
  }

  private breachOf(limit: number, a: Sample, b: Sample, start: number, end: number): Breach {
    const worst = a.excess[limit] > b.excess[limit] ? a : b;
    const depthM = Math.max(0, -worst.elevationM);
    const figures: Record<SoftLimit, number> = {
      slope: slopeDegOf(worst.excess[SLOPE] + this.mostRise),
      sideSlope: slopeDegOf(worst.excess[SIDE_SLOPE] + this.mostSideRise),
      shallow: depthM,
      nearShore: Math.max(0, this.limits.minShoreDistanceKm! - worst.excess[NEAR_SHORE]),
      separation: (1000 * worst.nearestKm[SEPARATION]) / depthM,
      ownSeparation: (1000 * worst.nearestKm[OWN_SEPARATION]) / depthM,
    };
    const shareAt = (ofInterval: number): number => a.share + ofInterval * (b.share - a.share);
    return {
      limit: SOFT_LIMITS[limit],
      fromShare: shareAt(start),
      toShare: shareAt(end),
      worstShare: shareAt(worst === a ? start : end),
      value: figures[SOFT_LIMITS[limit]],
      subject: worst.subjects[limit],
    };
  }
}
