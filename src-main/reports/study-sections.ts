import { moduleOfStudy, STUDY_KINDS, type StudyKind, type StudyOutput } from '../domain/studies';
import type { Maps } from './drawings/maps';
import type { Section } from './page/parts';
import type { ReportInput } from './report-input';

/** What a module of `studies/` exports. */
interface StudyReport {
  /** False where there is nothing to say. */
  section(output: StudyOutput<StudyKind>, input: ReportInput, maps: Maps): Section | false;
  /** Places that the report's maps must have in view. */
  mapSubject?(output: StudyOutput<StudyKind>): number[][];
}

const MODULES = import.meta.glob<StudyReport>('./studies/*.ts', { eager: true });

const studiesIn = (input: ReportInput) =>
  STUDY_KINDS.flatMap((kind) => {
    const output = input[kind];
    return output === undefined ? [] : [{ output, report: moduleOfStudy(kind, MODULES) }];
  });

export const studySections = (input: ReportInput, maps: Maps): (Section | false)[] =>
  studiesIn(input).map(({ output, report }) => report.section(output, input, maps));

export const studyMapSubject = (input: ReportInput): number[][] =>
  studiesIn(input).flatMap(({ output, report }) => report.mapSubject?.(output) ?? []);
