import { Colors, DxfWriter, MTextAttachmentPoint, point2d, point3d } from '@tarikjabiri/dxf';
import { shortened } from '../../domain/drawing/marks';
import { printable } from '../markup';
import type { FeatureKind, MapFeature } from './features';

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
const LEAST_TEXT_DEG = 0.0001;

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

/** DXF names no coordinate system. X and Y are longitude and latitude on WGS84, as a note in the drawing says. */
export function toDxf(name: string, features: readonly MapFeature[]): string {
  const dxf = new DxfWriter();
  for (const layer of Object.values(LAYERS)) {
    dxf.addLayer(layer.name, layer.colour);
    dxf.addLayer(`${layer.name}_NAMES`, layer.colour);
  }
  dxf.addLayer(NOTES, Colors.White);

  const points = features.flatMap((feature) => (feature.type === 'Point' ? feature.parts : []));
  const west = points.reduce((least, [lon]) => Math.min(least, lon), 180);
  const south = points.reduce((least, [, lat]) => Math.min(least, lat), 90);
  const north = points.reduce((most, [, lat]) => Math.max(most, lat), -90);
  const height = Math.max(LEAST_TEXT_DEG, (north - south) * TEXT_SHARE);
  const write = (text: string, lon: number, lat: number, layerName: string): unknown =>
    dxf.addMText(point3d(lon, lat, 0), height, dxfText(text), {
      layerName,
      attachmentPoint: MTextAttachmentPoint.BottomLeft,
    });

  for (const { type, parts, properties } of features) {
    const layerName = LAYERS[properties.kind]!.name;
    if (type === 'Point') {
      const [lon, lat, elevationM] = parts[0];
      dxf.addPoint(lon, lat, elevationM, { layerName });
      // A position's name goes below, since a node or an event may share its place.
      write(
        properties.name,
        lon + height,
        lat + (properties.kind === 'position' ? -1.5 : 0.5) * height,
        `${layerName}_NAMES`,
      );
    } else if (type === 'LineString') {
      for (const line of parts)
        dxf.addLWPolyline(
          line.map(([lon, lat]) => ({ point: point2d(lon, lat) })),
          { layerName },
        );
      const [lon, lat] = parts[0][parts[0].length >> 1];
      write(properties.name, lon + height, lat + 2 * height, `${layerName}_NAMES`);
    }
  }
  write(
    `${shortened(name, 100)}. X is longitude and Y latitude, in degrees on WGS84; Z is elevation in metres. Not for navigation.`,
    west,
    south - 10 * height,
    NOTES,
  );
  return `${dxf.stringify()}\n`;
}
