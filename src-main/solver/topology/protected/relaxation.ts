// The linear programme of a design: a column for each stop and each connection, from nothing to bought. Its cuts are far too
// many to list, so it is solved, given those that the answer breaks, and solved again from where it was.
import type { Highs, Model } from 'highs';
import { sumOf } from '../../../domain/sum';
import { brokenCuts, type Bought } from './broken-cuts';
import { linesAcross, weightIn, type Connection, type Cut, type Design } from './design';

export type Row = [column: number, weight: number][];

export interface Relaxed {
  cost: number;
  /** The stops' columns come first, and then the connections'. */
  amounts: Float64Array;
}

const NOTHING = 1e-6;
const SLACK = 0.01;
const MOST_SLACK_CUTS = 40;
/** Partitions only tighten the programme, and each round of them gains less than the last. */
const FIRST_PARTITION_ROUNDS = 40;
const PARTITION_ROUNDS = 2;

export class Relaxation {
  /** Programmes solved: a measure of effort that is the same on every machine. */
  solves = 0;
  private readonly model: Model;
  /** Money for each unit of the objective, which keeps its figures near 1. */
  private readonly scale: number;
  private readonly linked = new Set<string>();
  /** For each row, its cut if it is one. */
  private rows: (Cut | undefined)[] = [];
  private columns = 0;

  /**
   * With `allowsAnyUnits` it keeps only the rules that every network keeps once its units are split into halves of segments
   * from stop to stop. `cuts` are those known to matter, and it leaves its own there. It must be disposed of.
   */
  constructor(
    private readonly highs: Highs,
    private readonly design: Design,
    private readonly allowsAnyUnits = false,
    private readonly cuts: Cut[] = [],
  ) {
    const { stops, connections } = design;
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off', solver: 'simplex' });
    this.scale = sumOf(connections, ({ cost }) => cost) / connections.length / 100 || 1;
    for (const { price, isRequired } of stops) this.addColumn(price, Number(isRequired), 1);
    for (const { cost } of connections) this.addColumn(cost, 0, allowsAnyUnits ? 2 : 1);
    this.addRules();
    for (const cut of cuts) this.addCut(cut);
  }

  dispose(): void {
    this.cuts.splice(0, Infinity, ...this.rows.filter((cut) => cut !== undefined));
    this.model.dispose();
  }

  columnOf(connection: number): number {
    return this.design.stops.length + connection;
  }

  addColumn(cost: number, least: number, most: number): number {
    this.model.addCol(cost / this.scale, least, most, { indices: [], values: [] });
    return this.columns++;
  }

  addRow(row: Row, least: number, most = Infinity): void {
    this.rows.push(undefined);
    this.model.addRow(least, most, { indices: row.map(([column]) => column), values: row.map(([, weight]) => weight) });
  }

  setCost(column: number, cost: number): void {
    this.model.changeColCost(column, cost / this.scale);
  }

  setRange(column: number, least: number, most: number): void {
    this.model.changeColBounds(column, least, most);
  }

  /** With every cut that it needs, unless its cost passes `limit` first. Undefined where it has no answer. */
  solve(limit = Infinity): Relaxed | undefined {
    const partitionRounds = this.solves ? PARTITION_ROUNDS : FIRST_PARTITION_ROUNDS;
    for (let round = 0; ; round++) {
      this.solves++;
      if (this.model.run().modelStatus !== this.highs.constants.modelStatus.optimal) return undefined;
      const relaxed = { cost: this.model.getObjectiveValue() * this.scale, amounts: this.model.getSolution().colValue };
      if (relaxed.cost >= limit) return relaxed;
      const bought = this.boughtIn(relaxed);
      const { rowValue } = this.model.getSolution();
      const hasLinked = this.addBrokenLinks(relaxed, bought);
      const broken = brokenCuts(this.design, bought, {
        sidesOnly: this.allowsAnyUnits,
        partitions: round < partitionRounds,
      });
      if (!broken.length && !hasLinked) return relaxed;
      if (round < partitionRounds) this.dropSlackCuts(rowValue);
      for (const cut of broken) this.addCut(cut);
    }
  }

  boughtIn({ amounts }: Relaxed): Bought {
    const bought: Bought = [];
    for (const [i, connection] of this.design.connections.entries())
      if (amounts[this.columnOf(i)] > NOTHING) bought.push([connection, amounts[this.columnOf(i)]]);
    return bought;
  }

  /** After a solve: for each connection, the least by which buying it would raise the cost. */
  reducedCosts(): number[] {
    const { colDual } = this.model.getSolution();
    return this.design.connections.map((_, i) => colDual[this.columnOf(i)] * this.scale);
  }

  private rowOf(weightOf: (connection: Connection) => number): Row {
    const row: Row = [];
    for (const [i, connection] of this.design.connections.entries()) {
      const weight = weightOf(connection);
      if (weight) row.push([this.columnOf(i), weight]);
    }
    return row;
  }

  private addRules(): void {
    const { groups, stops, connections, quotas = [] } = this.design;
    for (const [group, { fewest, most }] of groups.entries())
      this.addRow(
        stops.flatMap((stop, column): Row => (stop.group === group ? [[column, 1]] : [])),
        fewest,
        most,
      );
    for (const [stop, { leastCables, mostCables }] of stops.entries()) {
      const cables = this.rowOf((connection) => Number(connection.stops.includes(stop)));
      this.addRow([...cables, [stop, -leastCables]], 0);
      if (mostCables < Infinity) this.addRow([...cables, [stop, -mostCables]], -Infinity, 0);
    }
    for (const [i, { twinOf }] of connections.entries())
      if (twinOf)
        this.addRow(
          [
            [this.columnOf(connections.indexOf(twinOf)), 1],
            [this.columnOf(i), -1],
          ],
          0,
        );
    for (const quota of quotas)
      this.addRow(
        this.rowOf((each) => Number(quota.connections.includes(each))),
        quota.count,
        quota.count,
      );
  }

  private addCut(cut: Cut): void {
    this.addRow(
      this.rowOf((connection) => weightIn(this.design, cut, connection)),
      cut.least - linesAcross(this.design, cut.parts),
    );
    this.rows[this.rows.length - 1] = cut;
  }

  /** A cut has an entry for most connections, so idle ones would soon take all of the time. */
  private dropSlackCuts(rowValues: Float64Array): void {
    const { design, rows } = this;
    const slack = rows.flatMap((cut, row) =>
      cut && rowValues[row] > cut.least - linesAcross(design, cut.parts) + SLACK ? row : [],
    );
    if (slack.length < MOST_SLACK_CUTS) return;
    this.model.deleteRows({ kind: 'set', indices: slack });
    this.rows = rows.filter((_, row) => !slack.includes(row));
  }

  /** Cables end only at stops that are built, and no stop needs more of them from one group than that has stations. */
  private addBrokenLinks({ amounts }: Relaxed, bought: Bought): boolean {
    const { stops, groups } = this.design;
    const before = this.linked.size;
    for (const [connection] of bought) {
      for (const stop of connection.stops.filter((each) => amounts[each] < 1 - NOTHING)) {
        const { group } = stops[connection.stops.find((other) => other !== stop)!];
        const isAlike = (other: Connection): boolean =>
          connection.stops.length > 2 || connection.twinOf
            ? other === connection
            : other.stops.length === 2 &&
              !other.twinOf &&
              other.stops.includes(stop) &&
              other.stops.some((end) => stops[end].group === group);
        const most = this.allowsAnyUnits ? 2 : connection.stops.length > 2 ? 1 : groups[group].most;
        const amount = sumOf(bought, ([other, each]) => (isAlike(other) ? each : 0));
        const key = `${stop} ${connection.stops} ${Boolean(connection.twinOf)}`;
        if (amount <= most * amounts[stop] + NOTHING || this.linked.has(key)) continue;
        this.linked.add(key);
        this.addRow([...this.rowOf((other) => Number(isAlike(other))), [stop, -most]], -Infinity, 0);
      }
    }
    return this.linked.size > before;
  }
}
