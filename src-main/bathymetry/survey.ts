import { bandsOf, checkpoint, type GridWindow, type Samples, type Watch } from './grid-source';

/** What programs write for "no data" without declaring it, where it could not be an elevation. */
const IMPOSSIBLE_MARKS = new Set([32767, 32768, 65535, 99999, 999999, 9999999, 2147483648]);
/** The commonest marks are also possible depths. */
const POSSIBLE_MARK = 9999;

/** Counts of the kinds of value in a sample of a grid, before any change of unit or sign. */
export class Survey {
  negative = 0;
  positive = 0;
  zero = 0;
  fractions = 0;
  /** Undeclared marks for "no data" that no elevation could be. */
  impossibleMarks = 0;
  /** Other values beyond the limit. */
  beyondLimit = 0;
  /** Of all but marks. */
  min = Infinity;
  max = -Infinity;
  private possibleMark?: number;

  constructor(private readonly limit: number) {}

  get count(): number {
    return this.negative + this.positive + this.zero;
  }

  /** -9999 or 9999, where it occurs and no true value comes near it. */
  get undeclaredNoData(): number | undefined {
    const nearest = (this.possibleMark ?? 0) < 0 ? -this.min : this.max;
    return nearest < 0.9 * POSSIBLE_MARK ? this.possibleMark : undefined;
  }

  add(values: Float32Array): void {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const size = Math.abs(value);
      if (Number.isNaN(value)) continue;
      if (size === POSSIBLE_MARK) this.possibleMark = value;
      else if (size > this.limit && IMPOSSIBLE_MARKS.has(size)) this.impossibleMarks++;
      else {
        if (size > this.limit) this.beyondLimit++;
        if (value < 0) this.negative++;
        else if (value > 0) this.positive++;
        else this.zero++;
        if (!Number.isInteger(value)) this.fractions++;
        if (value < this.min) this.min = value;
        if (value > this.max) this.max = value;
      }
    }
  }
}

const WHOLE_SURVEY_SAMPLES = 2 ** 22;
const [PATCHES, PATCH_SIDE] = [5, 128];

function* patchesOf({ columns, rows }: Samples): Generator<GridWindow> {
  const size = { columns: Math.min(columns, PATCH_SIDE), rows: Math.min(rows, PATCH_SIDE) };
  const spread = (i: number, room: number) => Math.round((i * room) / (PATCHES - 1));
  for (let i = 0; i < PATCHES ** 2; i++) {
    const row = spread(Math.floor(i / PATCHES), rows - size.rows);
    yield { ...size, row, column: spread(i % PATCHES, columns - size.columns) };
  }
}

/** Looks at all of a small grid and at patches of a large one; then on through the rest until `isEnough`. */
export async function survey(
  samples: Samples,
  limit: number,
  isEnough: (seen: Survey) => boolean,
  watch: Watch,
): Promise<Survey> {
  const seen = new Survey(limit);
  const isLarge = samples.columns * samples.rows > WHOLE_SURVEY_SAMPLES;
  for (const patch of isLarge ? patchesOf(samples) : []) seen.add(await samples.read(patch));
  for (const band of bandsOf(samples)) {
    if (isLarge && isEnough(seen)) break;
    seen.add(await samples.read(band));
    await checkpoint({ signal: watch.signal }, 0);
  }
  return seen;
}
