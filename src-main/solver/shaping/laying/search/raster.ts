// The search prices millions of moves, so it reads them off a raster that the cost model fills as it is asked. The
// raster only steers: barriers are tested exactly wherever one is near, and the checker prices whatever is found.
import {
  boxAround,
  kmPerDegreeLat,
  kmPerDegreeLon,
  RADIANS_PER_DEGREE,
  stepKm,
  type Bounds,
  type LonLat,
} from '../../../../domain/geo/geodesy';
import { rhumbStretches } from '../../../../domain/geo/rhumb';
import {
  distanceToEdge,
  partedKm,
  riseOf,
  routeCost,
  SHORE_M,
  Shores,
  SlopeMeter,
  type Edge,
  type LineEdge,
  type Neighbour,
} from '../../../pricing';
import type { CourseChecker, Setting } from '../course-checker';
import { Obstacles } from './obstacles';
import type { Window } from './window';

/** The figures kept for each cell. */
const [RATE, SCALE, RISE_X, RISE_Y, SQUARE_X, SQUARE_Y, LEAST_COSINE, APPROACH_KM] = Array(8).keys();
const FIGURES = 8;

/** A cell's flags. */
const FILLED = 1;
const CLOSED = 2;
/** A barrier may be near, so moves through it are walked. */
const DELICATE = 4;
/** Or too near the shore. */
const SHALLOW = 8;
const CROWDED = 16;
const NEAR_LINE = 32;
const NEAR_OBSTACLE = 64;
/** Its middle is barred, though some of it may not be. */
const BARRED = 128;

const CELLS_PER_BIN = 2;
/** Cells along the side of a block, which is surveyed at once. */
const BLOCK = 8;
/** A move is sampled once a cell, so what it passes lies within this many cells of a sampled cell's middle. */
const REACH_CELLS = 1.25;
/** A slope counts as a breach by degrees, over this share of its limit either way, since the raster knows it only roughly. */
const RAMP = 0.08;
/** How much dearer than usual the guide takes ground that is probably barred, and a shunned shore. */
const BARRED_RATIO = 40;
const SHUNNED_RATIO = 6;

interface Block {
  access: 'closed' | 'mixed' | 'clear';
  lineEdges: readonly LineEdge[];
  ownEdges: { neighbour: Neighbour; edges: readonly Edge[] }[];
  corridorRateAt?: (lon: number, lat: number) => number;
}

export class Raster {
  /** Of the move last priced: what it would pay for being near lines if it does not cross them, and for how far it may. */
  waivedIfCrossing = 0;
  approachKm = 0;
  crossings = 0;
  readonly obstacles: Obstacles;
  private readonly cellSize: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly figures: Float32Array;
  private readonly flags: Uint8Array;
  private readonly blocks = new Map<number, Block>();
  private readonly meter = new SlopeMeter();
  private readonly shores: Shores;
  private readonly perRise: number;
  private readonly perSideRise: number;

  /** With `shunsBarriers`, a route keeps off them, which leaves room for another segment to pass inside it. */
  constructor(
    readonly window: Window,
    private readonly checker: CourseChecker,
    private readonly setting: Setting,
    private readonly shunsBarriers = false,
  ) {
    this.cellSize = window.binSize / CELLS_PER_BIN;
    this.columns = window.columns * CELLS_PER_BIN;
    this.rows = window.rows * CELLS_PER_BIN;
    this.figures = new Float32Array(this.columns * this.rows * FIGURES);
    this.flags = new Uint8Array(this.columns * this.rows);
    this.obstacles = new Obstacles(window, checker, setting);
    this.shores = new Shores(checker.limits.minShoreDistanceKm ?? 0);
    this.perRise = 1 / Math.max(1e-4, riseOf(checker.limits.maxSlopeDeg));
    this.perSideRise = 1 / Math.max(1e-4, riseOf(checker.limits.maxSideSlopeDeg));
  }

  /** A known route shows a way through cells that look barred. */
  openAlong(places: readonly LonLat[]): void {
    const { plane, left, bottom } = this.window;
    const points = places.map((place) => plane.pointOf(place));
    for (let i = 1; i < points.length; i++) {
      const [x1, y1] = points[i - 1];
      const [x2, y2] = points[i];
      const steps = Math.ceil((2 * Math.hypot(x2 - x1, y2 - y1)) / this.cellSize);
      for (let step = 0; step <= steps; step++) {
        const column = Math.floor((x1 + ((x2 - x1) * step) / steps - left) / this.cellSize);
        const row = Math.floor((y1 + ((y2 - y1) * step) / steps - bottom) / this.cellSize);
        if (!(column >= 0 && row >= 0 && column < this.columns && row < this.rows)) continue;
        this.flags[row * this.columns + column] = this.flagsOf(row * this.columns + column) & ~BARRED;
      }
    }
  }

  /** For each unit of the plane, in the cheapest of a bin's cells and on the cheapest heading. */
  leastRateIn(bin: number): number {
    const { figures, window } = this;
    const { model, limits } = this.checker;
    const first = CELLS_PER_BIN * (Math.floor(bin / window.columns) * this.columns + (bin % window.columns));
    let least = Infinity;
    for (let i = 0; i < CELLS_PER_BIN ** 2; i++) {
      const cell = first + (i % CELLS_PER_BIN) + Math.floor(i / CELLS_PER_BIN) * this.columns;
      const flags = this.flagsOf(cell);
      if (flags & CLOSED) continue;
      const at = cell * FIGURES;
      const squaredRise = figures[at + RISE_X] ** 2 + figures[at + RISE_Y] ** 2;
      const isHopeless = squaredRise > (1 + RAMP) ** 2 * (this.perRise ** -2 + this.perSideRise ** -2);
      const breach = flags & CROWDED ? 2 : flags & SHALLOW || isHopeless ? 1 : 0;
      const rate =
        figures[at + RATE] + breach * limits.breachPerKm + (flags & BARRED ? BARRED_RATIO * model.usualPerKm : 0);
      least = Math.min(least, rate * figures[at + SCALE]);
    }
    return least;
  }

  /** Of a straight move on the heading (dx, dy), a unit vector. Infinity where it may not be made. */
  moveCost(x: number, y: number, dx: number, dy: number, length: number): number {
    const { figures, cellSize, columns, rows, perRise, perSideRise } = this;
    const samples = Math.ceil(length / cellSize);
    const step = length / samples;
    const stepX = (dx * step) / cellSize;
    const stepY = (dy * step) / cellSize;
    let column = (x - this.window.left) / cellSize + stepX / 2;
    let row = (y - this.window.bottom) / cellSize + stepY / 2;
    let ground = 0;
    let breach = 0;
    let waivedIfCrossing = 0;
    let met = 0;
    for (let i = 0; i < samples; i++, column += stepX, row += stepY) {
      if (!(column >= 0 && row >= 0 && column < columns && row < rows)) return Infinity;
      const cell = (row | 0) * columns + (column | 0);
      const flags = this.flags[cell] || this.flagsOf(cell);
      if (flags & CLOSED) return Infinity;
      met |= flags;
      const at = cell * FIGURES;
      const ahead = figures[at + RISE_X] * dx + figures[at + RISE_Y] * dy;
      const across = figures[at + RISE_X] * dy - figures[at + RISE_Y] * dx;
      const km = figures[at + SCALE] * Math.sqrt(1 + ahead * ahead);
      const ofLimit = Math.max(Math.abs(ahead) * perRise, Math.abs(across) * perSideRise);
      let broken = ofLimit <= 1 - RAMP ? 0 : ofLimit >= 1 + RAMP ? 1 : (ofLimit - 1 + RAMP) / (2 * RAMP);
      if (flags & (SHALLOW | CROWDED)) broken = flags & CROWDED ? 2 : 1;
      else if (flags & NEAR_LINE) {
        const isCrossing =
          Math.abs(figures[at + SQUARE_X] * dx + figures[at + SQUARE_Y] * dy) >= figures[at + LEAST_COSINE];
        if (isCrossing) waivedIfCrossing += (1 - broken) * km;
        else broken = 1;
        this.approachKm = figures[at + APPROACH_KM];
      }
      ground += figures[at + RATE] * km;
      breach += broken * km;
    }
    const { breachPerKm } = this.checker.limits;
    const crossingCost = met & NEAR_OBSTACLE ? this.obstacles.costOf(x, y, dx, dy, length) : 0;
    this.crossings = met & NEAR_OBSTACLE ? this.obstacles.crossings : 0;
    this.waivedIfCrossing = waivedIfCrossing * step * breachPerKm;
    if (crossingCost === Infinity) return Infinity;
    if (!(met & DELICATE)) return (ground + breach * breachPerKm) * step + crossingCost;
    const walked = this.walk(x, y, x + dx * length, y + dy * length);
    return walked * (this.shunsBarriers ? SHUNNED_RATIO : 1) + breach * breachPerKm * step;
  }

  private walk(x1: number, y1: number, x2: number, y2: number): number {
    const { model, effort } = this.checker;
    const to = this.window.plane.placeOf(x2, y2);
    effort.work += 4;
    const from = this.window.plane.placeOf(x1, y1);
    const cost = model.isInArea(to) ? routeCost(model, rhumbStretches([from, to])) : Infinity;
    return cost < Infinity ? cost + (this.setting.corridor?.costAlong(from, to) ?? 0) : cost;
  }

  private placeOfCell(column: number, row: number): LonLat {
    const { plane, left, bottom } = this.window;
    return plane.placeOf(left + (column + 0.5) * this.cellSize, bottom + (row + 0.5) * this.cellSize);
  }

  private boxOf(middle: LonLat, cells: number): Bounds {
    return boxAround(middle, middle, cells * this.cellSize * this.window.plane.kmPerUnitAt(middle[1]));
  }

  private blockOf(column: number, row: number): Block {
    const key = Math.floor(row / BLOCK) * this.columns + Math.floor(column / BLOCK);
    let block = this.blocks.get(key);
    if (block) return block;
    const { model, limits } = this.checker;
    const middle = this.placeOfCell(column - (column % BLOCK) + (BLOCK - 1) / 2, row - (row % BLOCK) + (BLOCK - 1) / 2);
    const box = this.boxOf(middle, BLOCK * Math.SQRT1_2 + REACH_CELLS);
    block = { access: model.accessTo(box), lineEdges: [], ownEdges: [] };
    block.corridorRateAt = this.setting.corridor?.ratesIn(
      box,
      this.cellSize * this.window.plane.kmPerUnitAt(middle[1]),
    );
    const hasOthers = !model.otherLines.isEmpty || this.setting.neighbours.length > 0;
    if (hasOthers && limits.minSeparationDepths && block.access !== 'closed') {
      const separationKm = (limits.minSeparationDepths * Math.max(0, -model.seabed.survey(box).least)) / 1000;
      const wider = boxAround(box.slice(0, 2), box.slice(2), separationKm);
      block.lineEdges = model.otherLines.within(wider);
      block.ownEdges = this.setting.neighbours
        .map((neighbour) => ({ neighbour, edges: neighbour.edges.within(wider) }))
        .filter(({ edges }) => edges.length);
    }
    this.blocks.set(key, block);
    return block;
  }

  private flagsOf(cell: number): number {
    return (this.flags[cell] ||= FILLED | this.fill(cell));
  }

  private fill(cell: number): number {
    const { figures, meter, window } = this;
    const { model, limits, effort } = this.checker;
    const column = cell % this.columns;
    const row = (cell - column) / this.columns;
    const block = this.blockOf(column, row);
    if (block.access === 'closed') return CLOSED;
    const place = this.placeOfCell(column, row);
    const access = block.access === 'mixed' ? model.accessTo(this.boxOf(place, REACH_CELLS)) : block.access;
    if (access === 'closed') return CLOSED;
    effort.work += 4;

    const [lon, lat] = place;
    const at = cell * FIGURES;
    const rate = model.perKmAt(lon, lat);
    const bin = Math.floor(row / CELLS_PER_BIN) * window.columns + Math.floor(column / CELLS_PER_BIN);
    let flags = (access === 'mixed' ? DELICATE : 0) | (rate === Infinity ? BARRED | DELICATE : 0);
    if (this.obstacles.hasAnyIn(bin)) flags |= NEAR_OBSTACLE;
    figures[at + RATE] = (rate < Infinity ? rate : model.usualPerKm) + (block.corridorRateAt?.(lon, lat) ?? 0);
    figures[at + SCALE] = window.plane.kmPerUnitAt(lat);
    const cursor = model.seabed.cursorAt(lon, lat);
    const elevationM = cursor?.value(lon, lat) ?? 0;
    // Land that may be crossed has no limits; the water beside other land is taken to be shallow.
    if (!cursor || (elevationM > SHORE_M && rate < Infinity)) return flags;
    const { minDepthM, minShoreDistanceKm: offshoreKm } = limits;
    const isNearShore = offshoreKm && this.shores.of(cursor.grid).kmAt(lon, lat) < offshoreKm;
    if ((minDepthM && -elevationM < minDepthM) || isNearShore) flags |= SHALLOW;
    meter.measure(
      cursor.grid,
      lon,
      lat,
      kmPerDegreeLon(lat),
      kmPerDegreeLat(lat),
      window.plane.east,
      window.plane.north,
    );
    figures[at + RISE_X] = meter.along;
    figures[at + RISE_Y] = -meter.across;
    if (!block.lineEdges.length && !block.ownEdges.length) return flags;
    const separationKm = (limits.minSeparationDepths * -elevationM) / 1000;
    if (isCrowded(block, place, separationKm)) return flags | CROWDED;
    return flags | this.noteLinesNear(block, place, separationKm, at);
  }

  /** Near a line, only the headings that could cross it are free. Those of several lines narrow to one range, or none. */
  private noteLinesNear({ lineEdges }: Block, [lon, lat]: LonLat, separationKm: number, at: number): number {
    const { figures } = this;
    const kmPerLon = kmPerDegreeLon(lat);
    const kmPerLat = kmPerDegreeLat(lat);
    const leastAngle = Math.max(15, this.checker.limits.minCrossingAngleDeg) * RADIANS_PER_DEGREE;
    // A few degrees more, or the search's own headings could not follow a square crossing.
    const spread = Math.PI / 2 - leastAngle + 3 * RADIANS_PER_DEGREE;
    let first = NaN;
    let low = -spread;
    let high = spread;
    for (const edge of lineEdges) {
      if (distanceToEdge(edge, lon, lat, kmPerLon, kmPerLat) >= separationKm) continue;
      const square = this.window.plane.headingOfBearing(edge.bearingDeg) + Math.PI / 2;
      if (Number.isNaN(first)) first = square;
      const offset = square - first - Math.PI * Math.round((square - first) / Math.PI);
      low = Math.max(low, offset - spread);
      high = Math.min(high, offset + spread);
    }
    if (Number.isNaN(first)) return 0;
    figures[at + SQUARE_X] = Math.cos(first + (low + high) / 2);
    figures[at + SQUARE_Y] = Math.sin(first + (low + high) / 2);
    figures[at + LEAST_COSINE] = high > low ? Math.cos((high - low) / 2) : Infinity;
    figures[at + APPROACH_KM] = (1.25 * separationKm) / Math.sin(leastAngle);
    return NEAR_LINE;
  }
}

function isCrowded({ ownEdges }: Block, place: LonLat, separationKm: number): boolean {
  const kmPerLon = kmPerDegreeLon(place[1]);
  const kmPerLat = kmPerDegreeLat(place[1]);
  return ownEdges.some(({ neighbour, edges }) => {
    const neededKm = Math.min(
      separationKm,
      ...neighbour.shared.map(({ at, leadKm }) => partedKm(stepKm(at, place) - leadKm)),
    );
    return edges.some((edge) => distanceToEdge(edge, place[0], place[1], kmPerLon, kmPerLat) < neededKm);
  });
}
