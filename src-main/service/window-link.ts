// The main process's end of the parcels in which layers travel: see domain/scenario/feature-parcels.ts.
import { InputError } from '../domain/errors';
import { packed, unpacked, type PackedScenario, type Parcel } from '../domain/scenario/feature-parcels';
import type { LayerFeature, Scenario } from '../domain/scenario/scenario';
import type { Edit, ProjectState } from './api';
import { parseEdit } from './api-arguments';

const keys = new WeakMap<LayerFeature[], number>();
/** A list that undo could bring back is kept alive by the history. */
const lists: WeakRef<LayerFeature[]>[] = [];

function keyOf(features: LayerFeature[]): number {
  if (!keys.has(features)) keys.set(features, lists.push(new WeakRef(features)) - 1);
  return keys.get(features)!;
}

function listWith(key: number): LayerFeature[] {
  const features = lists[key]?.deref();
  if (!features) throw new InputError('That layer is no longer in the project.');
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
    const pack = (features: LayerFeature[]): Parcel => {
      const key = keyOf(features);
      this.held.add(key);
      return held.has(key) ? { key } : { key, features };
    };
    const scenarios = state?.scenarios.map((entry) => ({ ...entry, scenario: packed(entry.scenario, pack) }));
    return JSON.stringify(state && { ...state, scenarios });
  }
}

/** Features that come by key were checked when they first came. */
export function parseEditJson(json: string): Edit {
  const sent = JSON.parse(json) as { scenario?: PackedScenario };
  const parcels = sent.scenario?.layers?.map(({ features }) => features);
  if (!parcels) return parseEdit(sent);
  const edit = parseEdit({
    ...sent,
    scenario: unpacked(sent.scenario!, ({ key, features }) => (key === undefined ? features! : [])),
  });
  (edit as { scenario: Scenario }).scenario.layers!.forEach((layer, i) => {
    const { key } = parcels[i];
    if (key !== undefined) layer.features = listWith(key);
  });
  return edit;
}

const withoutLayers = <Entry extends { scenario: Scenario }>(entry: Entry): Entry => {
  const { layers, ...scenario } = entry.scenario;
  return { ...entry, scenario };
};

/** A stored result or a state that a call gives back, less the layers, which the window holds already. */
export function lightened(answer: unknown): unknown {
  if (typeof answer !== 'object' || answer === null) return answer;
  if ('result' in answer && 'scenario' in answer) return withoutLayers(answer as { scenario: Scenario });
  if (!('openScenarioId' in answer)) return answer;
  return { ...answer, scenarios: (answer as ProjectState).scenarios.map(withoutLayers) };
}
