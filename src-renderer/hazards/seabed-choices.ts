// What a zone can say of its seabed, for a zone's card and for a sediment map's table alike.
import { seaTypesOf } from '@domain/scenario/cable-types';
import type { Scenario, Zone } from '@domain/scenario/scenario';

type Seabed = Pick<Zone, 'cableType' | 'noBurial' | 'burialCostFactor' | 'faultFactor'>;

/** A type that the scenario has since lost is still shown, beside its problem. */
export function cableChoicesOf(scenario: Scenario, { cableType }: Seabed): [type: string | undefined, label: string][] {
  const names = new Set([...seaTypesOf(scenario).map(({ name }) => name), ...(cableType ? [cableType] : [])]);
  return [[undefined, 'By depth'], ...[...names].map((name): [string, string] => [name, name])];
}

/** Says which factors have nothing to multiply. */
export function idleFactorsOf({ cable, faults }: Scenario, ...seabeds: Seabed[]): string[] {
  const scalesBurial = seabeds.some(({ burialCostFactor, noBurial }) => burialCostFactor !== undefined && !noBurial);
  const scalesFaults = seabeds.some(({ faultFactor }) => faultFactor !== undefined);
  return [
    scalesBurial &&
      !cable.burial?.costPerKm &&
      'Burial has no price of its own to multiply, and the ship’s days are not multiplied. Give it one in the Costs tab.',
    scalesFaults && !faults && 'There are no faults to multiply. Turn them on in the Costs tab.',
  ].filter((remark) => remark !== false);
}
