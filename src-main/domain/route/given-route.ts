import { z } from 'zod';
import { LIMITS } from '../files/size-limits';
import { latitudeSchema } from '../geo/geometry';
import { routeEventSchema } from './position-note';

/** A map that was panned round the world gives longitudes of several turns. */
const lonLat = z.tuple([z.number().min(-1e6).max(1e6), latitudeSchema]);

/** One position of a list. Whatever the list does not say is absent. */
const givenPositionSchema = z.object({
  at: lonLat,
  /** Where it stands in its file, to open a message: "Row 7", or "Sheet "Segment 2", row 7". */
  row: z.string().optional(),
  /** The event as it is written, such as "BMH North" or "AC 3". */
  event: z.string().optional(),
  /** Those that were recognised in `event`. */
  events: z.array(routeEventSchema).optional(),
  remarks: z.string().optional(),
  /** As listed; positive down. */
  depthM: z.number().optional(),
});

/** What a list says of the rhumb line from one position to the next. What is absent is left to the scenario. */
const givenLegSchema = z.object({
  /** The row that gives the cable type, or else the first that says anything of the leg. */
  row: z.string().optional(),
  /** As it is written: nothing has checked that the scenario has such a type. */
  cableType: z.string().optional(),
  buried: z.boolean().optional(),
  /** The list marks it as a land cable. */
  onLand: z.boolean().optional(),
  slackPercent: z.number().min(0).max(100).optional(),
  /** From the leg's own row. */
  remarks: z.string().optional(),
});

const givenLineSchema = z
  .object({
    name: z.string().optional(),
    /** Straight in degrees from each to the next. From a list: its positions, with its rhumb lines filled in. */
    points: z.array(lonLat).max(LIMITS.vertices),
    /** Of a position list: every one, in the list's order. Two in a row may be at one place. */
    positions: z.array(givenPositionSchema).max(LIMITS.vertices).optional(),
    /** One fewer than the positions: `legs[i]` leaves `positions[i]`. */
    legs: z.array(givenLegSchema).optional(),
  })
  .refine(({ positions = [], legs }) => !legs || legs.length === positions.length - 1, 'Expected a leg for each gap');

export const givenRouteSchema = z.object({
  name: z.string(),
  lines: z.array(givenLineSchema),
  /** Named places from the same file, used to name the ends of lines. */
  points: z.array(z.object({ name: z.string(), at: lonLat })).optional(),
  /** Reduces each line, such as a surveyed track, to the few legs that keep within this of it. */
  toleranceKm: z.number().positive().optional(),
});

export type GivenPosition = z.infer<typeof givenPositionSchema>;
export type GivenLeg = z.infer<typeof givenLegSchema>;
export type GivenLine = z.infer<typeof givenLineSchema>;

/** A route that the user brings. Lines that share an end are joined there. */
export type GivenRoute = z.infer<typeof givenRouteSchema>;
