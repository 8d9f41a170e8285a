/** Between a file's own coordinates and WGS84. Each gives NaN where it has no answer. */
export interface Projection {
  toLonLat(x: number, y: number): [lon: number, lat: number];
  fromLonLat(lon: number, lat: number): [x: number, y: number];
  name: string;
  /** Such as "EPSG:32631", where it has one. */
  code?: string;
  /** Its coordinates are angles. */
  isGeographic: boolean;
  metresPerUnit: number;
  /** How the places so far were brought from its datum to WGS84. The shift depends on where they lie. */
  shifts(): DatumShifts;
}

export interface DatumShifts {
  /** Which were used, and how accurate they are. Absent where none was. */
  used?: string;
  /** Each goes on from the name of what was shifted: "is on an unknown datum…". */
  warnings: string[];
}
