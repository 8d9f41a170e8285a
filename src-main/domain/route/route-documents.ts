import type { LonLat } from '../geo/geodesy';
import type { CheckLimits } from '../scenario/scenario';
import type { ListedArea, ListedCrossing } from './listings';
import { EVENT_LABELS, type RouteEvent } from './route-events';
import type { ListedWaters } from './waters';

export { EVENT_LABELS, type RouteEvent };

/** Where the cursor is that map, profile, list and diagram share. Its KP is measured along the segment's `path`. */
export interface RoutePlace {
  cableId: string;
  kp: number;
}

/** The seabed at one vertex of a segment's path. Its slopes are those halfway to the next vertex, over one cell of the data. */
export interface ProfileSample {
  kp: number;
  lon: number;
  lat: number;
  elevationM: number;
  /** Along the route; positive where it climbs. */
  slopeDeg: number;
  /** Across the route; positive where the ground rises to starboard. */
  sideSlopeDeg: number;
}

export interface RoutePosition {
  /** From 1 in each segment. */
  number: number;
  /** All that happens here, the weightiest first. */
  events: RouteEvent[];
  /** The event in the words of the list that it came from, which are shown in place of ours. */
  label?: string;
  /** Its index among the places that define the route. Absent where it only marks an event on a leg. */
  corner?: number;
  lon: number;
  lat: number;
  /** Positive down; negative on land. */
  depthM: number;
  /** Along the legs. */
  kp: number;
  /** The same place on the segment's `path`, for the shared cursor. */
  pathKp: number;
  /** Cable used so far, with slack. */
  cableKm: number;
  /** Positive to starboard; 0 where the course holds. */
  alterCourseDeg: number;
  remarks: string;
}

/** A rhumb line on WGS84 from one position to the next. */
export interface RouteLeg {
  /** True, from 0 to 360. */
  bearingDeg: number;
  routeKm: number;
  lengthKm: number;
  slackPercent: number;
  cableKm: number;
  cableType: string;
  buried: boolean;
  onLand: boolean;
}

export interface RouteTotals {
  routeKm: number;
  lengthKm: number;
  cableKm: number;
  repeaters: number;
  crossings: number;
  cost: number;
  risk: number;
}

/** The route position list of one segment. */
export interface RouteList {
  positions: RoutePosition[];
  /** One fewer than the positions: `legs[i]` leaves `positions[i]`. */
  legs: RouteLeg[];
  /** Measured and priced along the legs. */
  totals: RouteTotals;
  /** The same figures in the bill. The difference comes from straightening. */
  billed: RouteTotals;
  /** The farthest that a leg lies from the path. */
  greatestOffsetKm: number;
}

export interface SegmentDocuments {
  cableId: string;
  name: string;
  routeList: RouteList;
  profile: ProfileSample[];
}

export const CHECK_LABELS = {
  forbidden: 'Forbidden place',
  land: 'Over land',
  unjoined: 'Not joined',
  unprotected: 'Not protected',
  landfall: 'Off the landfall',
  armour: 'Armour',
  burial: 'Burial',
  slope: 'Slope',
  sideSlope: 'Side slope',
  alterCourse: 'Alter course',
  crossingAngle: 'Crossing angle',
  separation: 'Separation',
  shallow: 'Shallow water',
  nearShore: 'Near the shore',
  ownSeparation: 'Near another segment',
  ownCrossing: 'Segments cross',
  legLength: 'Short leg',
  section: 'Short cable section',
  unitSeparation: 'Unit near another line',
  repeaterSeparation: 'Repeater near a crossing',
  repeaterDepth: 'Repeater in shallow water',
  coarseData: 'Coarse data',
} as const;

export type CheckKind = keyof typeof CHECK_LABELS;

/** The limit that each check holds a route to. */
export const LIMIT_OF_CHECK: Partial<Record<CheckKind, keyof CheckLimits>> = {
  slope: 'maxSlopeDeg',
  sideSlope: 'maxSideSlopeDeg',
  alterCourse: 'maxAlterCourseDeg',
  crossingAngle: 'minCrossingAngleDeg',
  separation: 'minSeparationDepths',
  shallow: 'minDepthM',
  nearShore: 'minShoreDistanceKm',
  ownSeparation: 'minSeparationDepths',
  legLength: 'minLegKm',
  section: 'minSectionKm',
  unitSeparation: 'minSeparationDepths',
  repeaterSeparation: 'minSeparationDepths',
  coarseData: 'maxDataCellKm',
};

/** A stretch or a point that breaks a limit. `kp` and `at` are its worst place. */
export interface Finding extends RoutePlace {
  check: CheckKind;
  /** An error is a route that the scenario does not allow. */
  severity: 'error' | 'warning';
  fromKp: number;
  toKp: number;
  at: LonLat;
  /** The worst figure and its limit, in the unit that `CHECK_FIELDS` gives; absent where the check has no limit. */
  value?: number;
  limit?: number;
  /** For a soft limit, armour and burial: how much of the stretch is at fault. */
  breachKm?: number;
  /** The breach is in the result's risk. */
  priced?: boolean;
  /** A whole sentence, without the segment's name or the KP. */
  message: string;
}

/**
 * A stretch that breaks a soft limit only because the cable must leave the beach. It is priced as any breach, but is no
 * finding. One that is both shallow and near the shore is one way out, whose `check` is `nearShore`.
 */
export type WayOut = Omit<Finding, 'severity'>;

export interface Unchecked {
  check: CheckKind;
  /** Goes on from "Not checked, as". */
  reason: string;
}

/** All that needs the seabed. Bills, diagrams and latencies need only the result: see their own modules. */
export interface RouteDocuments {
  toleranceKm: number;
  limits: Required<CheckLimits>;
  /** In the order of `result.cables`. */
  segments: SegmentDocuments[];
  /** By segment, then by KP. */
  findings: Finding[];
  /** Likewise. */
  waysOut: WayOut[];
  unchecked: Unchecked[];
  /** Both by segment, then by KP. */
  areas: ListedArea[];
  crossings: ListedCrossing[];
  waters: ListedWaters[];
}

/** "Repeater, alter course". */
export const describeEvents = (events: readonly RouteEvent[]): string =>
  events.map((event, i) => (i ? EVENT_LABELS[event].toLowerCase() : EVENT_LABELS[event])).join(', ');

export const eventTextOf = ({ label, events }: Pick<RoutePosition, 'label' | 'events'>): string =>
  label ?? describeEvents(events);
