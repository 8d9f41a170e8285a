import { expect, it } from 'vitest';
import { parseDraftScenario } from '../../../src-main/domain/scenario/parse';
import { newScenario } from '../../../src-main/domain/scenario/presets';
import { parseEditJson, StateWriter } from '../../../src-main/service/window-link';
import {
  classesOf,
  classFieldsOf,
  putSeabedMap,
  seabedMapsOf,
} from '../../../src-renderer/hazards/seabed-maps/seabed-maps';
import { HeldFeatures } from '../../../src-renderer/project/held-features';

const areas = Array.from({ length: 120 }, (_, id) => ({
  name: `Area ${id}`,
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [id, 0],
        [id + 1, 0],
        [id, 77.5],
      ],
    ],
  },
  properties: { id, survey: 'A', folk: ['Sand', 'Rock', null][id % 3] },
}));
const meaning = (classes, meanings) => classes.map((each) => ({ ...each, meaning: meanings[each.value] ?? {} }));

function scenarioWithMap() {
  const scenario = newScenario('Plan');
  putSeabedMap(scenario, { name: 'Map', classes: meaning(classesOf(areas, 'folk'), { Rock: { noBurial: true } }) });
  return scenario;
}

it('offers the attributes that can be classes, the likeliest first', () => {
  expect(classFieldsOf(areas)).toEqual(['folk', 'survey']);
});

it('makes one zone of each value with a meaning, and any value can get or lose one later', () => {
  const scenario = parseDraftScenario(scenarioWithMap());
  expect(scenario.zones).toMatchObject([
    { name: 'Map: Rock', noBurial: true, geometry: { coordinates: { length: 40 } } },
  ]);
  const [{ classes }] = seabedMapsOf(scenario);
  expect(classes.map(({ value }) => value)).toEqual(['No value', 'Rock', 'Sand']);

  putSeabedMap(scenario, { name: 'Map', classes: meaning(classes, { Sand: { faultFactor: 0 } }) });
  expect(scenario.zones).toMatchObject([{ name: 'Map: Sand', faultFactor: 0 }]);
  expect(scenario.layers.map(({ features }) => features.length)).toEqual([2]);
  putSeabedMap(scenario, { name: 'Map', classes: [] });
  expect(scenario).toEqual(newScenario('Plan'));
});

it('its polygons travel once between the window and the main process, and are checked then', () => {
  const scenario = scenarioWithMap();
  const state = { openScenarioId: 1, scenarios: [{ id: 1, scenario }] };
  const writer = new StateWriter();
  const window = { state: undefined };
  const held = new HeldFeatures(() => window.state);
  const editOf = (edited) => JSON.stringify({ kind: 'setScenario', id: 1, label: 'Edit', scenario: held.pack(edited) });
  expect(() => parseEditJson(editOf({ ...scenario, layers: [] }).replace('77.5', '99'))).toThrow('at most 90');

  window.state = held.read(writer.json(state));
  const again = writer.json(state);
  expect(held.read(again)).toEqual(state);
  const edit = editOf(window.state.scenarios[0].scenario);
  expect(again + edit).not.toContain('77.5');
  expect(parseEditJson(edit).scenario).toEqual(scenario);
});
