import { latencyMsOf } from '../result/latency';
import type { Result } from '../result/result';
import { joiningLinesOf, protectionOf } from '../scenario/protection';
import type { Scenario } from '../scenario/scenario';
import { sumOf } from '../sum';
import { showsAsKm } from '../text/format';
import { networkCourses, type Course } from './courses';
import { FibreWays } from './fibre-ways';
import { groupsAfter, type Served, type Wiring } from './survival';
import { worstPlaces, type WorstPlace } from './worst-places';

export const PART_LABELS = {
  segment: 'Segment',
  line: 'Existing cable',
  unit: 'Branching unit',
  station: 'Station',
  joint: 'Joint or loose end',
} as const;

/** Something that can be lost. */
export interface Part {
  id: string;
  kind: keyof typeof PART_LABELS;
  name: string;
  region?: string;
}

export interface Outcome {
  /** The pieces into which the loss breaks what was joined, the largest first. Empty where it parts nothing. */
  pieces: string[][];
  /** The regions outside the largest piece; all of them, where none is the largest. */
  cutOff: string[];
  pairsParted: number;
}

export interface LatencyChange {
  from: string;
  to: string;
  beforeMs: number;
  afterMs: number;
}

export const isCable = ({ kind }: Part): boolean => kind === 'segment' || kind === 'line';

const pairsIn = (groups: readonly string[][]): number => sumOf(groups, ({ length }) => (length * (length - 1)) / 2);

/** What losses do to one network, whether it was solved, edited or given. */
export class Cuts {
  readonly parts: Part[];
  /** What is joined while nothing is lost. */
  readonly intact: string[][];
  readonly served: Served;
  readonly wiring: Wiring;
  /** The cable being extended counts as one more region, so that a region can be cut off from it. */
  private readonly extended?: string;
  private made: { isTree?: boolean; courses?: Course[]; ways?: FibreWays; intactKms?: Map<string, number>[] } = {};

  constructor(
    readonly scenario: Scenario,
    readonly network: Pick<Result, 'nodes' | 'cables' | 'lineFaults'>,
  ) {
    const { nodes, cables } = network;
    const nodeParts = nodes.map(({ id, kind, role, name, region }): Part => {
      return { id, kind: role ? 'joint' : kind === 'station' ? 'station' : 'unit', name, region };
    });
    this.parts = [
      ...cables.map(({ id, name }): Part => ({ id, kind: 'segment', name })),
      ...joiningLinesOf(scenario).map(({ id, name }): Part => ({ id, kind: 'line', name })),
      ...nodeParts.filter(({ kind }) => kind !== 'station'),
      ...nodeParts.filter(({ kind }) => kind === 'station'),
    ];
    const extended = scenario.extend && `the cable “${scenario.extend.name}”`;
    this.extended = extended;
    this.served = extended ? { ...scenario, regions: [...scenario.regions, { name: extended }] } : scenario;
    this.wiring = { cables, nodes: nodes.map(({ id, region, joins }) => ({ id, region: joins ? extended : region })) };
    this.intact = groupsAfter(this.served, this.wiring, []);
  }

  get courses(): Course[] {
    return (this.made.courses ??= networkCourses(this.scenario, this.network));
  }

  /** The segments and joining lines whose loss alone parts regions. */
  fatalCuts(): Part[] {
    return this.parts.filter((part) => isCable(part) && this.outcomeOf([part.id]).pairsParted > 0);
  }

  /** Any one cut parts it. */
  get isTree(): boolean {
    return (this.made.isTree ??= this.fatalCuts().length === this.parts.filter(isCable).length);
  }

  namesOf(ids: readonly string[]): string[] {
    return this.parts.filter(({ id }) => ids.includes(id)).map(({ name }) => name);
  }

  outcomeOf(lost: readonly string[]): Outcome {
    const groups = groupsAfter(this.served, this.wiring, lost);
    const weightOf = (group: string[]): number => (group.includes(this.extended!) ? Infinity : group.length);
    const pieces = groups
      .filter((group) => this.intact.find((whole) => whole.includes(group[0]))!.length > group.length)
      .sort((a, b) => weightOf(b) - weightOf(a));
    const hasLargest = pieces.length > 0 && weightOf(pieces[0]) > weightOf(pieces[1]);
    return {
      pieces,
      cutOff: pieces.slice(hasLargest ? 1 : 0).flat(),
      pairsParted: pairsIn(this.intact) - pairsIn(groups),
    };
  }

  /** The pairs of regions that stay joined by a longer way, the greatest rise first. */
  latencyChangesOf(lost: readonly string[]): LatencyChange[] {
    if (this.isTree) return [];
    const names = this.scenario.regions.map(({ name }) => name);
    const ways = (this.made.ways ??= new FibreWays(this.network, this.scenario));
    const intactKms = (this.made.intactKms ??= names.map((name) => ways.kmFromRegion(name)));
    const changes: LatencyChange[] = [];
    for (const [i, from] of names.entries()) {
      const kms = ways.kmFromRegion(from, lost);
      for (const to of names.slice(i + 1)) {
        const beforeKm = intactKms[i].get(to)!;
        const afterKm = kms.get(to);
        if (afterKm !== undefined && showsAsKm(afterKm - beforeKm))
          changes.push({ from, to, beforeMs: latencyMsOf(beforeKm), afterMs: latencyMsOf(afterKm) });
      }
    }
    return changes.sort((a, b) => b.afterMs - b.beforeMs - (a.afterMs - a.beforeMs));
  }

  /** Of places that part as many pairs, those that cut off a protected region come first. */
  worstPlaces(radiusKm: number): WorstPlace[] {
    const guarded = protectionOf(this.scenario)?.regions ?? [];
    const places = worstPlaces(this.courses, radiusKm, (lost) => this.outcomeOf(lost).pairsParted);
    const breaches = new Set(
      places.filter(({ lost }) => this.outcomeOf(lost).cutOff.some((name) => guarded.includes(name))),
    );
    return places.sort((a, b) => b.pairsParted - a.pairsParted || Number(breaches.has(b)) - Number(breaches.has(a)));
  }
}
