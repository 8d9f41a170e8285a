import type { Planning } from '../domain/jobs';
import type { ReportOptions, ReportSections } from '../domain/outputs';
import type { Result } from '../domain/result';
import type { RouteDocuments } from '../domain/route-documents';

/** All that an export is made from. */
export interface ReportInput extends ReportSections, ReportOptions {
  /** The scenario as it was solved, and its bathymetry, from which the map is shaded. */
  planning: Pick<Planning, 'scenario' | 'bathymetry'>;
  result: Result;
  documents: RouteDocuments;
  /** Printed on the report. Default: now. */
  date?: Date;
}

export const titleOf = ({ result, planning }: ReportInput): string =>
  result.name?.trim() || planning.scenario.name?.trim() || 'Cable network';
