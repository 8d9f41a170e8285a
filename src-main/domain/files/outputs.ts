import type { StudyOutputs } from '../studies';
import type { Result } from '../result/result';

/** Every file that can be exported. `reports/outputs.ts` writes them. */
export const OUTPUT_FORMATS = {
  result: { fileName: 'result.json', label: 'Result (JSON)' },
  report: { fileName: 'report.html', label: 'Report (HTML)' },
  costs: { fileName: 'costs.csv', label: 'Bill of costs (CSV)' },
  routeListCsv: { fileName: 'route-list.csv', label: 'Route position list (CSV)' },
  routeListXlsx: { fileName: 'route-list.xlsx', label: 'Route position list and bills (Excel)' },
  areasCsv: { fileName: 'area-listing.csv', label: 'Area listing (CSV)' },
  crossingsCsv: { fileName: 'crossing-table.csv', label: 'Crossing table (CSV)' },
  networkGeoJson: { fileName: 'network.geojson', label: 'Network (GeoJSON)' },
  networkKml: { fileName: 'network.kml', label: 'Network (KML)' },
  networkGeoPackage: { fileName: 'network.gpkg', label: 'Network and positions (GeoPackage)' },
  networkDxf: { fileName: 'network.dxf', label: 'Network and positions (DXF)' },
  networkGpx: { fileName: 'network.gpx', label: 'Positions and legs (GPX)' },
  roomGeoJson: { fileName: 'room-to-move.geojson', label: 'Room to move (GeoJSON)', needs: 'roomToMove' },
  roomKml: { fileName: 'room-to-move.kml', label: 'Room to move (KML)', needs: 'roomToMove' },
} as const satisfies Record<string, { fileName: string; label: string; needs?: keyof ReportSections }>;

export type OutputFormat = keyof typeof OUTPUT_FORMATS;

export const PAPER_SIZES = ['A4', 'Letter'] as const;
export type PaperSize = (typeof PAPER_SIZES)[number];

/** Each one that is present adds a section to the report. Alternatives, pins and extensions come with the result. */
export interface ReportSections extends StudyOutputs {
  /** Another result to set beside this one. Beside a given route, that is the optimum. */
  comparison?: { name: string; result: Result };
}

/** One to so many: the scales that are offered for route charts. */
export const CHART_SCALES = [10_000, 25_000, 50_000, 100_000, 250_000, 500_000, 1e6, 2e6, 5e6, 10e6, 20e6];

/** The parts of a report that can run to many pages. Each is left out by default. */
export interface ReportParts {
  /** Appends every route position list. */
  routeLists?: boolean;
  routeCharts?: boolean;
  /** One to so many. Absent: the closest scale at which the route takes few sheets. */
  chartScale?: number;
}

/** Stands for the UTM zone of the middle of the network, on WGS84. */
export const UTM_OF_ROUTE = 'utm';

export interface ReportOptions extends ReportParts {
  /** The projection of the DXF, which is then in metres. Absent: degrees on WGS84. */
  dxfCrs?: string;
  /** Absent: the page takes whatever paper it is printed on. */
  paper?: PaperSize;
}
