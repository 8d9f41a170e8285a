// Prices a line that is straight in degrees. Sampling it at fixed steps would miss a thin barrier and make the cost
// jump as the line moves. So the line is cut wherever anything changes, and each part is integrated whole:
//   1. into pieces, at the cell edges of every grid and at the squares of the feature index;
//   2. each piece where it enters or leaves a feature;
//   3. each of those where it passes from one depth band to the next, or on to ground too steep for burial.
// Runs of plain cells, where none of that is needed, are left to `PlainCells`.
import { lonNear } from '../../../domain/geo/geodesy';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from '../ground/degree-lengths';
import type { FeatureIndex } from '../ground/feature-index';
import { NO_EFFECT, type Feature } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import { Line } from '../ground/line';
import { crossingShare, type Edge } from '../ground/plane-geometry';
import { Passage, type Square } from '../ground/square';
import { bandIndexAt, SHORE_M, topBandIndex, type DepthBand } from './depth-bands';
import { arcKm, peakOf, Piece } from './piece';
import type { PlainCells } from './plain-cells';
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
/** One scale serves a piece, so none spans more latitude than this. */
const ONE_SCALE_DEG = 0.05;

export class Walker {
  private readonly line = new Line();
  private readonly piece: Piece;
  private readonly passage = new Passage();
  private tally: Tally | undefined = undefined;
  /** The share of the whole line at which the piece starts. It ends where the line has reached. */
  private start = NaN;
  /** The shares of the piece between which it is under one effect. */
  private from = NaN;
  private to = NaN;
  /** The length of the whole line at the piece's scale, which on a short line is the same for all pieces. */
  private lineKm = NaN;
  private hasOneScale = false;

  /** `plainCells` has one for each layer. They repay their survey only where the same ground is walked many times. */
  constructor(
    private readonly terrain: Terrain,
    private readonly rates: Rates,
    private readonly plainCells?: readonly PlainCells[],
  ) {
    this.piece = new Piece(terrain.bands[0]);
  }

  /** Cost plus risk; Infinity where a cable may not lie along it. With a tally it goes on to the end, and prices nothing. */
  walk(lon1: number, lat1: number, lon2: number, lat2: number, isLead: boolean, tally?: Tally): number {
    const { line } = this;
    line.lon = lon1;
    line.lat = lat1;
    line.dLon = lonNear(lon2, lon1) - lon1;
    line.dLat = lat2 - lat1;
    this.piece.isLead = isLead;
    this.tally = tally;
    this.walkLine();
    return line.cost;
  }

  private walkLine(): void {
    const { line, piece, tally } = this;
    const { layers } = this.terrain;
    const { dLon, dLat } = line;
    line.cost = 0;
    if (dLon === 0 && dLat === 0) return;
    line.sharePerLon = 1 / dLon;
    line.sharePerLat = 1 / dLat;
    line.probe = PROBE_DEG * Math.abs(Math.abs(dLon) > Math.abs(dLat) ? line.sharePerLon : line.sharePerLat);
    piece.toM = this.lineKm = NaN;
    this.hasOneScale = Math.abs(dLat) < ONE_SCALE_DEG;

    // With one layer there is no need to find which lies ahead.
    const onlyPlain = layers.length === 1 && !tally ? this.plainCells?.[0] : undefined;

    for (line.reached = 0; line.reached < 1 && line.cost < Infinity;) {
      const start = line.reached;
      line.ahead = start + 2 * line.probe < 1 ? start + line.probe : (start + 1) / 2;
      line.aheadLon = line.lon + line.ahead * dLon;
      line.aheadLat = line.lat + line.ahead * dLat;
      if (onlyPlain?.cross(line, this.rates, piece)) {
        piece.ground = layers[0];
        continue;
      }
      line.clear = ONE_SCALE_DEG * Math.abs(line.sharePerLat);
      // A finer layer that is absent here may begin further on, so its edge ends the piece too.
      let layer = 0;
      while (layer < layers.length && !layers[layer].moveAlong(line)) layer++;
      const ground = layer < layers.length ? layers[layer] : undefined;
      // The step from another layer is climbed by a piece.
      const isOnSameLayer = start === 0 || ground === piece.ground;
      piece.ground = ground;
      const plain = ground && isOnSameLayer && !tally && !onlyPlain ? this.plainCells?.[layer] : undefined;
      if (plain?.cross(line, this.rates, piece)) continue;
      if (ground || tally) this.walkPiece();
      else line.cost = Infinity;
    }
  }

  private walkPiece(): void {
    const { line, piece } = this;
    const { rasters, index } = this.terrain;
    for (let i = 0; i < rasters.length; i++) rasters[i].moveAlong(line);
    const square = index?.squareAlong(line);
    const end = line.ahead + line.clear;
    this.start = line.reached;
    line.reached = end > 1 - line.probe ? 1 : end;
    this.measurePiece();
    if (square && !square.effect) return this.amongFeatures(square);
    piece.effect = square ? square.effect! : NO_EFFECT;
    this.from = 0;
    this.to = 1;
    this.underOneEffect();
  }

  private measurePiece(): void {
    const { piece, line, start } = this;
    const { ground } = piece;
    const dLon = (line.reached - start) * line.dLon;
    const dLat = (line.reached - start) * line.dLat;
    piece.fromLon = line.lon + start * line.dLon;
    piece.fromLat = line.lat + start * line.dLat;
    piece.toLon = line.lon + line.reached * line.dLon;
    piece.toLat = line.lat + line.reached * line.dLat;
    if (!this.hasOneScale || Number.isNaN(this.lineKm)) this.setScale();
    piece.routeKm = (line.reached - start) * this.lineKm;
    if (!ground) {
      piece.fromM = piece.midM = piece.toM = NaN;
      piece.lengthKm = piece.routeKm;
      piece.isAshore = false;
      return;
    }
    const lastM = piece.toM;
    const fromM = (piece.fromM = ground.value(piece.fromLon, piece.fromLat));
    const toM = (piece.toM = ground.value(piece.toLon, piece.toLat));
    const bend = ground.bendOver(dLon, dLat);
    piece.midM = (fromM + toM) / 2 - bend / 4;
    piece.isAshore = this.terrain.avoidsLand && peakOf(fromM, piece.midM, toM) > SHORE_M;
    piece.lengthKm = arcKm(piece.routeKm * piece.routeKm, toM - fromM, bend);
    // Where two layers meet, the cable climbs the step between them.
    if (this.terrain.layers.length > 1 && !Number.isNaN(lastM)) piece.lengthKm += Math.abs(fromM - lastM) / 1000;
  }

  private setScale(): void {
    const { piece, line } = this;
    const lat = this.hasOneScale ? line.lat + line.dLat / 2 : (piece.fromLat + piece.toLat) / 2;
    piece.kmPerLon = lengthAt(KM_PER_LON, lat);
    piece.kmPerLat = lengthAt(KM_PER_LAT, lat);
    const eastKm = line.dLon * piece.kmPerLon;
    const northKm = line.dLat * piece.kmPerLat;
    this.lineKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    piece.east = eastKm / this.lineKm;
    piece.north = northKm / this.lineKm;
  }

  /** Cuts the piece where it enters or leaves a feature, and charges the lines that it crosses. */
  private amongFeatures(square: Square): void {
    const { piece, passage, tally } = this;
    const shift = lonNear(piece.fromLon, square.lon) - piece.fromLon;
    passage.lon = piece.fromLon + shift;
    passage.lat = piece.fromLat;
    passage.dLon = piece.toLon - piece.fromLon;
    passage.dLat = piece.toLat - piece.fromLat;
    passage.depthKm = piece.midM < 0 ? -piece.midM / 1000 : 0;
    square.cut(passage);
    this.to = 0;
    for (let i = 0; i < passage.cuts; i++) {
      this.from = this.to;
      this.to = passage.shares[i];
      piece.effect = square.effectAlong(passage, (this.from + this.to) / 2);
      this.underOneEffect();
    }
    for (let i = 0; i < square.crossable.length; i++) {
      const edge = square.crossable[i];
      const share = crossingShare(edge, passage.lon, passage.lat, piece.toLon + shift, piece.toLat);
      if (share < 0) continue;
      const { feature } = edge.outline;
      this.line.cost += this.rates.perCrossing(feature);
      tally?.crossing?.(feature, this.shareOfLine(share), edge);
    }
  }

  /** Each half counts as an even slope, which follows the parabola closely enough. */
  private underOneEffect(): void {
    const { piece, line, rates, tally, from, to } = this;
    if (!piece.ground) return void this.inOneBand(0, from, to);
    if (!tally && rates.isBarred(piece)) return void (line.cost = Infinity);
    const middle = (from + to) / 2;
    const isWhole = from === 0 && to === 1;
    const fromM = isWhole ? piece.fromM : piece.elevationAt(from);
    const midM = isWhole ? piece.midM : piece.elevationAt(middle);
    const toM = isWhole ? piece.toM : piece.elevationAt(to);
    const { bands } = this.terrain;
    const top = topBandIndex(bands, fromM, midM, toM);
    const { bottomM, onSteepGround } = bands[top];
    let inBands: number;
    if (fromM < bottomM || midM < bottomM || toM < bottomM)
      inBands = this.downSlope(from, middle, fromM, midM) + this.downSlope(middle, to, midM, toM);
    else if (tally || onSteepGround) inBands = this.inOneBand(top, from, to);
    else inBands = (to - from) * rates.inBands(piece.effect)[top];
    if (!tally) line.cost += piece.lengthKm * (inBands + (to - from) * rates.onWhole(piece));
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
    piece.band = this.rates.bandUnder(band, piece.effect);
    if (to > from) tally.part(piece, this.shareOfLine(from), this.shareOfLine(to), to - from);
    return 0;
  }

  private shareOfLine(shareOfPiece: number): number {
    return this.start + shareOfPiece * (this.line.reached - this.start);
  }
}
