import { formatBytes, formatKm } from '../../domain/text/format';
import { prepareFor, printOutput, watcherOf, type Context } from '../running';

export async function takeGrid(
  project: string,
  flags: { json?: boolean; scenario?: string },
  context: Context,
): Promise<void> {
  await prepareFor([], true);
  const { takeIntoProjectFile } = await import('../../service/project/grids/world-grid');
  const source = await takeIntoProjectFile(project, flags.scenario, watcherOf(context));
  source.warnings.forEach((warning) => context.terminal.warn(warning));
  const { name, columns, rows, cellKm, bytes } = source;
  printOutput(
    flags,
    context,
    { source },
    () =>
      `${project} now holds ${columns} by ${rows} cells of ${formatKm(cellKm)} from ${name} (${formatBytes(bytes)}).`,
  );
}
