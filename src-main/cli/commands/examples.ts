import { countOf } from '../../domain/text/format';
import { copyExamples, EXAMPLE_PREFIX, listExamples } from '../../service/files/examples';
import { printOutput, type Context } from '../running';
import { paragraphs, table } from '../text/table';

export async function examples(flags: { json?: boolean; copy?: string }, context: Context): Promise<void> {
  const list = await listExamples();
  printOutput(flags, context, { examples: list }, () =>
    paragraphs(
      table(
        'll',
        list.map(({ id, name }) => [EXAMPLE_PREFIX + id, name]),
      ),
      `Solve one with: seabranch solve ${EXAMPLE_PREFIX}NAME`,
    ),
  );
  if (flags.copy === undefined) return;
  const { copied, kept } = await copyExamples(flags.copy);
  for (const file of kept) context.terminal.warn(`${file} exists and is left as it is.`);
  context.terminal.tell(`Copied ${countOf(copied.length, 'file')} to ${flags.copy}`);
}
