import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../domain/errors';
import { isRelief } from '../domain/scenario/reliefs';
import type { Scenario } from '../domain/scenario/scenario';
import { parseDraftScenario } from '../domain/scenario/parse';
import { inFile, readDocument } from './document';
import { parseEditedJson } from './json';
import { encodingWarnings, readText } from './text';

type Warn = (warning: string) => void;

export const looksLikeResult = (data: object): boolean => 'nodes' in data && 'cables' in data;

/** The JSON object in a scenario or result file. */
export async function readJsonObject(path: string, onWarning?: Warn): Promise<Record<string, unknown>> {
  const decoded = readText(await readDocument(path), path);
  for (const warning of encodingWarnings(decoded)) onWarning?.(`${path}: ${warning}`);
  const data = parseEditedJson(decoded.text, path);
  if (data && typeof data === 'object' && !Array.isArray(data)) return data as Record<string, unknown>;
  throw new InputError(`${path} is not a scenario, which is one JSON object in { braces }.`);
}

/** Checks the shape only (see `findProblems` for the rest). Its file paths stay as they were written. */
export async function readScenarioFile(path: string, onWarning?: Warn): Promise<Scenario> {
  const data = await readJsonObject(path, onWarning);
  if (looksLikeResult(data)) throw new InputError(`${path} is a result, not a scenario.`);
  if ('features' in data) throw new InputError(`${path} is GeoJSON, not a scenario.`);
  return inFile(path, () => parseDraftScenario(data));
}

/** Where a file named in a scenario lies, also when the scenario was written on Windows or macOS. */
export function locateScenarioFile(scenarioPath: string, file: string): string {
  if (isRelief(file)) return file;
  const portable = file.replaceAll('\\', '/');
  const spellings = [file, portable, portable.normalize('NFC'), portable.normalize('NFD')];
  const paths = spellings.map((spelling) => resolve(dirname(scenarioPath), spelling));
  return paths.find((path) => existsSync(path)) ?? paths[0];
}
