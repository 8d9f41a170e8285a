import type { Jobs } from '../../domain/jobs';
import type { ReportOptions } from '../../domain/files/outputs';
import type { Findings } from '../../service/files/open-scenario';
import { prepareFor, withScenario, writeOutputs, type Context } from '../running';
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
  await withScenario(input, flags, context, async (opened) => {
    const comparison = route === undefined ? other : { name: 'Your route', result: await opened.priceRoute(route) };
    const result = await (exhaustive || alternatives ? opened.solve({ exhaustive, alternatives }) : opened.best());
    const findings: Findings = { result, comparison };
    if (sweep) findings.sweep = await opened.run<'sweep'>({ kind: 'sweep', ...sweep });
    if (why) findings.stationChoices = await opened.run<'stationChoices'>({ kind: 'stationChoices', result });
    if (room) findings.roomToMove = await opened.run<'roomToMove'>({ kind: 'roomToMove', result, extraCost: room });
    context.terminal.print(resultText(result, opened.name));
    await writeOutputs(opened, flags, context, findings);
  });
}
