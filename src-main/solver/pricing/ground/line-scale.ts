import { KM_PER_LAT, KM_PER_LON, lengthAt } from './degree-lengths';
import type { Line } from './line';

/** Over this much latitude a parabola is right to a part in 10^7. */
const ONE_PARABOLA_DEG = 0.75;

/** The length that all of a line would have at the latitude of each of its places, as a parabola in the share. */
export class LineScale {
  /** Shares of the line. The parabola holds from where the line has reached to `end`. */
  middle = NaN;
  end = NaN;
  middleKm = NaN;
  slope = NaN;
  bend = NaN;
  private readonly kms = new Float64Array(3);

  /** With `isOnlyMiddle`, it is wanted nowhere else. */
  fit({ lat, dLon, dLat, reached, sharePerLat }: Line, isOnlyMiddle: boolean): void {
    const { kms } = this;
    const half = Math.min(1 - reached, ONE_PARABOLA_DEG * Math.abs(sharePerLat)) / 2;
    for (let i = isOnlyMiddle ? 1 : 0; i < (isOnlyMiddle ? 2 : 3); i++) {
      const latThere = lat + (reached + i * half) * dLat;
      const eastKm = dLon * lengthAt(KM_PER_LON, latThere);
      const northKm = dLat * lengthAt(KM_PER_LAT, latThere);
      kms[i] = Math.sqrt(eastKm * eastKm + northKm * northKm);
    }
    this.middle = reached + half;
    this.end = reached + 2 * half;
    this.middleKm = kms[1];
    this.slope = isOnlyMiddle ? 0 : (kms[2] - kms[0]) / (2 * half);
    this.bend = isOnlyMiddle ? 0 : (kms[2] + kms[0] - 2 * kms[1]) / (2 * half * half);
  }
}
