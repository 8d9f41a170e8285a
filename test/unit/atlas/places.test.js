import { describe, expect, it } from 'vitest';
import { matchNameList } from '../../../src-main/atlas/name-list';
import { OTHER_TOWN_NAMES } from '../../../src-main/atlas/other-names';
import { searchPlaces } from '../../../src-main/atlas/search';
import { fold } from '../../../src-main/atlas/spelling';
import { nearestTown } from '../../../src-main/atlas/towns';

const first = (query) => searchPlaces(query, 1)[0];

describe('a search by name', () => {
  it.each([
    ['marseille', 'Marseille', 'France'],
    ['MARSEI', 'Marseille', 'France'],
    ['Marseilles, France', 'Marseille', 'France'],
    ['Genova', 'Genoa', 'Italy'],
    ['København', 'Copenhagen', 'Denmark'],
    ['malmo', 'Malmö', 'Sweden'],
    ['tromso', 'Tromsø', 'Norway'],
    ['Sao Luis', 'São Luís', 'Brazil'],
    ['st. petersburg', 'Saint Petersburg', 'Russia'],
    ['st petersburg florida', 'St. Petersburg', 'United States'],
    ['Alexandria', 'Alexandria', 'Egypt'],
    ['alexandria, virginia, usa', 'Alexandria', 'United States'],
    ['Singapoer', 'Singapore', 'Singapore'],
    ['new york', 'New York City', 'United States'],
    ['Bude, UK', 'Bude', 'United Kingdom'],
    ['Hillsboro, Oregon', 'Hillsboro', 'United States'],
  ])('finds "%s"', (query, name, country) => expect(first(query)).toMatchObject({ name, country }));

  it.each(Object.entries(OTHER_TOWN_NAMES))('knows %s by its other names', (key, names) => {
    for (const name of names) expect(fold(first(`${name}, ${key.slice(0, 2)}`).name)).toBe(key.slice(3));
  });

  it('gives the towns of a country that is named alone', () =>
    expect(first('Mozambique')).toMatchObject({ country: 'Mozambique' }));

  it.each(['', '  ', 'qqqxxzz', '%', '(((', 'a '.repeat(200)])('finds nothing for %j', (query) =>
    expect(searchPlaces(query, 5)).toEqual([]),
  );
});

describe('a search by coordinates', () => {
  it.each([
    ['43.3, 5.5', 5.5, 43.3],
    ['43.3,5.5', 5.5, 43.3],
    ['43,3 5,5', 5.5, 43.3],
    ['-33.9 151.2', 151.2, -33.9],
    ['151.2, -33.9', 151.2, -33.9],
    [`43°18'N 5°30'W`, -5.5, 43.3],
    [`5°30'W, 43°18'N`, -5.5, 43.3],
    ['43 18 N 5 30 E', 5.5, 43.3],
    ['N43 18 W5 30', -5.5, 43.3],
    ['43 18 5 30', 5.5, 43.3],
  ])('reads %s', (query, lon, lat) => expect(first(query)).toMatchObject({ lon, lat }));

  it('offers the other order too, unless hemispheres settle it', () => {
    expect(searchPlaces('43.3, 5.5', 5).map(({ name }) => name)).toEqual(['43.3°N 5.5°E', '5.5°N 43.3°E']);
    expect(searchPlaces('43.3N 5.5E', 5)).toHaveLength(1);
  });
});

describe('a list of names', () => {
  const namesOf = (text) => matchNameList(text).map(({ places }) => places[0]?.name);
  const FIVE = ['Marseille', 'Alexandria', 'Jeddah', 'Mumbai', 'Singapore'];

  it.each(['\n', '\r\n', ', ', '; ', '-', ' – '])('may be parted by %j', (separator) =>
    expect(namesOf(FIVE.join(separator))).toEqual(FIVE),
  );

  it('keeps a country with its town, and passes over a heading and numbering', () => {
    expect(namesOf('Name\tCountry\nTripoli\tLebanon\n2. Saint-Denis, Réunion')).toEqual(['Tripoli', 'Saint-Denis']);
    expect(matchNameList('Tripoli, Lebanon, Valletta').map(({ places }) => places[0].country)).toEqual([
      'Lebanon',
      'Malta',
    ]);
  });

  it('says which names are ambiguous, misspelt or unknown', () => {
    const matches = matchNameList('Marseille\nValencia\nMombassa\nQqqxxzz');
    expect(matches.map(({ verdict }) => verdict)).toEqual(['clear', 'ambiguous', 'inexact', 'unknown']);
    expect(matches[1].places.map(({ country }) => country)).toEqual(expect.arrayContaining(['Spain', 'Venezuela']));
  });

  it('refuses a list that is far too long', () =>
    expect(() => matchNameList('Nice\n'.repeat(201))).toThrow(/201 names/));
});

describe('the nearest town', () => {
  it('is the city for its waterfront, and none for the open ocean', () => {
    expect(nearestTown([5.35, 43.28]).name).toBe('Marseille');
    expect(nearestTown([-4.555, 50.82]).name).toBe('Bude');
    expect(nearestTown([-30, 30])).toBeNull();
  });
});
