import { describe, expect, it } from 'vitest';
import { moduleOfStudy, STUDY_KINDS } from '../../../src-main/domain/studies';

const solver = import.meta.glob('../../../src-main/solver/studies/*.ts');
const report = import.meta.glob('../../../src-main/reports/studies/*.ts');
const commandLine = import.meta.glob('../../../src-main/cli/studies/*.ts');
const sections = import.meta.glob('../../../src-renderer/explore/studies/*.vue', { query: '?raw', import: 'default' });

describe.each(STUDY_KINDS)('the study %s', (kind) => {
  it('has its module in the solver, the report, the command line and the window', async () => {
    expect((await moduleOfStudy(kind, solver)())[kind]).toBeTypeOf('function');
    expect((await moduleOfStudy(kind, report)()).section).toBeTypeOf('function');
    expect((await moduleOfStudy(kind, commandLine)()).command.text).toBeTypeOf('function');
    expect(await moduleOfStudy(kind, sections)()).toContain(`useStudy('${kind}'`);
  });
});

it('a missing module is named', () => {
  expect(() => moduleOfStudy('sweep', { './studies/room-to-move.ts': {} })).toThrow('"sweep" has no module');
});
