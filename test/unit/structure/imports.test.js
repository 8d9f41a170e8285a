import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const SOURCES = ['src-main', 'src-renderer'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.(ts|vue)$/.test(file))
    .map((file) => join(folder, file)),
);

/** Imports and re-exports that exist when the program runs: not those of types alone. */
const IMPORT = /^(?:import|export)\s(?!type\s)(?:[^';=]*?\sfrom\s)?'([^']+)'|\bimport\('([^']+)'\)/gm;

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, declared, dynamic]) => {
    const name = declared ?? dynamic;
    const path = name.startsWith('.') ? join(dirname(file), name) : join(name.replace('@domain', 'src-main/domain'));
    return [path, `${path}.ts`].filter((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  });
}

function circlesIn(files, nextOf) {
  const circles = [];
  const visited = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of nextOf(file)) visit(next, [...trail, file]);
  }
  for (const file of files) visit(file, []);
  return circles;
}

it('no module imports itself by way of others', () => {
  expect(circlesIn(SOURCES, importsOf)).toEqual([]);
});

it('a circle would be found', () => {
  const [errors, program] = ['src-main/domain/errors.ts', 'src-main/cli/program.ts'].map((path) => join(path));
  const withCircle = (file) => (file === errors ? [program] : importsOf(file));
  expect(circlesIn([program], withCircle)).toContainEqual(expect.stringContaining(`${errors} > ${program}`));
});
