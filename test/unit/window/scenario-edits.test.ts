import { describe, expect, it } from 'vitest';
import { findProblems } from '../../../src-main/domain/scenario/problems';
import { shapesOf } from '../../../src-renderer/layers/feature-shapes';
import { unusedName } from '../../../src-renderer/scenario/names';
import { dropOrphanedPins, renameRegionInPins, renameStationInPins } from '../../../src-renderer/scenario/pin-upkeep';
import { mergeRegions } from '../../../src-renderer/stations/merge-regions';

const station = (name, cost = 1) => ({ name, lon: 0, lat: 0, cost });

const pinned = () => ({
  version: 1,
  cable: { costPerKm: 1 },
  branchingUnits: { cost: 1 },
  regions: ['A', 'B', 'C'].map((name) => ({ name, stations: [station(`${name}1`)] })),
  pins: {
    stations: [{ region: 'A', station: 'A1' }],
    waypoints: [{ lon: 1, lat: 1, side: ['A'] }],
    topology: ['A', 'B', 'C'].map((region) => ({ from: { region }, to: { unit: 'BU 1' } })),
  },
});

describe('pins', () => {
  it('follow a region and a station that are renamed', () => {
    const scenario = pinned();
    [scenario.regions[0].name, scenario.regions[0].stations[0].name] = ['Liguria', 'Genoa'];
    expect(findProblems(scenario)).toHaveLength(3);
    renameRegionInPins(scenario, 'A', 'Liguria');
    renameStationInPins(scenario, 'Liguria', 'A1', 'Genoa');
    expect(findProblems(scenario)).toEqual([]);
  });

  it('go with the region that they name, and no others do', () => {
    const [withoutA, withoutC] = [pinned(), pinned()];
    withoutA.regions.shift();
    withoutC.regions.pop();
    [withoutA, withoutC].forEach(dropOrphanedPins);
    expect(withoutA).not.toHaveProperty('pins');
    expect(Object.keys(withoutC.pins)).toEqual(['stations', 'waypoints']);
  });
});

describe('imported stations', () => {
  it('extend a region of the same name, replace a station of the same name, and keep its coast', () => {
    const present = [{ name: 'A', stations: [station('one'), station('two')], coast: { cost: 5 } }];
    const imported = [
      { name: 'A', stations: [station('two', 9), station('three')] },
      { name: 'B', stations: [station('four')] },
    ];
    expect(mergeRegions(present, imported)).toEqual([
      { name: 'A', stations: [station('one'), station('two', 9), station('three')], coast: { cost: 5 } },
      imported[1],
    ]);
  });
});

describe('an imported layer', () => {
  const point = (name, x) => ({ name, geometry: { type: 'Point', coordinates: [x, 0] } });
  const fault = {
    name: 'Fault',
    geometry: {
      type: 'LineString',
      coordinates: [
        [0, 0],
        [1, 1],
      ],
    },
  };
  const layer = { name: 'Survey', features: [point('Wreck', 1), fault, point('Volcano', 2)], warnings: [] };

  it('gives only the shapes that suit their use', () => expect(shapesOf(layer, ['line'], false)).toEqual([fault]));

  it('gives one shape for each kind when kept together', () => {
    expect(shapesOf(layer, ['point', 'line', 'area'], true)).toEqual([
      {
        name: 'Survey (points)',
        geometry: {
          type: 'MultiPoint',
          coordinates: [
            [1, 0],
            [2, 0],
          ],
        },
      },
      { name: 'Survey (lines)', geometry: { type: 'MultiLineString', coordinates: [fault.geometry.coordinates] } },
    ]);
  });
});

it('a new name skips the numbers that are taken', () => {
  expect(unusedName('Zone', [{ name: 'Zone 3' }, { name: 'Zone 4' }])).toBe('Zone 5');
});
