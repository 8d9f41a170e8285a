import type { Option } from 'commander';
import type { Result } from '../domain/result/result';
import type { Scenario } from '../domain/scenario/scenario';
import type { StudyInput, StudyKind, StudyOutput, StudySettings } from '../domain/studies';

/** A flag, and the settings that its parsed value stands for. */
export interface StudyFlag<Kind extends StudyKind> {
  option: Option;
  settingsOf(value: never): StudySettings<Kind>;
}

/** What a module of `studies/` exports as `command`. */
export interface StudyCommand<Kind extends StudyKind = StudyKind> {
  name: string;
  summary: string;
  /** Required by the study's own command. Absent where it has no settings. */
  flag?: StudyFlag<Kind>;
  /** Adds the study to `seabranch report`. */
  reportFlag: StudyFlag<Kind>;
  text(output: StudyOutput<Kind>, input: StudyInput<Kind>, scenarioName: string, scenario: Scenario): string;
  /** What `--json` prints. Default: the output as it is. */
  json?(output: StudyOutput<Kind>): unknown;
  /** Networks in the output, whose warnings are passed on and whose areas are listed. */
  networks?(output: StudyOutput<Kind>): Result[];
}

/** Undefined where the flag was not given. */
export function settingsFrom(flags: object, { option, settingsOf }: StudyFlag<StudyKind>): object | undefined {
  const value = (flags as Record<string, never>)[option.attributeName()];
  return value === undefined ? undefined : settingsOf(value);
}
