// Whether a set of places is one of wrecks, earthquakes and the like, which nobody means to land at.
import { hasWord } from './tables/header';
import { mostly, type Cell } from './tables/table';

const HAZARD_HEADER =
  /^(mag|magnitude|mw|wrecks?|sunk|sinking|tonnage|vessel|earthquakes?|quakes?|uxo|boulders?|obstructions?|catwrk|valsou)$/;
const HAZARD =
  /\b((ship)?wrecks?|wk|[eé]paves?|wrack|(earth)?quakes?|obstructions?|obstn|foul|boulders?|debris|uxo|ordnance|pockmarks?|volcano(es)?|seamounts?|wellheads?)\b/i;

/** `cells` are the first few of each column. */
export const holdsHazards = (columns: { title: string; cells: Cell[] }[]): boolean =>
  columns.some(
    ({ title, cells }) =>
      hasWord(title, HAZARD_HEADER) || (cells.length > 1 && mostly(cells, (text) => HAZARD.test(text))),
  );

export const isNamedForHazards = (fileName: string): boolean =>
  HAZARD.test(fileName.replace(/.*[\\/]/, '').replaceAll('_', ' '));
