import { InputError } from '../domain/errors';
import { OUTPUT_FORMATS, type OutputFormat, type ReportSections } from '../domain/files/outputs';
import { networkFeatures, positionFeatures, roomFeatures, type MapFeature } from './geo/features';
import { toGeoJson } from './geo/geojson';
import { toGpx } from './geo/gpx';
import { toKml } from './geo/kml';
import { withAreas } from './listings/areas';
import { reportHtml } from './page/report';
import { titleOf, type ReportInput } from './report-input';
import { toCsv } from './tables/csv';
import { areasTable, crossingsTable } from './tables/listings';
import { costsTable } from './tables/network';
import { routeListTable } from './tables/route-list';
import { toWorkbook } from './tables/workbook';

export type { ReportInput };

function roomOf({ roomToMove, result }: ReportInput): MapFeature[] {
  if (!roomToMove) throw new InputError('There is no room to move to export. Work it out for this result first.');
  return roomFeatures(roomToMove, result.currency);
}

const withPositions = ({ result, documents }: ReportInput): MapFeature[] => [
  ...networkFeatures(result),
  ...positionFeatures(documents),
];

async function drawingOf(input: ReportInput): Promise<string> {
  const { toDxf } = await import('./geo/dxf');
  if (input.dxfCrs === undefined) return toDxf(titleOf(input), withPositions(input));
  const { features, system } = await (await import('./geo/in-metres')).inMetres(withPositions(input), input.dxfCrs);
  return toDxf(titleOf(input), features, system);
}

const WRITERS: Record<OutputFormat, (input: ReportInput) => string | Promise<string | Uint8Array>> = {
  result: ({ result, planning }) => `${JSON.stringify(withAreas(result, planning.scenario))}\n`,
  report: reportHtml,
  costs: ({ result }) => toCsv(costsTable(result), result.currency),
  routeListCsv: ({ result, documents }) => toCsv(routeListTable(documents), result.currency),
  routeListXlsx: toWorkbook,
  areasCsv: ({ result, documents }) => toCsv(areasTable(documents), result.currency),
  crossingsCsv: ({ result, documents }) => toCsv(crossingsTable(documents), result.currency),
  networkGeoJson: (input) => toGeoJson(titleOf(input), networkFeatures(input.result)),
  networkKml: (input) => toKml(titleOf(input), networkFeatures(input.result)),
  networkGeoPackage: async (input) =>
    (await import('./geo/geopackage')).toGeoPackage(titleOf(input), withPositions(input)),
  networkDxf: drawingOf,
  networkGpx: (input) => toGpx(titleOf(input), input.documents),
  roomGeoJson: (input) => toGeoJson(`${titleOf(input)}: room to move`, roomOf(input)),
  roomKml: (input) => toKml(`${titleOf(input)}: room to move`, roomOf(input)),
};

/** The formats that can be written when these sections are at hand. */
export const outputFormatsFor = (sections: ReportSections): OutputFormat[] =>
  (Object.keys(WRITERS) as OutputFormat[]).filter((format) => {
    const about = OUTPUT_FORMATS[format];
    return !('needs' in about) || sections[about.needs] !== undefined;
  });

/** The content of one file. Text is to be saved as UTF-8. */
export const renderOutput = async (format: OutputFormat, input: ReportInput): Promise<string | Uint8Array> =>
  WRITERS[format](input);
