// Lists the networks of a design, cheapest first. A branch fixes some columns at nothing or at bought, and its linear
// programme bounds all that lies under it. The branch with the least bound is followed down, always buying, until it is
// whole or hopeless. So there is soon a network to give, should the budget run out.
//
// Costs may rise while it runs, as connections are priced in full and crowding is learned. The bounds then still hold.
import FlatQueue from 'flatqueue';
import type { Highs } from 'highs';
import { sumOf } from '../../../domain/sum';
import type { Connection, Cut, Design } from './design';
import { Relaxation, type Relaxed, type Row } from './relaxation';

type Fixed = [column: number, amount: number][];

export interface Chosen<Option> {
  stops: number[];
  connections: Option[];
  /** With surcharges. */
  cost: number;
}

export interface Limits<Option> {
  /** Of linear programmes, for the first network. Each later one has a share of that. */
  mostSolves: number;
  /** A network is given once none can be cheaper by this much. */
  tolerance: number;
  /** Works out the true costs of some connections, where they were only floors. Returns whether any changed. */
  price?: (connections: Option[]) => boolean;
  /** Connections may be bought in fractions, so only stops are branched on. */
  allowsAnyUnits?: boolean;
  cuts?: Cut[];
}

const WHOLE = 1e-5;
/** Where even the first network is hard to find, the budget stretches so many times. */
const PATIENCE = 20;
const LATER_SHARE = 0.15;

export class NetworkLister<Option extends Connection> {
  private readonly relaxation: Relaxation;
  private readonly open = new FlatQueue<Fixed>();
  private readonly found: Chosen<Option>[] = [];
  private readonly surcharges: { columns: number[]; cost: number }[] = [];
  private fixed: Fixed = [];
  /** No network that has not been given costs less than this, nor does the last that was. */
  floor = -Infinity;

  /** It must be disposed of. */
  constructor(
    highs: Highs,
    private readonly design: Design<Option>,
    private readonly limits: Limits<Option>,
  ) {
    this.relaxation = new Relaxation(highs, design, limits.allowsAnyUnits, limits.cuts);
    this.open.push([], -Infinity);
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  /** Adds a cost to every network that has all of these stops and connections. */
  surcharge({ stops = [], connections = [] }: Partial<Chosen<Option>>, cost: number): void {
    const columns = this.columnsOf({ stops, connections });
    const column = this.relaxation.addColumn(cost, 0, 1);
    this.relaxation.addRow([[column, 1], ...columns.map((each): Row[number] => [each, -1])], 1 - columns.length);
    this.surcharges.push({ columns, cost });
  }

  /** The next network, if it costs under `limit`. */
  next(limit = Infinity): Chosen<Option> | undefined {
    const { open, found, relaxation, limits } = this;
    for (const chosen of found) chosen.cost = this.costOf(chosen);
    const start = relaxation.solves;
    const wanted = (): number => Math.min(limit, ...found.map(({ cost }) => cost - limits.tolerance));
    const hasBudget = (): boolean =>
      relaxation.solves - start < limits.mostSolves * (wanted() === Infinity ? PATIENCE : start ? LATER_SHARE : 1);
    while (open.length && open.peekValue()! < wanted() && hasBudget()) this.follow(open.pop()!, wanted);
    found.sort((a, b) => a.cost - b.cost);
    this.floor = Math.min(open.peekValue() ?? Infinity, found[0]?.cost ?? Infinity);
    return found[0]?.cost < limit ? found.shift() : undefined;
  }

  /** Takes back a network that has been given, and gives the cheapest now that surcharges have been added. */
  reconsider(chosen: Chosen<Option>): Chosen<Option> | undefined {
    this.found.push(chosen);
    return this.next();
  }

  private follow(start: Fixed, wanted: () => number): void {
    const { relaxation, open, limits, design } = this;
    for (let fixed = start; ;) {
      this.fix(fixed);
      const relaxed = relaxation.solve(wanted());
      if (!relaxed) return;
      if (relaxed.cost >= wanted()) return open.push(fixed, relaxed.cost);
      const connections = relaxation.boughtIn(relaxed).map(([connection]) => connection as Option);
      const column = this.columnToBranchOn(relaxed);
      if ((column < 0 || !fixed.length) && limits.price?.(connections)) {
        for (const [i, { cost }] of design.connections.entries()) relaxation.setCost(relaxation.columnOf(i), cost);
        if (fixed.length) return open.push(fixed, relaxed.cost);
        continue;
      }
      if (column >= 0) {
        open.push([...fixed, [column, 0]], relaxed.cost);
        fixed = [...fixed, [column, 1]];
        continue;
      }
      const stops = [...design.stops.keys()].filter((stop) => relaxed.amounts[stop] > 0.5);
      this.found.push({ stops, connections, cost: relaxed.cost });
      if (limits.allowsAnyUnits) return;
      // Neither it nor a network with more than it is wanted again.
      const columns = this.columnsOf({ stops: [], connections });
      relaxation.addRow(
        columns.map((each) => [each, 1]),
        -Infinity,
        columns.length - 1,
      );
      return open.push(fixed, relaxed.cost);
    }
  }

  /** The stop, or failing that the connection, that is furthest from whole; -1 where all are whole. */
  private columnToBranchOn({ amounts }: Relaxed): number {
    const { stops, connections } = this.design;
    let best = { column: -1, stake: 0 };
    const consider = (column: number, cost: number): void => {
      const doubt = Math.min(amounts[column], 1 - amounts[column]);
      if (doubt > WHOLE && doubt * cost > best.stake) best = { column, stake: doubt * cost };
    };
    for (const stop of stops.keys()) consider(stop, 1);
    if (best.column >= 0 || this.limits.allowsAnyUnits) return best.column;
    for (const [i, { cost }] of connections.entries()) consider(this.relaxation.columnOf(i), 1 + cost);
    return best.column;
  }

  private fix(fixed: Fixed): void {
    for (const [column] of this.fixed) this.relaxation.setRange(column, 0, 1);
    for (const [column, amount] of fixed) this.relaxation.setRange(column, amount, amount);
    this.fixed = fixed;
  }

  private columnsOf({ stops, connections }: Omit<Chosen<Option>, 'cost'>): number[] {
    return [...stops, ...connections.map((each) => this.relaxation.columnOf(this.design.connections.indexOf(each)))];
  }

  private costOf(chosen: Chosen<Option>): number {
    const own = new Set(this.columnsOf(chosen));
    return (
      sumOf(chosen.stops, (stop) => this.design.stops[stop].price) +
      sumOf(chosen.connections, ({ cost }) => cost) +
      sumOf(this.surcharges, ({ columns, cost }) => (columns.every((column) => own.has(column)) ? cost : 0))
    );
  }
}

export function withLister<Option extends Connection, Output>(
  highs: Highs,
  design: Design<Option>,
  limits: Limits<Option>,
  use: (lister: NetworkLister<Option>) => Output,
): Output {
  const lister = new NetworkLister(highs, design, limits);
  try {
    return use(lister);
  } finally {
    lister.dispose();
  }
}
