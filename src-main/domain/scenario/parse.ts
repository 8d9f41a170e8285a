import type { z } from 'zod';
import { InputError, type Problem } from '../errors';
import { SCENARIO_VERSION, scenarioSchema, type Scenario } from './scenario';
import { findProblems } from './problems';

const MOST_PROBLEMS_SHOWN = 12;
const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

function valueAt(root: unknown, path: Problem['path']): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** "Station "Genoa": " for a path that leads into something with a name. */
function ownerOf(root: unknown, path: Problem['path']): string {
  for (let length = path.length - 1; length > 0; length--) {
    const name = valueAt(root, [...path.slice(0, length), 'name']);
    if (typeof name === 'string' && name) return ` (in "${name}")`;
  }
  return '';
}

function explain(issue: z.core.$ZodIssue, value: unknown): string {
  const found = JSON.stringify(value)?.slice(0, 60);
  if (value === undefined) return 'This field is required';
  if (issue.code === 'invalid_type') return `Expected ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${found}`;
  if (issue.code === 'invalid_value')
    return `Expected ${issue.values.map((v) => JSON.stringify(v)).join(' or ')}, not ${found}`;
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return `${issue.message}, not ${found}`;
  const [limit, strict, loose] =
    issue.code === 'too_small' ? [issue.minimum, 'more than', 'at least'] : [issue.maximum, 'less than', 'at most'];
  if (typeof value === 'number') return `Must be ${issue.inclusive ? loose : strict} ${limit}, not ${found}`;
  return `Must have ${loose} ${limit} ${typeof value === 'string' ? 'character(s)' : 'item(s)'}`;
}

function problemsOf(issue: z.core.$ZodIssue, root: unknown): Problem[] {
  const path = issue.path as Problem['path'];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ path: [...path, key], message: 'Unknown field. Check its spelling.' }));
  }
  if (issue.code === 'invalid_union' && issue.errors.length) {
    // The branch whose complaints lie inside the value is the one that was meant.
    const meant = issue.errors.find((errors) => errors.every((e) => e.path.length || e.code !== 'invalid_type'));
    if (meant) return meant.flatMap((inner) => problemsOf({ ...inner, path: [...path, ...inner.path] }, root));
  }
  const value = valueAt(root, path);
  const swapped = path.at(-1) === 'lat' && typeof value === 'number' ? ' Are longitude and latitude swapped?' : '';
  return [{ path, message: `${explain(issue, value)}${ownerOf(root, path)}.${swapped}` }];
}

/** Checks the shape only, so that a scenario that is still being edited can be stored. */
export function parseDraftScenario(data: unknown): Scenario {
  const version = valueAt(data, ['version']);
  if (typeof version === 'number' && version > SCENARIO_VERSION) {
    const message = `This scenario has version ${version}; this Seabranch reads version ${SCENARIO_VERSION}. Update Seabranch.`;
    throw new InputError([{ path: ['version'], message }]);
  }
  const parsed = scenarioSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.slice(0, MOST_PROBLEMS_SHOWN).flatMap((issue) => problemsOf(issue, data)));
}

/** A scenario that is ready to solve, or an `InputError` that names each fault. */
export function parseScenario(data: unknown): Scenario {
  const scenario = parseDraftScenario(data);
  const problems = findProblems(scenario);
  if (problems.length) throw new InputError(problems);
  return scenario;
}
