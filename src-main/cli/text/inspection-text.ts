import { describeDistances, describeLength } from '../../domain/files/distance-wording';
import { countOf, formatBytes, formatKm, formatNumber } from '../../domain/text/format';
import { kmPerDegreeLat, kmPerDegreeLon, type LonLat } from '../../domain/geo/geodesy';
import type { LayerPreview, ListPreview, RoutePreview, StationListPreview } from '../../domain/files/import-previews';
import type { Inspection } from '../../service/files/inspect';
import { boundsText, percentText, placeText } from './figures';
import { lines, paragraphs, table } from './table';

const MOST_FEATURES_LISTED = 30;

function gridText(file: string, grid: Extract<Inspection, { min: unknown }>, at: LonLat[]): string {
  const { format, columns, rows, bounds, stepLon, stepLat, min, max, missingShare, credit, samples, resampled } = grid;
  const lat = (bounds[1] + bounds[3]) / 2;
  const value = (sample: number | null): string =>
    sample === null ? 'no data' : grid.kind === 'raster' ? String(sample) : `${formatNumber(sample, 1)} m`;
  const spacing = [stepLon * kmPerDegreeLon(lat), stepLat * kmPerDegreeLat(lat)].map((km) => formatNumber(km * 1000));
  return lines(
    `${file}: ${format}`,
    table('ll', [
      ['Size', `${formatNumber(columns)} columns x ${formatNumber(rows)} rows`],
      ['Covers', boundsText(bounds)],
      ['Spacing', `${spacing.join(' m x ')} m${resampled ? ', once resampled' : ''}`],
      [grid.kind === 'raster' ? 'Values' : 'Elevation', min === null ? 'no data' : `${value(min)} to ${value(max)}`],
      missingShare > 0 && ['No data', `${percentText(missingShare)} of the cells`],
      !!grid.datumShift && ['Datum shift', grid.datumShift],
      ['Credit', credit],
      ...at.map((place, i) => [`At ${place.join(',')}`, value(samples[i])]),
    ]),
  );
}

function columnsText({ columns }: ListPreview): string | false {
  const readings = columns.map(({ header, readAs, samples }) => {
    const sample = samples.find(({ text }) => text);
    const changed = sample && sample.value !== null && String(sample.value) !== sample.text;
    return [header, readAs, `${sample?.text.slice(0, 40) ?? ''}${changed ? ` -> ${sample.value}` : ''}`];
  });
  return columns.length > 0 && table('lll', [['Column', 'Read as', 'First value'], ...readings]);
}

const formatText = ({ format, sheet, datumShift }: ListPreview): string =>
  `${format}${sheet ? `, sheet "${sheet}"` : ''}${datumShift ? `\nDatum shift: ${datumShift}` : ''}`;

function stationsText(file: string, preview: StationListPreview): string {
  const { regions } = preview;
  const stations = regions.flatMap(({ name: region, stations = [] }) =>
    stations.map(({ name, lon, lat, cost }, i) => [i ? '' : region, name, placeText(lon, lat), formatNumber(cost)]),
  );
  return paragraphs(
    `${file}: station list. ${formatText(preview)}`,
    columnsText(preview),
    stations.length > 0 &&
      lines(`${countOf(regions.length, 'region')}, ${countOf(stations.length, 'station')}`, table('lllr', stations)),
  );
}

function layerText(file: string, preview: LayerPreview): string {
  const { features, rows, distances } = preview;
  const rest = features.length - MOST_FEATURES_LISTED;
  const listed = features.slice(0, MOST_FEATURES_LISTED).map(({ name, geometry }) => [name, geometry.type]);
  return paragraphs(
    `${file}: layer of ${countOf(features.length, 'feature')}. ${formatText(preview)}`,
    !preview.sheet && (preview.sheets?.length ?? 0) > 1 && `--sheet reads one of: ${preview.sheets!.join('; ')}`,
    columnsText(preview),
    features.length > 0 && lines(table('ll', listed), rest > 0 && `  and ${formatNumber(rest)} more`),
    features.length > 0 && rows === 'line' && describeDistances(distances),
  );
}

function routeText(file: string, route: RoutePreview): string {
  const rows = route.lines.map(({ name, points, positions }, i) => [
    name ?? `Line ${i + 1}`,
    describeLength({ points, positions }),
    `${placeText(...points[0])} to ${placeText(...points.at(-1)!)}`,
  ]);
  return paragraphs(
    `${file}: route of ${countOf(rows.length, 'line')}. ${formatText(route)}`,
    columnsText(route),
    rows.length > 0 && table('lrl', rows),
    rows.length > 0 && route.columns.length > 0 && describeDistances(route.distances),
  );
}

function scenarioText(file: string, seen: Extract<Inspection, { kind: 'scenario' }>): string {
  const { name, scenario, scenarios, results, grid, problems } = seen;
  const candidates = scenario.regions.flatMap(({ stations = [] }) => stations).length;
  const coasts = scenario.regions.filter(({ coast }) => coast).length;
  return lines(
    `${file}: scenario "${name}"${problems.length ? '' : ', ready to solve'}`,
    table('ll', [
      [
        'Regions',
        `${scenario.regions.length}, with ${countOf(candidates, 'candidate')}${coasts ? ` and ${countOf(coasts, 'coast')}` : ''}`,
      ],
      scenario.protection && ['Protected', scenario.protection.regions?.join(', ') ?? 'Every region'],
      grid && ['Covers', boundsText(grid.bounds)],
      grid && ['Grid', `${formatNumber(grid.columns)} x ${formatNumber(grid.rows)} at ${formatKm(grid.cellKm)}`],
      grid && ['Memory', `about ${formatBytes(grid.memoryBytes)}`],
      ...(scenarios ?? []).map((other, i) => [i ? '' : 'Scenarios', other]),
      ...(results ?? []).map((stored, i) => [i ? '' : 'Results', stored]),
    ]),
  );
}

function contentText(file: string, seen: Inspection, at: LonLat[]): string {
  switch (seen.kind) {
    case 'grid':
    case 'raster':
      return gridText(file, seen, at);
    case 'stations':
      return stationsText(file, seen);
    case 'layer':
      return layerText(file, seen);
    case 'route':
      return routeText(file, seen);
    case 'scenario':
      return scenarioText(file, seen);
  }
}

export function inspectionText(file: string, seen: Inspection, at: LonLat[] = []): string {
  const others = 'couldBe' in seen && seen.couldBe?.map((kind) => `--as ${kind}`).join(' or ');
  return paragraphs(
    contentText(file, seen, at),
    !!others && `Its kind is not certain. To read it otherwise, add ${others}.`,
  );
}
