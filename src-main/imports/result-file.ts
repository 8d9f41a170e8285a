import { formatPath, InputError } from '../domain/errors';
import { resultSchema, type Result } from '../domain/result/result';
import { looksLikeResult, readJsonObject } from './scenario-file';

/** A `result.json` that Seabranch wrote. */
export async function readResultFile(path: string): Promise<Result> {
  const data = await readJsonObject(path);
  const parsed = resultSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const fault = looksLikeResult(data)
    ? `: ${formatPath(parsed.error.issues[0].path as string[])} is not as expected`
    : '';
  throw new InputError(
    `${path} is not a result that this Seabranch can read${fault}. Give a result.json from "solve".`,
  );
}
