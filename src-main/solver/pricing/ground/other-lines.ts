// The cables and pipelines that the laying limits keep a route clear of: the existing lines, and a cable being extended.
import {
  boxAround,
  kmPerDegreeLat,
  kmPerDegreeLon,
  RADIANS_PER_DEGREE,
  type Bounds,
  type LonLat,
} from '../../../domain/geo/geodesy';
import { partsOf } from '../../../domain/geo/geometry';
import { RhumbLine } from '../../../domain/geo/rhumb';
import type { Scenario } from '../../../domain/scenario/scenario';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from './degree-lengths';
import { edgeBetween, EdgeIndex } from './edge-index';
import { crossingShare, distanceToEdge, type Edge } from './plane-geometry';

export interface OtherLine {
  name: string;
  crossingCost?: number;
}

export interface LineEdge extends Edge {
  line: OtherLine;
  /** From the line's vertex before it to the one after. */
  bearingDeg: number;
}

export interface LineCrossing {
  line: OtherLine;
  at: LonLat;
  angleDeg: number;
  /** To the edge's direction from end to end, which on a long edge differs a little. Its owner may quote either. */
  overallAngleDeg: number;
}

/** Longer edges are indexed in parts, so that their boxes stay near them. */
const LONGEST_PART_DEG = 0.25;

/** Between two directions that have no forward or back: from 0 to 90. */
export const acuteAngleDeg = (aDeg: number, bDeg: number): number =>
  Math.asin(Math.abs(Math.sin((aDeg - bDeg) * RADIANS_PER_DEGREE))) / RADIANS_PER_DEGREE;

/** Of an edge that is straight in degrees, at a latitude. */
export const localBearingDeg = ({ x1, y1, x2, y2 }: Edge, lat: number): number =>
  Math.atan2((x2 - x1) * kmPerDegreeLon(lat), (y2 - y1) * kmPerDegreeLat(lat)) / RADIANS_PER_DEGREE;

function edgesOf(line: OtherLine, from: readonly number[], to: readonly number[]): LineEdge[] {
  const { x1, y1, x2, y2 } = edgeBetween(from, to);
  const parts = Math.ceil(Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / LONGEST_PART_DEG);
  const { bearingDeg } = new RhumbLine(from, to);
  const lonAt = (part: number): number => (part === parts ? x2 : x1 + ((x2 - x1) * part) / parts);
  const latAt = (part: number): number => (part === parts ? y2 : y1 + ((y2 - y1) * part) / parts);
  return Array.from({ length: parts }, (_, i) => ({
    x1: lonAt(i),
    y1: latAt(i),
    x2: lonAt(i + 1),
    y2: latAt(i + 1),
    line,
    bearingDeg,
  }));
}

export class OtherLines {
  readonly isEmpty: boolean;
  private readonly lines: Pick<NonNullable<Scenario['extend']>, 'name' | 'geometry'>[];
  /** Built when first asked, which a solve without limits never does. */
  private index?: EdgeIndex<LineEdge>;

  constructor({ existingLines = [], extend }: Scenario) {
    this.lines = extend ? [...existingLines, extend] : existingLines;
    this.isEmpty = !this.lines.length;
  }

  within(box: Readonly<Bounds>): readonly LineEdge[] {
    this.index ??= new EdgeIndex(
      this.lines.flatMap((line) =>
        partsOf(line.geometry).flatMap((part) => part.slice(1).flatMap((to, i) => edgesOf(line, part[i], to))),
      ),
    );
    return this.index.within(box);
  }

  /** The lines that come within a distance of a place. */
  near(at: LonLat, km: number): OtherLine[] {
    if (this.isEmpty || !(km > 0)) return [];
    const edges = this.within(boxAround(at, at, km));
    if (!edges.length) return [];
    const kmPerLon = lengthAt(KM_PER_LON, at[1]);
    const kmPerLat = lengthAt(KM_PER_LAT, at[1]);
    return edges.filter((edge) => distanceToEdge(edge, at[0], at[1], kmPerLon, kmPerLat) < km).map(({ line }) => line);
  }

  /** Of a stretch that is straight in degrees. */
  crossedBy(from: LonLat, to: LonLat): LineCrossing[] {
    if (this.isEmpty) return [];
    const found: LineCrossing[] = [];
    for (const edge of this.within(boxAround(from, to, 0))) {
      const share = crossingShare(edge, from[0], from[1], to[0], to[1]);
      if (share < 0) continue;
      const at: LonLat = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
      const headingDeg = localBearingDeg({ x1: from[0], y1: from[1], x2: to[0], y2: to[1] }, at[1]);
      const angleDeg = acuteAngleDeg(headingDeg, localBearingDeg(edge, at[1]));
      found.push({ line: edge.line, at, angleDeg, overallAngleDeg: acuteAngleDeg(headingDeg, edge.bearingDeg) });
    }
    return found;
  }
}
