import { PLACES_CREDIT, whereabouts } from '../../domain/atlas';
import { formatNumber } from '../../domain/text/format';
import { atlasApi } from '../../service/atlas-api';
import { printOutput, type Context } from '../running';
import { paragraphs, table } from '../text/table';

const DEFAULT_LIMIT = 10;

export function places(words: string[], flags: { json?: boolean; limit?: number }, context: Context): void {
  const query = words.join(' ');
  const found = atlasApi.searchPlaces(query, flags.limit ?? DEFAULT_LIMIT);
  const rows = found.map((place) => [
    place.name,
    whereabouts(place),
    String(place.lon),
    String(place.lat),
    place.population ? formatNumber(place.population) : '',
  ]);
  printOutput(flags, context, { places: found, credit: PLACES_CREDIT }, () =>
    found.length
      ? paragraphs(table('llrrr', [['Name', 'Where', 'Longitude', 'Latitude', 'People'], ...rows]), PLACES_CREDIT)
      : `No place is known as "${query}". Seabranch knows towns within 150 km of the sea, and large cities.`,
  );
}
