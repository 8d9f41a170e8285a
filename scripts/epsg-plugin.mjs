// Serves `virtual:epsg`: the little of epsg-index's 8 MB that is needed, as one text that is searched and never parsed.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const NAME = 'virtual:epsg';
const ID = `\0${NAME}`;

/** Terms that say nothing, or only what proj4 assumes. */
const NEEDLESS_TERMS = / \+(no_defs|type=crs|wktext|units=m|vunits=\S+|geoidgrids=\S+)(?= |$)/g;

/** A PROJ string cannot say that angles are in grads, so that is added as a term of our own. */
const definitionOf = ({ proj4, unit }) => proj4.replace(NEEDLESS_TERMS, '') + (unit === 'grad' ? ' +grads' : '');

function table() {
  const path = createRequire(import.meta.url).resolve('epsg-index/all.json');
  const systems = Object.values(JSON.parse(readFileSync(path, 'utf8')));
  const lines = systems
    .filter(({ proj4 }) => proj4 && !proj4.includes('+proj=geocent'))
    .map((system) => [system.code, system.name, definitionOf(system)].join('\t'));
  return `\n${lines.join('\n')}\n`;
}

export const epsgPlugin = () => ({
  name: 'epsg',
  resolveId: (source) => (source === NAME ? ID : undefined),
  load: (id) => (id === ID ? `export default ${JSON.stringify(table())};` : undefined),
});
