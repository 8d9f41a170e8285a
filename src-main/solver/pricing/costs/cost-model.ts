import { boundsContain, normaliseBounds, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import type { Planning } from '../../../domain/jobs';
import { enforcedLimitsOf, type LayingLimits } from '../../../domain/scenario/check-limits';
import type { HazardRaster, Scenario } from '../../../domain/scenario/scenario';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from '../ground/degree-lengths';
import { NO_EFFECT, type Effect } from '../ground/features';
import type { GridCursor } from '../ground/grid-cursor';
import type { OtherLines } from '../ground/other-lines';
import type { Seabed } from '../ground/seabed';
import { steepestRiseIn } from '../ground/slopes';
import type { Corridor } from '../limits/corridor';
import { bandIndexAt, cablePerSeabed, SHORE_M, type DepthBand } from './depth-bands';
import { Piece } from './piece';
import { PlainCells, type PlainSurvey } from './plain-cells';
import { Rates } from './rates';
import { groundOf, type Ground } from './shared-ground';
import type { Block, CostTerm, CrossedLine, Estimates } from './term';
import { termsOf } from './terms';
import { burialPerKm } from './terms/burial';
import { cablePerKm } from './terms/cable';
import { Walker, type Tally } from './walk';

/** Ground on which a cable can lie anywhere, at a price that depends on depth alone. */
export interface PlainGround {
  effect: Effect;
  /** For each depth band. */
  rates: Float64Array;
  cursor: GridCursor;
}

export const averagedRepeatersPerKm = ({ repeaters }: Scenario): number =>
  repeaters ? repeaters.cost / repeaters.spacingKm : 0;

/** What cable costs at any place and along any line: the sum of the scenario's terms. */
export class CostModel {
  readonly scenario: Scenario;
  readonly seabed: Seabed;
  readonly bands: readonly DepthBand[];
  readonly terms: readonly CostTerm[];
  readonly rasters: (HazardRaster & { cursor: GridCursor })[];
  readonly otherLines: OtherLines;
  readonly foreignSeas: readonly string[];
  /** The planning area, where the user set one. */
  readonly area?: Bounds;
  readonly avoidsLand: boolean;
  /** Set where they are enforced. */
  readonly limits?: LayingLimits;
  private readonly barriers: readonly CostTerm[];
  private readonly rates: Rates;
  private readonly walker: Walker;
  private readonly place: Piece;
  /** To bury, at the place last asked for. */
  private isPlaceTooSteep = false;
  private forLeads?: CostModel;
  /** Set for routing one segment of a protected network. */
  private corridor?: Corridor;

  constructor(
    private readonly planning: Planning,
    readonly estimates: Estimates = {
      repeatersPerKm: averagedRepeatersPerKm(planning.scenario),
      chargesBreaches: true,
    },
    private readonly ground: Ground = groundOf(planning),
    isForOnePass = false,
  ) {
    const { scenario } = planning;
    this.scenario = scenario;
    this.seabed = ground.seabed;
    this.bands = ground.bands;
    this.otherLines = ground.otherLines;
    this.foreignSeas = ground.features.flatMap(({ isForeign, name }) => (isForeign ? name : []));
    this.avoidsLand = ground.avoidsLand;
    this.area = scenario.grid?.bounds && normaliseBounds(scenario.grid.bounds);
    this.limits = enforcedLimitsOf(scenario);
    this.rasters = (scenario.hazardRasters ?? []).map((raster, i) => ({ ...raster, cursor: ground.rasters[i] }));
    this.terms = termsOf({ scenario, estimates, features: ground.features, rasters: ground.rasters });
    this.barriers = this.terms.filter(({ bars }) => bars);
    this.rates = new Rates(this.terms, ground.bands, scenario);
    this.walker = new Walker(ground, this.rates, isForOnePass ? undefined : this.plainCells());
    this.place = new Piece(ground.bands[0]);
    this.place.east = this.place.north = this.place.routeKm = this.place.lengthKm = 0;
  }

  /** The same ground and prices, with other estimates. It is cheap to make. */
  with(estimates: Partial<Estimates>): CostModel {
    const model = new CostModel(this.planning, { ...this.estimates, ...estimates }, this.ground);
    model.corridor = this.corridor;
    return model;
  }

  /** The same, with `stretchCost` also charging for a corridor. */
  keepingOutOf(corridor: Corridor): CostModel {
    const model = this.with({});
    model.corridor = corridor;
    return model;
  }

  /** The same, for work that passes each cell only a few times. */
  forOnePass(): CostModel {
    return new CostModel(this.planning, this.estimates, this.ground, true);
  }

  /** The price of a kilometre of deep-water cable: the yardstick for margins and tolerances. */
  get usualPerKm(): number {
    return cablePerKm(this.bands.at(-1)!);
  }

  /** No kilometre anywhere costs less in the bill, where short spans have no repeaters. */
  get leastPerKm(): number {
    return (this.ground.leastPerKm ??= this.leastOfAllBands());
  }

  private leastOfAllBands(): number {
    const factor = this.ground.features.reduce((least, feature) => least * Math.min(1, feature.factor ?? 1), 1);
    const bands = this.bands.flatMap((band) => [band, band.onSteepGround ?? band]);
    const ofBurial = this.ground.features.reduce(
      (least, { noBurial, burialFactor = 1 }) => least * (noBurial ? 0 : Math.min(1, burialFactor)),
      1,
    );
    return factor * Math.min(...bands.map((band) => cablePerKm(band) + ofBurial * burialPerKm(this.scenario, band)));
  }

  isInArea(place: LonLat): boolean {
    return !this.area || boundsContain(this.area, place);
  }

  effectAt(lon: number, lat: number, elevationM: number): Effect {
    return this.ground.index?.effectAt(lon, lat, Math.max(0, -elevationM) / 1000) ?? NO_EFFECT;
  }

  /** A place as the terms see it, valid until the model is next asked anything. Undefined where there is no data. */
  placeAt(lon: number, lat: number): Piece | undefined {
    const { place } = this;
    place.ground = this.seabed.cursorAt(lon, lat);
    if (!place.ground) return undefined;
    const elevationM = place.ground.value(lon, lat);
    place.fromLon = place.toLon = lon;
    place.kmPerLon = lengthAt(KM_PER_LON, lat);
    place.kmPerLat = lengthAt(KM_PER_LAT, lat);
    place.fromLat = place.toLat = lat;
    place.fromM = place.midM = place.toM = elevationM;
    place.isAshore = this.avoidsLand && elevationM > SHORE_M;
    place.effect = this.effectAt(lon, lat, elevationM);
    const band = this.bands[bandIndexAt(this.bands, elevationM)];
    this.isPlaceTooSteep = band.onSteepGround !== undefined && place.riseAt(0) > this.ground.burialRise;
    place.band = this.rates.bandUnder(this.isPlaceTooSteep ? band.onSteepGround! : band, place.effect);
    return place;
  }

  /** The same, but undefined too where no cable may lie. */
  openPlaceAt(lon: number, lat: number): Piece | undefined {
    const place = this.placeAt(lon, lat);
    return place && !this.rates.isBarred(place) ? place : undefined;
  }

  /** Cost plus risk of a kilometre at a place, on its cheapest heading; Infinity where no cable may lie. */
  perKmAt(lon: number, lat: number): number {
    const place = this.openPlaceAt(lon, lat);
    if (!place) return Infinity;
    const index = bandIndexAt(this.bands, place.midM) + (this.isPlaceTooSteep ? this.bands.length : 0);
    return this.rates.inBands(place.effect)[index] + this.rates.on(place);
  }

  /** No kilometre in a box costs less; Infinity where it is all land that cables avoid, or has no data. */
  leastPerKmIn(box: Bounds): number {
    const { bands, ground } = this;
    const { least: leastM, most: mostM, gaps } = this.seabed.survey(box, false);
    const isLandClosed = this.avoidsLand && !ground.hasLandCrossings;
    if (leastM === Infinity || (isLandClosed && leastM > SHORE_M)) return Infinity;
    const effect = ground.hasDiscounts ? this.survey(box)!.effect() : NO_EFFECT;
    if (!effect) return this.leastPerKm;
    const rates = this.rates.inBands(effect);
    const first = Math.max(Number(isLandClosed), bandIndexAt(bands, mostM));
    let least = Infinity;
    let leastUnburied = Infinity;
    for (let i = bandIndexAt(bands, leastM); i >= first; i--) {
      least = Math.min(least, rates[i]);
      leastUnburied = Math.min(leastUnburied, rates[i + bands.length]);
    }
    return leastUnburied < least && (gaps || this.survey(box)!.steepestRise > ground.burialRise)
      ? leastUnburied
      : least;
  }

  /** Why no cable may lie at a place that has data, as phrases that follow "it lies". */
  barriersAt([lon, lat]: LonLat): string[] {
    const place = this.placeAt(lon, lat);
    return place ? this.terms.flatMap((term) => (term.bars?.(place) ? (term.whyBarred?.(place) ?? []) : [])) : [];
  }

  /** Closed or plain ground is priced whole, without walking it piece by piece. */
  classify(box: Bounds): 'closed' | 'mixed' | PlainGround {
    const block = this.survey(box);
    if (!block) return 'closed';
    const cover = coverOfAll(this.terms, block);
    if (cover !== 'plain') return cover;
    const effect = block.effect();
    return effect ? { effect, rates: this.rates.inBands(effect), cursor: block.cursor } : 'mixed';
  }

  /** Whether a cable may lie nowhere in a box, or anywhere, or that is in doubt. */
  accessTo(box: Bounds): 'closed' | 'mixed' | 'clear' {
    const block = this.survey(box);
    if (!block) return 'closed';
    const cover = coverOfAll(this.barriers, block);
    if (cover !== 'plain') return cover;
    return !this.area || (this.isInArea([box[0], box[1]]) && this.isInArea([box[2], box[3]])) ? 'clear' : 'mixed';
  }

  /** Undefined where there is no data in the box. */
  survey(box: Bounds): (Block & { hasGaps: boolean }) | undefined {
    const cells = this.seabed.survey(box);
    const { least, most, gaps, cursor } = cells;
    if (!cursor) return undefined;
    const { index } = this.ground;
    let known: Effect | undefined | null = index ? null : NO_EFFECT;
    return {
      box,
      cursor,
      hasGaps: gaps,
      leastM: least,
      mostM: most,
      steepestRise: steepestRiseIn(box, cells),
      effect: () =>
        known === null
          ? (known = index!.effectThroughout(box, Math.max(0, -most) / 1000, Math.max(0, -least) / 1000))
          : known,
    };
  }

  crossingCost(line: CrossedLine): number {
    return this.rates.perCrossing(line);
  }

  /** Cost plus risk of a line that is straight in degrees; Infinity where a cable may not lie along it. */
  stretchCost(lon1: number, lat1: number, lon2: number, lat2: number): number {
    const cost = this.walker.walk(lon1, lat1, lon2, lat2, false);
    return this.corridor && cost < Infinity ? cost + this.corridor.costAlong([lon1, lat1], [lon2, lat2]) : cost;
  }

  /** The same for a station's lead, which may cross land and is not laid from a ship. */
  leadCost(lon1: number, lat1: number, lon2: number, lat2: number): number {
    this.forLeads ??= this.limits ? this.with({ chargesBreaches: false }) : this;
    return this.forLeads.walker.walk(lon1, lat1, lon2, lat2, true);
  }

  /** The cable on such a line, with slack, whether or not it may lie there. Infinity where there is no data. */
  cableKmOn(lon1: number, lat1: number, lon2: number, lat2: number): number {
    const { ground } = this;
    ground.cableWalker ??= new Walker(
      ground,
      new Rates([{ rateIn: cablePerSeabed }], ground.bands, this.scenario),
      this.plainCells(),
    );
    return ground.cableWalker.walk(lon1, lat1, lon2, lat2, false);
  }

  /** Tells a tally of every part of such a line. */
  measure(from: readonly number[], to: readonly number[], tally: Tally): void {
    this.walker.walk(from[0], from[1], to[0], to[1], false, tally);
  }

  /** Of a piece that a tally has been told of. */
  isBarred(piece: Piece): boolean {
    return !piece.ground || this.rates.isBarred(piece);
  }

  private plainCells(): PlainCells[] {
    const { plainCells, layers, bands } = this.ground;
    const { chargesBreaches } = this.estimates;
    const survey: PlainSurvey = (box, layer) => {
      const ground = this.classify(box);
      return typeof ground === 'object' && ground.cursor === layer ? ground.effect : undefined;
    };
    if (!plainCells.has(chargesBreaches))
      plainCells.set(
        chargesBreaches,
        layers.map((layer) => new PlainCells(layer, bands, survey)),
      );
    return plainCells.get(chargesBreaches)!;
  }
}

/** Once a block is known to be mixed, only the terms that could close it are asked. */
function coverOfAll(terms: readonly CostTerm[], block: Block & { hasGaps: boolean }): 'closed' | 'mixed' | 'plain' {
  let isMixed = block.hasGaps;
  for (const term of terms) {
    if (isMixed && !term.bars) continue;
    const cover = term.over?.(block) ?? (term.rateOn || term.bars ? 'mixed' : 'plain');
    if (cover === 'closed') return cover;
    isMixed ||= cover === 'mixed';
  }
  return isMixed ? 'mixed' : 'plain';
}
