// Matches a list of place names, one to a line or run together on one.
import type { NameMatch } from '../domain/atlas';
import { InputError } from '../domain/errors';
import { findTowns } from './search';
import { fold } from './spelling';
import { placeOf } from './towns';

const MOST_NAMES = 200;
const MOST_CHOICES = 8;
/** A town that is this many times as important as any namesake is taken to be the one meant. */
const CLEAR_LEAD = 10;

const HEADING = /^((station|landing|place|site|city|town) ?(point|name)?|name)s?( (country|region|state|province))*$/;
const LIST_MARK = /^\s*(\d+[.)]|[-*•])\s+/;
/** Tried in turn, since commas and hyphens also stand within one name. */
const SEPARATORS = [/;|→|->|\s[-–—]\s/, /[,\t]/, /[-–—]/];

function matchName(text: string): NameMatch {
  const hits = findTowns(text);
  const exact = hits.filter(({ kind }) => kind === 'exact');
  const places = (exact.length ? exact : hits).slice(0, MOST_CHOICES).map(({ town }) => placeOf(town));
  if (!exact.length) return { text, places, verdict: hits.length ? 'inexact' : 'unknown' };
  const isClear = exact.length === 1 || exact[0].town.importance >= CLEAR_LEAD * exact[1].town.importance;
  return { text, places, verdict: isClear ? 'clear' : 'ambiguous' };
}

const isExact = ({ verdict }: NameMatch): boolean => verdict === 'clear' || verdict === 'ambiguous';

/** A piece that only narrows the one before, as "Egypt" does "Alexandria", stays with it. */
function matchPieces(pieces: string[]): NameMatch[] {
  const matches: NameMatch[] = [];
  for (const piece of pieces) {
    const joined = matches.length ? matchName(`${matches.at(-1)!.text}, ${piece}`) : undefined;
    if (joined?.places.length) matches[matches.length - 1] = joined;
    else matches.push(matchName(piece));
  }
  return matches;
}

function checkCount(names: string[]): string[] {
  if (names.length <= MOST_NAMES) return names;
  throw new InputError(`The list has ${names.length} names; at most ${MOST_NAMES} can be matched at once.`);
}

/** A line is one name, unless it reads better as several. Of a list of lines, only a plain separator parts one. */
function matchLine(line: string, isOnlyLine: boolean): NameMatch[] {
  const whole = matchName(line.replace(/\s*\t\s*/g, ', '));
  if (isExact(whole)) return [whole];
  for (const separator of isOnlyLine ? SEPARATORS : SEPARATORS.slice(0, 1)) {
    const pieces = checkCount(line.split(separator).flatMap((piece) => piece.trim() || []));
    const matches = pieces.length > 1 ? matchPieces(pieces) : [];
    if (matches.filter(isExact).length > 1) return matches;
  }
  return [whole];
}

export function matchNameList(text: string): NameMatch[] {
  const lines = text.split(/[\r\n]+/).flatMap((line) => line.replace(LIST_MARK, '').trim() || []);
  if (lines.length > 1 && HEADING.test(fold(lines[0]))) lines.shift();
  return checkCount(lines).flatMap((line) => matchLine(line, lines.length === 1));
}
