import type { Jobs } from '../../domain/jobs';
import type { ScenarioFlags } from '../flags';
import { printOutput, withScenario, writeOutputs, type Context } from '../running';
import { resultText } from '../text/result-text';

export type SolveFlags = ScenarioFlags & Jobs['solve']['input'];

export const solve = (input: string, flags: SolveFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const result = await opened.solve({ exhaustive: flags.exhaustive, alternatives: flags.alternatives });
    printOutput(flags, context, result, () => resultText(result, opened.name));
    if (flags.save) context.terminal.tell(`Saved "${opened.name}" in ${flags.save}`);
    await writeOutputs(opened, flags, context, { result });
  });
