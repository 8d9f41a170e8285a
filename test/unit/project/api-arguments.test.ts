import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src-main/domain/errors';
import { newScenario } from '../../../src-main/domain/scenario/presets';
import { parseCall } from '../../../src-main/service/api-arguments';

const path = resolve('sea.nc');

describe('the arguments of a call from the window', () => {
  it.each([
    ['undo', []],
    ['openProject', []],
    ['openProject', [undefined]],
    ['edit', [{ kind: 'setScenario', id: 1, scenario: newScenario('Draft'), label: 'Edit' }]],
    ['importGrid', ['job', { path, content: 'values', crop: [170, -10, 190, 10], options: { unit: 'feet' } }]],
    ['elevationWindows', [[530, -95, 560, 10], 0.1]],
    ['runJob', ['job', { resultId: 2 }, { kind: 'roomToMove', extraCost: 5 }]],
  ])('pass unchanged where they are sound: %s', (method, args) => {
    expect(parseCall(method, args)).toEqual({ method, args });
  });

  it.each([
    ['constructor', []],
    [['undo'], []],
    ['undo', ['extra']],
    ['undo', undefined],
    ['readResult', ['1']],
    ['previewLayer', ['relative.kml']],
    ['elevationAt', [[NaN, 0]]],
    ['elevationWindows', [[0, 0, 1, 1], 0]],
    ['edit', [{ kind: 'renameScenario', id: 1, name: '  ' }]],
    ['edit', [{ kind: 'deleteScenario', id: 1, force: true }]],
    ['runJob', ['job', { scenarioId: 1, resultId: 2 }, { kind: 'documents' }]],
    ['runJob', ['job', { resultId: 2 }, { kind: 'documents', result: {} }]],
    ['savePdf', ['job', 1, 'A0']],
  ])('are refused where they are not: %s %j', (method, args) => {
    expect(() => parseCall(method, args)).toThrow(/no such call|bad arguments/);
  });

  it('name the field of a scenario that is at fault', () => {
    const scenario = { ...newScenario('Draft'), cable: { costPerKm: -1 } };
    const call = () => parseCall('edit', [{ kind: 'addScenario', scenario }]);
    expect(call).toThrow(InputError);
    expect(call).toThrow('cable.costPerKm');
  });
});
