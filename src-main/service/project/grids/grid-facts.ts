import type { PyramidInfo } from '../../../bathymetry/pyramid';
import { kmPerDegreeLat } from '../../../domain/geo/geodesy';
import { sampleBounds } from '../../../domain/geo/grid';
import type { GridFacts } from '../../api';

export function factsOf(grid: PyramidInfo): GridFacts {
  const { name, format, datumShift, credit, columns, rows, stepLat, min, max, warnings } = grid;
  const bounds = sampleBounds(grid);
  const cellKm = stepLat * kmPerDegreeLat((bounds[1] + bounds[3]) / 2);
  const range = min <= max ? { min, max } : { min: null, max: null };
  return { name, format, ...(datumShift && { datumShift }), credit, bounds, columns, rows, cellKm, ...range, warnings };
}
