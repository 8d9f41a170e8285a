import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../domain/errors';
import { resourcePath } from '../../platform/app-paths';
import { writeFileAtomically } from '../../platform/atomic-write';

/** In place of a path, "example:western-mediterranean" names a bundled scenario. */
export const EXAMPLE_PREFIX = 'example:';

export interface Example {
  id: string;
  name: string;
  description: string;
  path: string;
}

const FOLDER = resourcePath('examples');

/** As a newcomer should meet them. Any others follow by name. */
const ORDER = [
  'western-mediterranean',
  'tyrrhenian-engineering',
  'aegean-ring',
  'second-cable',
  'pacific',
  'extending-a-cable',
  'paper-unit-price',
  'paper-dearer-area',
  'paper-four-branches',
  'paper-candidates-equal-prices',
];

export async function listExamples(): Promise<Example[]> {
  const ids = (await readdir(FOLDER)).filter((file) => file.endsWith('.json')).map((file) => basename(file, '.json'));
  const rank = (id: string): number => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);
  return Promise.all(
    ids
      .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
      .map(async (id) => {
        const path = join(FOLDER, `${id}.json`);
        const { name = id, description = '' } = JSON.parse(await readFile(path, 'utf8'));
        return { id, name, description, path };
      }),
  );
}

export async function findExample(id: string): Promise<Example> {
  const examples = await listExamples();
  const example = examples.find((candidate) => candidate.id === id);
  if (example) return example;
  throw new InputError(`There is no example "${id}". The examples are ${examples.map((e) => e.id).join(', ')}.`);
}

/** Copies the examples and the files that they name. A file that is there already may have been edited, so it is kept. */
export async function copyExamples(folder: string): Promise<{ copied: string[]; kept: string[] }> {
  const copied: string[] = [];
  const kept: string[] = [];
  for (const file of await readdir(FOLDER)) {
    const target = join(folder, file);
    const exists = existsSync(target);
    if (!exists) await writeFileAtomically(target, await readFile(join(FOLDER, file)));
    (exists ? kept : copied).push(target);
  }
  return { copied, kept };
}
