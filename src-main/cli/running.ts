import { listOf } from '../domain/text/format';
import type { ReportOptions } from '../domain/files/outputs';
import { isProjectFile } from '../service/files/file-kind';
import type { Watcher } from '../service/files/watcher';
import type { OutputContent, OpenScenario } from '../service/files/open-scenario';
import { changesOf, type ScenarioFlags } from './flags';
import { canRunSqlite, handOverToNewerNode } from './newer-node';
import type { Terminal } from './terminal';

/** What every command works with. */
export interface Context {
  terminal: Terminal;
  signal: AbortSignal;
}

export const watcherOf = ({ terminal, signal }: Context): Watcher => ({
  onProgress: terminal.progress,
  onWarning: terminal.warn,
  signal,
});

/** To be called before anything is printed or written, since the whole command may start again. */
export async function prepareFor(inputs: (string | undefined)[], saving = false): Promise<void> {
  if (!canRunSqlite() && (saving || inputs.some((input) => input && isProjectFile(input)))) await handOverToNewerNode();
}

export async function withScenario<T>(
  input: string,
  flags: ScenarioFlags,
  context: Context,
  work: (opened: OpenScenario) => Promise<T>,
): Promise<T> {
  const { scenario, result, threads, save } = flags;
  await prepareFor([input], save !== undefined);
  if (flags.out !== undefined) {
    const { checkOutputFolder } = await import('../service/files/output-folder');
    const { route, stations, forbid = [], existing = [] } = flags;
    await checkOutputFolder(flags.out, [input, route, stations, ...forbid, ...existing]);
  }
  const { OpenScenario } = await import('../service/files/open-scenario');
  const opened = await OpenScenario.open(
    input,
    { scenario, result, threads, save, changes: changesOf(flags) },
    watcherOf(context),
  );
  try {
    return await work(opened);
  } finally {
    await opened.close();
  }
}

export function printOutput(
  { json }: { json?: boolean },
  { terminal }: Context,
  data: unknown,
  text: () => string,
): void {
  if (json) terminal.printJson(data);
  else terminal.print(text());
}

/** Does nothing without `--out`. */
export async function writeOutputs(
  opened: OpenScenario,
  { out, paper, routeLists, routeCharts, chartScale, dxfCrs }: ScenarioFlags & ReportOptions,
  { terminal }: Context,
  outputs: Partial<OutputContent>,
): Promise<void> {
  if (out === undefined) return;
  const result = outputs.result ?? (await opened.best());
  const files = await opened.writeOutputs(
    out,
    { ...outputs, result },
    { paper, routeLists, routeCharts, chartScale, dxfCrs },
  );
  terminal.tell(`Wrote ${listOf(files)} in ${out}`);
}
