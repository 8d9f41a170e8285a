import { InputError } from '../../domain/errors';
import type { LayerOptions } from '../../domain/files/import-previews';
import type { LonLat } from '../../domain/geo/geodesy';
import type { GridOptions } from '../../domain/scenario/scenario';
import { inspectFile, type Inspection } from '../../service/files/inspect';
import { stationListOptionsOf, type StationListFlags } from '../flags';
import { printOutput, prepareFor, watcherOf, type Context } from '../running';
import { inspectionText } from '../text/inspection-text';

interface InspectFlags extends GridOptions, StationListFlags {
  json?: boolean;
  as?: Inspection['kind'];
  rows?: LayerOptions['rows'];
  at?: LonLat[];
  scenario?: string;
  result?: string;
}

export async function inspect(file: string, flags: InspectFlags, context: Context): Promise<void> {
  const { as: kind, at, unit, positive, variable, crs, scenario, result } = flags;
  await prepareFor([file]);
  const options = {
    kind,
    at,
    scenario,
    result,
    grid: { unit, positive, variable, crs },
    list: { ...stationListOptionsOf(flags), rows: flags.rows },
  };
  const seen = await inspectFile(file, options, watcherOf(context));
  if ('warnings' in seen) seen.warnings.forEach(context.terminal.warn);
  const refused = 'problems' in seen && seen.problems.length > 0;
  // People see the preview even so, since it shows what went wrong. Programs get the exit status and no half answer.
  if (!refused || !flags.json) printOutput(flags, context, seen, () => inspectionText(file, seen, at));
  if (refused && seen.kind === 'scenario') throw new InputError(seen.problems);
  if (refused) throw new InputError([`${file}:`, ...seen.problems].join('\n'));
}
