import { listOf } from '../domain/format';
import type { ReportOptions } from '../domain/outputs';
import { isProjectFile } from '../service/files/file-kind';
import type { Watcher } from '../service/files/plan';
import type { Findings, Study } from '../service/files/study';
import { changesOf, type StudyFlags } from './flags';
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

export async function withStudy<T>(
  input: string,
  flags: StudyFlags,
  context: Context,
  work: (study: Study) => Promise<T>,
): Promise<T> {
  const { scenario, threads, save } = flags;
  await prepareFor([input], save !== undefined);
  if (flags.out !== undefined) {
    const { checkOutputFolder } = await import('../service/files/output-folder');
    const { route, stations, forbid = [], existing = [] } = flags;
    await checkOutputFolder(flags.out, [input, route, stations, ...forbid, ...existing]);
  }
  const { Study } = await import('../service/files/study');
  const study = await Study.open(input, { scenario, threads, save, changes: changesOf(flags) }, watcherOf(context));
  try {
    return await work(study);
  } finally {
    await study.close();
  }
}

export function answer({ json }: { json?: boolean }, { terminal }: Context, data: unknown, text: () => string): void {
  if (json) terminal.printJson(data);
  else terminal.print(text());
}

/** Does nothing without `--out`. */
export async function writeOutputs(
  study: Study,
  { out, paper, routeLists }: StudyFlags & ReportOptions,
  { terminal }: Context,
  findings: Partial<Findings>,
): Promise<void> {
  if (out === undefined) return;
  const result = findings.result ?? (await study.best());
  const files = await study.writeOutputs(out, { ...findings, result }, { paper, routeLists });
  terminal.tell(`Wrote ${listOf(files)} in ${out}`);
}
