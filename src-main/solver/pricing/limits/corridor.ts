// The ground that one segment should keep out of, because a segment or line that backs it up lies there.
//
// A place is in the corridor where its excess, the distance needed less the distance kept, is positive. The excess changes
// by little more than a kilometre for each kilometre, so a walk along a line can stride by the size of the excess itself.
import { boxAround, lonNear, stepKm, type Bounds } from '../../../domain/geo/geodesy';
import { KM_PER_LAT, KM_PER_LON, lengthAt } from '../ground/degree-lengths';
import { EdgeIndex } from '../ground/edge-index';
import { distanceToEdge, nearestShare, type Edge } from '../ground/plane-geometry';
import { partedKm, type SharedNode } from './surroundings';

/** A segment or a joining line that must not be lost together with the one in question. */
export interface Backup {
  name: string;
  edges: readonly Edge[];
  /** Nodes at which both end, and so cannot be apart. */
  shared: SharedNode[];
  separationKm: number;
  /** New cable pays for being crowded too, so crowding it costs twice. */
  isNew: boolean;
}

type BackupEdge = Edge & { backup: Backup };

/** Shares of a stretch. `depth` runs from 0 at the corridor's rim to 1 on the backup itself. */
type Visit = (fromShare: number, toShare: number, backup: Backup, depth: number) => void;

/** Routes are kept this share further apart than is asked, and laid legs a little less, so that they may cut corners. */
export const ROUTING_MARGIN = 0.015;
export const LAYING_MARGIN = 0.005;

/** The most that the excess changes in a kilometre. */
const STEEPEST_EXCESS = 1.3;
/** Further from a shared node a backup needs more room, so the point of it that is crowded first lies a little beyond the nearest. */
const PARTING_COSINE = Math.sqrt(15) / 4;
/** Along the rim, strides are this share of the distance needed. */
const RIM_STRIDE_SHARE = 0.12;
const LEAST_STRIDE_KM = 0.05;
/** The middle is dearer than the rim by this share, so that cables which must share a strait still take its two sides. */
const DEPTH_SHARE = 0.01;

export class Corridor {
  readonly reachKm: number;
  private readonly index: EdgeIndex<BackupEdge>;
  // Of the place last asked about.
  private nearest!: Backup;
  private neededKm = 0;

  /** `margin`, for the router, asks that share more, and asks it from the backup's side as well. */
  constructor(
    backups: readonly Backup[],
    private readonly penaltyPerKm: number,
    private readonly margin = 0,
  ) {
    this.index = new EdgeIndex(backups.flatMap((backup) => backup.edges.map((edge) => ({ ...edge, backup }))));
    this.reachKm = (1 + margin) * Math.max(0, ...backups.map(({ separationKm }) => separationKm));
  }

  /** Whether nothing that lies in a box can be inside. */
  isClearOf(box: Bounds): boolean {
    return this.index.isClearOf(boxAround(box, box.slice(2), this.reachKm));
  }

  /** Tells of each part of a line, straight in degrees, that lies inside. */
  walk(from: readonly number[], to: readonly number[], visit: Visit): void {
    const dLon = lonNear(to[0] - from[0], 0);
    const dLat = to[1] - from[1];
    const edges = this.index.within(boxAround(from, [from[0] + dLon, to[1]], this.reachKm));
    const km = edges.length && stepKm(from, to);
    if (!km) return;
    let share = 0;
    let excess = this.excessAt(from[0], from[1], edges);
    while (share < 1) {
      const { nearest, neededKm } = this;
      const strideKm = Math.max(Math.abs(excess) / STEEPEST_EXCESS, RIM_STRIDE_SHARE * neededKm, LEAST_STRIDE_KM);
      const next = Math.min(1, share + strideKm / km);
      const nextExcess = this.excessAt(from[0] + next * dLon, from[1] + next * dLat, edges);
      if (excess > 0 || nextExcess > 0) {
        const rim = share + ((next - share) * excess) / (excess - nextExcess);
        const depth = (Math.max(0, excess) + Math.max(0, nextExcess)) / 2 / Math.max(neededKm, this.neededKm);
        visit(excess > 0 ? share : rim, nextExcess > 0 ? next : rim, excess > 0 ? nearest : this.nearest, depth);
      }
      share = next;
      excess = nextExcess;
    }
  }

  /** What a router should count for a line: the risk on it, and as much again on any new cable that it crowds. */
  costAlong(from: readonly number[], to: readonly number[]): number {
    let shares = 0;
    this.walk(from, to, (start, end, { isNew }, depth) => {
      shares += (end - start) * (isNew ? 2 : 1) * (1 + DEPTH_SHARE * depth);
    });
    return shares && shares * stepKm(from, to) * this.penaltyPerKm;
  }

  /** The same for a kilometre at each place of a box, with the rim blurred over `blurKm`. Undefined where it is nil throughout. */
  ratesIn(box: Bounds, blurKm: number): ((lon: number, lat: number) => number) | undefined {
    const edges = this.index.within(boxAround(box, box.slice(2), this.reachKm + blurKm));
    if (!edges.length) return undefined;
    return (lon, lat) => {
      const inside = Math.min(1, 0.5 + this.excessAt(lon, lat, edges) / blurKm);
      return inside > 0 && this.neededKm > 0 ? inside * (this.nearest.isNew ? 2 : 1) * this.penaltyPerKm : 0;
    };
  }

  private excessAt(lon: number, lat: number, edges: readonly BackupEdge[]): number {
    const { margin } = this;
    const kmPerLon = lengthAt(KM_PER_LON, lat);
    const kmPerLat = lengthAt(KM_PER_LAT, lat);
    let most = -Infinity;
    // The edges of one backup come together.
    for (let i = 0; i < edges.length;) {
      const { backup } = edges[i];
      let edge = edges[i];
      let km = Infinity;
      for (; i < edges.length && edges[i].backup === backup; i++) {
        const edgeKm = distanceToEdge(edges[i], lon, lat, kmPerLon, kmPerLat);
        if (edgeKm >= km) continue;
        km = edgeKm;
        edge = edges[i];
      }
      if (this.reachKm - km <= most) continue;
      let neededKm = neededAt(backup, lon, lat);
      if (margin && neededKm < backup.separationKm) {
        const share = nearestShare(edge, lon, lat, kmPerLon, kmPerLat);
        const theirs = neededAt(backup, edge.x1 + share * (edge.x2 - edge.x1), edge.y1 + share * (edge.y2 - edge.y1));
        neededKm = Math.max(neededKm, Math.min(backup.separationKm, theirs / PARTING_COSINE));
      }
      neededKm *= 1 + margin;
      if (neededKm - km <= most) continue;
      most = neededKm - km;
      this.nearest = backup;
      this.neededKm = neededKm;
    }
    return most;
  }
}

function neededAt({ separationKm, shared }: Backup, lon: number, lat: number): number {
  let km = separationKm;
  for (const { at, leadKm } of shared) km = Math.min(km, partedKm(stepKm(at, [lon, lat]) - leadKm));
  return km;
}
