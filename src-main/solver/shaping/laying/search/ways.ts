import type { Point } from './plane';

/** The figures kept for each way. */
export const [X, Y, HEADING, COST, DEFERRED_COST, COVERED_KM, PARENT, STAGE] = Array(8).keys();
const FIGURES = 8;
/** Ways are kept in pages, so that growing never copies them. */
const PAGE_BITS = 15;
const PAGE_MASK = 2 ** PAGE_BITS - 1;

interface Way {
  x: number;
  y: number;
  heading: number;
  cost: number;
  /** For running near a line. It is waived if the way goes on to cross that line. */
  deferredCost: number;
  /** How much further a crossing that it has made lets it run near the line; NaN at the start. */
  coveredKm: number;
  parent: number;
  /** How many goals it has reached. */
  stage: number;
}

/** Every way that a search has made: where it ends, on what heading, at what cost, and the way that it continues. */
export class Ways {
  private readonly pages: Float64Array[] = [];
  private count = 0;

  get(way: number, figure: number): number {
    return this.pages[way >> PAGE_BITS][(way & PAGE_MASK) * FIGURES + figure];
  }

  add({ x, y, heading, cost, deferredCost, coveredKm, parent, stage }: Way): number {
    const page = (this.pages[this.count >> PAGE_BITS] ??= new Float64Array(FIGURES << PAGE_BITS));
    const at = (this.count & PAGE_MASK) * FIGURES;
    page[at + X] = x;
    page[at + Y] = y;
    page[at + HEADING] = heading;
    page[at + COST] = cost;
    page[at + DEFERRED_COST] = deferredCost;
    page[at + COVERED_KM] = coveredKm;
    page[at + PARENT] = parent;
    page[at + STAGE] = stage;
    return this.count++;
  }

  /** Whether it is the start, or has just reached a goal. */
  isAnchor(way: number): boolean {
    const parent = this.get(way, PARENT);
    return parent < 0 || this.get(parent, STAGE) < this.get(way, STAGE);
  }

  /** Forgets the way last added. */
  dropLast(): void {
    this.count--;
  }

  /** For each stage, the places at which a way turns, without the stage's own ends. */
  turnsOf(last: number): Point[][] {
    const stages: Point[][] = Array.from({ length: this.get(last, STAGE) }, () => []);
    for (
      let next = last, way = this.get(last, PARENT);
      this.get(way, PARENT) >= 0;
      next = way, way = this.get(way, PARENT)
    ) {
      if (!this.isAnchor(way) && this.get(way, HEADING) !== this.get(next, HEADING))
        stages[this.get(way, STAGE)].unshift([this.get(way, X), this.get(way, Y)]);
    }
    return stages;
  }
}
