import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const SOURCES = ['src-main', 'src-renderer'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.(ts|vue)$/.test(file))
    .map((file) => join(folder, file)),
);

/** Imports and re-exports, those of types alone too. */
const IMPORT = /^(?:import|export)\s(?:[^';=]*?\sfrom\s)?'([^']+)'|\bimport\('([^']+)'\)/gm;

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, declared, dynamic]) => {
    const name = declared ?? dynamic;
    const unaliased = name.replace('@domain', 'src-main/domain').replace('@api', 'src-main/service/api');
    const path = name.startsWith('.') ? join(dirname(file), name) : join(unaliased);
    return [path, `${path}.ts`, join(path, 'index.ts')].filter(
      (candidate) => existsSync(candidate) && statSync(candidate).isFile(),
    );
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

it('types, aliases and a folder’s index count as imports', () => {
  expect(importsOf('src-main/service/revision-api.ts')).toContain(join('src-main/service/result-types.ts'));
  expect(importsOf('src-renderer/project/api.ts')).toContain(join('src-main/service/api.ts'));
  expect(importsOf('src-main/workers/route-pricer.ts')).toContain(join('src-main/solver/pricing/index.ts'));
});

it('a circle would be found', () => {
  const [errors, program] = ['src-main/domain/errors.ts', 'src-main/cli/program.ts'].map((path) => join(path));
  const withCircle = (file) => (file === errors ? [program] : importsOf(file));
  expect(circlesIn([program], withCircle)).toContainEqual(expect.stringContaining(`${errors} > ${program}`));
});
