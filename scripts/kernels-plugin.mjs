// Compiles the AssemblyScript kernels and offers them to the bundle as `virtual:kernels`, in base 64.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const sources = join(root, 'src-main/solver/fields/kernels/assembly');
const cache = join(root, 'node_modules/.cache/kernels');
const MODULE_ID = 'virtual:kernels';
const FLAGS = [
  ...['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--enable', 'simd,threads', '--use', 'abort='],
  ...['--importMemory', '--sharedMemory', '--noExportMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
];

/** `// @inline` stands for AssemblyScript's decorator on functions, which the linter and the formatter cannot parse. */
const readFile = (file, folder) =>
  existsSync(resolve(folder, file))
    ? readFileSync(resolve(folder, file), 'utf8').replace(/^\/\/ @inline$/gm, '@inline')
    : null;

async function compile() {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const file of readdirSync(sources)) hash.update(readFileSync(join(sources, file)));
  const binary = join(cache, `${hash.digest('hex')}.wasm`);
  if (!existsSync(binary)) {
    mkdirSync(cache, { recursive: true });
    const partial = `${binary}.${process.pid}.wasm`;
    const { default: asc } = await import('assemblyscript/asc');
    const { error, stderr } = await asc.main([join(sources, 'index.ts'), '--outFile', partial, ...FLAGS], { readFile });
    if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);
    renameSync(partial, binary);
  }
  return readFileSync(binary);
}

export const kernelsPlugin = () => ({
  name: 'seabranch-kernels',
  resolveId: (id) => (id === MODULE_ID ? `\0${MODULE_ID}` : undefined),
  load: async (id) =>
    id === `\0${MODULE_ID}` ? `export default '${(await compile()).toString('base64')}';` : undefined,
});
