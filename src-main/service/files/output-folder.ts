import { constants, existsSync } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../domain/errors';
import { OUTPUT_FORMATS } from '../../domain/files/outputs';
import { explainFileError } from '../../platform/file-errors';
import { isSameFile } from '../../platform/same-file';

/** Refuses, before a long solve, a folder that cannot take the outputs or in which they would replace an input. */
export async function checkOutputFolder(folder: string, inputs: (string | undefined)[]): Promise<void> {
  let existing = resolve(folder);
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  try {
    if (!(await stat(existing)).isDirectory())
      throw new InputError(`Cannot write in ${folder}: ${existing} is not a folder.`);
    await access(existing, constants.W_OK);
  } catch (error) {
    throw explainFileError(error, 'write', folder);
  }
  const outputs = Object.values(OUTPUT_FORMATS).map(({ fileName }) => join(folder, fileName));
  const threatened = inputs.find((input) => input && outputs.some((output) => isSameFile(input, output)));
  if (threatened) throw new InputError(`The outputs would replace ${threatened}. Choose another folder.`);
}
