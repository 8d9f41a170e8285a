// The ship's work, as one ship would do it: one segment after another, in the result's order.
import { seaTypesOf } from '../scenario/cable-types';
import type { Scenario } from '../scenario/scenario';
import { shipOf } from '../scenario/ship';
import { sumOf } from '../sum';
import { countOf, formatNumber } from '../text/format';
import type { Cable, Network } from './result';

export const SCHEDULE_TITLE = 'Ship time';

export const SCHEDULE_CAVEAT =
  'Working days of one ship. Making the cable, surveys, permits, loading, transits and bad weather come on top.';

export interface ScheduleRow {
  cable: Cable;
  layDays: number;
  ploughDays: number;
  /** At landings, units and crossings. */
  otherDays: number;
  days: number;
  /** Counted from 0. */
  startDay: number;
  /** Of the cable at sea. Absent where one of its types has no weight. */
  tonnes?: number;
}

export interface Schedule {
  rows: ScheduleRow[];
  days: number;
  tonnes?: number;
  shiploads?: number;
}

/** Of the cable at sea. Undefined where one of its types has no weight. */
export function tonnesOf(scenario: Scenario, cables: readonly Cable[]): number | undefined {
  const weights = new Map(seaTypesOf(scenario).map(({ name, tonnesPerKm }) => [name, tonnesPerKm]));
  const atSea = cables.flatMap(({ spans }) => spans).filter(({ onLand, cableKm }) => !onLand && cableKm > 0);
  const tonnes = sumOf(atSea, ({ type, cableKm }) => cableKm * (weights.get(type) ?? NaN));
  return Number.isNaN(tonnes) ? undefined : tonnes;
}

/** Nothing where there is no ship, or nothing to lay. */
export function scheduleOf(scenario: Scenario, { cables, shipDays }: Network): Schedule | undefined {
  const ship = shipOf(scenario);
  if (!ship || shipDays === undefined) return undefined;
  let startDay = 0;
  const rows = cables.map((cable): ScheduleRow => {
    const { spans, shipDays: days = 0 } = cable;
    const seabedKm = (isBuried: boolean): number =>
      sumOf(spans, ({ onLand, buried, lengthKm }) => (!onLand && buried === isBuried ? lengthKm : 0));
    const layDays = seabedKm(false) / ship.layKmPerDay;
    const ploughDays = seabedKm(true) / ship.ploughKmPerDay;
    const otherDays = Math.max(0, days - layDays - ploughDays);
    const row = { cable, layDays, ploughDays, otherDays, days, startDay, tonnes: tonnesOf(scenario, [cable]) };
    startDay += days;
    return row;
  });
  const tonnes = tonnesOf(scenario, cables);
  const capacity = scenario.ship!.capacityTonnes;
  const shiploads = tonnes && capacity ? Math.ceil(tonnes / capacity) : undefined;
  return { rows, days: shipDays, tonnes, shiploads };
}

export const formatDays = (days: number): string => `${formatNumber(days, 1)} days`;

/** "4,210 t of cable, 1 shipload", or nothing. */
export const describeLoad = ({ tonnes, shiploads }: Schedule): string | undefined =>
  tonnes ? `${formatNumber(tonnes)} t of cable${shiploads ? `, ${countOf(shiploads, 'shipload')}` : ''}` : undefined;
