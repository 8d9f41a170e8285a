import { listOf } from '@domain/text/format';
import { removeAt, setAt } from '../project/paths';
import { useProject } from '../project/project-store';

const EXEMPT_PATH = ['territorialSeas', 'exempt'];

/** Frees the waters of some countries of the price of a transit, or prices them again. */
export function setExempt(names: readonly string[], isExempt: boolean): Promise<void> {
  return useProject().editScenario(`${isExempt ? 'Exempt' : 'Stop exempting'} ${listOf(names)}`, (draft) => {
    const others = (draft.territorialSeas?.exempt ?? []).filter((name) => !names.includes(name));
    const exempt = isExempt ? [...others, ...names] : others;
    if (exempt.length) setAt(draft, EXEMPT_PATH, exempt);
    else removeAt(draft, EXEMPT_PATH);
  });
}
