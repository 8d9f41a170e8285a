// What people write for some countries and ports, beside the one name that the atlas has. All are folded, as queries are.

/** The two-letter code is accepted too. */
export const OTHER_COUNTRY_NAMES: Record<string, string[] | undefined> = {
  AE: ['uae'],
  CD: ['drc', 'congo dem rep', 'democratic republic of the congo'],
  CG: ['congo rep', 'republic of the congo'],
  CI: ['ivory coast'],
  CV: ['cabo verde'],
  CZ: ['czech republic'],
  GB: ['uk', 'britain', 'great britain'],
  KR: ['korea'],
  NL: ['holland', 'the netherlands'],
  SA: ['ksa'],
  TR: ['turkey'],
  US: ['usa', 'united states of america'],
};

/** By the country's code and the atlas's name: the local name where that is English, or the other way round, or an older one. */
export const OTHER_TOWN_NAMES: Record<string, string[] | undefined> = {
  'BD chattogram': ['chittagong'],
  'BE ostend': ['oostende'],
  'CN guangzhou': ['canton'],
  'CU havana': ['la habana'],
  'DK copenhagen': ['kobenhavn'],
  'DZ algiers': ['alger'],
  'FR marseille': ['marseilles'],
  'FR dunkirk': ['dunkerque'],
  'GR athens': ['athina'],
  'GR irakleion': ['heraklion'],
  'GR patra': ['patras'],
  'IN chennai': ['madras'],
  'IN kolkata': ['calcutta'],
  'IN kochi': ['cochin'],
  'IN mumbai': ['bombay'],
  'IT genoa': ['genova'],
  'IT naples': ['napoli'],
  'IT rome': ['roma'],
  'IT venice': ['venezia'],
  'KR busan': ['pusan'],
  'MA tangier': ['tanger'],
  'MM yangon': ['rangoon'],
  'NL the hague': ['den haag'],
  'PT lisbon': ['lisboa'],
  'PT porto': ['oporto'],
  'SE gothenburg': ['goteborg'],
  'VN ho chi minh city': ['saigon'],
};
