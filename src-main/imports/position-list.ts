import type { GivenRoute } from '../domain/studies';
import { InputError } from '../domain/errors';
import { formatNumber } from '../domain/text/format';
import type { LonLat } from '../domain/geo/geodesy';
import { LIMITS } from '../domain/files/size-limits';
import { densifyRhumb, RHUMB_STEP_KM, RhumbLine } from '../domain/geo/rhumb';
import { firstFew, shiftedCells } from './tables/faults';
import { wordsOf } from './tables/header';
import { attempt, isTotal, layoutOf } from './tables/layout';
import { PlaceColumns } from './tables/places';
import { filledCells, type Row, type Table } from './tables/table';

const SEGMENT = /^(segment|seg|section|route|line|cable|branch)( (name|id|no|number))?$/;
const NUMBER = /^(position|pos|point|waypoint|wp|no|nr|number|seq|order)( (no|nr|number))?$/;
const LABEL = [/^(name|station|label)$/, /^(remarks?|comments?|description)$/];

interface Run {
  segment: string;
  rows: Row[];
  positions: LonLat[];
}

/** A route position list: each row with a place is a position, and the legs between them are rhumb lines. */
export function readPositionList(table: Table, fileName: string): Omit<GivenRoute, 'name'> {
  const layout = layoutOf(table, fileName);
  const places = new PlaceColumns(layout);
  if (places.problem)
    throw new InputError(`${fileName}: ${places.problem.replace(", or choose each column's role", '')}`);
  const columnNamed = (pattern: RegExp): number =>
    layout.titles.findIndex((title, c) => !places.used.includes(c) && pattern.test(wordsOf(title).join(' ')));
  const [segmentColumn, numberColumn] = [SEGMENT, NUMBER].map(columnNamed);
  const labelColumn = LABEL.map(columnNamed).find((column) => column >= 0) ?? -1;
  const textOf = ({ cells }: Row, column: number): string => String(cells[column] ?? '');

  const runs: Run[] = [];
  const problems: string[] = [];
  let vertices = 0;
  for (const row of layout.body) {
    // Legs, totals and notes have no place.
    if (
      places.isEmpty(row) ||
      isTotal(row) ||
      (filledCells(row).length === 1 && !/\d/.test(String(filledCells(row)[0])))
    )
      continue;
    const shifted = shiftedCells(table, layout, places.used, row);
    const at = shifted ? new InputError(shifted) : attempt(() => places.read(row));
    if (at instanceof InputError) {
      problems.push(`${row.label}: ${at.message}`);
      continue;
    }
    const run = runs.at(-1);
    const segment = textOf(row, segmentColumn) || (run?.segment ?? '');
    const [number, numberBefore] = [row, run?.rows.at(-1) ?? row].map((one) => parseInt(textOf(one, numberColumn)));
    if (!run || segment !== run.segment || (number <= 1 && number < numberBefore)) {
      runs.push({ segment, rows: [row], positions: [at] });
    } else {
      vertices += 1 + new RhumbLine(run.positions.at(-1)!, at).distanceKm / RHUMB_STEP_KM;
      run.rows.push(row);
      run.positions.push(at);
    }
  }
  for (const { segment, rows } of problems.length ? [] : runs) {
    if (rows.length < 2)
      problems.push(`${rows[0].label}: ${segment ? `Segment "${segment}"` : 'The route'} has only this one position.`);
  }
  if (!(vertices <= LIMITS.vertices))
    problems.push(`The route needs more than ${formatNumber(LIMITS.vertices)} vertices, the limit.`);
  if (!runs.length && !problems.length) problems.push('The list has no positions.');
  if (problems.length)
    throw new InputError([`${fileName}:`, ...firstFew(problems)].join(problems.length > 1 ? '\n' : ' '));

  const ends = runs.flatMap(({ rows, positions }) =>
    [0, -1].map((end) => ({ name: textOf(rows.at(end)!, labelColumn), at: positions.at(end)! })),
  );
  return {
    lines: runs.map(({ segment, positions }) => ({
      ...(segment && { name: segment }),
      points: densifyRhumb(positions),
    })),
    points: [...new Map(ends.filter(({ name }) => name).map((end) => [`${end.name} ${end.at}`, end])).values()],
  };
}
