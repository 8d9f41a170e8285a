// The window's end of the parcels in which layers travel: see domain/scenario/feature-parcels.ts.
import type { ProjectState } from '@api';
import {
  longListsOf,
  packed,
  parcelsOf,
  unpacked,
  type LongList,
  type PackedScenario,
} from '@domain/scenario/feature-parcels';
import type { Scenario } from '@domain/scenario/scenario';

type PackedState = Omit<ProjectState, 'scenarios'> & { scenarios: { id: number; scenario: PackedScenario }[] };

export class HeldFeatures {
  /** Of every long list of the present state, in order. Its lists are not kept here, as equal ones may replace them. */
  private keys: (number | undefined)[] = [];

  constructor(private readonly present: () => ProjectState | null | undefined) {}

  /** Call where a state comes by any other way than `read`. */
  forget(): void {
    this.keys = [];
  }

  /** The next state, which must then become the present one. Undefined where it leaves out features that are not held. */
  read(json: string): ProjectState | null | undefined {
    const state = JSON.parse(json) as PackedState | null;
    const lists = this.lists();
    const listWith = (key?: number): LongList => lists[this.keys.indexOf(key)];
    const parcels = state?.scenarios.flatMap(({ scenario }) => parcelsOf(scenario)) ?? [];
    if (parcels.some(({ key, features }) => !features && !listWith(key))) return undefined;
    const scenarios = state?.scenarios.map((entry) => ({
      ...entry,
      scenario: unpacked(entry.scenario, ({ key, features }) => features ?? listWith(key)),
    }));
    this.keys = parcels.map(({ key }) => key);
    return state && { ...state, scenarios: scenarios! };
  }

  pack(scenario: Scenario): PackedScenario {
    const lists = this.lists();
    return packed(scenario, (features) => {
      const key = this.keys[lists.indexOf(features)];
      return key === undefined ? { features } : { key };
    });
  }

  private lists(): LongList[] {
    return (this.present()?.scenarios ?? []).flatMap(({ scenario }) => longListsOf(scenario));
  }
}
