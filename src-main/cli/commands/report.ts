import type { Jobs } from '../../domain/jobs';
import type { ReportOptions } from '../../domain/outputs';
import type { Findings } from '../../service/files/study';
import { prepareFor, withStudy, writeOutputs, type Context } from '../running';
import { resultText } from '../text/result-text';
import { resultOf } from './compare';
import type { SolveFlags } from './solve';

interface ReportFlags extends SolveFlags, ReportOptions {
  sweep?: Jobs['sweep']['input'];
  why?: boolean;
  room?: number;
  compare?: string;
}

export async function report(input: string, flags: ReportFlags, context: Context): Promise<void> {
  const { exhaustive, alternatives, sweep, why, room, route, compare, threads } = flags;
  await prepareFor([input, compare]);
  const other = compare === undefined ? undefined : await resultOf(compare, { threads }, context);
  await withStudy(input, flags, context, async (study) => {
    const comparison = route === undefined ? other : { name: 'Your route', result: await study.priceRoute(route) };
    const result = await (exhaustive || alternatives ? study.solve({ exhaustive, alternatives }) : study.best());
    const findings: Findings = { result, comparison };
    if (sweep) findings.sweep = await study.run<'sweep'>({ kind: 'sweep', ...sweep });
    if (why) findings.stationChoices = await study.run<'stationChoices'>({ kind: 'stationChoices', result });
    if (room) findings.roomToMove = await study.run<'roomToMove'>({ kind: 'roomToMove', result, extraCost: room });
    context.terminal.print(resultText(result, study.name));
    await writeOutputs(study, flags, context, findings);
  });
}
