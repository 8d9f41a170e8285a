import { mkdir, stat } from 'node:fs/promises';

/** With its parents. One that exists is left alone: Windows refuses `mkdir` on the root of a drive or a share. */
export async function makeFolder(folder: string): Promise<void> {
  const existing = await stat(folder).catch(() => undefined);
  if (!existing?.isDirectory()) await mkdir(folder, { recursive: true });
}
