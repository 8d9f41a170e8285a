import type { ScenarioFlags } from '../flags';
import { printOutput, withScenario, writeOutputs, type Context } from '../running';
import { checksOf, checksText } from '../text/checks-text';

export const check = (input: string, flags: ScenarioFlags, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const result = await opened.best();
    const documents = await opened.documentsOf(result);
    const checks = checksOf(result, documents, opened.scenario);
    printOutput(flags, context, checks, () => checksText(result, checks));
    await writeOutputs(opened, flags, context, { result, documents });
  });
