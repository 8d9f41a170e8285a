// An S-57 chart. Its classes, attributes and values are codes, which are put into the words of the standard's catalogue.
import Papa from 'papaparse';
import { CHART_CLASSES, CHART_FORMAT } from '../../domain/files/chart-classes';
import { isSheet, type RawLayer } from '../vectors/raw';
import type { Gdal } from './gdal';
import { crsOfTable, featuresOf, type Reading } from './tables';

/** How the chart is stored and drawn. */
const BOOKKEEPING =
  /^(RCID|PRIM|GRUP|OBJL|RVER|AGEN|FIDN|FIDS|LNAM.*|FFPT.*|SCAM(IN|AX)|REC(DAT|IND)|PICREP|N?TXTDSC?)$/;
/** The catalogue's types of attribute whose values are one code, or several. */
const CODED = ['E', 'L'];

function catalogueOf(gdal: Gdal) {
  const rowsOf = (name: string): string[][] =>
    Papa.parse<string[]>(new TextDecoder('latin1').decode(gdal.module.FS.readFile(`/usr/share/gdal/s57${name}.csv`)))
      .data;
  return {
    classes: new Map(rowsOf('objectclasses').map(([, name, acronym]) => [acronym, name])),
    attributes: new Map(rowsOf('attributes').map(([code, name, acronym, type]) => [acronym, { code, name, type }])),
    meanings: new Map(rowsOf('expectedinput').map(([code, value, meaning]) => [`${code} ${value}`, meaning])),
  };
}

function inWords(
  properties: object,
  { attributes, meanings }: ReturnType<typeof catalogueOf>,
): Record<string, unknown> {
  const kept = Object.entries(properties).filter(([acronym, value]) => value !== null && !BOOKKEEPING.test(acronym));
  return Object.fromEntries(
    kept.map(([acronym, value]) => {
      const { code, name = acronym, type = '' } = attributes.get(acronym) ?? {};
      if (!CODED.includes(type)) return [name, value];
      return [
        name,
        [value]
          .flat()
          .map((one) => meanings.get(`${code} ${one}`) ?? one)
          .join('; '),
      ];
    }),
  );
}

/** What bears on a cable, or else the one class that is asked for, by its name or its code. */
export function readChart(reading: Reading): RawLayer[] {
  const { files, dataset, options, warnings } = reading;
  // GDAL applies updates from the first on, and stops without a word at one that is missing.
  const skipped = [...files.parts.keys()].sort().find((number, i) => Number(number) !== i);
  if (skipped) warnings.push(`Its updates from .${skipped} on were not applied, since an earlier one is missing.`);
  const catalogue = catalogueOf(dataset.gdal);
  const tables = dataset.tables().filter(({ geometryFields }) => geometryFields.length);
  return tables.map((table) => {
    const known = CHART_CLASSES.find(({ codes }) => codes.includes(table.name));
    const ownName = catalogue.classes.get(table.name) ?? table.name;
    const sheet = known?.name ?? ownName;
    const isWanted =
      options.sheet === undefined ? !!known : [sheet, table.name].some((name) => isSheet(name, options.sheet));
    const features = (isWanted ? featuresOf(reading, table) : []).map(({ geometry, properties }, i, all) => ({
      name:
        String(properties.OBJNAM ?? properties.NOBJNM ?? '') ||
        `${known?.one ?? ownName}${all.length > 1 ? ` ${i + 1}` : ''}`,
      geometry,
      properties: { Layer: sheet, ...inWords(properties, catalogue) },
    }));
    return { format: CHART_FORMAT, sheet, isPassedOver: !isWanted, features, crs: crsOfTable(table), warnings };
  });
}
