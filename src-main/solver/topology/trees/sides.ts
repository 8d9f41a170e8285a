import type { Terminal } from '../../pricing';
import { rootOf } from './instance';

/** What waypoints that name their segment demand of subsets. */
export class Sides {
  private readonly regions: number;
  /** For each such waypoint's bit, the regions beyond it as seen from the root. */
  private readonly beyond = new Map<number, number>();

  constructor(terminals: Terminal[]) {
    const root = rootOf({ terminals });
    const maskOf = (isIn: (name: string) => boolean): number =>
      terminals.reduce(
        (mask, terminal, i) =>
          terminal !== root && terminal.kind === 'region' && isIn(terminal.name) ? mask | (1 << i) : mask,
        0,
      );
    this.regions = maskOf(() => true);
    for (const [i, { side }] of terminals.entries()) {
      const holdsRoot = root.kind === 'region' && side?.includes(root.name) === true;
      if (side)
        this.beyond.set(
          1 << i,
          maskOf((name) => side.includes(name) !== holdsRoot),
        );
    }
  }

  /** Whether terminal `index` may have this subset beyond it. */
  fits(index: number, mask: number): boolean {
    const beyond = this.beyond.get(1 << index);
    return beyond === undefined || (mask & this.regions) === beyond;
  }

  /** Whether a subset can hang from one cable: it holds each named segment whole, or lies to one side of it. */
  allows(mask: number): boolean {
    for (const [waypoint, beyond] of this.beyond) {
      const shared = mask & beyond;
      if (mask & waypoint ? shared !== beyond : shared && shared !== (mask & this.regions)) return false;
    }
    return true;
  }
}
