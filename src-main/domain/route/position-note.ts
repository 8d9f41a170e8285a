import { z } from 'zod';
import { EVENT_LABELS, type RouteEvent } from './route-events';

export const routeEventSchema = z.enum(Object.keys(EVENT_LABELS) as [RouteEvent, ...RouteEvent[]]);

/** What a position list, or the engineer, says of a position. */
export const positionNoteSchema = z.object({
  label: z.string().optional().describe('The event as it was written, where that is not in our own words.'),
  events: z.array(routeEventSchema).optional().describe('A segment that has a repeater here has no others added.'),
  remarks: z.string().optional(),
});

export type PositionNote = z.infer<typeof positionNoteSchema>;

export const placesRepeater = (note?: PositionNote): boolean => note?.events?.includes('repeater') ?? false;
