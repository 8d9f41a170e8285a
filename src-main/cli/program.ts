// Declares the commands. Each loads its code only when it runs, since start-up counts in a one-second solve.
import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { PAPER_SIZES } from '../domain/files/outputs';
import { USUAL_EVENT_RADIUS_KM } from '../domain/resilience/events';
import { addStationListFlags, addScenarioFlags, alternativesFlag, exhaustiveFlag, jsonFlag, outFlag } from './flags';
import type { Context } from './running';
import { STUDY_COMMANDS } from './study-commands';
import { mapScale, path, place, positiveNumber, repeated, wholeNumber } from './values';

const INPUT = 'a scenario (.json), a project (.seabranch) or example:NAME';
const ROUTE = 'a position list in CSV, xlsx or text, or a layer such as GeoJSON, KML, GPX, DXF or a Shapefile';
const FILE_KINDS = ['grid', 'raster', 'stations', 'layer', 'route', 'scenario'];
const MOST_PLACES = 1000;
const FIRST_STEPS = `
Try:
  seabranch solve example:western-mediterranean --out first-network
  seabranch help solve

Exit status: 0 done, 2 bad input, 3 no network is possible, 1 anything else.`;

const solving = () => import('./commands/solve');
const comparing = () => import('./commands/compare');

function addSolving(program: Command, context: Context): void {
  program.commandsGroup('Plan:');
  addStationListFlags(
    program
      .command('new')
      .description('print the scenario that a new project starts with')
      .option('--stations <list>', 'a station list, which gives its regions', path)
      .addOption(jsonFlag()),
  ).action(async (flags) => (await import('./commands/new')).printNewScenario(flags, context));

  addScenarioFlags(
    program
      .command('solve')
      .description('find the cheapest network and print its costs')
      .argument('<input>', INPUT)
      .addOption(jsonFlag())
      .addOption(outFlag())
      .option('--save <project>', 'keep the scenario, its grids and the result in a project', path)
      .option('--take-shortcuts', 'where crossing land would save much, allow it and solve again')
      .option('--no-comparisons', 'quicker: do not price what units, pins, limits, penalties and protection cost')
      .addOption(exhaustiveFlag())
      .addOption(alternativesFlag()),
  ).action(async (input, flags) => (await solving()).solve(input, flags, context));

  addScenarioFlags(
    program
      .command('check')
      .description("list the best network's route checks and latencies")
      .argument('<input>', INPUT)
      .addOption(jsonFlag())
      .addOption(outFlag()),
  ).action(async (input, flags) => (await import('./commands/check')).check(input, flags, context));

  const report = program
    .command('report')
    .description('write one report with several of the studies below')
    .argument('<input>', INPUT)
    .addOption(outFlag().makeOptionMandatory())
    .addOption(exhaustiveFlag())
    .addOption(alternativesFlag());
  for (const { command } of STUDY_COMMANDS) report.addOption(command.reportFlag.option);
  addScenarioFlags(
    report
      .option('--route <file>', 'add a route of your own beside the optimum', path)
      .addOption(new Option('--compare <other>', 'add a result, scenario or project beside it').conflicts('route'))
      .option('--route-lists', 'append every route position list')
      .option('--route-charts', 'add charts along the route, all at one scale')
      .addOption(
        new Option('--chart-scale <scale>', 'of those charts, such as 1:250000; default: to suit the route')
          .argParser(mapScale)
          .implies({ routeCharts: true }),
      )
      .addOption(new Option('--paper <size>', 'default: whatever it is printed on').choices(PAPER_SIZES)),
  ).action(async (input, flags) => (await import('./commands/report')).report(input, flags, context));
}

function addStudies(program: Command, context: Context): void {
  program.commandsGroup('Study the result:');
  const study = (name: string, summary: string): Command =>
    program.command(name).description(summary).argument('<input>', INPUT).addOption(jsonFlag());

  for (const listed of STUDY_COMMANDS) {
    const { name, summary, flag } = listed.command;
    const command = study(name, summary);
    if (flag) command.addOption(flag.option.makeOptionMandatory());
    addScenarioFlags(command.addOption(outFlag())).action(async (input, flags) =>
      (await import('./commands/study')).study(listed, input, flags, context),
    );
  }

  addScenarioFlags(
    study('explain', 'explain the price of a kilometre at a place').requiredOption(
      '--at <lon,lat>',
      'repeatable',
      repeated(place),
    ),
  ).action(async (input, flags) => (await import('./commands/explain')).explain(input, flags, context));

  addScenarioFlags(
    study('cuts', 'find who is cut off by each loss, or by one event')
      .addOption(
        new Option('--route <file>', 'study a route of your own, in place of the best network')
          .argParser(path)
          .conflicts('result'),
      )
      .option('--at <lon,lat>', 'the centre of one event', place)
      .option(
        '--radius-km <km>',
        `of that event, and for the worst places (default: ${USUAL_EVENT_RADIUS_KM})`,
        positiveNumber,
      )
      .addOption(outFlag()),
  ).action(async (input, flags) => (await import('./commands/cuts')).cuts(input, flags, context));

  addScenarioFlags(
    study('price', 'price and check a route of your own, beside the optimum')
      .argument('<route>', ROUTE)
      .option(
        '--reduce <metres>',
        'reduce a surveyed track to the few legs that keep within this of it',
        positiveNumber,
      )
      .addOption(outFlag()),
  ).action(async (input, route, flags) => (await comparing()).price(input, route, flags, context));

  addScenarioFlags(
    program
      .command('compare')
      .description('set two networks side by side')
      .argument('<first>', `a result.json, ${INPUT}`)
      .argument('[second]', 'likewise; default: the first again. "What if" flags change only this one')
      .addOption(jsonFlag())
      .addOption(outFlag())
      .option('--second-scenario <name>', 'which scenario of the second project')
      .option('--second-result <name>', 'which stored result or revision of the second project'),
  ).action(async (first, second, flags) => (await comparing()).compare(first, second, flags, context));
}

function addFileCommands(program: Command, context: Context): void {
  program.commandsGroup('Look at files:');
  addStationListFlags(
    program
      .command('inspect')
      .description('show how a file is read')
      .argument('<file>', 'a grid, station list, layer, route, scenario or project')
      .addOption(jsonFlag())
      .addOption(new Option('--as <kind>', 'default: told from its content').choices(FILE_KINDS))
      .addOption(new Option('--rows <what>', 'what a list is as a layer').choices(['points', 'line']))
      .option('--scenario <name>', 'which scenario of a project')
      .option('--result <name>', 'show the scenario as it was for this stored result')
      .optionsGroup('Reading a grid:')
      .option('--at <lon,lat>', 'show the value nearest this place; repeatable', repeated(place))
      .addOption(new Option('--unit <unit>', 'of its values').choices(['metres', 'kilometres', 'feet', 'fathoms']))
      .addOption(new Option('--positive <way>', '"down" for positive depths').choices(['up', 'down']))
      .option('--variable <name>', 'the netCDF variable'),
  ).action(async (file, flags) => (await import('./commands/inspect')).inspect(file, flags, context));

  program
    .command('take-grid')
    .description('copy what a project needs from your grid of the world (Settings, or SEABRANCH_WORLD_GRID)')
    .argument('<project>', 'a project (.seabranch)')
    .addOption(jsonFlag())
    .option('--scenario <name>', 'default: the one last open')
    .action(async (project, flags) => (await import('./commands/take-grid')).takeGrid(project, flags, context));

  program
    .command('places')
    .description('find a town by name, offline')
    .argument('<query...>', 'such as "marseille", "Alexandria, Egypt", or a latitude and longitude')
    .addOption(jsonFlag())
    .option('--limit <count>', 'default: 10', wholeNumber(1, MOST_PLACES))
    .action(async (query, flags) => (await import('./commands/places')).places(query, flags, context));

  program
    .command('examples')
    .description('list the bundled examples')
    .addOption(jsonFlag())
    .option('--copy <folder>', 'copy them there, to start a scenario from', path)
    .action(async (flags) => (await import('./commands/examples')).examples(flags, context));
}

export function createProgram(context: Context): Command {
  const program = new Command('seabranch')
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'Error:')) })
    .showHelpAfterError('Add --help to see what may be given.')
    .addHelpText('after', FIRST_STEPS);
  addSolving(program, context);
  addStudies(program, context);
  addFileCommands(program, context);
  return program.helpCommand('help [command]', "show a command's flags");
}
