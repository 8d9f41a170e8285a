// Which of a line's attributes the crossing table shows. Files bring dozens, most of them ids and styles.
import type { Scenario } from '../scenario/scenario';
import { attributeText, type ListedCrossing } from './listings';

/** Owner, status and kind, as files of cables and pipelines name them. The last of each are those of S-57 charts. */
const USUAL_WORDS = [
  /^(owners?|ownership|operators?|company|licensee|holder)$/,
  /^(status|condition|condtn)$/,
  /^(kind|type|category|product|fluid|medium|substance|catcbl|catpip|prodct)$/,
];
/** "owner_id" and "line_type" are no owner and no kind. */
const TECHNICAL_WORD = /^(id|fid|code|url|date|geom|geometry|shape|style|stroke|line|colou?r)$/;

const wordsOf = (key: string): string[] =>
  key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}]+/u);

/** Empty where the line has no such attribute. */
export const attributeOf = ({ attributes }: ListedCrossing, key: string): string =>
  Object.hasOwn(attributes, key) ? attributeText(attributes[key]) : '';

/** Those that some crossed line has a value for. */
export const attributesOnOffer = (crossings: readonly ListedCrossing[]): string[] => [
  ...new Set(
    crossings.flatMap((crossing) => Object.keys(crossing.attributes).filter((key) => attributeOf(crossing, key))),
  ),
];

/** The scenario's own choice; or else those that read as owner, status and kind, in that order. */
export function shownAttributes(
  { crossingTable }: Pick<Scenario, 'crossingTable'>,
  crossings: readonly ListedCrossing[],
): string[] {
  const offered = attributesOnOffer(crossings);
  if (crossingTable) return [...new Set(crossingTable.attributes)].filter((key) => offered.includes(key));
  const addsNothing = (key: string): boolean =>
    crossings.every((crossing) => ['', crossing.kind].includes(attributeOf(crossing, key).toLowerCase()));
  const telling = offered.filter((key) => !addsNothing(key) && !wordsOf(key).some((word) => TECHNICAL_WORD.test(word)));
  const usual = USUAL_WORDS.flatMap((words) => telling.filter((key) => wordsOf(key).some((word) => words.test(word))));
  return [...new Set(usual)];
}

/** "owner: Telco; status: In use". */
export const describeShown = (crossing: ListedCrossing, keys: readonly string[]): string =>
  keys.flatMap((key) => (attributeOf(crossing, key) ? `${key}: ${attributeOf(crossing, key)}` : [])).join('; ');
