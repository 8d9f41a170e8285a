import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutArea, cutLine } from '../../../src-main/reports/geo/antimeridian';
import { box } from './fixtures';

const areaOf = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0) / 2;
const areasOf = (area) => cutArea(area).map((polygon) => polygon.map(areaOf));

describe('cutting a line at the antimeridian', () => {
  it('ends one part at 180 and starts the next at -180, at the same latitude and elevation', () => {
    expect(
      cutLine([
        [179, 0, -100],
        [-177, 4, -500],
        [179, 8, -100],
      ]),
    ).toEqual([
      [
        [179, 0, -100],
        [180, 1, -200],
      ],
      [
        [-180, 1, -200],
        [-177, 4, -500],
        [-180, 7, -200],
      ],
      [
        [180, 7, -200],
        [179, 8, -100],
      ],
    ]);
  });

  it('leaves no empty part where a line only touches, starts on or follows it', () => {
    expect(
      cutLine([
        [179, 0],
        [-180, 1],
        [180, 2],
        [179, 3],
      ]),
    ).toEqual([
      [
        [179, 0],
        [180, 1],
        [180, 2],
        [179, 3],
      ],
    ]);
    expect(
      cutLine([
        [180, 0],
        [-179, 1],
      ]),
    ).toEqual([
      [
        [-180, 0],
        [-179, 1],
      ],
    ]);
  });

  it('leaves a line across Greenwich whole', () => {
    expect(
      cutLine([
        [-1, 0],
        [1, 0],
      ]),
    ).toEqual([
      [
        [-1, 0],
        [1, 0],
      ],
    ]);
  });
});

describe('cutting an area at the antimeridian', () => {
  const withHole = (hole) => ({
    type: 'Polygon',
    coordinates: [...box(178, 0, -177, 4).coordinates, ...hole.coordinates],
  });

  it('winds outer rings anticlockwise and holes clockwise, and gives a hole to its own side', () => {
    expect(areasOf(withHole(box(-179, 1, -178, 2)))).toEqual([[8], [12, -1]]);
  });

  it('turns a hole that is cut into a notch in each side', () => {
    expect(areasOf(withHole(box(179, 1, -178, 2)))).toEqual([[7], [10]]);
  });

  it('makes two polygons of two arms that reach across', () => {
    const ring = [
      [178, 0],
      [182, 0],
      [182, 1],
      [179, 1],
      [179, 2],
      [181, 2],
      [181, 3],
      [178, 3],
      [178, 0],
    ];
    expect(
      areasOf({ type: 'Polygon', coordinates: [ring.reverse()] })
        .flat()
        .sort(),
    ).toEqual([1, 2, 5]);
  });

  it('keeps the area of any star, within -180..180', () => {
    const radii = fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 8, maxLength: 40 });
    const keepsArea = (rays, centre) => {
      const ring = [...rays, rays[0]].map((radius, i) => {
        const angle = (2 * Math.PI * (i % rays.length)) / rays.length;
        return [centre + radius * Math.cos(angle), radius * Math.sin(angle)];
      });
      const rings = cutArea({ type: 'Polygon', coordinates: [ring] }).flat();
      expect(rings.reduce((sum, part) => sum + areaOf(part), 0)).toBeCloseTo(areaOf(ring), 6);
      expect(rings.flat().every(([lon]) => Math.abs(lon) <= 180)).toBe(true);
    };
    fc.assert(fc.property(radii, fc.integer({ min: 174, max: 186 }), keepsArea), { seed: 5, numRuns: 300 });
  });
});
