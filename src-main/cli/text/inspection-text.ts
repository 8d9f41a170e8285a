import type { GivenRoute } from '../../domain/studies';
import { countOf, formatBytes, formatKm, formatNumber } from '../../domain/text/format';
import { kmPerDegreeLat, kmPerDegreeLon, stepKm, type LonLat } from '../../domain/geo/geodesy';
import type { ImportedLayer, StationListPreview } from '../../domain/files/import-previews';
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
      ['Credit', credit],
      ...at.map((place, i) => [`At ${place.join(',')}`, value(samples[i])]),
    ]),
  );
}

function stationsText(file: string, { format, sheet, columns, regions }: StationListPreview): string {
  const readings = columns.map(({ header, readAs, samples }) => {
    const sample = samples.find(({ text }) => text);
    const changed = sample && sample.value !== null && String(sample.value) !== sample.text;
    return [header, readAs, `${sample?.text.slice(0, 40) ?? ''}${changed ? ` -> ${sample.value}` : ''}`];
  });
  const stations = regions.flatMap(({ name: region, stations = [] }) =>
    stations.map(({ name, lon, lat, cost }, i) => [i ? '' : region, name, placeText(lon, lat), formatNumber(cost)]),
  );
  return paragraphs(
    `${file}: station list. ${format}${sheet ? `, sheet "${sheet}"` : ''}`,
    table('lll', [['Column', 'Read as', 'First value'], ...readings]),
    stations.length > 0 &&
      lines(`${countOf(regions.length, 'region')}, ${countOf(stations.length, 'station')}`, table('lllr', stations)),
  );
}

function layerText(file: string, { features }: ImportedLayer): string {
  const rest = features.length - MOST_FEATURES_LISTED;
  return lines(
    `${file}: layer of ${countOf(features.length, 'feature')}`,
    table(
      'll',
      features.slice(0, MOST_FEATURES_LISTED).map(({ name, geometry }) => [name, geometry.type]),
    ),
    rest > 0 && `  and ${formatNumber(rest)} more`,
  );
}

function routeText(file: string, route: GivenRoute): string {
  const rows = route.lines.map(({ name, points }, i) => [
    name ?? `Line ${i + 1}`,
    formatKm(points.reduce((km, point, p) => km + (p ? stepKm(points[p - 1], point) : 0), 0)),
    `${placeText(...points[0])} to ${placeText(...points.at(-1)!)}`,
  ]);
  return lines(`${file}: route of ${countOf(rows.length, 'line')}`, table('lrl', rows));
}

function scenarioText(file: string, seen: Extract<Inspection, { kind: 'scenario' }>): string {
  const { name, scenario, scenarios, grid, problems } = seen;
  const candidates = scenario.regions.flatMap(({ stations = [] }) => stations).length;
  const coasts = scenario.regions.filter(({ coast }) => coast).length;
  return lines(
    `${file}: scenario "${name}"${problems.length ? '' : ', ready to solve'}`,
    table('ll', [
      [
        'Regions',
        `${scenario.regions.length}, with ${countOf(candidates, 'candidate')}${coasts ? ` and ${countOf(coasts, 'coast')}` : ''}`,
      ],
      grid && ['Covers', boundsText(grid.bounds)],
      grid && ['Grid', `${formatNumber(grid.columns)} x ${formatNumber(grid.rows)} at ${formatKm(grid.cellKm)}`],
      grid && ['Memory', `about ${formatBytes(grid.memoryBytes)}`],
      ...(scenarios ?? []).map((other, i) => [i ? '' : 'Scenarios', other]),
    ]),
  );
}

export function inspectionText(file: string, seen: Inspection, at: LonLat[] = []): string {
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
