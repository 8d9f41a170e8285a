import { realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname } from 'node:path';

const ALIKE = ['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const;

const statsOf = (path: string): BigIntStats => statSync(path, { bigint: true });

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Windows cannot give the final name of a file on some virtual drives.
    return realpathSync(path);
  }
}

/**
 * Whether two paths lead to one file. Some shares and synced folders give every file the same inode number, so that
 * number counts only where it tells a file from its folder, and where a hard link or a second mount explains two paths.
 */
export function isSameFile(a: string, b: string): boolean {
  try {
    const paths = [a, b].map(realPathOf);
    if (paths[0] === paths[1]) return true;
    const [first, second] = paths.map(statsOf);
    const [firstFolder, secondFolder] = paths.map((path) => statsOf(dirname(path)));
    if (!first.ino || first.ino === firstFolder.ino || ALIKE.some((key) => first[key] !== second[key])) return false;
    const [firstName, secondName] = paths.map((path) => basename(path).toLowerCase());
    return first.nlink > 1 || (firstName === secondName && firstFolder.ino === secondFolder.ino);
  } catch {
    return false;
  }
}
