import { expect, it } from 'vitest';
import { lightened, parseEditJson, StateWriter } from '../../../src-main/service/window-link';
import { HeldFeatures } from '../../../src-renderer/project/held-features';

const layer = (name) => ({
  name,
  features: [{ name: `In ${name}`, geometry: { type: 'Point', coordinates: [1, 2] } }],
});
const scenarioWith = (...layers) => ({
  version: 1,
  cable: { costPerKm: 1 },
  branchingUnits: { cost: 1 },
  regions: [],
  layers,
});
const stateWith = (...layers) => ({ openScenarioId: 1, scenarios: [{ id: 1, scenario: scenarioWith(...layers) }] });
const editOf = (scenario) => JSON.stringify({ kind: 'setScenario', id: 1, label: 'Edit', scenario });
const [a, b, c] = ['A', 'B', 'C'].map(layer);

function link() {
  const writer = new StateWriter();
  const window = { state: undefined };
  const held = new HeldFeatures(() => window.state);
  function send(state) {
    const json = writer.json(state);
    window.state = held.read(json);
    expect(window.state).toEqual(state);
    return json.match(/In \w/g) ?? [];
  }
  return { writer, window, held, send };
}

it('features go to the window once, wherever their layer then stands', () => {
  const { send } = link();
  expect(send(stateWith(a, b))).toEqual(['In A', 'In B']);
  expect(send(stateWith({ ...b, hidden: true }, c))).toEqual(['In C']);
  expect(send(stateWith(a, b))).toEqual(['In A']);
  expect(send(null)).toEqual([]);
  expect(send(stateWith(a))).toEqual(['In A']);
});

it('a window that has lost them knows it, and gets them again', () => {
  const { writer, held, send } = link();
  send(stateWith(a));
  held.forget();
  expect(held.read(writer.json(stateWith(a)))).toBeUndefined();
  writer.forget();
  expect(send(stateWith(a))).toEqual(['In A']);
});

it('an edit carries only new features, and those are checked', () => {
  const { window, held, send } = link();
  send(stateWith(a, b));
  const json = editOf(held.pack(scenarioWith(window.state.scenarios[0].scenario.layers[1], c)));
  expect(json.match(/In \w/g)).toEqual(['In C']);
  const { scenario } = parseEditJson(json);
  expect(scenario).toEqual(scenarioWith(b, c));
  expect(scenario.layers[0].features).toBe(b.features);
  expect(() => parseEditJson(json.replace('[1,2]', '[1,200]'))).toThrow('at most 90');
  expect(() => parseEditJson(json.replace(/"key":\d+/, '"key":9999'))).toThrow('no longer in the project');
});

it('the answer to a call leaves layers out, and nothing else', () => {
  const bare = { ...scenarioWith(), layers: undefined };
  expect(lightened({ id: 3, result: {}, scenario: scenarioWith(a) })).toEqual({ id: 3, result: {}, scenario: bare });
  expect(lightened(stateWith(a))).toEqual({ openScenarioId: 1, scenarios: [{ id: 1, scenario: bare }] });
  expect(lightened(a)).toBe(a);
});
