// Preloaded into every Node, to fail the `node` package's install script as on a system that it has no binary for.
if (process.argv[1]?.includes('installArchSpecificPackage')) process.exit(1);
