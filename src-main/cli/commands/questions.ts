import type { LonLat } from '../../domain/geodesy';
import type { Jobs } from '../../domain/jobs';
import type { StudyFlags } from '../flags';
import { answer, withStudy, writeOutputs, type Context } from '../running';
import { choicesText, explanationText, roomText, sweepText } from '../text/analysis-text';
import { checksOf, checksText } from '../text/checks-text';
import { paragraphs } from '../text/table';

type SweepFlags = Omit<StudyFlags, 'unitCost'> & { unitCost: Jobs['sweep']['input'] };

export const sweep = (input: string, { unitCost: range, ...flags }: SweepFlags, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const sweep = await study.run<'sweep'>({ kind: 'sweep', ...range });
    for (const { result } of sweep.ranges) result.warnings.forEach(context.terminal.warn);
    answer(flags, context, sweep, () => sweepText(sweep, study.name));
    await writeOutputs(study, flags, context, { sweep });
  });

export const why = (input: string, flags: StudyFlags, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const result = await study.best();
    const stationChoices = await study.run<'stationChoices'>({ kind: 'stationChoices', result });
    answer(flags, context, { stations: stationChoices }, () => choicesText(stationChoices, result));
    await writeOutputs(study, flags, context, { result, stationChoices });
  });

export const room = (input: string, flags: StudyFlags & { extraCost: number }, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const result = await study.best();
    const roomToMove = await study.run<'roomToMove'>({ kind: 'roomToMove', result, extraCost: flags.extraCost });
    answer(flags, context, roomToMove, () => roomText(roomToMove, result.currency));
    await writeOutputs(study, flags, context, { result, roomToMove });
  });

export const check = (input: string, flags: StudyFlags, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const result = await study.best();
    const documents = await study.documentsOf(result);
    const checks = checksOf(result, documents);
    answer(flags, context, checks, () => checksText(result, checks));
    await writeOutputs(study, flags, context, { result, documents });
  });

export const explain = (input: string, flags: StudyFlags & { at: LonLat[] }, context: Context): Promise<void> =>
  withStudy(input, flags, context, async (study) => {
    const places: Jobs['explainPrice']['output'][] = [];
    for (const at of flags.at) places.push(await study.run<'explainPrice'>({ kind: 'explainPrice', at }));
    answer(flags, context, { places }, () =>
      paragraphs(...places.map((place) => explanationText(place, study.currency))),
    );
  });
