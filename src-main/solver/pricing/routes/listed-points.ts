// The positions of a list that was brought in, with the scenario's own cable types on its legs.
import { InputError } from '../../../domain/errors';
import type { LegChoice } from '../../../domain/result/result';
import type { RoutePoint } from '../../../domain/route/editable-route';
import type { GivenLeg, GivenLine, GivenPosition, GivenRoute } from '../../../domain/route/given-route';
import type { PositionNote } from '../../../domain/route/position-note';
import { describeEvents } from '../../../domain/route/route-documents';
import { cableTypesOf } from '../../../domain/scenario/cable-types';
import type { Scenario } from '../../../domain/scenario/scenario';
import { countOf, listOf } from '../../../domain/text/format';

const MOST_TYPES_NAMED = 5;

const plain = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

/** Capitals and spaces do not count, unless they are all that tells two types apart. */
function typeNamed(scenario: Scenario, written: string): string | undefined {
  const names = cableTypesOf(scenario).map(({ name }) => name);
  return names.find((name) => name === written) ?? names.find((name) => plain(name) === plain(written));
}

/** Names the first row of each type that the scenario lacks. */
export function requireKnownTypes(scenario: Scenario, { name, lines }: GivenRoute): void {
  const unknown = new Map<string, (string | undefined)[]>();
  for (const { cableType, row } of lines.flatMap(({ legs = [] }) => legs)) {
    if (!cableType || typeNamed(scenario, cableType)) continue;
    if (!unknown.has(cableType)) unknown.set(cableType, []);
    unknown.get(cableType)!.push(row);
  }
  if (!unknown.size) return;
  const faults = [...unknown].slice(0, MOST_TYPES_NAMED).map(([type, [row = 'A leg', ...others]]) => {
    const more = others.length ? `, here and on ${countOf(others.length, 'more leg')}` : '';
    return `${row}: The scenario has no cable type "${type}"${more}.`;
  });
  const known = listOf([...new Set(cableTypesOf(scenario).map((type) => `"${type.name}"`))]);
  const advice = `It has ${known}. Add the type to the scenario, correct the list, or empty the cell to have the type follow the depth.`;
  throw new InputError([`The route "${name}":`, ...faults, advice].join(faults.length > 1 ? '\n' : ' '));
}

function choiceOf(scenario: Scenario, { cableType, buried, slackPercent }: GivenLeg = {}): LegChoice {
  return {
    ...(cableType && { type: typeNamed(scenario, cableType) }),
    ...(buried !== undefined && { buried }),
    ...(slackPercent !== undefined && { slackPercent }),
  };
}

function noteOf({ event, events = [], remarks }: GivenPosition): PositionNote {
  const isOurs = (label: string): boolean =>
    String(plain(label).split(', ').sort()) === String(plain(describeEvents(events)).split(', ').sort());
  return {
    ...(event && !isOurs(event) && { label: event }),
    ...(events.length > 0 && { events }),
    ...(remarks && { remarks }),
  };
}

const isEmpty = (fields: object): boolean => !Object.keys(fields).length;

export function listedPoints(scenario: Scenario, { positions = [], legs = [] }: GivenLine): RoutePoint[] {
  return positions.map((position, i) => {
    const leg = choiceOf(scenario, legs[i]);
    const note = noteOf(position);
    return { at: position.at, ...(!isEmpty(leg) && { leg }), ...(!isEmpty(note) && { note }) };
  });
}
