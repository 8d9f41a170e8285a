// Prices a line that is straight in degrees. Sampling it at fixed steps would miss a thin barrier and make the cost
// jump as the line moves. So the line is cut wherever anything changes, and each part is integrated whole:
//   1. into pieces, at the cell edges of every grid and at the squares of the feature index;
//   2. each piece where it enters or leaves a feature;
//   3. each of those where it passes from one depth band to the next, or on to ground too steep for burial.
import { kmPerDegreeLat, kmPerDegreeLon } from '../../domain/geo/geodesy';
import type { FeatureIndex } from '../ground/feature-index';
import { NO_EFFECT, type Feature } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import { crossingShare, type Edge } from '../ground/plane-geometry';
import { Passage, type Square } from '../ground/square';
import { bandIndexAt, SHORE_M, type DepthBand } from './depth-bands';
import { peakOf, Piece } from './piece';
import type { Rates } from './rates';

/** Told of all that a line meets, in order, whether or not a cable may lie there. Shares are of the whole line. */
export interface Tally {
  /** The piece has the part's band and effect. `ofPiece` is the share of the piece that the part is. */
  part(piece: Piece, fromShare: number, toShare: number, ofPiece: number): void;
  crossing?(line: Feature, share: number, edge: Edge): void;
}

/** What a line is walked over. */
export interface Terrain {
  /** Finest first. */
  layers: readonly GridCursor[];
  rasters: readonly GridCursor[];
  index?: FeatureIndex;
  bands: readonly DepthBand[];
  avoidsLand: boolean;
  /** The rise above which nothing is buried. */
  burialRise: number;
}

/** In degrees: how far past a boundary the walk looks to see what lies beyond it. */
const PROBE_DEG = 1e-10;
/** Over more latitude than this, a degree's length is worked out anew for each piece. */
const ONE_SCALE_DEG = 0.05;

export class Walker {
  private readonly piece: Piece;
  private readonly passage = new Passage();
  private tally?: Tally;
  /** The shares of the whole line at which the piece starts and ends. */
  private start = 0;
  private end = 0;

  constructor(
    private readonly terrain: Terrain,
    private readonly rates: Rates,
  ) {
    this.piece = new Piece(terrain.bands[0]);
  }

  /** Cost plus risk; Infinity where a cable may not lie along it. With a tally it goes on to the end, and prices nothing. */
  walk(lon1: number, lat1: number, toLon: number, lat2: number, isLead: boolean, tally?: Tally): number {
    const lon2 = toLon - 360 * Math.round((toLon - lon1) / 360);
    const dLon = lon2 - lon1;
    const dLat = lat2 - lat1;
    if (dLon === 0 && dLat === 0) return 0;
    const { piece } = this;
    const { layers, rasters, index } = this.terrain;
    const probe = PROBE_DEG / Math.max(Math.abs(dLon), Math.abs(dLat));
    const hasOneScale = Math.abs(dLat) < ONE_SCALE_DEG;
    let lineKm = hasOneScale ? this.setScale(lat1 + dLat / 2, dLon, dLat) : 0;
    let total = 0;
    this.tally = tally;
    piece.isLead = isLead;
    piece.toM = NaN;

    for (let start = 0; start < 1; start = this.end) {
      const ahead = Math.min(start + probe, (start + 1) / 2);
      const lon = lon1 + ahead * dLon;
      const lat = lat1 + ahead * dLat;
      let reach = hasOneScale ? Infinity : ONE_SCALE_DEG / Math.abs(dLat);
      // A finer layer that is absent here may begin further on, so its edge ends the piece too.
      piece.ground = undefined;
      for (let i = 0; i < layers.length && !piece.ground; i++) {
        reach = Math.min(reach, layers[i].untilNextCell(lon, lat, dLon, dLat));
        if (layers[i].moveTo(lon, lat)) piece.ground = layers[i];
      }
      if (!piece.ground && !tally) return Infinity;
      for (let i = 0; i < rasters.length; i++) reach = Math.min(reach, rasters[i].untilNextCell(lon, lat, dLon, dLat));
      const shift = index ? index.shiftFor(lon) : 0;
      const square = index?.squareAt(lon + shift, lat);
      if (square) reach = Math.min(reach, untilEdgeOf(square, lon + shift, lat, dLon, dLat));

      const end = ahead + reach > 1 - probe ? 1 : ahead + reach;
      this.start = start;
      this.end = end;
      piece.fromLon = lon1 + start * dLon;
      piece.fromLat = lat1 + start * dLat;
      piece.toLon = end === 1 ? lon2 : lon1 + end * dLon;
      piece.toLat = end === 1 ? lat2 : lat1 + end * dLat;
      if (!hasOneScale) lineKm = this.setScale((piece.fromLat + piece.toLat) / 2, dLon, dLat);
      piece.routeKm = (end - start) * lineKm;
      this.measureGround();

      if (square && !square.effect) total += this.amongFeatures(square, shift);
      else {
        piece.effect = square ? square.effect! : NO_EFFECT;
        total += this.underOneEffect(0, 1);
      }
      if (total === Infinity) return Infinity;
    }
    return total;
  }

  /** Returns the length of the whole line at this latitude's scale. */
  private setScale(lat: number, dLon: number, dLat: number): number {
    const { piece } = this;
    piece.kmPerLon = kmPerDegreeLon(lat);
    piece.kmPerLat = kmPerDegreeLat(lat);
    const eastKm = dLon * piece.kmPerLon;
    const northKm = dLat * piece.kmPerLat;
    const lineKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    piece.east = eastKm / lineKm;
    piece.north = northKm / lineKm;
    return lineKm;
  }

  private measureGround(): void {
    const { piece } = this;
    const { ground } = piece;
    const lastM = piece.toM;
    if (!ground) {
      piece.fromM = piece.midM = piece.toM = NaN;
      piece.lengthKm = piece.routeKm;
      piece.isAshore = false;
      return;
    }
    piece.fromM = ground.value(piece.fromLon, piece.fromLat);
    piece.midM = ground.value((piece.fromLon + piece.toLon) / 2, (piece.fromLat + piece.toLat) / 2);
    piece.toM = ground.value(piece.toLon, piece.toLat);
    piece.isAshore = this.terrain.avoidsLand && peakOf(piece.fromM, piece.midM, piece.toM) > SHORE_M;
    piece.lengthKm = arcKm(piece);
    // Where two layers meet, the cable climbs the step between them.
    if (this.terrain.layers.length > 1 && !Number.isNaN(lastM)) piece.lengthKm += Math.abs(piece.fromM - lastM) / 1000;
  }

  /** Cuts the piece where it enters or leaves a feature, and charges the lines that it crosses. */
  private amongFeatures(square: Square, shift: number): number {
    const { piece, passage, tally } = this;
    passage.lon = piece.fromLon + shift;
    passage.lat = piece.fromLat;
    passage.dLon = piece.toLon - piece.fromLon;
    passage.dLat = piece.toLat - piece.fromLat;
    passage.depthKm = piece.midM < 0 ? -piece.midM / 1000 : 0;
    square.cut(passage);
    let total = 0;
    for (let i = 0, from = 0; i < passage.cuts; from = passage.shares[i++]) {
      piece.effect = square.effectAlong(passage, (from + passage.shares[i]) / 2);
      total += this.underOneEffect(from, passage.shares[i]);
    }
    for (const edge of square.contents.edges) {
      const { feature } = edge.outline;
      if (feature.crossingCost === undefined) continue;
      const share = crossingShare(edge, passage.lon, passage.lat, piece.toLon + shift, piece.toLat);
      if (share < 0) continue;
      total += this.rates.perCrossing(feature);
      tally?.crossing?.(feature, this.shareOfLine(share), edge);
    }
    return total;
  }

  /** Between two shares of the piece. Each half counts as an even slope, which follows the parabola closely enough. */
  private underOneEffect(from: number, to: number): number {
    const { piece, rates, tally } = this;
    if (!piece.ground) return this.inOneBand(0, from, to);
    if (!tally && rates.isBarred(piece)) return Infinity;
    const middle = (from + to) / 2;
    const fromM = from === 0 ? piece.fromM : piece.elevationAt(from);
    const midM = middle === 0.5 ? piece.midM : piece.elevationAt(middle);
    const toM = to === 1 ? piece.toM : piece.elevationAt(to);
    const { bands } = this.terrain;
    const top = bandIndexAt(bands, Math.max(fromM, midM, toM));
    const inBands =
      Math.min(fromM, midM, toM) >= bands[top].bottomM
        ? this.inOneBand(top, from, to)
        : this.downSlope(from, middle, fromM, midM) + this.downSlope(middle, to, midM, toM);
    return tally ? 0 : piece.lengthKm * (inBands + (to - from) * rates.on(piece));
  }

  /** Up or down an even slope, band by band. Like `inOneBand`, it returns rates times shares of the piece. */
  private downSlope(from: number, to: number, fromM: number, toM: number): number {
    const { bands } = this.terrain;
    const last = bandIndexAt(bands, toM);
    let sum = 0;
    let start = from;
    for (let i = bandIndexAt(bands, fromM); i !== last; i += i < last ? 1 : -1) {
      const edgeM = bands[i < last ? i : i - 1].bottomM;
      const end = from + ((to - from) * (edgeM - fromM)) / (toM - fromM);
      sum += this.inOneBand(i, start, end);
      start = end;
    }
    return sum + this.inOneBand(last, start, to);
  }

  private inOneBand(index: number, from: number, to: number): number {
    const { bands, burialRise } = this.terrain;
    const band = bands[index];
    if (!band.onSteepGround || this.piece.isSurelyGentlerThan(burialRise)) return this.charge(band, index, from, to);
    const gentle = this.piece.sharesGentlerThan(burialRise);
    const start = Math.max(from, gentle[0]);
    const end = Math.min(to, gentle[1]);
    const steepIndex = index + bands.length;
    if (start >= end) return this.charge(band.onSteepGround, steepIndex, from, to);
    return (
      this.charge(band.onSteepGround, steepIndex, from, start) +
      this.charge(band, index, start, end) +
      this.charge(band.onSteepGround, steepIndex, end, to)
    );
  }

  private charge(band: DepthBand, rateIndex: number, from: number, to: number): number {
    const { piece, tally } = this;
    if (!tally) return (to - from) * this.rates.inBands(piece.effect)[rateIndex];
    piece.band = band;
    if (to > from) tally.part(piece, this.shareOfLine(from), this.shareOfLine(to), to - from);
    return 0;
  }

  private shareOfLine(shareOfPiece: number): number {
    return this.start + shareOfPiece * (this.end - this.start);
  }
}

/** The length of the parabola through a piece's three elevations, by Simpson's rule. */
function arcKm({ routeKm, fromM, midM, toM }: Piece): number {
  const rise = (toM - fromM) / 1000;
  const bend = (2 * (fromM + toM) - 4 * midM) / 1000;
  const level = routeKm * routeKm;
  const ends = Math.sqrt(level + (rise - bend) * (rise - bend)) + Math.sqrt(level + (rise + bend) * (rise + bend));
  return (ends + 4 * Math.sqrt(level + rise * rise)) / 6;
}

/** The multiple of (dLon, dLat) after which a line from here leaves a square. */
function untilEdgeOf({ lon: x, lat: y, half }: Square, lon: number, lat: number, dLon: number, dLat: number): number {
  const across = dLon ? (x + Math.sign(dLon) * half - lon) / dLon : Infinity;
  const up = dLat ? (y + Math.sign(dLat) * half - lat) / dLat : Infinity;
  return Math.max(0, Math.min(across, up));
}
