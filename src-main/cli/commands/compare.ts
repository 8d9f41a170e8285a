import { compareResults } from '../../domain/result/compare';
import { InputError } from '../../domain/errors';
import { readIfResult, type NamedResult } from '../../service/files/named-result';
import { changesOf, listOptionsOf, type ScenarioFlags } from '../flags';
import { printOutput, prepareFor, withScenario, writeOutputs, type Context } from '../running';
import { checksOf, checksText } from '../text/checks-text';
import { comparisonText } from '../text/comparison-text';
import { resultText } from '../text/result-text';
import { paragraphs } from '../text/table';

const hasChanges = (flags: ScenarioFlags): boolean =>
  Object.entries(changesOf(flags)).some(
    ([key, value]) => !['stationList', 'layerOptions'].includes(key) && value !== undefined,
  );

const notAProject = (input: string): InputError =>
  new InputError(`${input} is not a project, so it has no results to choose from.`);

/** A stored result as it is; anything else is solved. */
export async function resultOf(input: string, flags: ScenarioFlags, context: Context): Promise<NamedResult> {
  const stored = await readIfResult(input);
  if (stored && flags.result !== undefined) throw notAProject(input);
  if (stored && hasChanges(flags))
    throw new InputError(`${input} is a result, which cannot be changed. Give its scenario.`);
  return (
    stored ??
    withScenario(input, flags, context, async (opened) => ({
      name: hasChanges(flags) ? `${opened.name}, changed` : opened.name,
      result: await opened.best(),
    }))
  );
}

export async function compare(
  first: string,
  second: string | undefined,
  flags: ScenarioFlags & { secondScenario?: string; secondResult?: string },
  context: Context,
): Promise<void> {
  const { scenario, secondScenario, secondResult, threads, out } = flags;
  if (
    [second, secondScenario, flags.result, secondResult].every((given) => given === undefined) &&
    !hasChanges(flags)
  ) {
    throw new InputError(
      'There is nothing to compare with. Give a second file, --second-scenario, --result or a "what if" flag.',
    );
  }
  await prepareFor([first, second]);
  const stored = await readIfResult(first);
  if (stored && flags.result !== undefined) throw notAProject(first);
  if (stored && out !== undefined) {
    throw new InputError(
      `A report needs bathymetry, and ${first} is only a result. Give a scenario or a project first.`,
    );
  }
  // One after the other, since a project cannot be open twice.
  const secondFlags = {
    ...flags,
    out: undefined,
    result: secondResult,
    scenario: secondScenario ?? (second === undefined ? scenario : undefined),
  };
  const b = await resultOf(second ?? first, secondFlags, context);

  const show = (a: NamedResult): void => {
    const comparison = compareResults(a.result, b.result);
    if (!comparison.sameCurrency) context.terminal.warn('The two are priced in different currencies.');
    printOutput(flags, context, { a: a.name, b: b.name, ...comparison }, () => comparisonText(a, b));
  };
  if (stored) return show(stored);
  await withScenario(first, { scenario, result: flags.result, threads, out }, context, async (opened) => {
    const result = await opened.best();
    show({ name: opened.name, result });
    await writeOutputs(opened, flags, context, { result, comparison: b });
  });
}

export const price = (
  input: string,
  route: string,
  flags: ScenarioFlags & { reduce?: number },
  context: Context,
): Promise<void> =>
  withScenario(input, { ...flags, route }, context, async (opened) => {
    const result = await opened.priceRoute(route, listOptionsOf(flags, 'route'), flags.reduce && flags.reduce / 1000);
    const documents = await opened.documentsOf(result);
    const optimum = { name: flags.result ?? 'Optimum', result: await opened.best() };
    const checks = checksOf(result, documents, opened.scenario);
    const given = { name: 'Your route', result };
    const data = { route: result, optimum: optimum.result, ...compareResults(optimum.result, result), ...checks };
    printOutput(flags, context, data, () =>
      paragraphs(
        resultText(result, given.name, opened.scenario),
        comparisonText(optimum, given),
        checksText(result, checks),
      ),
    );
    await writeOutputs(opened, flags, context, { result, documents, comparison: optimum });
  });
