import type { Scenario } from './scenario';

const withoutProperties = <Shape extends { properties?: unknown }>(shapes: Shape[]) =>
  shapes.map(({ properties, ...shape }) => shape);

/**
 * The scenario less what is only shown and reported: its layers, its title block, its crossing table's columns and the
 * attributes of its stations and shapes. The other fields keep their order, so that a scenario with none of these has the digests that it always had.
 */
export function withoutAnnotations({ layers, titleBlock, crossingTable, ...scenario }: Scenario): Scenario {
  const { regions, zones, hazards, existingLines } = scenario;
  return {
    ...scenario,
    regions: regions.map((region) =>
      region.stations ? { ...region, stations: withoutProperties(region.stations) } : region,
    ),
    ...(zones && { zones: withoutProperties(zones) }),
    ...(hazards && { hazards: withoutProperties(hazards) }),
    ...(existingLines && { existingLines: withoutProperties(existingLines) }),
  };
}
