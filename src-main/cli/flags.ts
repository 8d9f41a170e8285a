// Flags that several commands share.
import { Option, type Command } from 'commander';
import { COLUMN_ROLES } from '../domain/files/column-roles';
import type { ListOptions, StationListOptions } from '../domain/files/import-previews';
import type { Changes } from '../service/files/changes';
import { listFrom, money, path, place, positiveMoney, positiveNumber, repeated, wholeNumber } from './values';

const MOST_THREADS = 256;
const MOST_ALTERNATIVES = 50;

export interface StationListFlags extends Omit<StationListOptions, 'defaultCost'> {
  stationCost?: number;
}

export interface ScenarioFlags extends Omit<Changes, 'stationList' | 'layerOptions'>, StationListFlags {
  json?: boolean;
  out?: string;
  save?: string;
  route?: string;
  scenario?: string;
  result?: string;
  threads?: number;
}

export const jsonFlag = (): Option => new Option('--json', 'print JSON, alone on standard output');

export const outFlag = (): Option =>
  new Option('--out <folder>', 'write the report, result, costs, route lists and map files').argParser(path);

export const alternativesFlag = (): Option =>
  new Option('--alternatives <count>', 'add up to this many next-best networks').argParser(
    wholeNumber(0, MOST_ALTERNATIVES),
  );

export const resultFlag = (): Option =>
  new Option('--result <name>', 'a stored result or revision of a project, in place of a solve').conflicts([
    'exhaustive',
    'alternatives',
    'takeShortcuts',
    'save',
  ]);

export const exhaustiveFlag = (): Option => new Option('--exhaustive', 'turn all pruning and coarsening off');

export const addStationListFlags = (command: Command): Command =>
  command
    .optionsGroup('Reading a list or a layer:')
    .option('--columns <roles>', `each column's role, in order: ${COLUMN_ROLES.join(', ')}`, listFrom(COLUMN_ROLES))
    .addOption(new Option('--decimal-mark <mark>', 'settles a price such as 1,500').choices(['.', ',']))
    .option('--encoding <name>', 'a legacy code page, such as windows-1250')
    .option('--sheet <name>', 'a sheet of a workbook, a table of a database, a layer of a DXF or a class of a chart')
    .option('--crs <crs>', 'its coordinate system, such as EPSG:32631')
    .addOption(
      new Option('--breaks <effect>', 'of empty rows, headings and new labels in a position list').choices([
        'split',
        'join',
      ]),
    )
    .option('--station-cost <amount>', 'the price of a station that has none', money);

/** `--unit-cost` is left out where the command has given it another meaning. */
export function addScenarioFlags(command: Command): Command {
  if (command.options.some(({ long }) => long === '--out')) {
    command.option('--dxf-crs <crs>', 'write the DXF in metres: in "utm", or a projection such as EPSG:3035');
  }
  command
    .option('--scenario <name>', 'which scenario of a project (default: the one last open)')
    .addOption(resultFlag())
    .option('--threads <count>', 'default: one for each core', wholeNumber(1, MOST_THREADS))
    .optionsGroup('What if (the input file stays as it is):');
  if (!command.options.some(({ long }) => long === '--unit-cost')) {
    command.option('--unit-cost <amount>', 'the price of a branching unit, such as 1.5M', money);
  }
  command
    .option('--cable-cost <amount>', 'the price of a kilometre of cable', positiveMoney)
    .option('--cell-km <km>', 'the resolution of the search', positiveNumber)
    .option('--protect', 'every region must survive a cut')
    .option('--no-protect', 'none need: the best tree')
    .option('--protect-region <region>', 'only these must survive a cut; repeatable', repeated(String))
    .option('--dual-landing <region>', 'protect, and give this region two stations; repeatable', repeated(String))
    .option('--pin-station <[region=]name>', 'a candidate that must be chosen; repeatable', repeated(String))
    .option('--pin-unit <lon,lat>', 'a place where a unit must stand; repeatable', repeated(place))
    .option('--waypoint <lon,lat>', 'a place that the cable must pass; repeatable', repeated(place))
    .option('--keep-topology <result.json>', 'join the regions as that result does', path)
    .option('--bathymetry <grid>', "in place of the scenario's; repeatable", repeated(path))
    .option('--stations <list>', "in place of the scenario's regions", path)
    .option('--forbid <layer>', 'areas that no cable may enter; repeatable', repeated(path))
    .option('--existing <layer>', 'cables and pipelines that exist, or a position list; repeatable', repeated(path))
    .option('--crossing-cost <amount>', 'the price of crossing any existing line', money);
  return addStationListFlags(command);
}

export function stationListOptionsOf(flags: StationListFlags): StationListOptions {
  const { columns, decimalMark, encoding, sheet, crs, breaks, stationCost } = flags;
  return { columns, decimalMark, encoding, sheet, crs, breaks, defaultCost: stationCost };
}

/** Columns, a sheet and a system can fit only one file: the station list if there is one, else the route, else the layers. */
export function listOptionsOf(flags: ScenarioFlags, file: 'route' | 'layers'): ListOptions {
  const { columns, encoding, sheet, crs, breaks, stations, route } = flags;
  const isMeant = stations === undefined && (file === 'route' || route === undefined);
  return isMeant ? { columns, encoding, sheet, crs, breaks } : { encoding, breaks };
}

export function changesOf(flags: ScenarioFlags): Changes {
  const { bathymetry, stations, forbid, existing, crossingCost, cableCost, unitCost, cellKm } = flags;
  const { zones, pinStation, pinUnit, waypoint, keepTopology, protect, protectRegion, dualLanding } = flags;
  return {
    ...{ bathymetry, stations, forbid, existing, crossingCost, cableCost, unitCost, cellKm },
    ...{ zones, pinStation, pinUnit, waypoint, keepTopology, stationList: stationListOptionsOf(flags) },
    ...{ protect, protectRegion, dualLanding },
    layerOptions: listOptionsOf(flags, 'layers'),
  };
}

/** The readers' advice suits the window too, so it names no flag. */
const FLAG_HINTS: [advice: string, hint: string][] = [
  ["each column's role", 'Roles are given in order with --columns, such as --columns region,name,lat,lon,cost.'],
  ['ive its coordinate system', 'That is given with --crs.'],
  ['ive the coordinate system', 'That is given with --crs.'],
  ['whether breaks split', 'That is given with --breaks split or --breaks join.'],
  ['which kind of file it is', 'That is given with --as route, --as layer or --as stations.'],
  ['set it to ignored', 'Roles are given in order with --columns; an empty one is left as it is: --columns ,,ignored.'],
  ['may mark thousands or decimals', 'In a station list, --decimal-mark . or --decimal-mark , settles it.'],
  ['stations that have none', 'That price is given with --station-cost.'],
];

export const flagHints = (message: string): string[] =>
  FLAG_HINTS.filter(([advice]) => message.includes(advice)).map(([, hint]) => hint);
