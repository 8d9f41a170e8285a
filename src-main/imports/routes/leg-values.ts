// What a list says of each leg: its cable type, burial and slack.
import type { GivenLeg } from '../../domain/route/given-route';
import type { Layout } from '../tables/layout';
import { numberIn } from '../tables/numbers';
import { textAt, type Row } from '../tables/table';
import type { Leg, Placing } from './distance-check';
import type { RouteColumns } from './route-columns';

const NOTHING = /^([-–—?]*|n\/?a|tb[acd])$/i;
const ON_LAND = /^(on ?land|land( cable)?|onshore|terrestrial)$/i;
const UNBURIED = /^(n|no|non|nein|none|nil|false|surface.*|sl|unburied|not buried|no burial|exposed)$/i;
const BURIED = /^(y|yes|oui|ja|true|x|b|buried.*|burial|bury|plou?gh.*|plow.*|jet.*|trench.*|plb|plib|rov.*)$/i;

export interface LegContext {
  layout: Layout;
  columns: RouteColumns;
  /** Where the list has its legs' lengths, which its other figures are likely to follow. */
  placing?: Placing;
  /** Names a row so that it can be found in the file. */
  labelOf(row: Row): string;
  problems: string[];
  warnings: string[];
}

/** Nothing for a word that is not known. A number is a depth of burial. */
export function burialIn(text: string): Pick<GivenLeg, 'buried' | 'onLand'> | undefined {
  if (ON_LAND.test(text)) return { onLand: true };
  if (UNBURIED.test(text) || BURIED.test(text)) return { buried: BURIED.test(text) };
  const depth = /^[<>≥~]? ?-?(\d*[.,]?\d+)/.exec(text)?.[1];
  return depth === undefined ? undefined : { buried: Number(depth.replace(',', '.')) > 0 };
}

/** A position that was put in by hand splits a leg, and leaves one half with no row. That half is as the other. */
function legRowsOf(legs: Leg[], { columns }: LegContext): Row[][] {
  // Its number and its KP are then empty, or copied from the row beside it.
  const isNew = (i: number): boolean =>
    [...columns.number, ...columns.kp].some((c) => {
      const [before, own, after] = [legs[i].from, legs[i].to, legs[i + 1].to].map(({ row }) => textAt(row, c));
      return !own || own === before || own === after;
    });
  const rows = legs.map(({ from }) => from.legRows);
  for (let i = legs.length - 2; i >= 0; i--) if (!rows[i].length && isNew(i)) rows[i] = rows[i + 1];
  for (let i = 1; i < legs.length; i++) if (!rows[i].length && isNew(i - 1)) rows[i] = rows[i - 1];
  return rows;
}

/** For each leg, the row that has its cell in a column. */
function rowsFor(legs: Leg[], column: number | undefined, context: LegContext): (Row | undefined)[] {
  const has = (row: Row): boolean => textAt(row, column) !== '';
  if (!legs.some(({ from }) => from.legRows.some(has))) {
    if (!legs.some(({ from, to }) => has(from.row) || has(to.row))) return [];
    // The first position has no leg that arrives, and the last none that leaves.
    const [first, last] = [legs[0].from.row, legs.at(-1)!.to.row].map(has);
    const isArriving = first === last ? context.placing === 'arriving' : last;
    const rows = legs.map(({ from, to }) => (isArriving ? to.row : from.row));
    const varies = new Set([legs[0].from, ...legs.map(({ to }) => to)].map(({ row }) => textAt(row, column))).size > 1;
    if (first && last && varies && context.placing !== 'arriving' && context.placing !== 'leaving') {
      context.warnings.push(`"${context.layout.titles[column!]}" was taken to hold from each position to the next.`);
    }
    return rows.map((row) => (has(row) ? row : undefined));
  }
  return legRowsOf(legs, context).map((rows) => rows.find(has));
}

/** Merged cells, and people, name a type only where it changes. */
function carriedOn(rows: (Row | undefined)[], column: number, { layout, warnings }: LegContext): (Row | undefined)[] {
  const stated = rows.filter((row) => row !== undefined).map((row) => textAt(row, column));
  const isByChange =
    rows[0] && stated.length > 1 && stated.length < rows.length && stated.every((text, i) => text !== stated[i - 1]);
  if (!isByChange) return rows;
  warnings.push(`"${layout.titles[column]}" is given only where it changes. Each was taken to hold until the next.`);
  let last: Row | undefined;
  return rows.map((row) => (last = row ?? last));
}

function burialOf(row: Row, { columns, warnings }: LegContext): GivenLeg | undefined {
  const text = textAt(row, columns.burial[0]);
  const burial = burialIn(text);
  if (!burial && !NOTHING.test(text)) {
    warnings.push(
      `${row.label}: "${text.slice(0, 40)}" does not say whether the leg is buried, so the scenario decides.`,
    );
  }
  return burial;
}

function slackOf(row: Row, { columns, layout, problems, warnings }: LegContext): GivenLeg | undefined {
  const text = textAt(row, columns.slack[0]);
  // No slack is counted in thousands, so "1,250" has a decimal mark.
  const slackPercent = numberIn(text.replace(',', '.'), '.');
  if (slackPercent >= 0 && slackPercent <= 100) return { slackPercent };
  if (NOTHING.test(text)) return undefined;
  // An as-laid list has such figures where a short leg's lengths were rounded, or a formula divided by zero.
  const isMeasured = Number.isFinite(slackPercent) || text.startsWith('#');
  const cause = `${row.label}: "${text.slice(0, 40)}" under "${layout.titles[columns.slack[0]]}" is not a slack from 0 to 100%`;
  if (isMeasured) warnings.push(`${cause}, so the scenario decides.`);
  else problems.push(`${cause}. Correct it, or set its column to ignored.`);
  return undefined;
}

export function givenLegs(legs: Leg[], context: LegContext): GivenLeg[] {
  const { columns, labelOf } = context;
  const [types, burials] = [columns.type[0], columns.burial[0]].map((column) => rowsFor(legs, column, context));
  const typeRows = carriedOn(types, columns.type[0], context);
  const slacks = rowsFor(legs, columns.slack[0], context);
  return legs.map(({ from }, i) => {
    const row = typeRows[i] ?? burials[i] ?? slacks[i] ?? from.legRows[0] ?? from.row;
    const cableType = typeRows[i] ? textAt(row, columns.type[0]) : '';
    const ownRows = from.legRows.filter((one) => one !== from.row);
    const remarks = ownRows
      .flatMap((one) => [...columns.event, ...columns.remarks].map((c) => textAt(one, c)))
      .filter(Boolean)
      .join('; ');
    const named = new Set(ownRows.map((one) => textAt(one, columns.type[0])).filter(Boolean));
    if (named.size > 1)
      context.warnings.push(
        `${row.label}: This leg has several rows, with different cable types. "${cableType}" was taken.`,
      );
    return {
      row: labelOf(row),
      ...(!NOTHING.test(cableType) && { cableType }),
      ...(burials[i] && burialOf(burials[i], context)),
      ...(slacks[i] && slackOf(slacks[i], context)),
      ...(remarks && { remarks }),
    };
  });
}
