import type { Jobs } from '../../domain/jobs';
import type { Zone } from '../../domain/scenario/scenario';
import { getReadyToSolve } from '../../service/files/head-start';
import type { ScenarioFlags } from '../flags';
import { prepareFor, printOutput, withScenario, writeOutputs, type Context } from '../running';
import { resultText } from '../text/result-text';

export type SolveFlags = ScenarioFlags & Jobs['solve']['input'] & { takeShortcuts?: boolean };

const solveOnce = (input: string, flags: SolveFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const { exhaustive, alternatives, comparisons } = flags;
    const result = await opened.solve({ exhaustive, alternatives, comparisons });
    printOutput(flags, context, result, () => resultText(result, opened.name, opened.scenario));
    if (flags.save) context.terminal.tell(`Saved "${opened.name}" in ${flags.save}`);
    await writeOutputs(opened, flags, context, { result });
  });

/** From a solve that prints, saves and writes nothing. Undefined where there are no shortcuts. */
function shortcutZones(input: string, flags: SolveFlags, context: Context): Promise<Zone[] | undefined> {
  return withScenario(input, { ...flags, save: undefined }, context, async (opened) => {
    const { shortcuts } = await opened.run<'solve'>({ kind: 'solve', comparisons: false });
    for (const { zone } of shortcuts ?? []) context.terminal.tell(`Taking the shortcut "${zone.name}"`);
    return shortcuts?.map(({ zone }) => zone);
  });
}

export async function solve(input: string, flags: SolveFlags, context: Context): Promise<void> {
  await prepareFor([input], flags.save !== undefined);
  if (flags.result === undefined) getReadyToSolve();
  const zones = flags.takeShortcuts ? await shortcutZones(input, flags, context) : undefined;
  await solveOnce(input, { ...flags, zones }, context);
}
