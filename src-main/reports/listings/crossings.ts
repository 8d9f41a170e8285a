import { Memo } from '../../domain/memo';
import type { Cable } from '../../domain/result/result';
import { BUILT_IN_LAYERS, type ListedCrossing } from '../../domain/route/listings';
import type { ExistingLine, Scenario } from '../../domain/scenario/scenario';
import { Track } from './track';

/** Two crossings of lines with one name, nearer each other than this, are of the same line. */
const SAME_PLACE_KM = 0.01;

/** The bill knows a crossing by its line's name, which other lines may share. */
function lineCrossedAt(track: Track, kp: number, namesakes: ExistingLine[]): ExistingLine | undefined {
  if (namesakes.length === 1) return namesakes[0];
  return namesakes.find(({ geometry }) => track.crossings(geometry).some((at) => Math.abs(at.kp - kp) < SAME_PLACE_KM));
}

function crossingsOf(cable: Cable, { existingLines = [], layers = [] }: Scenario): ListedCrossing[] {
  const track = new Track(cable);
  const billed = cable.crossings.map(({ name, kp, lon, lat, elevationM, angleDeg }): ListedCrossing => {
    const line = lineCrossedAt(
      track,
      kp,
      existingLines.filter((other) => other.name === name),
    );
    return {
      cableId: cable.id,
      layer: BUILT_IN_LAYERS.lines,
      name,
      priced: true,
      kind: line?.kind,
      kp,
      at: [lon, lat],
      depthM: -elevationM,
      angleDeg,
      attributes: line?.properties ?? {},
    };
  });
  const ofLayers = layers.flatMap(({ name: layer, features }) =>
    features
      .filter(({ geometry }) => geometry.type.endsWith('LineString'))
      .flatMap(({ name, geometry, properties: attributes = {} }) =>
        track.crossings(geometry).map(({ kp, at, elevationM, angleDeg }): ListedCrossing => {
          return { cableId: cable.id, layer, name, priced: false, kp, at, depthM: -elevationM, angleDeg, attributes };
        }),
      ),
  );
  // A line that was taken from a layer into the model is still in that layer.
  const isBilled = ({ name, kp }: ListedCrossing): boolean =>
    billed.some((other) => other.name === name && Math.abs(other.kp - kp) < SAME_PLACE_KM);
  return [...billed, ...ofLayers.filter((crossing) => !isBilled(crossing))].sort((a, b) => a.kp - b.kp);
}

const crossings = new Memo<ListedCrossing[]>();

/** The crossings in the bill with their lines' attributes, and those of the lines of layers. */
export const listCrossings = (cables: readonly Cable[], scenario: Scenario): ListedCrossing[] =>
  cables.flatMap((cable) => crossings.of(cable, [scenario], () => crossingsOf(cable, scenario)));
