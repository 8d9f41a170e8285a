import { toCartesianKm } from '../../../domain/geo/geodesy';
import type { Level, Sources, UnitCosts } from '../../fields';
import { isPin, type Terminal } from '../../pricing';

/** One problem on one level. */
export interface Instance {
  level: Level;
  /** Terminal i is bit i of a subset. The last one is the root, and in no subset. */
  terminals: Terminal[];
  /** Absent where no units may be used. */
  units?: UnitCosts;
  /** From `Level.addSources`, as far as they have been marched. */
  sources: Sources;
}

export const rootOf = ({ terminals }: Pick<Instance, 'terminals'>): Terminal => terminals[terminals.length - 1];

/** An order that depends on places alone, so that the order of the regions changes nothing. */
export function inSearchOrder(terminals: readonly Terminal[]): Terminal[] {
  const placeOf = (terminal: Terminal): number[] => toCartesianKm(terminal.choices[0].sites[0].at);
  const sorted = terminals
    .map((terminal) => ({ terminal, place: placeOf(terminal) }))
    .sort(
      (a, b) =>
        a.place[0] - b.place[0] ||
        a.place[1] - b.place[1] ||
        a.place[2] - b.place[2] ||
        (a.terminal.name < b.terminal.name ? -1 : 1),
    );
  // A central root splits the network into small subsets.
  const remoteness = ({ terminal, place }: (typeof sorted)[number]): number => {
    if (terminal.kind === 'existing') return -1;
    if (isPin(terminal) || terminal.minCables > 1) return Infinity;
    return sorted.reduce((sum, other) => sum + Math.hypot(...place.map((km, axis) => km - other.place[axis])), 0);
  };
  const root = sorted.reduce((best, next) => (remoteness(next) < remoteness(best) ? next : best));
  return [...sorted.filter((entry) => entry !== root), root].map(({ terminal }) => terminal);
}

export function* bitsOf(mask: number): Generator<number> {
  for (let rest = mask; rest; rest &= rest - 1) yield 31 - Math.clz32(rest & -rest);
}

export const lowestBit = (mask: number): number => mask & -mask;
