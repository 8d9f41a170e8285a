import { EVENT_LABELS, type RouteEvent } from '../../domain/route/route-documents';

/** The trade's words and their short forms, beside our own labels. */
const WORDS: Partial<Record<RouteEvent, RegExp>> = {
  landing: /\b(bmh|cls|beach (manhole|joint)|landing|terminal station)\b/i,
  branchingUnit: /\bbu(?![a-z])/i,
  shore: /\b(landfall|shore ?line|coastline)\b/i,
  transition: /\b(transition|tr(?![a-z]))/i,
  burialStart: /\b(pldn|plough down|plow down|(start|begin) (of )?(plough |plow )?burial|burial starts?|sob)\b/i,
  burialEnd: /\b(plup|plough up|plow up|(end|stop) (of )?(plough |plow )?burial|burial ends?|eob)\b/i,
  repeater: /\b(rptr?(?![a-z])|rep(?![a-z])|r ?\d+\b)/i,
  crossing: /\b(xing|[cp]x(?![a-z]))/i,
  alterCourse: /\ba\/?c(?![a-z])/i,
};

const LABELS = Object.entries(EVENT_LABELS).map(
  ([event, label]) => [event as RouteEvent, label.toLowerCase()] as const,
);

/** What an event's text says happens there, in the order of their weight. */
export function eventsIn(written: string): RouteEvent[] {
  const text = written.normalize('NFKC');
  const lower = text.toLowerCase();
  const hasLabel = (label: string): boolean =>
    lower.includes(label) && !/\p{L}/u.test(lower[lower.indexOf(label) - 1] ?? '');
  return LABELS.filter(([event, label]) => hasLabel(label) || WORDS[event]?.test(text)).map(([event]) => event);
}

/** Whether a text only says what happens, as "Landing station, alter course" or "AC 3" do, and so names no place. */
export const isOnlyEvents = (text: string): boolean =>
  text
    .toLowerCase()
    .split(', ')
    .every((part) => LABELS.some(([, label]) => label === part) || /^(a\/?c|bmh|start|end|wp)? ?\d*$/.test(part));
