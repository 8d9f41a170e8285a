import type { Planning } from '../domain/jobs';
import type { ReportOptions, ReportSections } from '../domain/files/outputs';
import type { Result } from '../domain/result/result';
import type { RouteDocuments } from '../domain/route/route-documents';

/** All that an export is made from. */
export interface ReportInput extends ReportSections, ReportOptions {
  /** The scenario as it was solved, and its bathymetry, from which the map is shaded. */
  planning: Pick<Planning, 'scenario' | 'bathymetry'>;
  result: Result;
  documents: RouteDocuments;
  /** Printed on the report. Default: now. */
  date?: Date;
}

export function titleOf({ result, planning }: ReportInput): string {
  const names = [planning.scenario.name?.trim(), result.name?.trim()].filter(Boolean);
  // A given route is named after its file, which says little by itself.
  return (result.optimality === 'given' ? [...new Set(names)].join(': ') : names.at(-1)) || 'Cable network';
}

/** The entries that are filled in, and always a date. */
export function titleBlockOf({ planning, date = new Date() }: ReportInput): [field: string, entry: string][] {
  const block = planning.scenario.titleBlock ?? {};
  const today = date.toLocaleDateString('en-GB', { day: 'numeric', month: 'long', year: 'numeric' });
  const entries = {
    Client: block.client,
    Author: block.author,
    Revision: block.revision,
    Date: block.date?.trim() || today,
  };
  return Object.entries(entries).flatMap(([field, entry]) =>
    entry?.trim() ? [[field, entry.trim()] as [string, string]] : [],
  );
}
