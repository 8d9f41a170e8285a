// One cable while it is relaxed at one step size. Its stops are its two ends and the vertices between. Each is offered a
// few places, of which the first is where it stands, and the cheapest chain through them is found from the far end back.
import { boundsContain, RADIANS_PER_DEGREE, type LonLat } from '../../../domain/geo/geodesy';
import { KM_PER_LAT, KM_PER_LON, lengthAt, type CostModel, type Link } from '../../pricing';

export const MOST_PLACES = 7;
/** A vertex rests after this many steps in which nothing within `WAKING_STOPS` of it has moved. Most soon do. */
const RESTING_STEPS = 2;
const WAKING_STOPS = 2;
/** A sharp bend stands on some rim, and can gain only along it. Finding that direction takes more tries. */
export const BEND_RESTING_STEPS = 6;
const SHARP_BEND_COS = Math.cos(10 * RADIANS_PER_DEGREE);

/** The moves that a vertex is offered in one step. */
export interface MoveRules {
  /** A vertex may move this far to either side of its path, turned by `skew` so that it can also slide into a corner. */
  km: number;
  skew: number;
  /** Stands in for Infinity. */
  barrier: number;
  /** What a move must gain. */
  reluctance: number;
}

/** While a relaxingLink is planned: the least costs onward from the places of two stops, an even one and then an odd one. */
const totals = new Float64Array(2 * MOST_PLACES);

export class RelaxingLink {
  readonly stops: number;
  /** Whether all of it stayed put in the last step. */
  isResting = false;
  /** Whether the last step offered places to a sharp bend. */
  isTryingBends = false;
  /** Before the last step. */
  cost = NaN;
  private readonly placeCounts: Uint8Array;
  private readonly calmSteps: Uint8Array;
  /** Of the stretch that leaves each stop, as it stands; NaN until it has been priced. */
  private readonly stretchCosts: Float64Array;
  /** These have `MOST_PLACES` entries for each stop. A pick is the best place of the next stop. */
  private readonly lons: Float64Array;
  private readonly lats: Float64Array;
  private readonly picks: Uint8Array;
  private readonly pickCosts: Float64Array;

  constructor(
    private readonly model: CostModel,
    readonly link: Link,
  ) {
    const stops = (this.stops = link.via.length + 2);
    this.placeCounts = new Uint8Array(stops);
    this.calmSteps = new Uint8Array(stops);
    this.stretchCosts = new Float64Array(stops - 1).fill(NaN);
    this.lons = new Float64Array(stops * MOST_PLACES);
    this.lats = new Float64Array(stops * MOST_PLACES);
    this.picks = new Uint8Array(stops * MOST_PLACES);
    this.pickCosts = new Float64Array(stops * MOST_PLACES);
  }

  /** From the costs of the places of its far end, those of its near end with all of the cable. */
  plan(starts: readonly LonLat[], ends: readonly LonLat[], endCosts: readonly number[], rules: MoveRules): number[] {
    this.offerAt(0, starts);
    this.offerAt(this.stops - 1, ends);
    this.offerSides(rules);
    const last = ((this.stops - 1) % 2) * MOST_PLACES;
    for (let place = 0; place < ends.length; place++) totals[last + place] = endCosts[place];
    this.chain(rules);
    return starts.map((_, place) => totals[place]);
  }

  /** Moves the vertices as planned for a place of the near end, and returns that of the far end. */
  follow(start: number): number {
    const { stops, calmSteps, lons, lats } = this;
    const { via } = this.link;
    for (let stop = 0; stop < stops; stop++) if (calmSteps[stop] < BEND_RESTING_STEPS) calmSteps[stop]++;
    let place = start;
    this.isResting = !start;
    for (let stop = 1; stop < stops; stop++) {
      this.stretchCosts[stop - 1] = this.pickCosts[(stop - 1) * MOST_PLACES + place];
      place = this.picks[(stop - 1) * MOST_PLACES + place];
      if (!place) continue;
      this.isResting = false;
      if (stop < stops - 1) via[stop - 1] = [lons[stop * MOST_PLACES + place], lats[stop * MOST_PLACES + place]];
      calmSteps.fill(0, Math.max(0, stop - WAKING_STOPS), stop + WAKING_STOPS + 1);
    }
    // An end that moves draws all of the cable after it.
    if (start || place) calmSteps.fill(0);
    else if (this.isResting)
      for (let stop = 0; stop < stops; stop++) calmSteps[stop] = Math.max(calmSteps[stop], RESTING_STEPS);
    return place;
  }

  private offerAt(stop: number, places: readonly LonLat[]): void {
    this.placeCounts[stop] = places.length;
    for (let place = 0; place < places.length; place++) {
      this.lons[stop * MOST_PLACES + place] = places[place][0];
      this.lats[stop * MOST_PLACES + place] = places[place][1];
    }
  }

  private offerSides({ km, skew }: MoveRules): void {
    const { stops, lons, lats } = this;
    const { via } = this.link;
    this.isTryingBends = false;
    const leftKm = km * Math.cos(skew);
    const backKm = km * Math.sin(skew);
    for (let stop = 1; stop < stops - 1; stop++) {
      lons[stop * MOST_PLACES] = via[stop - 1][0];
      lats[stop * MOST_PLACES] = via[stop - 1][1];
    }
    for (let stop = 1, at = MOST_PLACES; stop < stops - 1; stop++, at += MOST_PLACES) {
      this.placeCounts[stop] = 1;
      if (this.calmSteps[stop] >= BEND_RESTING_STEPS) continue;
      const kmPerLon = lengthAt(KM_PER_LON, lats[at]);
      const kmPerLat = lengthAt(KM_PER_LAT, lats[at]);
      const inEast = (lons[at] - lons[at - MOST_PLACES]) * kmPerLon;
      const inNorth = (lats[at] - lats[at - MOST_PLACES]) * kmPerLat;
      const outEast = (lons[at + MOST_PLACES] - lons[at]) * kmPerLon;
      const outNorth = (lats[at + MOST_PLACES] - lats[at]) * kmPerLat;
      const lengths = Math.sqrt((inEast * inEast + inNorth * inNorth) * (outEast * outEast + outNorth * outNorth));
      if (inEast * outEast + inNorth * outNorth < SHARP_BEND_COS * lengths) this.isTryingBends = true;
      else if (this.calmSteps[stop] >= RESTING_STEPS) continue;
      const eastKm = inEast + outEast;
      const northKm = inNorth + outNorth;
      const chordKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
      const east = chordKm ? eastKm / chordKm : 1;
      const north = chordKm ? northKm / chordKm : 0;
      const dLon = (-north * leftKm - east * backKm) / kmPerLon;
      const dLat = (east * leftKm - north * backKm) / kmPerLat;
      this.placeCounts[stop] = 3;
      lons[at + 1] = lons[at] + dLon;
      lats[at + 1] = lats[at] + dLat;
      lons[at + 2] = lons[at] - dLon;
      lats[at + 2] = lats[at] - dLat;
    }
  }

  private chain({ barrier, reluctance }: MoveRules): void {
    const { model, stops, placeCounts, stretchCosts, lons, lats } = this;
    const { area } = model;
    let asItStands = 0;
    for (let stop = stops - 2; stop >= 0; stop--) {
      const own = (stop % 2) * MOST_PLACES;
      const onward = MOST_PLACES - own;
      const isInner = stop > 0 && stop < stops - 2;
      for (let a = 0, from = stop * MOST_PLACES; a < placeCounts[stop]; a++, from++) {
        let least = Infinity;
        for (let b = 0, to = (stop + 1) * MOST_PLACES; b < placeCounts[stop + 1]; b++, to++) {
          // Neighbours that move to opposite sides only make a zigzag.
          if (isInner && a && b && a !== b) continue;
          let cost = a || b ? NaN : stretchCosts[stop];
          if (Number.isNaN(cost)) cost = model.stretchCost(lons[from], lats[from], lons[to], lats[to]);
          if (cost === Infinity) cost = barrier;
          if (!a && !b) asItStands += cost;
          if (cost + totals[onward + b] >= least) continue;
          least = cost + totals[onward + b];
          this.picks[from] = b;
          this.pickCosts[from] = cost;
        }
        if (a && stop) least += reluctance;
        totals[own + a] = a && area && !boundsContain(area, [lons[from], lats[from]]) ? Infinity : least;
      }
    }
    this.cost = asItStands;
  }
}
