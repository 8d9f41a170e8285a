import { protectionRemark } from '../../domain/resilience/wording';
import { describeStraight, landfallOf } from '../../domain/route/landfalls';
import type { Scenario } from '../../domain/scenario/scenario';
import { listOf } from '../../domain/text/format';
import { FIBRE_GROUP_INDEX, latenciesOf, latencyCaveat, type Latency } from '../../domain/result/latency';
import type { NetworkNode, Result } from '../../domain/result/result';
import { stationsOf } from '../../domain/result/topology';
import { neighboursOf, remarksOn } from '../../domain/result/wording';
import { shortened } from '../drawings/pen';
import type { Content } from '../markup';
import { figure, money, tableOf, text, withTotal, type Table } from '../tables/table';
import { htmlTable, latitudeText, longitudeText, note, type Section } from './parts';

/** Columns of the latency table that fit across a page. */
const LATENCY_COLUMNS = 13;
/** Up to this many columns are headed by name; more, by number. */
const NAMED_COLUMNS = 7;

function landfalls(stations: NetworkNode[], scenario: Scenario): Content {
  const designed = stations.flatMap((station) => {
    const landfall = landfallOf(scenario, station);
    return landfall ? { name: station.name, ...landfall } : [];
  });
  const table = tableOf(designed, [
    [text('Beach manhole of'), ({ name }) => name],
    [text('Latitude'), ({ lat }) => latitudeText(lat)],
    [text('Longitude'), ({ lon }) => longitudeText(lon)],
    [text('Straight'), (landfall) => describeStraight(landfall) ?? 'None'],
  ]);
  return designed.length > 0 && htmlTable(table, '');
}

export function stationsSection(result: Result, scenario: Scenario): Section | false {
  const { currency } = result;
  const stations = stationsOf(result);
  const table = tableOf(stations, [
    [text('Station'), ({ name }) => name],
    stations.some(({ name, region = name }) => region !== name) && [text('Region'), ({ region }) => region ?? null],
    [text('Latitude'), ({ lat }) => latitudeText(lat)],
    [text('Longitude'), ({ lon }) => longitudeText(lon)],
    scenario.protection !== undefined && [
      text('Protection'),
      ({ region }) => protectionRemark(scenario, region) || 'None',
    ],
    stations.some(remarksOn) && [text('Remarks'), remarksOn],
    [money('Cost'), ({ cost }) => cost],
  ]);
  const leads =
    stations.some(({ leadKm }) => leadKm) &&
    note(
      'A lead runs from a station to the shore, or to the end of its landfall’s straight, and is priced with its segment.',
    );
  const body = [htmlTable(withTotal(table), currency), leads, landfalls(stations, scenario)];
  return stations.length > 0 && { title: 'Landing stations', body };
}

export function unitsSection(result: Result): Section | false {
  const units = result.nodes.filter(({ kind, role }) => kind === 'branchingUnit' && !role);
  const depth = figure('Depth (m)', 0);
  const table = tableOf(units, [
    [text('Unit'), ({ name }) => name],
    [text('Joins'), (unit) => listOf(neighboursOf(result, unit))],
    [text('Latitude'), ({ lat }) => latitudeText(lat)],
    [text('Longitude'), ({ lon }) => longitudeText(lon)],
    [depth, ({ elevationM }) => -elevationM],
    units.some(remarksOn) && [text('Remarks'), remarksOn],
    [money('Cost'), ({ cost }) => cost],
  ]);
  return (
    units.length > 0 && { title: 'Branching units', body: htmlTable(withTotal(table, [depth.header]), result.currency) }
  );
}

/** The lower half of the table of all pairs, in blocks that fit a page. */
function latencyBlocks(stations: NetworkNode[], latencies: Latency[]): Table[] {
  const byPair = new Map(latencies.map(({ from, to, latencyMs }) => [`${from.id} ${to.id}`, latencyMs]));
  const isNamed = stations.length - 1 <= NAMED_COLUMNS;
  const numbered = stations.map((station, i) => ({ ...station, number: i + 1 }));
  const blocks: Table[] = [];
  for (let first = 0; first < stations.length - 1; first += LATENCY_COLUMNS) {
    const across = numbered.slice(first, Math.min(first + LATENCY_COLUMNS, stations.length - 1));
    const rows = numbered.slice(first + 1).map(({ id, name, number }) => ({
      cells: [
        isNamed ? name : `${number}. ${shortened(name, 24)}`,
        ...across.map((from) => byPair.get(`${from.id} ${id}`) ?? null),
      ],
    }));
    const corner = isNamed ? 'Milliseconds' : `${first + 1}. ${shortened(stations[first].name, 24)}`;
    blocks.push({
      columns: [
        text(corner),
        ...across.map(({ name, number }) => figure(isNamed ? shortened(name, 24) : String(number), 2)),
      ],
      rows,
    });
  }
  return blocks;
}

export function latencySection(result: Result, scenario: Scenario): Section | false {
  const latencies = latenciesOf(result, scenario);
  const stations = result.nodes.filter(({ kind }) => kind === 'station');
  const body: Content = [
    note(
      `In milliseconds, along the cable between each pair of stations, in fibre of group index ${FIBRE_GROUP_INDEX}. Terminal equipment adds to it.`,
      latencies.length < (stations.length * (stations.length - 1)) / 2 &&
        'Pairs that no new cable joins are left blank.',
      latencyCaveat(result, scenario),
    ),
    latencyBlocks(stations, latencies).map((block) =>
      htmlTable(block, '', block.columns.length > NAMED_COLUMNS + 1 ? 'dense' : ''),
    ),
  ];
  return latencies.length > 0 && { title: 'One-way latency', body };
}
