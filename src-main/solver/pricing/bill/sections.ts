// No factory splices in a few metres of armour, and no ship relaunches a plough for them.
import type { LegChoice, Span } from '../../../domain/result/result';
import { indexAt } from '../../../domain/route/profile';
import { seaTypesOf } from '../../../domain/scenario/cable-types';
import type { Scenario } from '../../../domain/scenario/scenario';

/** Spans in a row that are alike in one respect. Land ends a run, and is in none. */
export interface Run<Value> {
  value: Value;
  spans: Span[];
  lengthKm: number;
  /** Whether there is a run at sea on both sides. */
  isInner: boolean;
}

export function runsOf<Value>(spans: readonly Span[], valueOf: (span: Span) => Value): Run<Value>[] {
  const runs: Run<Value>[] = [];
  for (const [i, span] of spans.entries()) {
    if (span.onLand) continue;
    const followsSea = i > 0 && !spans[i - 1].onLand;
    if (!followsSea || runs.at(-1)!.value !== valueOf(span)) {
      runs.push({ value: valueOf(span), spans: [], lengthKm: 0, isInner: followsSea });
    }
    const run = runs.at(-1)!;
    run.spans.push(span);
    run.lengthKm += span.lengthKm;
    if (spans[i + 1]?.onLand ?? true) run.isInner = false;
  }
  return runs;
}

/**
 * Each short run takes its heavier neighbour's type. Runs that this makes heavier go first: they join the slivers of
 * armour on a route that follows a depth limit into one section, before any sliver can be given up.
 */
function lengthenTypes(scenario: Scenario, spans: Span[], leastKm: number): void {
  const order = seaTypesOf(scenario).map(({ name }) => name);
  const lightnessOf = (run: Run<string>): number => order.indexOf(run.value);
  for (;;) {
    const [next] = runsOf(spans, ({ type }) => type)
      .flatMap((run, i, runs) => {
        if (!run.isInner || run.lengthKm >= leastKm) return [];
        const heavier = lightnessOf(runs[i - 1]) < lightnessOf(runs[i + 1]) ? runs[i - 1] : runs[i + 1];
        return { run, type: heavier.value, losesArmour: lightnessOf(heavier) > lightnessOf(run) };
      })
      .sort((a, b) => Number(a.losesArmour) - Number(b.losesArmour) || a.run.lengthKm - b.run.lengthKm);
    if (!next) return;
    for (const span of next.run.spans) span.type = next.type;
  }
}

/** Burial that would last for less than a section, between two stretches on the surface, is left out. */
function dropShortBurials(spans: Span[], leastKm: number): void {
  for (const run of runsOf(spans, ({ buried }) => buried)) {
    if (!run.value || !run.isInner || run.lengthKm >= leastKm) continue;
    for (const span of run.spans) span.buried = false;
  }
}

/** The changes, by KP, that leave no section shorter than `leastKm`; undefined where none is needed. */
export function sectionChanges(
  scenario: Scenario,
  spans: readonly Span[],
  leastKm: number,
): ((kp: number) => LegChoice | undefined) | undefined {
  const changed = spans.map((span) => ({ ...span }));
  lengthenTypes(scenario, changed, leastKm);
  dropShortBurials(changed, leastKm);
  const choices = changed.map(({ type, buried }, i) =>
    type === spans[i].type && buried === spans[i].buried ? undefined : { type, buried },
  );
  return choices.some(Boolean) ? (kp) => choices[indexAt(spans, kp, ({ fromKp }) => fromKp)] : undefined;
}
