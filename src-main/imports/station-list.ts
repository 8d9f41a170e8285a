import { countOf } from '../domain/text/format';
import { partsOf } from '../domain/geo/geometry';
import type { StationListOptions, StationListPreview } from '../domain/files/import-previews';
import { isTabular, sourceFrom, warningsOf, type Source } from './source';
import { readStationTable } from './stations/station-table';
import { coordinateRoleOf, wordsOf } from './tables/header';
import { chooseTable, describeTable, sheetWarnings } from './tables/sheets';
import { toRows, type Cell, type Table } from './tables/table';
import { readShapes, type Shapes } from './vectors/shapes';

/** Points become rows, and their properties columns, so that they are read as any other list is. */
function pointTable({ format, features }: Shapes): Table {
  const points = features.flatMap(({ geometry, properties }) =>
    geometry.type.endsWith('Point') ? partsOf(geometry).map(([at]) => ({ at, properties })) : [],
  );
  // Some programs write "Name" on one feature and "name" on the next.
  const keyOf = (title: string): string => wordsOf(title).join(' ') || title;
  const titles = new Map(
    points.flatMap(({ properties }) => Object.keys(properties).map((title) => [keyOf(title), title])),
  );
  for (const [key, title] of titles) if (coordinateRoleOf(title)) titles.delete(key);
  const records = points.map(({ at: [lon, lat], properties }): Cell[] => {
    const values = new Map(
      Object.entries(properties).map(([title, value]) => [
        keyOf(title),
        typeof value === 'boolean' ? String(value) : value,
      ]),
    );
    return [...[...titles.keys()].map((key) => values.get(key) ?? ''), lat, lon];
  });
  const header = [...titles.values(), 'Latitude', 'Longitude'];
  return { format, rows: toRows([header, ...records], (index) => (index ? `Point ${index}` : 'Properties')) };
}

export async function stationListOf(source: Source, options: StationListOptions = {}): Promise<StationListPreview> {
  const notes = warningsOf(source);
  if (isTabular(source)) {
    const chosen = await chooseTable(source, options.sheet);
    const preview = await readStationTable(chosen.table, source.name, options);
    notes.push(...sheetWarnings([chosen.table], chosen.passedOver));
    return { ...preview, ...describeTable(source, chosen), warnings: [...notes, ...preview.warnings] };
  }
  const shapes = await readShapes(source, options);
  const others = shapes.features.filter(({ geometry }) => !geometry.type.endsWith('Point')).length;
  if (others) notes.push(`Only points are stations. Left out: ${countOf(others, 'line or area', 'lines or areas')}.`);
  const preview = await readStationTable(pointTable(shapes), source.name, { ...options, crs: undefined });
  return {
    ...preview,
    ...(shapes.datumShift && { datumShift: shapes.datumShift }),
    warnings: [...notes, ...shapes.warnings, ...preview.warnings],
  };
}

/**
 * Reads CSV, xlsx, pasted cells or the points of any layer.
 * A file that cannot be opened is an `InputError`; faults in its rows are the preview's `problems`.
 */
export async function readStationList(
  from: { path: string } | { text: string },
  options: StationListOptions = {},
): Promise<StationListPreview> {
  return stationListOf(await sourceFrom(from, options.encoding), options);
}
