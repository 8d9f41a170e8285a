import type { Job } from '../../domain/jobs';
import type { ReportOptions } from '../../domain/files/outputs';
import { STUDIES, type StudyKind } from '../../domain/studies';
import type { OutputContent } from '../../service/files/open-scenario';
import { listOptionsOf } from '../flags';
import { prepareFor, withScenario, writeOutputs, type Context } from '../running';
import { settingsFrom } from '../study-command';
import { STUDY_COMMANDS } from '../study-commands';
import { resultText } from '../text/result-text';
import { resultOf } from './compare';
import type { SolveFlags } from './solve';

interface ReportFlags extends SolveFlags, ReportOptions {
  compare?: string;
}

export async function report(input: string, flags: ReportFlags, context: Context): Promise<void> {
  const { exhaustive, alternatives, route, compare, threads } = flags;
  await prepareFor([input, compare]);
  const other = compare === undefined ? undefined : await resultOf(compare, { threads }, context);
  await withScenario(input, flags, context, async (opened) => {
    const comparison =
      route === undefined
        ? other
        : { name: 'Your route', result: await opened.priceRoute(route, listOptionsOf(flags, 'route')) };
    const result = await (exhaustive || alternatives ? opened.solve({ exhaustive, alternatives }) : opened.best());
    const outputs: OutputContent = { result, comparison };
    for (const { kind, command } of STUDY_COMMANDS) {
      const settings = settingsFrom(flags, command.reportFlag);
      if (!settings) continue;
      const job = { kind, ...settings, ...(STUDIES[kind].needsResult && { result }) } as Job<StudyKind>;
      Object.assign(outputs, { [kind]: await opened.run<StudyKind>(job) });
    }
    context.terminal.print(resultText(result, opened.name, opened.scenario));
    await writeOutputs(opened, flags, context, outputs);
  });
}
