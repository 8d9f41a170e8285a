import { apart, box, line, PER_KM, randomFrom, seabed, station } from './plane';

/** Rolling seabed with islands, zones, a crossing, priced candidates, armour, burial, repeaters and risk, different for each seed. */
export function randomWorld(seed, regionCount) {
  const random = randomFrom(seed);
  const between = (low, high) => low + random() * (high - low);
  const anywhere = () => [between(-44, 44), between(-44, 44)];
  const islands = Array.from({ length: 4 }, () => ({ centre: anywhere(), radius: between(3, 9) }));
  const [waveX, waveY] = [between(0.1, 0.4), between(0.1, 0.4)];
  const elevationAt = (x, y) =>
    Math.max(
      -1500 + 500 * Math.sin(waveX * x + seed) * Math.cos(waveY * y),
      ...islands.map(({ centre, radius }) => 250 * (radius - apart([x, y], centre))),
    );
  const patch = (size) => {
    const centre = anywhere();
    return { centre, geometry: box(centre[0] - size, centre[1] - size / 2, centre[0] + size, centre[1] + size / 2) };
  };
  const reserve = patch(between(3, 8));
  const site = (name, highestM = 400) => {
    const at = anywhere();
    return elevationAt(...at) < highestM && apart(at, reserve.centre) > 10
      ? station(name, at, Math.round(between(0, 12)) * PER_KM)
      : site(name, highestM);
  };
  const scenario = {
    grid: { cellKm: 1 },
    branchingUnits: {
      cost: between(0, 2.5) ** 2 * PER_KM,
      maxBranches: random() < 0.3 ? 4 : 3,
      extraBranchCost: between(0, 1) * PER_KM,
      minDepthM: seed % 3 ? undefined : 1400,
    },
    maxCablesPerStation: [undefined, undefined, 1, 2][Math.floor(random() * 4)],
    regions: Array.from({ length: regionCount }, (_, r) => ({
      name: `R${r}`,
      stations: Array.from({ length: random() < 0.4 ? 2 : 1 }, (_, s) => site(`S${r}.${s}`)),
    })),
    zones: [
      { name: 'Reserve', geometry: reserve.geometry, forbidden: true },
      { name: 'Rock', geometry: patch(between(8, 20)).geometry, cableCostFactor: between(0.7, 2.5) },
      { name: 'Dear', geometry: patch(between(8, 20)).geometry, branchingUnitCost: between(0, 10) * PER_KM },
      { name: 'No units', geometry: patch(between(5, 15)).geometry, noBranchingUnits: true },
    ],
    existingLines: [
      { name: 'Old cable', geometry: line(anywhere(), anywhere()), crossingCost: between(0, 4) * PER_KM },
    ],
  };
  const engineering = {
    cable: {
      costPerKm: PER_KM,
      slackPercent: between(0, 3),
      types: [
        { name: 'Double armour', maxDepthM: 300, costPerKm: between(1.5, 3) * PER_KM },
        { name: 'Single armour', maxDepthM: between(1000, 1400), costPerKm: between(1.1, 1.5) * PER_KM },
      ],
      burial: { maxDepthM: between(500, 1100), costPerKm: between(0, 0.6) * PER_KM, slackPercent: 0.5 },
    },
    repeaters: { spacingKm: between(15, 35), cost: between(0.5, 3) * PER_KM, minSpanKm: between(20, 60) },
    terrain: { slopePenalty: { fromDeg: between(4, 12), perKmPerDeg: between(0, 0.08) * PER_KM } },
    hazards: [{ name: 'Fishing', geometry: patch(between(6, 15)).geometry, penaltyPerKm: between(0, 1.5) * PER_KM }],
  };
  return { scenario: { ...scenario, ...engineering }, bathymetry: seabed(elevationAt, 1), site };
}
