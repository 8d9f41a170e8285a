import { describe, expect, it } from 'vitest';
import { loadBathymetry } from '../../../src-main/bathymetry/load-layer';
import { openRelief } from '../../../src-main/bathymetry/world-relief';
import { planningOf, run } from './support/plane';

async function problemsOf(places, more = {}) {
  const regions = places.map(([lon, lat], i) => ({ name: `R${i}`, stations: [{ name: `S${i}`, lon, lat, cost: 0 }] }));
  const scenario = { regions, ...more };
  const bathymetry = await loadBathymetry([await openRelief('builtin:world')], scenario);
  return run({ kind: 'preflight' }, planningOf(scenario, bathymetry)).problems;
}

describe('a station far inland', () => {
  it('is offered the nearest shore and a lead that is long enough, where no slip explains it', async () => {
    const hillsboroAndEureka = [
      [-122.99, 45.52],
      [-124.16, 40.8],
    ];
    const [{ message, remedies }] = await problemsOf(hillsboroAndEureka);
    expect(message).toMatch(
      /inland.*nearest shore, at longitude -123\.\d+, latitude 4[56].*longest lead \(maxLeadKm\)/,
    );
    expect(message).not.toMatch(/typing|sign/);
    expect(await problemsOf(hillsboroAndEureka, { maxLeadKm: remedies[0].km })).toEqual([]);
  });

  it('is told of a slip that puts it on a shore near the others', async () => {
    const brestWithoutItsSign = [4.48, 48.39];
    const [{ message, remedies }] = await problemsOf([brestWithoutItsSign, [-5.53, 50.11]]);
    expect(message).toMatch(/typing error: with the other sign on its longitude/);
    expect(remedies[0]).toMatchObject({ kind: 'moveStation', to: [-4.48, 48.39] });
  });

  it('is not told of a shore that lies further from the others', async () => {
    const [{ message }] = await problemsOf([
      [4.48, 48.39],
      [4.3, 52.1],
    ]);
    expect(message).not.toMatch(/typing/);
  });
});

it('does not call a station on the Caspian inland, but says where to cross to the Black Sea', async () => {
  const bakuAndBatumi = [
    [49.89, 40.38],
    [41.64, 41.64],
  ];
  const problems = await problemsOf(bakuAndBatumi);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/cut off.*A land crossing would join/),
  ]);
});
