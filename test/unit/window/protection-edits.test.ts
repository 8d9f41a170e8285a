import { describe, expect, it } from 'vitest';
import { sideOf } from '../../../src-main/domain/result/topology';
import { withStationPinned } from '../../../src-main/domain/scenario/station-pins';
import {
  dropOrphanedProtection,
  moveProtection,
  renameRegionInProtection,
} from '../../../src-renderer/scenario/protection-upkeep';
import { cutsOf, SQUARE } from '../resilience/support';

const guarded = () => ({
  regions: [...'ABCD'].map((name) => ({ name })),
  protection: { regions: ['A', 'B', 'C'], dualLanding: ['A'] },
  existingLines: [{ joins: ['A', 'B'] }, { joins: ['D', 'A'] }],
});

describe('protection and joining lines', () => {
  it('follow a region that is renamed, but not to the name of another', () => {
    const scenario = guarded();
    expect(() => renameRegionInProtection(scenario, 'A', 'D')).toThrow('Another region is named "D".');
    renameRegionInProtection(scenario, 'A', 'Z');
    expect(scenario.protection).toEqual({ regions: ['Z', 'B', 'C'], dualLanding: ['Z'] });
    expect(scenario.existingLines).toEqual([{ joins: ['Z', 'B'] }, { joins: ['D', 'Z'] }]);
  });

  it('pass to the region that takes theirs in', () => {
    const scenario = guarded();
    moveProtection(scenario, 'A', 'B');
    expect(scenario.protection).toEqual({ regions: ['B', 'C'], dualLanding: ['B'] });
    expect(scenario.existingLines).toEqual([{}, { joins: ['D', 'B'] }]);
  });

  it('go with a region that is deleted', () => {
    const scenario = guarded();
    scenario.regions.shift();
    dropOrphanedProtection(scenario);
    expect([scenario.protection, scenario.existingLines]).toEqual([{ regions: ['B', 'C'] }, [{}, {}]]);
  });
});

describe('pins in a protected network', () => {
  it('give a waypoint a side only off the ring', () => {
    const { scenario, network } = cutsOf(SQUARE, ['AB', 'BA', 'BC', 'CD'], { protection: { regions: ['A', 'B'] } });
    expect(network.cables.map((cable) => sideOf(scenario, network, cable).join(''))).toEqual(['', '', 'CD', 'D']);
  });

  it('hold two stations only in a region with two landings', () => {
    const scenario = { ...guarded(), pins: {} };
    for (const station of ['A1', 'B1', 'A2', 'B2', 'A3'])
      scenario.pins.stations = withStationPinned(scenario, { region: station[0], station });
    expect(scenario.pins.stations.map(({ station }) => station)).toEqual(['A2', 'B2', 'A3']);
  });
});
