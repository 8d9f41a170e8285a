import { formatMoneyShort } from '@domain/text/format';
import type { ExistingLine, Hazard, HazardRaster, Zone } from '@domain/scenario/scenario';

// What each kind of item does, in a few words, for its card and its tooltip.

const joined = (parts: unknown[]): string => parts.filter(Boolean).join(' · ') || 'No effect';

export const zoneSummary = (zone: Zone, currency: string): string =>
  zone.forbidden
    ? 'Forbidden'
    : joined([
        zone.allowLand && 'Land may be crossed',
        zone.cableCostFactor && `Cable × ${zone.cableCostFactor}`,
        zone.cableType,
        zone.noBurial ? 'No burial' : zone.burialCostFactor !== undefined && `Burial × ${zone.burialCostFactor}`,
        zone.faultFactor !== undefined && `Faults × ${zone.faultFactor}`,
        zone.noBranchingUnits
          ? 'No units'
          : zone.branchingUnitCost !== undefined && `Unit ${formatMoneyShort(zone.branchingUnitCost, currency)}`,
      ]);

export const hazardSummary = ({ forbidden, penaltyPerKm }: Hazard, currency: string): string =>
  forbidden ? 'Forbidden' : joined([penaltyPerKm && `Risk ${formatMoneyShort(penaltyPerKm, currency)}/km`]);

export const rasterSummary = ({ weight, forbiddenAbove, faultFactorPerUnit }: HazardRaster, currency: string): string =>
  joined([
    weight && `× ${formatMoneyShort(weight, currency)}`,
    faultFactorPerUnit && 'Scales faults',
    forbiddenAbove !== undefined && `Forbidden above ${forbiddenAbove}`,
  ]);

export const lineSummary = ({ joins, crossingCost, separationDepths }: ExistingLine, currency: string): string =>
  joined([
    joins && `Joins ${joins.join(' and ')}`,
    crossingCost
      ? `${formatMoneyShort(crossingCost, currency)} to cross`
      : separationDepths && `Keep ${separationDepths} depths away`,
  ]);
