import { describe, expect, it } from 'vitest';
import { parseDraftScenario } from '../../../src-main/domain/scenario/parse';
import { inputsDigestOf } from '../../../src-main/service/project/results/digests';
import { fieldsOf, textOf } from '../../../src-renderer/layers/attributes';
import { drawnNear } from '../../../src-renderer/layers/drawn-features';
import { labelsIn } from '../../../src-renderer/layers/feature-labels';
import { searchFeatures, sortFeatures } from '../../../src-renderer/layers/feature-search';
import { addFeatures, namedBy, priceFieldsOf } from '../../../src-renderer/layers/feature-uses';
import { draftOf, outlineOf } from '../../../src-renderer/project/paths';

const point = (name, properties?, at = [1, 2]) => ({ name, properties, geometry: { type: 'Point', coordinates: at } });
const line = (name, ...coordinates) => ({ name, geometry: { type: 'LineString', coordinates } });
const ring = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const area = (name, ...coordinates) => ({ name, geometry: { type: 'Polygon', coordinates } });
const blank = () => ({ version: 1, cable: { costPerKm: 1 }, branchingUnits: { cost: 1 }, regions: [] });
const many = (count) => Array.from({ length: count }, (_, i) => point(`P${i}`));

function added(features, choices, scenario = blank()) {
  addFeatures(scenario, { name: 'Survey', features }, { figures: {}, ...choices });
  return parseDraftScenario(scenario);
}

describe('the table of a layer', () => {
  const ports = [
    point('Port Bude', { name: 'Port Bude', depth: 100 }),
    point('Budelli', { depth: 9, owner: 'Télécom Sud' }),
    point('Bude, United Kingdom', { depth: 'unknown' }),
    point('Tromsø'),
  ];

  it('has a column for each attribute that is more than the name', () => {
    expect(fieldsOf(ports)).toEqual(['depth', 'owner']);
    expect(textOf(ports[0], 'constructor')).toBe('');
  });

  it('finds every word in any attribute, whatever its accents, and puts the likeliest first', () => {
    expect(searchFeatures(ports, 'bude')).toEqual([2, 1, 0]);
    expect(searchFeatures(ports, ' SUD telecom bud')).toEqual([1]);
    expect(searchFeatures([point('Quay', { near: 'Bude' }), ports[0]], 'bude')).toEqual([1, 0]);
    expect(searchFeatures(ports, 'tromso')).toEqual([3]);
    expect(searchFeatures(ports, '.*')).toEqual([]);
    expect(searchFeatures(ports, ' ')).toEqual([0, 1, 2, 3]);
  });

  it('sorts numbers as numbers, and leaves the empty last', () => {
    expect(sortFeatures(ports, { field: 'depth', descending: false })).toEqual([1, 0, 2, 3]);
    expect(sortFeatures(ports, { field: 'depth', descending: true })).toEqual([0, 1, 2, 3]);
  });
});

describe('features on the map', () => {
  const found = (features, anchorLon, box) => [...drawnNear(features, anchorLon).indicesIn(box)];

  it('are found across the antimeridian, from either side', () => {
    const features = [line('Across', [170, 0], [-170, 0]), point('East', {}, [-175, 5])];
    expect(found(features, 180, [184, -1, 186, 6]).sort()).toEqual([0, 1]);
    expect(found(features, -180, [-176, -1, -174, 6]).sort()).toEqual([0, 1]);
    expect(found(features, 0, [-10, -1, 10, 6])).toEqual([]);
  });

  it('are found inside an area, but not in its hole', () => {
    const features = [area('Zone', ring(170, 0, -170, 20), ring(-178, 8, -174, 12))];
    expect(found(features, 180, [175, 9, 176, 10])).toEqual([0]);
    expect(found(features, 180, [183, 9, 184, 10])).toEqual([]);
  });

  it('are labelled within the view, and no more of them than could be read', () => {
    const crowd = Array.from({ length: 2000 }, (_, i) => point('Wreck', {}, [1 + i / 1e5, 1]));
    const features = [line('Long', [-60, 8], [60, 8]), area('Wide', ring(-90, -40, 20, 40)), ...crowd];
    const labels = labelsIn(drawnNear(features, 0), [0, 0, 10, 10], (index) => features[index].name);
    const placeOf = Object.fromEntries(labels.map(({ text, at }) => [text, at]));
    expect(labels).toHaveLength(3);
    expect(placeOf).toMatchObject({ Long: [5, 8], Wide: [5, 5] });
  });
});

describe('features that enter the scenario', () => {
  const owned = { owner: 'Telco' };

  it('become stations with their names and attributes, a region each or as candidates', () => {
    const features = [point('Bude', owned), point('Bude')];
    const choices = { use: 'stations', figures: { cost: 7 } };
    const station = { name: 'Bude', lon: 1, lat: 2, cost: 7 };
    const apart = added(features, choices);
    expect(apart.regions).toEqual([
      { name: 'Bude', stations: [{ ...station, properties: owned }] },
      { name: 'Bude 2', stations: [station] },
    ]);
    const names = ({ stations }) => stations.map(({ name }) => name);
    expect(added(features, { ...choices, region: 'new' }).regions.map(names)).toEqual([['Bude', 'Bude 2']]);
    expect(names(added([point('Sennen')], { ...choices, region: 1 }, apart).regions[1])).toEqual(['Bude', 'Sennen']);
  });

  it('take their prices from an attribute that has one for each', () => {
    const features = [point('A', { Cost: '9 M', capex: 1, berths: 2 }), point('B', { Cost: 12e6, berths: 3 })];
    expect(priceFieldsOf(features)).toEqual(['Cost']);
    const { regions } = added(features, { use: 'stations', priceField: 'Cost' });
    expect(regions.map(({ stations }) => stations[0].cost)).toEqual([9e6, 12e6]);
  });

  it('are refused in one sentence where they are too many', () => {
    const choices = { use: 'stations', figures: { cost: 1 } };
    expect(() => added(many(101), choices)).toThrow('can have 100 regions, and this would make 101');
    expect(() => added(many(201), { ...choices, region: 'new' })).toThrow('can have 200 candidates');
  });

  it('become hazards, of which only points and lines get the buffer', () => {
    const features = [point('Wreck', owned), area('Dump', ring(0, 0, 1, 1))];
    expect(added(features, { use: 'hazards', figures: { bufferKm: 2 }, forbidden: true }).hazards).toEqual([
      { ...features[0], bufferKm: 2, forbidden: true },
      { ...features[1], forbidden: true },
    ]);
  });

  it('may be named by an attribute, where they have it', () => {
    const names = namedBy([point('Survey 1', { CBL: 42 }), point('Survey 2')], 'CBL').map(({ name }) => name);
    expect(names).toEqual(['42', 'Survey 2']);
  });

  it('count towards a result by neither their attributes nor their layer', () => {
    const digestOf = (scenario) => inputsDigestOf(scenario, () => undefined);
    const choices = { use: 'stations', figures: { cost: 1 } };
    const annotated = added(many(3), { use: 'layer' }, added([point('Bude', owned)], choices));
    expect(digestOf(annotated)).toBe(digestOf(added([point('Bude')], choices)));
    expect(digestOf(annotated)).not.toBe(digestOf(added([point('Bude', owned, [1, 3])], choices)));
  });

  it('may have attributes named like the fields of a scenario', () => {
    const properties = { coordinates: [1, 2, 3, 4], features: 'none' };
    const scenario = added([{ ...line('Old', [0, 0], [1, 1]), properties }], { use: 'cables' });
    expect(outlineOf(scenario).existingLines[0].properties).toEqual(properties);
  });

  it('are not copied by an edit while they stay in their layer', () => {
    const scenario = added(many(3), { use: 'layer' });
    expect(draftOf(scenario).layers[0].features).toBe(scenario.layers[0].features);
  });
});
