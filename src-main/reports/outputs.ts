import { InputError } from '../domain/errors';
import { OUTPUT_FORMATS, type OutputFormat, type ReportSections } from '../domain/outputs';
import type { ReportInput } from './report-input';

export type { ReportInput };

type Writer = (input: ReportInput) => string | Promise<Uint8Array>;

const WRITERS: Partial<Record<OutputFormat, Writer>> = {
  result: ({ result }) => `${JSON.stringify(result)}\n`,
};

/** The formats that can be written when these sections are at hand. */
export const outputFormatsFor = (sections: ReportSections): OutputFormat[] =>
  (Object.keys(WRITERS) as OutputFormat[]).filter((format) => {
    const about = OUTPUT_FORMATS[format];
    return !('needs' in about) || sections[about.needs] !== undefined;
  });

/** The content of one file. Text is to be saved as UTF-8. */
export async function renderOutput(format: OutputFormat, input: ReportInput): Promise<string | Uint8Array> {
  const write = WRITERS[format];
  if (!write) throw new InputError(`${OUTPUT_FORMATS[format].label} cannot be written.`);
  return write(input);
}
