import { InputError } from '../domain/errors';

/** Stored bytes that do not match their checksum, or pages that do not fit together. */
export class Damage extends Error {}

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');

export const isDamage = (error: unknown): boolean => error instanceof Damage || /^SQLITE_CORRUPT/.test(codeOf(error));

export const isBusy = (error: unknown): boolean => /^SQLITE_(BUSY|LOCKED)/.test(codeOf(error));

/** The ways in which systems refuse to open a file for writing, to lock it for that, or to make its journal. */
export const isWriteRefused = (error: unknown): boolean =>
  /^SQLITE_(READONLY|CANTOPEN|PERM|IOERR_(LOCK|DELETE|ACCESS))/.test(codeOf(error));

export const noSuchProject = (path: string): InputError =>
  new InputError(`There is no project at "${path}". Was it moved or renamed, or is its disk not connected?`);

export const notAProject = (path: string): InputError =>
  new InputError(`"${path}" is not a Seabranch project, or its beginning is damaged. It has been left as it was.`);

export const readOnlyMessage = (path: string): string =>
  `"${path}" is read-only, so changes cannot be saved. Save a copy in a folder that you can write to, and work in that.`;

export const notMigratedMessage = (path: string): string =>
  `"${path}" is from an older version of Seabranch and could not be backed up and updated in its folder, so changes cannot be saved. Check that its disk has room, or save a copy and work in that.`;

function messageFor(error: unknown, path: string): string | undefined {
  const code = codeOf(error);
  if (isDamage(error)) {
    const part = error instanceof Damage ? ` (${error.message})` : '';
    return `"${path}" is damaged${part}. It has been left as it was. Use a backup, or copy it again from where it came.`;
  }
  if (isBusy(error)) return `"${path}" is already open in another window or program. Close it there and try again.`;
  if (/^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC|EDQUOT|EFBIG)$/.test(code)) {
    return `There is no room on the disk for "${path}". It is as it was before this step. Free some space and try again.`;
  }
  if (code === 'SQLITE_READONLY_ROLLBACK') {
    return `"${path}" was being saved when it was last used, and must be writable to be put in order. Copy it, with its "-journal" file, to a folder that you can write to.`;
  }
  if (/^(SQLITE_READONLY|EROFS)/.test(code)) return readOnlyMessage(path);
  if (code === 'EBUSY') return `"${path}" is held by another program. Close it there and try again.`;
  if (/^(SQLITE_CANTOPEN|SQLITE_PERM|EACCES|EPERM)/.test(code)) {
    return `"${path}" cannot be opened. Check that you may read and write both the file and its folder.`;
  }
  if (/^SQLITE_IOERR/.test(code)) {
    return `"${path}" could not be read or written. Check that its disk is connected and not full, and try again.`;
  }
  return undefined;
}

/** A failure of the file or its disk in the user's terms. Any other error comes back as it is. */
export function explainFailure(error: unknown, path: string): unknown {
  if (codeOf(error) === 'SQLITE_NOTADB') return notAProject(path);
  const message = messageFor(error, path);
  return message ? new InputError(message) : error;
}
