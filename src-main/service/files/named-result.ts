import { parse } from 'node:path';
import type { Result } from '../../domain/result/result';
import { readResultFile } from '../../imports/result-file';
import { looksLikeResult, readJsonObject } from '../../imports/scenario-file';
import { EXAMPLE_PREFIX } from './examples';
import { isProjectFile } from './file-kind';

export interface NamedResult {
  name: string;
  result: Result;
}

/** Nothing where the input is a scenario, a project or an example, which have to be solved. */
export async function readIfResult(input: string): Promise<NamedResult | undefined> {
  if (input.startsWith(EXAMPLE_PREFIX) || isProjectFile(input)) return undefined;
  if (!looksLikeResult(await readJsonObject(input))) return undefined;
  const result = await readResultFile(input);
  return { name: result.name || parse(input).name, result };
}
