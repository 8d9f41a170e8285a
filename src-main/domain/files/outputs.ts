import type { StudyOutputs } from '../studies';
import type { Result } from '../result/result';

/** Every file that can be exported. `reports/outputs.ts` writes them. */
export const OUTPUT_FORMATS = {
  result: { fileName: 'result.json', label: 'Result (JSON)' },
  report: { fileName: 'report.html', label: 'Report (HTML)' },
  costs: { fileName: 'costs.csv', label: 'Bill of costs (CSV)' },
  routeListCsv: { fileName: 'route-list.csv', label: 'Route position list (CSV)' },
  routeListXlsx: { fileName: 'route-list.xlsx', label: 'Route position list and bills (Excel)' },
  networkGeoJson: { fileName: 'network.geojson', label: 'Network (GeoJSON)' },
  networkKml: { fileName: 'network.kml', label: 'Network (KML)' },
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

export interface ReportOptions {
  /** Absent: the page takes whatever paper it is printed on. */
  paper?: PaperSize;
  /** Appends every route position list, which can run to many pages. Default false. */
  routeLists?: boolean;
}
