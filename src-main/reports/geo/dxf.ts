import { Colors, DxfWriter, MTextAttachmentPoint, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { shortened } from '../../domain/drawing/marks';
import { dxfNote } from '../../domain/files/dxf-note';
import { printable } from '../markup';
import type { FeatureKind, MapFeature } from './features';
import type { Drawing } from './in-metres';

const LAYERS: Partial<Record<FeatureKind, { name: string; colour: number }>> = {
  segment: { name: 'SEGMENTS', colour: Colors.Red },
  station: { name: 'STATIONS', colour: Colors.White },
  branchingUnit: { name: 'BRANCHING_UNITS', colour: Colors.Yellow },
  repeater: { name: 'REPEATERS', colour: Colors.Cyan },
  crossing: { name: 'CROSSINGS', colour: Colors.Magenta },
  position: { name: 'POSITIONS', colour: Colors.Green },
};
/** With every character written by its code, a text still fits the longest line that a DXF may have. */
const LONGEST_TEXT = 280;
const NOTES = 'NOTES';
/** The height of lettering, as a share of the drawing's. */
const TEXT_SHARE = 1 / 400;
const LEAST_TEXT = { degrees: 0.0001, metres: 10 };

/**
 * A line break would end the value, "^" starts a control character and "%%" a symbol. Readers disagree on a file's
 * encoding, so all but plain ASCII is written by its code, as are the marks of formatting. GDAL decodes those in MTEXT only.
 */
const dxfText = (text: string): string =>
  shortened(printable(text), LONGEST_TEXT)
    .replace(/\s+/g, ' ')
    .replaceAll('^', '^ ')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replace(/[^ -~]|[\\{}]/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

/** In the metres of a `system`, and else in degrees. A note in the drawing says which. */
export function toDxf(name: string, features: readonly MapFeature[], system?: Drawing['system']): string {
  const dxf = new DxfWriter();
  if (system) dxf.setUnits(Units.Meters);
  for (const layer of Object.values(LAYERS)) {
    dxf.addLayer(layer.name, layer.colour);
    dxf.addLayer(`${layer.name}_NAMES`, layer.colour);
  }
  dxf.addLayer(NOTES, Colors.White);

  const points = features.flatMap((feature) => (feature.type === 'Point' ? feature.parts : []));
  const west = points.reduce((least, [x]) => Math.min(least, x), Infinity);
  const south = points.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const north = points.reduce((most, [, y]) => Math.max(most, y), -Infinity);
  const height = Math.max(system ? LEAST_TEXT.metres : LEAST_TEXT.degrees, (north - south) * TEXT_SHARE);
  const write = (text: string, x: number, y: number, layerName: string): unknown =>
    dxf.addMText(point3d(x, y, 0), height, dxfText(text), {
      layerName,
      attachmentPoint: MTextAttachmentPoint.BottomLeft,
    });

  for (const { type, parts, properties } of features) {
    const layerName = LAYERS[properties.kind]!.name;
    if (type === 'Point') {
      const [x, y, elevationM] = parts[0];
      dxf.addPoint(x, y, elevationM, { layerName });
      // A position's name goes below, since a node or an event may share its place.
      write(
        properties.name,
        x + height,
        y + (properties.kind === 'position' ? -1.5 : 0.5) * height,
        `${layerName}_NAMES`,
      );
    } else if (type === 'LineString') {
      for (const line of parts)
        dxf.addLWPolyline(
          line.map(([x, y]) => ({ point: point2d(x, y) })),
          { layerName },
        );
      const [x, y] = parts[0][parts[0].length >> 1];
      write(properties.name, x + height, y + 2 * height, `${layerName}_NAMES`);
    }
  }
  write(
    `${shortened(name, 100)}. ${dxfNote(system && { ...system, name: shortened(system.name, 80) })} Not for navigation.`,
    west,
    south - 10 * height,
    NOTES,
  );
  if (system) write(system.caveats, west, south - 12 * height, NOTES);
  return `${dxf.stringify()}\n`;
}
