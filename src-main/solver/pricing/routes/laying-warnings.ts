// Where what was set by hand is at odds with the scenario. It is priced as it was set all the same.
import type { Cable, Network } from '../../../domain/result/result';
import { endsOf } from '../../../domain/route/diagram';
import { placesRepeater } from '../../../domain/route/position-note';
import { cableTypesOf } from '../../../domain/scenario/cable-types';
import type { Scenario } from '../../../domain/scenario/scenario';
import { formatKm, formatNumber } from '../../../domain/text/format';

/** A list rounds its places, and so its gaps. */
const SPACING_MARGIN = 1.005;

function unknownTypes(scenario: Scenario, { name, legs = [] }: Cable): string[] {
  const known = cableTypesOf(scenario).map((type) => type.name);
  return [...new Set(legs.flatMap(({ type }) => type ?? []))]
    .filter((type) => !known.includes(type))
    .map(
      (type) => `${name} has legs of "${type}", which the scenario no longer has. They take the type for their depth.`,
    );
}

const unpricedBurial = ({ cable }: Scenario, { name, legs = [] }: Cable): string[] =>
  !cable.burial && legs.some(({ buried }) => buried)
    ? [`${name} has buried legs, and the scenario has no price for burial, so none is charged.`]
    : [];

function wideGaps({ repeaters }: Scenario, network: Network, cable: Cable): string[] {
  if (!cable.notes?.some(placesRepeater)) return [];
  if (!repeaters) return [`${cable.name} lists repeaters, and the scenario has no price for them, so none is charged.`];
  const [from, to] = endsOf(network, cable);
  const stops = [
    ...(from.kind === 'station' ? [{ kp: 0, cableKm: 0 }] : []),
    ...cable.repeaters,
    ...(to.kind === 'station' ? [{ kp: cable.routeKm, cableKm: cable.cableKm }] : []),
  ];
  const [widest] = stops
    .slice(1)
    .map((stop, i) => ({ kp: stops[i].kp, km: stop.cableKm - stops[i].cableKm }))
    .sort((a, b) => b.km - a.km);
  if (!widest || widest.km <= repeaters.spacingKm * SPACING_MARGIN) return [];
  return [
    `${cable.name} has its repeaters where its list put them, which leaves ${formatKm(widest.km)} of cable without one after KP ${formatNumber(widest.kp, 1)}. The scenario's spacing is ${formatKm(repeaters.spacingKm)}.`,
  ];
}

export const layingWarnings = (scenario: Scenario, network: Network): string[] =>
  network.cables.flatMap((cable) => [
    ...unknownTypes(scenario, cable),
    ...unpricedBurial(scenario, cable),
    ...wideGaps(scenario, network, cable),
  ]);
