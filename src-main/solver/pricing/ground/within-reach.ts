// A user may load all the world's cables for one strait. Those that cannot bear on any route are dropped before a search.
import { boxAround, normaliseBounds, shiftsInto, type Bounds } from '../../../domain/geo/geodesy';
import { partsOf, unwrapLine, type Geometry } from '../../../domain/geo/geometry';
import { sampleBounds } from '../../../domain/geo/grid';
import type { Planning } from '../../../domain/jobs';
import { Memo } from '../../../domain/memo';
import { enforcedLimitsOf } from '../../../domain/scenario/check-limits';
import { DEEPEST_SEA_KM } from './feature-index';
import { boundsOfLine } from './outlines';

/** For the rim of a tile, and for a buffer that is measured at another latitude's scale. */
const MARGIN_KM = 25;
const BUFFER_RATIO = 1.5;

const knownBounds = new Memo<Bounds[]>();

const boundsOfParts = (geometry: Geometry): Bounds[] =>
  knownBounds.of(geometry, [], () => partsOf(geometry).map((part) => boundsOfLine(unwrapLine(part, 0))));

/** Without the hazards and existing lines that lie clear of the planning area or, if none is set, of the data. Lines that join regions stay. */
export function withinReach(planning: Planning): Planning {
  const { scenario, bathymetry } = planning;
  const { grid, hazards, existingLines } = scenario;
  const areas = grid?.bounds ? [normaliseBounds(grid.bounds)] : bathymetry.map(sampleBounds);
  const limitDepths = enforcedLimitsOf(scenario)?.minSeparationDepths ?? 0;
  const reaches = (geometry: Geometry, bufferKm: number): boolean =>
    areas.some((area) => {
      const wider = boxAround(area, area.slice(2), MARGIN_KM + BUFFER_RATIO * bufferKm);
      return boundsOfParts(geometry).some((part) => shiftsInto(wider, part).length > 0);
    });
  return {
    ...planning,
    wholeScenario: scenario,
    scenario: {
      ...scenario,
      hazards: hazards?.filter(({ geometry, bufferKm = 0 }) => reaches(geometry, bufferKm)),
      existingLines: existingLines?.filter(
        ({ geometry, separationDepths = 0, joins }) =>
          joins || reaches(geometry, Math.max(separationDepths, limitDepths) * DEEPEST_SEA_KM),
      ),
    },
  };
}
