import { describe, expect, it } from 'vitest';
import { baseMap } from '../../../src-main/atlas/base-map';
import { territorialSeas } from '../../../src-main/atlas/territorial-seas';
import { ringsContain } from '../../../src-main/solver/pricing/ground/plane-geometry';

const namesOf = (list) => list.map(({ name }) => name);

describe('the base map', () => {
  it('names more from closer in, and shows territorial seas only then', () => {
    const [far, near] = [0.04, 0.003].map((pixelDeg) => baseMap([3, 41, 9, 45], pixelDeg));
    expect(namesOf(far.towns)).toContain('Marseille');
    expect(namesOf(far.towns)).not.toContain('Toulon');
    expect(namesOf(near.towns)).toContain('Toulon');
    expect([far.seaLimits.length, near.seaLimits.length > 0, near.borders.length > 0]).toEqual([0, true, true]);
  });

  it('follows a view across the antimeridian and round the world', () => {
    const { towns, countries } = baseMap([530, -25, 552, -10], 0.01);
    expect(towns.find(({ name }) => name === 'Suva').at[0]).toBeCloseTo(538.4, 0);
    expect(towns.find(({ name }) => name === 'Apia').at[0]).toBeCloseTo(548.2, 0);
    expect(namesOf(countries)).toContain('Fiji');
  });
});

describe('territorial seas', () => {
  const holding = (lon, lat) =>
    namesOf(
      territorialSeas([lon, lat, lon, lat]).filter(({ geometry }) =>
        geometry.coordinates.some((rings) => ringsContain(rings, lon, lat)),
      ),
    );

  it('hold a place near the shore, and none on the high seas', () => {
    expect(holding(5.2, 43.15)).toEqual(['France']);
    expect(holding(-5.6, 35.88)).toEqual(['Morocco']);
    expect(holding(5.2, 42)).toEqual([]);
  });

  it('are found on both sides of the antimeridian', () =>
    expect(namesOf(territorialSeas([177, -22, 186, -15]))).toEqual(expect.arrayContaining(['Fiji', 'Tonga'])));
});
