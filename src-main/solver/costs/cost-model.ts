import {
  kmPerDegreeLat,
  kmPerDegreeLon,
  normaliseBounds,
  RADIANS_PER_DEGREE,
  type Bounds,
} from '../../domain/geo/geodesy';
import type { Planning } from '../../domain/jobs';
import type { HazardRaster, Scenario } from '../../domain/scenario/scenario';
import { bandAt, depthBandsOf, meanPerKm, searchPerKm, SHORE_M, type DepthBand } from './depth-bands';
import { changesAlong, effectIn, FeatureIndex, type Square } from '../ground/feature-index';
import { featuresOf, NO_EFFECT, type Effect, type Feature } from '../ground/features';
import { GridCursor } from '../ground/grid-cursor';
import { crossingShare, type Edge } from '../ground/plane-geometry';
import { Seabed, slopeDegOf } from '../ground/seabed';

/** A part of a line that lies in one cell of every grid and under one set of features. */
export interface Piece {
  /** Shares of the whole line. */
  from: number;
  to: number;
  /** NaN where there is no data. */
  fromM: number;
  toM: number;
  routeKm: number;
  lengthKm: number;
  effect: Effect;
  slopePerKm: number;
  rasterPerKm: number;
  allowed: boolean;
}

/** Told of all that a line meets, in order, whether or not a cable may lie there. */
export interface Tally {
  piece(piece: Piece): void;
  crossing(feature: Feature, share: number, edge: Edge): void;
}

export interface PlainGround {
  effect: Effect;
  cursor: GridCursor;
}

/** In degrees: how far past a boundary the walk looks to see what lies beyond it. */
const PROBE_DEG = 1e-10;
/** Over more latitude than this, a degree's length is worked out anew for each piece. */
const ONE_SCALE_DEG = 0.05;

/** The greatest value on 0..1 of the parabola through three values at 0, 0.5 and 1. */
function peakOf(start: number, middle: number, end: number): number {
  const bend = 2 * (start + end) - 4 * middle;
  const rise = end - start - bend;
  return rise > 0 && rise < -2 * bend ? start - (rise * rise) / (4 * bend) : Math.max(start, end);
}

/** What a cable or a unit costs at any place: the one source of prices for the search, the finishing and the bill. */
export class CostModel {
  readonly scenario: Scenario;
  readonly seabed: Seabed;
  readonly bands: DepthBand[];
  readonly rasters: (HazardRaster & { cursor: GridCursor })[];
  /** The planning area, where the user set one. */
  readonly area?: Bounds;
  readonly avoidsLand: boolean;
  private readonly features: Feature[];
  private readonly index?: FeatureIndex;
  private readonly deepestM: number;
  private readonly steepestRise: number;
  /** The rise below which slope neither costs nor forbids anything. */
  private readonly harmlessRise: number;

  constructor({ scenario, bathymetry, hazardRasters }: Planning) {
    this.scenario = scenario;
    this.seabed = new Seabed(bathymetry);
    this.bands = depthBandsOf(scenario);
    this.rasters = (scenario.hazardRasters ?? []).map((raster, i) => ({
      ...raster,
      cursor: new GridCursor(hazardRasters[i]),
    }));
    this.area = scenario.grid?.bounds && normaliseBounds(scenario.grid.bounds);
    this.avoidsLand = scenario.land !== 'allow';
    this.features = featuresOf(scenario);
    const needsDepth = this.features.some(({ separationDepths }) => separationDepths > 0);
    if (this.features.length)
      this.index = new FeatureIndex(this.features, needsDepth ? this.seabed.greatestDepthM() / 1000 : 0);
    const { maxDepthM = Infinity, maxSlopeDeg, slopePenalty } = scenario.terrain ?? {};
    this.deepestM = -maxDepthM - SHORE_M;
    this.steepestRise = riseOf(maxSlopeDeg);
    this.harmlessRise = Math.min(this.steepestRise, riseOf(slopePenalty?.fromDeg));
  }

  /** No kilometre anywhere costs less in the bill, where short spans have no repeaters. */
  get leastPerKm(): number {
    const factor = this.features.reduce((least, feature) => least * Math.min(1, feature.factor ?? 1), 1);
    return factor * Math.min(...this.bands.map((band) => band.cablePerKm + band.burialPerKm));
  }

  effectAt(lon: number, lat: number, elevationM: number): Effect {
    return this.index?.effectAt(lon, lat, Math.max(0, -elevationM) / 1000) ?? NO_EFFECT;
  }

  slopePenaltyPerKm(slopeDeg: number): number {
    const penalty = this.scenario.terrain?.slopePenalty;
    return penalty ? Math.max(0, slopeDeg - penalty.fromDeg) * penalty.perKmPerDeg : 0;
  }

  /** Cost plus risk of a kilometre at a place; Infinity where no cable may lie. */
  perKmAt(lon: number, lat: number): number {
    const elevationM = this.seabed.elevationAt(lon, lat);
    if (!(elevationM >= this.deepestM) || (this.avoidsLand && elevationM > SHORE_M)) return Infinity;
    const effect = this.effectAt(lon, lat, elevationM);
    if (effect.forbidden) return Infinity;
    let perKm =
      searchPerKm(bandAt(this.bands, elevationM), effect.factor) + effect.hazardPerKm + effect.separationPerKm;
    if (this.harmlessRise < Infinity) {
      const rise = Math.hypot(...this.seabed.gradientAt(lon, lat));
      if (rise > this.steepestRise) return Infinity;
      perKm += this.slopePenaltyPerKm(slopeDegOf(rise));
    }
    for (const { cursor, weight = 0, forbiddenAbove = Infinity } of this.rasters) {
      const value = cursor.moveTo(lon, lat) ? cursor.value(lon, lat) : 0;
      if (value > forbiddenAbove) return Infinity;
      perKm += weight * Math.max(0, value);
    }
    return perKm;
  }

  /**
   * `closed`: no cable can lie anywhere in the box. Plain ground: one can lie anywhere, at a price that depends on depth alone.
   * Either lets a whole block of the cost surface be filled without walking each of its edges.
   */
  classify(box: Bounds): 'closed' | 'mixed' | PlainGround {
    const { least, most, gaps, riseEast, riseNorth, cursor } = this.seabed.survey(box);
    if (!cursor || (this.avoidsLand && least > SHORE_M) || most < this.deepestM) return 'closed';
    const effect = this.index ? this.index.effectThroughout(box) : NO_EFFECT;
    if (effect?.forbidden) return 'closed';
    if (!effect || gaps || least < this.deepestM || (this.avoidsLand && most > SHORE_M)) return 'mixed';
    const poleward = Math.max(Math.abs(box[1]), Math.abs(box[3]));
    const rise = Math.hypot(riseEast / kmPerDegreeLon(poleward), riseNorth / kmPerDegreeLat(0)) / 1000;
    if (rise > this.harmlessRise) return 'mixed';
    for (const { cursor: raster, weight, forbiddenAbove = Infinity } of this.rasters) {
      if (raster.survey(box).most > Math.min(weight ? 0 : Infinity, forbiddenAbove)) return 'mixed';
    }
    return { effect, cursor };
  }

  /** Cost plus risk of a line that is straight in degrees; Infinity where a cable may not lie along it. */
  stretchCost(lon1: number, lat1: number, lon2: number, lat2: number): number {
    return this.walk(lon1, lat1, lon2, lat2, false);
  }

  /** The same for a station's lead, which may cross land. */
  leadCost(lon1: number, lat1: number, lon2: number, lat2: number): number {
    return this.walk(lon1, lat1, lon2, lat2, true);
  }

  /** Goes along a line from one cell boundary to the next, so that nothing thinner than a step is missed. */
  walk(lon1: number, lat1: number, toLon: number, lat2: number, isLead: boolean, tally?: Tally): number {
    const lon2 = toLon - 360 * Math.round((toLon - lon1) / 360);
    const dLon = lon2 - lon1;
    const dLat = lat2 - lat1;
    if (dLon === 0 && dLat === 0) return 0;
    const { index, rasters } = this;
    const { cursors } = this.seabed;
    const probe = PROBE_DEG / Math.max(Math.abs(dLon), Math.abs(dLat));
    const oneScale = Math.abs(dLat) < ONE_SCALE_DEG;
    let kx = oneScale ? kmPerDegreeLon(lat1 + dLat / 2) : 0;
    let ky = oneScale ? kmPerDegreeLat(lat1 + dLat / 2) : 0;
    let total = 0;
    let lastM = NaN;

    for (let from = 0, to; from < 1; from = to) {
      const ahead = Math.min(from + probe, (from + 1) / 2);
      const lon = lon1 + ahead * dLon;
      const lat = lat1 + ahead * dLat;
      let reach = oneScale ? Infinity : ONE_SCALE_DEG / Math.abs(dLat);
      let ground: GridCursor | undefined;
      for (let i = 0; i < cursors.length && !ground; i++) {
        reach = Math.min(reach, cursors[i].untilNextCell(lon, lat, dLon, dLat));
        if (cursors[i].moveTo(lon, lat)) ground = cursors[i];
      }
      if (!ground && !tally) return Infinity;
      for (let i = 0; i < rasters.length; i++)
        reach = Math.min(reach, rasters[i].cursor.untilNextCell(lon, lat, dLon, dLat));
      const shift = index ? index.shiftFor(lon) : 0;
      const square = index?.squareAt(lon + shift, lat);
      if (square) reach = Math.min(reach, untilEdgeOf(square, lon + shift, lat, dLon, dLat));
      to = ahead + reach > 1 - probe ? 1 : ahead + reach;

      const fromLon = lon1 + from * dLon;
      const fromLat = lat1 + from * dLat;
      const endLon = to === 1 ? lon2 : lon1 + to * dLon;
      const endLat = to === 1 ? lat2 : lat1 + to * dLat;
      const midLon = (fromLon + endLon) / 2;
      const midLat = (fromLat + endLat) / 2;
      if (!oneScale) [kx, ky] = [kmPerDegreeLon(midLat), kmPerDegreeLat(midLat)];
      const routeKm = (to - from) * Math.sqrt(dLon * kx * dLon * kx + dLat * ky * dLat * ky);
      let [fromM, midM, toM, lengthKm, slopePerKm, allowed] = [NaN, NaN, NaN, routeKm, 0, false];

      if (ground) {
        fromM = ground.value(fromLon, fromLat);
        midM = ground.value(midLon, midLat);
        toM = ground.value(endLon, endLat);
        const ashore = this.avoidsLand && peakOf(fromM, midM, toM) > SHORE_M;
        allowed = (isLead || !ashore) && (this.deepestM === -Infinity || -peakOf(-fromM, -midM, -toM) >= this.deepestM);
        lengthKm = arcKm(routeKm, fromM, midM, toM);
        // Where two layers meet, the cable climbs the step between them.
        if (cursors.length > 1 && !Number.isNaN(lastM)) lengthKm += Math.abs(fromM - lastM) / 1000;
        if (this.harmlessRise < Infinity && !ashore) {
          const startRise = riseAt(ground, fromLon, fromLat, kx, ky);
          const endRise = riseAt(ground, endLon, endLat, kx, ky);
          const steepest = Math.max(startRise, endRise);
          if (steepest > this.steepestRise && !isLead) allowed = false;
          if (steepest > this.harmlessRise) {
            slopePerKm =
              (this.slopePenaltyPerKm(slopeDegOf(startRise)) + this.slopePenaltyPerKm(slopeDegOf(endRise))) / 6;
            slopePerKm += (this.slopePenaltyPerKm(slopeDegOf(riseAt(ground, midLon, midLat, kx, ky))) * 2) / 3;
          }
        }
      }
      lastM = toM;

      let rasterPerKm = 0;
      for (let i = 0; i < rasters.length; i++) {
        const { cursor, weight = 0, forbiddenAbove = Infinity } = rasters[i];
        if (!cursor.moveTo(lon, lat)) continue;
        const [start, middle, end] = [
          cursor.value(fromLon, fromLat),
          cursor.value(midLon, midLat),
          cursor.value(endLon, endLat),
        ];
        if (peakOf(start, middle, end) > forbiddenAbove) allowed = false;
        rasterPerKm += weight * Math.max(0, (start + 4 * middle + end) / 6);
      }
      if (!allowed && !tally) return Infinity;

      const uniform = square ? square.effect : NO_EFFECT;
      if (uniform && !tally) {
        if (uniform.forbidden) return Infinity;
        total += lengthKm * (this.perKm(fromM, midM, toM, uniform) + slopePerKm + rasterPerKm);
        continue;
      }
      const whole = { from, to, fromM, toM, routeKm, lengthKm, effect: NO_EFFECT, slopePerKm, rasterPerKm, allowed };
      const line = { x1: fromLon + shift, y1: fromLat, x2: endLon + shift, y2: endLat };
      total += this.walkAmongFeatures(whole, midM, line, square, tally);
      if (total === Infinity && !tally) return Infinity;
    }
    return total;
  }

  private perKm(fromM: number, midM: number, toM: number, effect: Effect): number {
    const money =
      (meanPerKm(this.bands, fromM, midM, effect.factor) + meanPerKm(this.bands, midM, toM, effect.factor)) / 2;
    return money + effect.hazardPerKm + effect.separationPerKm;
  }

  /** Cuts a piece where it enters or leaves a feature, and charges the lines that it crosses. */
  private walkAmongFeatures(whole: Piece, midM: number, line: Edge, square?: Square, tally?: Tally): number {
    const depthKm = midM < 0 ? -midM / 1000 : 0;
    const shares = square && !square.effect ? changesAlong(square, line, depthKm) : [0, 1];
    const bend = 2 * (whole.fromM + whole.toM) - 4 * midM;
    const elevationAt = (t: number): number => whole.fromM + t * (whole.toM - whole.fromM - bend * (1 - t));
    const shareOfLine = (t: number): number => whole.from + t * (whole.to - whole.from);
    let total = 0;
    for (let i = 1; i < shares.length; i++) {
      const [from, to] = [shares[i - 1], shares[i]];
      const middle = (from + to) / 2;
      const [lon, lat] = [line.x1 + middle * (line.x2 - line.x1), line.y1 + middle * (line.y2 - line.y1)];
      const effect = square ? effectIn(square, lon, lat, depthKm) : NO_EFFECT;
      const allowed = whole.allowed && !effect.forbidden;
      const lengthKm = whole.lengthKm * (to - from);
      const perKm = this.perKm(elevationAt(from), elevationAt(middle), elevationAt(to), effect);
      total += allowed ? lengthKm * (perKm + whole.slopePerKm + whole.rasterPerKm) : Infinity;
      if (!tally) continue;
      // In halves, as `perKm` takes it, so that the bill finds the same depth bands as the search.
      for (const [a, b] of [
        [from, middle],
        [middle, to],
      ]) {
        const half = { from: shareOfLine(a), to: shareOfLine(b), fromM: elevationAt(a), toM: elevationAt(b) };
        tally.piece({ ...whole, ...half, routeKm: whole.routeKm * (b - a), lengthKm: lengthKm / 2, effect, allowed });
      }
    }
    for (const edge of square?.edges ?? []) {
      const { feature } = edge.outline;
      const share = feature.crossingCost === undefined ? -1 : crossingShare(edge, line.x1, line.y1, line.x2, line.y2);
      if (share < 0) continue;
      total += feature.crossingCost!;
      tally?.crossing(feature, shareOfLine(share), edge);
    }
    return total;
  }
}

const riseOf = (slopeDeg?: number): number =>
  slopeDeg === undefined ? Infinity : Math.tan(slopeDeg * RADIANS_PER_DEGREE);

function riseAt(ground: GridCursor, lon: number, lat: number, kx: number, ky: number): number {
  const east = ground.perDegreeEast(lat) / kx;
  const north = ground.perDegreeNorth(lon) / ky;
  return Math.sqrt(east * east + north * north) / 1000;
}

/** The length of a parabola through three elevations, by Simpson's rule. */
function arcKm(routeKm: number, fromM: number, midM: number, toM: number): number {
  const rise = (toM - fromM) / 1000;
  const bend = (2 * (fromM + toM) - 4 * midM) / 1000;
  const level = routeKm * routeKm;
  const ends = Math.sqrt(level + (rise - bend) * (rise - bend)) + Math.sqrt(level + (rise + bend) * (rise + bend));
  return (ends + 4 * Math.sqrt(level + rise * rise)) / 6;
}

function untilEdgeOf({ lon: x, lat: y, half }: Square, lon: number, lat: number, dLon: number, dLat: number): number {
  const across = dLon ? (x + Math.sign(dLon) * half - lon) / dLon : Infinity;
  return Math.min(across, dLat ? (y + Math.sign(dLat) * half - lat) / dLat : Infinity);
}
