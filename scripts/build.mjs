// The bundler's allocator would otherwise take memory a gigabyte at a time, used or not, and a build would need 3 GB.
// It reads this as it is loaded.
process.env.MIMALLOC_ARENA_EAGER_COMMIT ??= '0';

const { build } = await import('electron-vite');
try {
  await build({ logLevel: 'warn' });
} catch (error) {
  console.error(`The build failed:\n${error.stack}`);
  process.exit(1);
}
