// Lists the topologies of a subset table, cheapest first. Junctions are chosen from the root down, and each choice is
// priced with the best completion of everything else, so no topology is visited unless it is among the cheapest.
import type { Field, Recipe } from '../../fields';
import type { Graph } from '../../pricing';
import { resolveFields } from './fixed-topology';
import { leavingField, outsideOfBranch, type Branch } from './junction';
import { optionsAtRoot, optionsFor, type Option } from './options';
import type { SubsetTable } from './subset-table';
import { traceTree } from './trace';

/** A junction that has been chosen, with the branches that are settled so far. */
interface Frame {
  option: Option;
  outside?: Field;
  settled: Branch[];
  parent?: Frame;
}

export interface RankedTree {
  tree: Graph;
  /** On the mesh, before finishing. */
  cost: number;
}

export interface Listing {
  /** Cheapest first. */
  trees: RankedTree[];
  /** Every network that is cheaper on the mesh is among them. */
  unlistedFrom: number;
  /** Networks this close on the mesh may change places once they are finished. */
  tie: number;
}

/** Marching towards a place and away from it gives slightly different costs; a guided march allows for that. */
const DRIFT_CELLS = 3;
const DRIFT_SHARE = 0.002;

/** Trees for as long as more are wanted, each within `margin` of the cheapest, which must itself be within `limit`. */
export function cheapestTopologies(
  table: SubsetTable,
  limit: number,
  margin: number,
  wantsMore: (count: number) => boolean,
): Omit<Listing, 'tie'> {
  const { instance } = table;
  const rootOptions = optionsAtRoot(table, Infinity, margin);
  const best = rootOptions[0]?.cost;
  if (!(best <= limit)) return { trees: [], unlistedFrom: limit };
  const prices = instance.terminals.reduce((sum, terminal) => sum + instance.sources.get(terminal)!.least, 0);
  const drift = DRIFT_CELLS * instance.level.surface.cellCost + DRIFT_SHARE * Math.max(0, best - prices);
  const waiting = rootOptions.map((option) => ({ frame: { option, settled: [] } as Frame, slack: option.cost - best }));

  function guided(wanted: Field | Recipe, field: Field, within: number): Field | undefined {
    return resolveFields(instance, [wanted], () => ({ guide: { field, limit: within } }))[0];
  }

  /** Takes the best option at each junction until the tree is whole, and leaves the others waiting. */
  function complete(start: Frame, slack: number): Branch | undefined {
    for (let frame = start; ;) {
      const { option, outside, settled, parent } = frame;
      const { junction, parts } = option;
      if (settled.length === parts.length) {
        if (!parent) return { junction, children: settled };
        const field = guided(
          leavingField(
            instance,
            junction,
            settled.map((child) => child.field!),
          ),
          outside!,
          option.cost + drift,
        );
        if (!field) return undefined;
        frame = {
          ...parent,
          option: { ...parent.option, cost: option.cost },
          settled: [...parent.settled, { junction, children: settled, field }],
        };
        continue;
      }
      const fields = parts.map((part, i) => settled[i]?.field ?? table.subsets.get(part)!.field);
      const within = option.cost + margin - slack + drift;
      const beyond = guided(
        outsideOfBranch(instance, junction, outside, fields, settled.length),
        fields[settled.length],
        within,
      );
      const [first, ...others] = beyond ? optionsFor(table, parts[settled.length], beyond, within, margin - slack) : [];
      if (!first) return undefined;
      const frameFor = (next: Option): Frame => ({ option: next, outside: beyond, settled: [], parent: frame });
      waiting.push(...others.map((other) => ({ frame: frameFor(other), slack: slack + other.cost - first.cost })));
      frame = frameFor(first);
    }
  }

  const found: RankedTree[] = [];
  while (waiting.length && wantsMore(found.length)) {
    const { frame, slack } = waiting.sort((a, b) => a.slack - b.slack).shift()!;
    const root = complete(frame, slack);
    if (root) found.push({ tree: traceTree(instance, root), cost: best + slack });
  }
  return { trees: found, unlistedFrom: best + waiting.reduce((least, { slack }) => Math.min(least, slack), margin) };
}
