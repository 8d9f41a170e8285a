import { parse } from 'node:path';

export const PROJECT_EXTENSION = '.seabranch';

export const isProjectPath = (path: string): boolean => path.toLowerCase().endsWith(PROJECT_EXTENSION);

export const projectNameOf = (path: string): string => parse(path).name;

/** A name with nothing that Windows, macOS or Linux would refuse or take for a folder. */
export const fileNameFor = (name: string): string =>
  name
    .replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')
    .slice(0, 80)
    .replace(/^[. ]+|[. ]+$/g, '') || 'Untitled';

/** The name itself, or else the first of "name 2", "name 3" and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name.slice(0, 490)} ${number}`;
  return free;
}
