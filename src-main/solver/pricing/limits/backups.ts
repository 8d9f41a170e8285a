// Which segments and lines of a protected network must keep apart, and where they fail to. The router and the bill both ask it.
import { boxAround, shiftsInto, stepKm, type Bounds, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf, unwrapLine } from '../../../domain/geo/geometry';
import { Memo } from '../../../domain/memo';
import { backupsOf, type Wiring } from '../../../domain/resilience/survival';
import { joiningLinesOf, protectionOf, type JoiningLine, type Protection } from '../../../domain/scenario/protection';
import type { Scenario } from '../../../domain/scenario/scenario';
import { sumOf } from '../../../domain/sum';
import { edgeBetween } from '../ground/edge-index';
import { boundsOfLine } from '../ground/outlines';
import type { Edge } from '../ground/plane-geometry';
import { Corridor, type Backup } from './corridor';
import type { SharedNode } from './surroundings';

export interface RouteEnd extends SharedNode {
  id: string;
  region?: string;
}

/** A segment from node to node, leads included, straight in degrees between its points. */
export interface SpacedRoute {
  id: string;
  name: string;
  points: readonly LonLat[];
  ends: RouteEnd[];
}

export interface SharedStretch {
  fromKp: number;
  toKp: number;
  /** The name of the segment or line that it is nearest. */
  with: string;
}

export interface CorridorOptions {
  margin?: number;
  /** How far beyond its own bounds the route may be taken. */
  roomKm?: number;
  /** For one backup, the share of the separation that is asked. */
  eased?: { id: string; share: number };
}

/** Stretches this near are one, and one this short is rounding. */
const LEAST_STRETCH_KM = 0.005;

interface Shape {
  edges: Edge[];
  bounds: Bounds;
}

const shapes = new Memo<Shape>();
const corridors = new Memo<Corridor>();
const routersCorridors = new Memo<Corridor>();
const stretches = new Memo<SharedStretch[]>();

const shapeOf = (key: object, lines: () => readonly (readonly (readonly number[])[])[]): Shape =>
  shapes.of(key, [], () => ({
    edges: lines().flatMap((points) => points.slice(1).map((to, i) => edgeBetween(points[i], to))),
    bounds: boundsOfLine(unwrapLine(lines().flat(), 0)),
  }));

export class Backups {
  private constructor(
    readonly protection: Protection,
    private readonly lines: JoiningLine[],
    /** For the id of each segment, those of its backups. */
    private readonly ids: Map<string, string[]>,
  ) {}

  /** Undefined where nothing need keep apart. */
  static of(scenario: Scenario, wiring: Wiring): Backups | undefined {
    const protection = protectionOf(scenario);
    if (!protection?.separationKm) return undefined;
    return new Backups(protection, joiningLinesOf(scenario), backupsOf(scenario, wiring));
  }

  /** It is the very same corridor until the route, or a backup near it, has changed. */
  corridorOf(route: SpacedRoute, all: readonly SpacedRoute[], options: CorridorOptions = {}): Corridor {
    const { margin = 0 } = options;
    const { penaltyPerKm } = this.protection;
    const backups = this.backupsNear(route, all, options);
    const inputs = backups.flatMap(({ name, edges, shared, separationKm }) => [
      ...[name, edges, separationKm],
      ...shared.flatMap(({ at, leadKm }) => [...at, leadKm]),
    ]);
    const memo = margin ? routersCorridors : corridors;
    return memo.of(route.points, [margin, penaltyPerKm, ...inputs], () => new Corridor(backups, penaltyPerKm, margin));
  }

  /** For several routes that move together. */
  corridorOfAll(routes: readonly SpacedRoute[], others: readonly SpacedRoute[], margin: number): Corridor {
    const ends = routes.flatMap((route) => route.ends);
    const options = { margin, roomKm: this.protection.separationKm };
    const backups = routes.flatMap((route) => this.backupsNear({ ...route, ends }, others, options));
    return new Corridor(
      [...new Map(backups.map((backup) => [backup.edges, backup])).values()],
      this.protection.penaltyPerKm,
      margin,
    );
  }

  /** Where a route is too near a backup, in order of KP. */
  sharedOn(route: SpacedRoute, all: readonly SpacedRoute[]): SharedStretch[] {
    const corridor = this.corridorOf(route, all);
    return stretches.of(corridor, [], () => {
      const found: SharedStretch[] = [];
      let kp = 0;
      for (const [i, to] of route.points.slice(1).entries()) {
        const km = stepKm(route.points[i], to);
        corridor.walk(route.points[i], to, (fromShare, toShare, { name }) => {
          const last = found.at(-1);
          const stretch = { fromKp: kp + fromShare * km, toKp: kp + toShare * km, with: name };
          if (last?.with === name && stretch.fromKp - last.toKp < LEAST_STRETCH_KM) last.toKp = stretch.toKp;
          else found.push(stretch);
        });
        kp += km;
      }
      return found.filter(({ fromKp, toKp }) => toKp - fromKp >= LEAST_STRETCH_KM);
    });
  }

  private backupsNear(
    route: SpacedRoute,
    all: readonly SpacedRoute[],
    { margin = 0, roomKm = 0, eased }: CorridorOptions,
  ): Backup[] {
    const ids = this.ids.get(route.id)!;
    const { bounds } = shapeOf(route.points, () => [route.points]);
    const box = boxAround(bounds, bounds.slice(2), (1 + margin) * this.protection.separationKm + roomKm);
    const backups: Backup[] = [];
    const add = (
      id: string,
      name: string,
      shape: Shape,
      isNew: boolean,
      isShared: (end: RouteEnd) => boolean,
    ): void => {
      const separationKm = this.protection.separationKm * (id === eased?.id ? eased.share : 1);
      if (!separationKm || !shiftsInto(box, shape.bounds).length || !ids.includes(id)) return;
      backups.push({ name, isNew, separationKm, edges: shape.edges, shared: route.ends.filter(isShared) });
    };
    for (const { id, name, points, ends } of all)
      add(
        id,
        name,
        shapeOf(points, () => [points]),
        true,
        (end) => ends.some((other) => other.id === end.id),
      );
    for (const { id, name, geometry, joins } of this.lines)
      add(
        id,
        name,
        shapeOf(geometry, () => partsOf(geometry)),
        false,
        ({ region }) => joins.includes(region!),
      );
    return backups;
  }
}

export const sharedKmOf = (shared: readonly SharedStretch[]): number =>
  sumOf(shared, ({ fromKp, toKp }) => toKp - fromKp);
