import { chmodSync, mkdirSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '@domain/files/size-limits';
import { locateScenarioFile, readScenarioFile } from '../../../src-main/imports/scenario-file';
import { writeFileAtomically } from '../../../src-main/platform/atomic-write';
import { scratchFiles } from './support';

const file = scratchFiles();
const scenario = {
  version: 1,
  name: 'Gênes // Málaga',
  cable: { costPerKm: 25000 },
  branchingUnits: { cost: 1e6 },
  regions: [],
};
const text = JSON.stringify(scenario, null, 2);
const read = (content, onWarning) => readScenarioFile(file('plan.json', content), onWarning);

describe('a scenario file', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows line ends', text.replaceAll('\n', '\r\n')],
    ['comments and trailing commas', `// A plan\n${text.replace('25000', '25000, /* a "km" */')}`],
  ])('reads the same with %s', async (_, content) => expect(await read(content)).toEqual(scenario));

  it('is read in a legacy code page, with a warning', async () => {
    const warnings = [];
    expect(await read(Buffer.from(text, 'latin1'), (warning) => warnings.push(warning))).toEqual(scenario);
    expect(warnings).toEqual([expect.stringMatching(/windows-1252.*Gênes/)]);
  });

  it.each([
    ['a missing comma', text.replace('1,', '1'), /plan\.json, line 3, column 3: .*expected ","/],
    ['a thousands separator', text.replace('25000', '25,000'), /line 5, column 21: .*no thousands separators/],
    ['curly quotes', text.replace('"name"', '“name”'), /line 3, column 3: .*straight double quotes/],
    ['a Windows path', text.replace('Gênes', 'C:\\data'), /line 3, column 11: .*lone backslash/],
    ['a repeated field', text.replace('"name"', '"version": 1, "name"'), /line 3.*"version" is given twice/],
    ['a missing end', text.slice(0, -2), /cut short/],
    ['endless nesting', '['.repeat(1e6), /nested more than/],
    ['one stray byte', Buffer.concat([Buffer.from(text), Buffer.of(10, 0xe9, 10)]), /line 12: .*not UTF-8/],
    ['nothing', ' \n', /is empty/],
    ['a list', '[]', /not a scenario/],
    ['a result', { nodes: [], cables: [] }, /is a result/],
    ['a misspelt field', { ...scenario, zone: [] }, /plan\.json: zone: Unknown field/],
  ])('is refused with %s', (_, content, cause) => expect(read(content)).rejects.toThrow(cause));

  it('is refused unread beyond the size limit', async () => {
    truncateSync(file('huge.json', ''), LIMITS.documentBytes + 1);
    await expect(readScenarioFile(file('huge.json'))).rejects.toThrow(/the limit is/);
  });

  it('finds a grid that was named on Windows or macOS', () => {
    mkdirSync(file('données'));
    const grid = file('données/a.asc', '');
    expect(locateScenarioFile(file('plan.json'), 'données\\a.asc'.normalize('NFD'))).toBe(grid);
  });
});

describe('an atomic write', () => {
  it('makes the folder, replaces the file and leaves nothing beside it', async () => {
    for (const content of ['old', 'new']) await writeFileAtomically(file('out/a.txt'), content);
    expect([readdirSync(file('out')), readFileSync(file('out/a.txt'), 'utf8')]).toEqual([['a.txt'], 'new']);
  });

  it('keeps the old file whole when writing fails half way', async () => {
    await writeFileAtomically(file('kept/a.txt'), 'old');
    async function* fillingDisk() {
      yield 'half';
      throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    }
    await expect(writeFileAtomically(file('kept/a.txt'), fillingDisk())).rejects.toThrow(/a\.txt: the disk is full/);
    expect([readdirSync(file('kept')), readFileSync(file('kept/a.txt'), 'utf8')]).toEqual([['a.txt'], 'old']);
  });

  it('leaves a read-only file as it is', async () => {
    chmodSync(file('locked.txt', 'old'), 0o444);
    await expect(writeFileAtomically(file('locked.txt'), 'new')).rejects.toThrow(/read-only/);
  });
});
