import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../domain/errors';
import { OUTPUT_FORMATS, type OutputFormat, type ReportOptions } from '../../../domain/files/outputs';
import { writeFileAtomically } from '../../../platform/atomic-write';
import { printOptions } from '../../../reports/print';
import type { ExportFormat, Paper } from '../../api';
import { fileNameFor, freeName } from '../file-names';
import { runOnTarget } from '../results/solving';
import type { Project } from '../project';
import { placesOfResult } from '../../job-places';
import { provenanceOfResult, readResult } from '../results/results';
import { runFileJob } from '../jobs/run-file-job';
import { partOf, throwIfCancelled, type Watch } from '../jobs/running-jobs';

export function exportFormats(project: Project, resultId: number): ExportFormat[] {
  const { studies, scenario } = readResult(project, resultId);
  return Object.entries(OUTPUT_FORMATS)
    .filter(([, about]) => !('needs' in about) || studies[about.needs])
    .map(([id, { label, fileName }]) => ({ id, label, fileName: `${fileNameFor(scenario.name ?? '')} ${fileName}` }));
}

export function exportFormat(
  project: Project,
  resultId: number,
  formatId: string,
): ExportFormat & { id: OutputFormat } {
  const format = exportFormats(project, resultId).find(({ id }) => id === formatId);
  if (!format) throw new InputError('This result cannot be exported in that format.');
  return { ...format, id: format.id as OutputFormat };
}

export { withPageNumbers } from '../../../reports/contents';

type Layout = ReportOptions & { paper: Paper };

async function render(
  project: Project,
  resultId: number,
  formats: OutputFormat[],
  watch: Watch,
  options?: ReportOptions,
) {
  const stored = readResult(project, resultId);
  const { alternatives, ...sections } = stored.studies;
  const [planning, documents] = await Promise.all([
    project.plannings.load(
      provenanceOfResult(project, stored),
      { signal: watch.signal },
      placesOfResult(stored.result),
    ),
    runOnTarget<'documents'>(project, { resultId }, { kind: 'documents' }, partOf(watch, 0, 2)),
  ]);
  const input = { ...sections, planning, documents, ...options, result: { ...stored.result, alternatives } };
  return runFileJob('render', { formats, input }, partOf(watch, 1, 2));
}

export async function reportHtml(project: Project, resultId: number, layout: Layout, watch: Watch): Promise<string> {
  const [html] = await render(project, resultId, ['report'], watch, layout);
  return html as string;
}

export async function exportResult(
  project: Project,
  resultId: number,
  formatId: string,
  path: string,
  watch: Watch,
  options?: ReportOptions,
): Promise<void> {
  const [content] = await render(project, resultId, [exportFormat(project, resultId, formatId).id], watch, options);
  await writeFileAtomically(path, content);
}

export interface Printable {
  html: string;
  paper: Paper;
  options: ReturnType<typeof printOptions>;
}

export async function printable(project: Project, resultId: number, layout: Layout, watch: Watch): Promise<Printable> {
  const title = project.scenario(project.result(resultId).scenarioId).name ?? project.name;
  return {
    html: await reportHtml(project, resultId, layout, watch),
    paper: layout.paper,
    options: printOptions(title),
  };
}

/** `toPdf` is the desktop's, since only a browser can lay out the page. */
export async function exportPdf(
  project: Project,
  resultId: number,
  layout: Layout,
  toPdf: (report: Printable) => Promise<Uint8Array>,
  path: string,
  watch: Watch,
): Promise<void> {
  const report = await printable(project, resultId, layout, partOf(watch, 0, 2));
  watch.onProgress?.({ phase: 'Laying out the pages', fraction: 0.5 });
  const pdf = await toPdf(report);
  throwIfCancelled(watch);
  await writeFileAtomically(path, pdf);
}

/** Gives the folder. It is a new one inside `parent` where files of the same names would be overwritten unasked. */
export async function exportAll(
  project: Project,
  resultId: number,
  parent: string,
  watch: Watch,
  options?: ReportOptions,
): Promise<string> {
  const formats = exportFormats(project, resultId).map(({ id }) => id as OutputFormat);
  const names = formats.map((format) => OUTPUT_FORMATS[format].fileName);
  const contents = await render(project, resultId, formats, watch, options);
  const isTaken = (name: string): boolean => existsSync(join(parent, name));
  const { scenarioId } = project.result(resultId);
  const own = freeName(fileNameFor(project.scenario(scenarioId).name ?? ''), isTaken);
  const folder = names.some(isTaken) ? join(parent, own) : parent;
  for (const [i, name] of names.entries()) await writeFileAtomically(join(folder, name), contents[i]);
  return folder;
}
