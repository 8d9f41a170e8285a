// The events and remarks of one position: those that are worked out, with what its list or the engineer said of it.
import type { LegChoice } from '../../domain/result/result';
import type { PositionNote } from '../../domain/route/position-note';
import { EVENT_LABELS, type RouteEvent, type RoutePosition } from '../../domain/route/route-documents';

export interface Happening {
  kp: number;
  event: RouteEvent;
  remark?: string;
}

/** What has been said of a position and of the legs on each side of it. */
export interface Stated {
  note?: PositionNote;
  before?: LegChoice;
  after?: LegChoice;
  isEnd: boolean;
  typeNames: readonly string[];
}

const EVENT_ORDER = Object.keys(EVENT_LABELS);
const OUR_REPEATER_NAME = /^R\d+$/;
const OF_AN_END: RouteEvent[] = ['landing', 'branchingUnit', 'cableEnd', 'joint'];

/** A listed event goes only where the route itself says otherwise, as it does once an armour has been changed. */
function stillHolds(event: RouteEvent, { before = {}, after = {}, isEnd }: Stated): boolean {
  if (event === 'alterCourse' || event === 'point') return false;
  if (event === 'transition') return before.type === undefined || before.type !== after.type;
  if (event === 'burialStart') return before.buried !== true && after.buried !== false;
  if (event === 'burialEnd') return before.buried !== false && after.buried !== true;
  return !(isEnd && OF_AN_END.includes(event));
}

/** The engineer's own words stay as they are. Ours, read back from an export, are worked out again. */
function remarksOf(happenings: readonly Happening[], { note, typeNames, isEnd }: Stated): string {
  const ours = happenings.filter(({ remark }) => remark);
  if (!note?.remarks) return ours.map(({ remark }) => remark).join('; ');
  const isCrossing = ours.some(({ event }) => event === 'crossing');
  const repeater = note.label ? undefined : ours.find(({ event }) => event === 'repeater')?.remark;
  const isWorkedOut = (part: string): boolean =>
    typeNames.some((from) => typeNames.some((to) => part === `${from} to ${to}`)) ||
    (isCrossing && / at \d+°$/.test(part));
  const written = note.remarks.split('; ').map((part) => (repeater && OUR_REPEATER_NAME.test(part) ? repeater : part));
  if (isEnd || !written.some(isWorkedOut)) return written.join('; ');
  const fresh = ours.filter(({ event }) => event !== 'repeater').map(({ remark }) => remark!);
  return [...new Set([...fresh, ...written.filter((part) => !isWorkedOut(part))])].join('; ');
}

export function wordingOf(
  happenings: readonly Happening[],
  turns: boolean,
  stated: Stated,
): Pick<RoutePosition, 'events' | 'label' | 'remarks'> {
  const { events: listed = [], label } = stated.note ?? {};
  const events = new Set([
    ...happenings.map(({ event }) => event),
    ...listed.filter((each) => stillHolds(each, stated)),
  ]);
  if (turns) events.add('alterCourse');
  if (events.size) events.delete('point');
  if (!events.size) events.add('point');
  return {
    events: [...events].sort((a, b) => EVENT_ORDER.indexOf(a) - EVENT_ORDER.indexOf(b)),
    ...(label && { label }),
    remarks: remarksOf(happenings, stated),
  };
}
