import { describeSaving, LAND_CROSSING_CAVEAT, landCrossingsOf } from '../../domain/result/land-crossings';
import type { Result } from '../../domain/result/result';
import { sumOf } from '../../domain/sum';
import { formatKm } from '../../domain/text/format';
import { figure, money, tableOf, text } from '../tables/table';
import { htmlTable, note, type Section } from './parts';

/** For the first page: what crosses land, and what could. */
export function landHeadlines(result: Result): string[] {
  const landKm = sumOf(landCrossingsOf(result), ({ cableKm }) => cableKm);
  return [
    ...(landKm ? [`${formatKm(landKm)} of the cable runs over land, besides the stations’ leads.`] : []),
    ...(result.shortcuts ?? []).map(
      (shortcut) => `Shortcut not taken, “${shortcut.zone.name}”: ${describeSaving(shortcut, result.currency)}.`,
    ),
  ];
}

export function overLandSection(result: Result): Section | false {
  const crossings = landCrossingsOf(result);
  const table = tableOf(crossings, [
    [text('Segment'), ({ cable }) => cable.name],
    [figure('From KP', 1), ({ fromKp }) => fromKp],
    [figure('To KP', 1), ({ toKp }) => toKp],
    [figure('Cable (km)', 1), ({ cableKm }) => cableKm],
    [money('Cost'), ({ cost }) => cost],
  ]);
  const body = [
    htmlTable(table, result.currency),
    note(`These are part of the bill of costs. ${LAND_CROSSING_CAVEAT}`),
  ];
  return crossings.length > 0 && { title: 'Stretches over land', body };
}
