import type { LonLat } from '../../domain/geo/geodesy';
import type { Jobs } from '../../domain/jobs';
import type { ScenarioFlags } from '../flags';
import { answer, withScenario, writeOutputs, type Context } from '../running';
import { choicesText, explanationText, roomText, sweepText } from '../text/study-text';
import { checksOf, checksText } from '../text/checks-text';
import { paragraphs } from '../text/table';

type SweepFlags = Omit<ScenarioFlags, 'unitCost'> & { unitCost: Jobs['sweep']['input'] };

export const sweep = (input: string, { unitCost: range, ...flags }: SweepFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const sweep = await opened.run<'sweep'>({ kind: 'sweep', ...range });
    for (const { result } of sweep.ranges) result.warnings.forEach(context.terminal.warn);
    answer(flags, context, sweep, () => sweepText(sweep, opened.name));
    await writeOutputs(opened, flags, context, { sweep });
  });

export const why = (input: string, flags: ScenarioFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const result = await opened.best();
    const stationChoices = await opened.run<'stationChoices'>({ kind: 'stationChoices', result });
    answer(flags, context, { stations: stationChoices }, () => choicesText(stationChoices, result));
    await writeOutputs(opened, flags, context, { result, stationChoices });
  });

export const room = (input: string, flags: ScenarioFlags & { extraCost: number }, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const result = await opened.best();
    const roomToMove = await opened.run<'roomToMove'>({ kind: 'roomToMove', result, extraCost: flags.extraCost });
    answer(flags, context, roomToMove, () => roomText(roomToMove, result.currency));
    await writeOutputs(opened, flags, context, { result, roomToMove });
  });

export const check = (input: string, flags: ScenarioFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const result = await opened.best();
    const documents = await opened.documentsOf(result);
    const checks = checksOf(result, documents);
    answer(flags, context, checks, () => checksText(result, checks));
    await writeOutputs(opened, flags, context, { result, documents });
  });

export const explain = (input: string, flags: ScenarioFlags & { at: LonLat[] }, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const places: Jobs['explainPrice']['output'][] = [];
    for (const at of flags.at) places.push(await opened.run<'explainPrice'>({ kind: 'explainPrice', at }));
    answer(flags, context, { places }, () =>
      paragraphs(...places.map((place) => explanationText(place, opened.currency))),
    );
  });
