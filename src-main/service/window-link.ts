// The main process's end of the parcels in which layers travel: see domain/scenario/feature-parcels.ts.
import { InputError } from '../domain/errors';
import { packed, unpacked, type LongList, type PackedScenario, type Parcel } from '../domain/scenario/feature-parcels';
import type { Scenario } from '../domain/scenario/scenario';
import type { Edit, ProjectState } from './api';
import { parseEdit } from './api-arguments';

const keys = new WeakMap<LongList, number>();
/** A list that undo could bring back is kept alive by the history. */
const lists: WeakRef<LongList>[] = [];

function keyOf(features: LongList): number {
  if (!keys.has(features)) keys.set(features, lists.push(new WeakRef(features)) - 1);
  return keys.get(features)!;
}

function listWith(key: number, owner: 'layer' | 'zone'): LongList {
  const features = lists[key]?.deref();
  if (!features || Array.isArray(features[0]) !== (owner === 'zone'))
    throw new InputError(`That ${owner} is no longer in the project.`);
  return features;
}

/** Writes each state of the project for one window. */
export class StateWriter {
  private held = new Set<number>();

  /** For a window that starts afresh. */
  forget(): void {
    this.held.clear();
  }

  json(state: ProjectState | null): string {
    const { held } = this;
    this.held = new Set();
    const pack = (features: LongList): Parcel => {
      const key = keyOf(features);
      this.held.add(key);
      return held.has(key) ? { key } : { key, features };
    };
    const scenarios = state?.scenarios.map((entry) => ({ ...entry, scenario: packed(entry.scenario, pack) }));
    return JSON.stringify(state && { ...state, scenarios });
  }
}

/** The least that passes the checks, in place of a list that has passed them before. */
const STAND_INS = { layer: [], zone: [[Array(3).fill([0, 0])]] };

/** Lists that come by key were checked when they first came. */
export function parseEditJson(json: string): Edit {
  const sent = JSON.parse(json) as { scenario?: PackedScenario };
  if (!sent.scenario) return parseEdit(sent);
  const edit = parseEdit({
    ...sent,
    scenario: unpacked(sent.scenario, ({ key, features }, owner) => (key === undefined ? features! : STAND_INS[owner])),
  }) as Edit & { scenario: Scenario };
  const { layers = [], zones = [] } = edit.scenario;
  for (const [i, layer] of layers.entries()) {
    const { key } = sent.scenario.layers![i].features;
    if (key !== undefined) layer.features = listWith(key, 'layer') as typeof layer.features;
  }
  for (const [i, zone] of (sent.scenario.zones ?? []).entries()) {
    const key = 'polygons' in zone ? zone.polygons.key : undefined;
    if (key !== undefined) Object.assign(zones[i].geometry, { coordinates: listWith(key, 'zone') });
  }
  return edit;
}

const withoutShapes = <Entry extends { scenario: Scenario }>(entry: Entry): Entry => {
  const { layers, zones, ...scenario } = entry.scenario;
  return { ...entry, scenario };
};

/** A stored result or a state that a call gives back, less the layers and zones, which the window holds already. */
export function lightened(answer: unknown): unknown {
  if (typeof answer !== 'object' || answer === null) return answer;
  if ('result' in answer && 'scenario' in answer) return withoutShapes(answer as { scenario: Scenario });
  if (!('openScenarioId' in answer)) return answer;
  return { ...answer, scenarios: (answer as ProjectState).scenarios.map(withoutShapes) };
}
