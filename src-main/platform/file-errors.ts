import { InputError } from '../domain/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  ENOTDIR: 'part of that path is a file, not a folder.',
  EEXIST: 'a file is in the way of that folder.',
  EISDIR: 'it is a folder, not a file.',
  ENAMETOOLONG: 'its name is too long.',
  EACCES: 'permission is denied.',
  EPERM: 'permission is denied, or another program has it open.',
  EBUSY: 'another program has it open. Close it there and try again.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space or choose another place.',
  EDQUOT: 'the disk quota is used up. Free some space or choose another place.',
  EFBIG: 'the file is too large for this disk. Choose another place.',
};

/** An `InputError` in plain words for a failure of the file system that the user can mend; any other error as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
  return cause ? new InputError(`Cannot ${action} ${path}: ${cause}`) : error;
}
