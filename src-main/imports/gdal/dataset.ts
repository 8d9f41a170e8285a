// A file that GDAL has opened, as `ogrinfo` and `ogr2ogr` see it.
import type { Gdal } from './gdal';

const AS_VECTORS = 4;

export interface TableInfo {
  name: string;
  fidColumnName?: string;
  geometryFields: { name: string; coordinateSystem?: { wkt: string; projjson?: { id?: SystemId } } | null }[];
}

interface SystemId {
  authority: string;
  code: number | string;
}

export const sqlName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const sqlText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export class Dataset {
  private constructor(
    readonly gdal: Gdal,
    private readonly handle: number,
  ) {}

  /** Read-only, and with no other driver than the one named. Nothing where that driver cannot open it. */
  static open(gdal: Gdal, path: string, driver: string, options: string[] = []): Dataset | undefined {
    const handle = gdal.call('GDALOpenEx', path, AS_VECTORS, [driver], options, 0);
    return handle ? new Dataset(gdal, handle) : undefined;
  }

  /** Reads no features. */
  tables(): TableInfo[] {
    return this.info('-so', '-nocount', '-noextent').layers ?? [];
  }

  /** No rows where the query fails. */
  query<Row>(sql: string): Row[] {
    const features: { properties: Row }[] =
      this.info('-features', '-dialect', 'SQLite', '-sql', sql).layers?.[0]?.features ?? [];
    return features.map(({ properties }) => properties);
  }

  /** A table as GDAL would write it. Some drivers tell their coordinate system only so. */
  asWritten(table: string): TableInfo | undefined {
    const copy = this.translate(table, '', ['-f', 'Memory', '-limit', '0']);
    const [info] = copy?.tables() ?? [];
    copy?.close();
    return info;
  }

  /** The bytes of a GeoJSON file, or nothing where GDAL gave up. */
  toGeoJson(table: string, flags: string[]): Uint8Array | undefined {
    return this.gdal.withFiles([], (folder) => {
      const path = `${folder}/table.geojson`;
      const copy = this.translate(table, path, ['-f', 'GeoJSON', ...flags]);
      copy?.close();
      return copy && this.gdal.module.FS.readFile(path);
    });
  }

  close(): void {
    this.gdal.call('GDALClose', this.handle);
  }

  private translate(table: string, path: string, flags: string[]): Dataset | undefined {
    const { gdal } = this;
    // A name that began with a dash would be taken for a flag.
    const which = table.startsWith('-') ? ['-sql', `SELECT * FROM ${sqlName(table)}`] : [table];
    const options = gdal.call('GDALVectorTranslateOptionsNew', [...flags, ...which], 0);
    let copy = 0;
    gdal.withPointer(
      this.handle,
      (sources) => (copy = gdal.call('GDALVectorTranslate', path, 0, 1, sources, options, 0)),
    );
    gdal.call('GDALVectorTranslateOptionsFree', options);
    return copy ? new Dataset(gdal, copy) : undefined;
  }

  private info(...flags: string[]) {
    const options = this.gdal.call('GDALVectorInfoOptionsNew', ['-json', '-nomd', ...flags], 0);
    const text = this.gdal.takeText(this.gdal.call('GDALVectorInfo', this.handle, options));
    this.gdal.call('GDALVectorInfoOptionsFree', options);
    return JSON.parse(text || '{}');
  }
}
