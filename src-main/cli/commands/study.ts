import type { Job } from '../../domain/jobs';
import { STUDIES, type StudyKind } from '../../domain/studies';
import type { ScenarioFlags } from '../flags';
import { printOutput, withScenario, writeOutputs, type Context } from '../running';
import { settingsFrom, type StudyCommand } from '../study-command';

export function study(
  { kind, command }: { kind: StudyKind; command: StudyCommand },
  input: string,
  given: ScenarioFlags,
  context: Context,
): Promise<void> {
  const { flag } = command;
  const settings = flag && settingsFrom(given, flag);
  // The study's flag may have the name of a "what if" flag, as the sweep's `--unit-cost` has.
  const flags = flag ? { ...given, [flag.option.attributeName()]: undefined } : given;
  return withScenario(input, flags, context, async (opened) => {
    const result = STUDIES[kind].needsResult ? await opened.best() : undefined;
    const job = { kind, ...settings, ...(result && { result }) } as Job<StudyKind>;
    const output = await opened.run<StudyKind>(job);
    for (const network of command.networks?.(output) ?? []) Object.assign(network, await opened.handOut(network));
    printOutput(flags, context, command.json?.(output) ?? output, () =>
      command.text(output, job, opened.name, opened.scenario),
    );
    await writeOutputs(opened, flags, context, { result, [kind]: output });
  });
}
