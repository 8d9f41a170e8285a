import type { Jobs } from '../../domain/jobs';
import type { StudyFlags } from '../flags';
import { answer, withStudy, writeOutputs, type Context } from '../running';
import { resultText } from '../text/result-text';

export type SolveFlags = StudyFlags & Jobs['solve']['input'];

export const solve = (input: string, flags: SolveFlags, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const result = await study.solve({ exhaustive: flags.exhaustive, alternatives: flags.alternatives });
    answer(flags, context, result, () => resultText(result, study.name));
    if (flags.save) context.terminal.tell(`Saved "${study.name}" in ${flags.save}`);
    await writeOutputs(study, flags, context, { result });
  });
