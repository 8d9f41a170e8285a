import { randomUUID } from 'node:crypto';
import { open, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../domain/errors';
import { explainFileError } from './file-errors';
import { makeFolder } from './make-folder';
import { renamePatiently } from './patient-rename';

/** Creates the folder if need be. Whatever happens, `path` holds either all of `data` or what it held before. */
export async function writeFileAtomically(path: string, data: string | Uint8Array): Promise<void> {
  // Renaming would replace a link, a device or a read-only file, none of which the user means.
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new InputError(`Cannot write ${path}: it is not an ordinary file.`);
  if (old && !(old.mode & 0o222)) throw new InputError(`Cannot write ${path}: it is read-only.`);

  const partial = join(dirname(target), `.${randomUUID()}.partial`);
  try {
    await makeFolder(dirname(target));
    const file = await open(partial, 'wx', old?.mode);
    try {
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(partial, target);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw explainFileError(error, 'write', path);
  }
}
