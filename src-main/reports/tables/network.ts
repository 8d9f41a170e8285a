import { billOfCosts, billOfMaterials, riskRows } from '../../domain/result/bill';
import { RISK_LINES } from '../../domain/result/bill-lines';
import { riskLabelOf } from '../../domain/result/owning-lines';
import { endsOf } from '../../domain/route/diagram';
import { groundOf } from '../../domain/result/ground-lengths';
import { latenciesOf } from '../../domain/result/latency';
import { greatestDepthM } from '../../domain/route/profile';
import type { Cable, Result } from '../../domain/result/result';
import { CHECK_LABELS, type RouteDocuments } from '../../domain/route/route-documents';
import type { Scenario } from '../../domain/scenario/scenario';
import { figure, money, tableOf, text, withTotal, type Cell, type Table } from './table';

/** Money and risk have a column each, so that no sum can mix them. */
export function costsTable(result: Result): Table {
  const rows: Cell[][] = [
    ...billOfCosts(result).flatMap(({ title, rows: items }) =>
      items.map(({ item, quantity, unit, unitPrice, amount }) => [
        title,
        item,
        quantity,
        unit,
        unitPrice,
        amount,
        null,
      ]),
    ),
    ...riskRows(result.risk).map(({ item, amount }) => [
      item === RISK_LINES.repairs ? 'Risk (in the cost to own)' : 'Risk (not paid)',
      item,
      null,
      null,
      null,
      null,
      amount,
    ]),
  ];
  return {
    columns: [
      text('Section'),
      text('Item'),
      figure('Quantity', 3),
      text('Unit'),
      money('Unit price'),
      money('Amount'),
      money('Risk penalty'),
    ],
    rows: [
      ...rows.map((cells) => ({ cells })),
      { cells: ['Total', null, null, null, null, result.cost.total, result.risk.total], style: 'total' },
    ],
  };
}

/** By cable type: for the whole network, or for each of its segments. */
export function materialsTable({ cables }: Result, scope: 'network' | 'segments'): Table {
  const rows =
    scope === 'network'
      ? billOfMaterials(cables).map((row) => ({ ...row, segment: '' }))
      : cables.flatMap((cable) => billOfMaterials([cable]).map((row) => ({ ...row, segment: cable.name })));
  const isBuried = rows.some(({ buriedKm }) => buriedKm > 0);
  return withTotal(
    tableOf(rows, [
      scope === 'segments' && [text('Segment'), ({ segment }) => segment],
      [text('Cable type'), ({ type }) => type],
      [figure('Route (km)', 3), ({ routeKm }) => routeKm],
      [figure(`${groundOf(cables)} (km)`, 3), ({ lengthKm }) => lengthKm],
      [figure('Slack (km)', 3), ({ cableKm, lengthKm }) => cableKm - lengthKm],
      [figure('Cable (km)', 3), ({ cableKm }) => cableKm],
      isBuried && [figure('Buried (km)', 3), ({ buriedKm }) => buriedKm],
      [money('Cable cost'), ({ cableCost }) => cableCost],
      isBuried && [money('Burial cost'), ({ burialCost }) => burialCost],
    ]),
  );
}

/** "Genoa to BU 1". */
export const endsText = (result: Result, cable: Cable): string =>
  endsOf(result, cable)
    .map(({ name }) => name)
    .join(' to ');

/**
 * `numbered` is for the report. It adds the numbers that the map shows, where the segments' names do not give them, and
 * leaves faults and ship days to their own sections.
 */
export function segmentsTable(result: Result, decimals: number, numbered = false): Table {
  const { cables, risk } = result;
  const depth = figure('Greatest depth (m)', 0);
  const table = tableOf(cables, [
    numbered &&
      cables.some(({ name }, i) => name !== `Segment ${i + 1}`) && [
        text('No.'),
        (cable) => String(cables.indexOf(cable) + 1),
      ],
    [text('Segment'), ({ name }) => name],
    [text('From and to'), (cable) => endsText(result, cable)],
    [figure('Route (km)', decimals), ({ routeKm }) => routeKm],
    [figure(`${groundOf(cables)} (km)`, decimals), ({ lengthKm }) => lengthKm],
    [figure('Cable (km)', decimals), ({ cableKm }) => cableKm],
    [depth, greatestDepthM],
    cables.some(({ repeaters }) => repeaters.length) && [figure('Repeaters', 0), ({ repeaters }) => repeaters.length],
    cables.some(({ crossings }) => crossings.length) && [figure('Crossings', 0), ({ crossings }) => crossings.length],
    [money('Cost'), ({ cost }) => cost],
    risk.total > 0 && [money(riskLabelOf(result)), (cable) => cable.risk.total],
    cables.some(({ sharedKm }) => sharedKm) && [figure('Shared (km)', decimals), ({ sharedKm = 0 }) => sharedKm],
    !numbered && result.faultsPerYear !== undefined && [figure('Faults a year', 4), (cable) => cable.faultsPerYear!],
    !numbered && result.shipDays !== undefined && [figure('Ship days', 2), (cable) => cable.shipDays!],
  ]);
  return withTotal(table, [depth.header]);
}

export const latencyTable = (result: Result, scenario?: Scenario): Table =>
  tableOf(latenciesOf(result, scenario), [
    [text('From'), ({ from }) => from.name],
    [text('To'), ({ to }) => to.name],
    [figure('Cable (km)', 1), ({ cableKm }) => cableKm],
    [figure('One-way latency (ms)', 3), ({ latencyMs }) => latencyMs],
  ]);

export function findingsTable({ segments, findings }: RouteDocuments): Table {
  const names = new Map(segments.map(({ cableId, name }) => [cableId, name]));
  return tableOf(findings, [
    [text('Segment'), ({ cableId }) => names.get(cableId)!],
    [text('Check'), ({ check }) => CHECK_LABELS[check]],
    [text('Severity'), ({ severity }) => (severity === 'error' ? 'Not allowed' : 'Warning')],
    [figure('KP (km)', 3), ({ kp }) => kp],
    [figure('From KP', 3), ({ fromKp }) => fromKp],
    [figure('To KP', 3), ({ toKp }) => toKp],
    [figure('Latitude', 5), ({ at }) => at[1]],
    [figure('Longitude', 5), ({ at }) => at[0]],
    [figure('Value', 2), ({ value }) => value ?? null],
    [figure('Limit', 2), ({ limit }) => limit ?? null],
    [text('Finding', 90), ({ message }) => message],
  ]);
}

export function waysOutTable({ segments, waysOut }: RouteDocuments, decimals: number): Table {
  const names = new Map(segments.map(({ cableId, name }) => [cableId, name]));
  return tableOf(waysOut, [
    [text('Segment'), ({ cableId }) => names.get(cableId)!],
    [figure('From KP', decimals), ({ fromKp }) => fromKp],
    [figure('To KP', decimals), ({ toKp }) => toKp],
    [text('Way out', 60), ({ message }) => message],
  ]);
}
