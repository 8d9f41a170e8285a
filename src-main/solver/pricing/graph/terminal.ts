import type { LonLat } from '../../../domain/geo/geodesy';

/** One place where a terminal can stand. */
export interface Site {
  choice: Choice;
  /** Where the user put it. */
  at: LonLat;
  /** Where its cables enter the sea: `at` itself, unless that is on land. */
  landing: LonLat;
  /** The corners of its lead between those two, where it has a landfall. */
  leadVia?: LonLat[];
  /** Its cables leave `landing` on the heading of the lead's last leg. */
  holdsBearing?: boolean;
  /** Paid by each cable: its lead from `at` to `landing`, and the ship's time for landing it. */
  leadCost: number;
  price: number;
}

/** Sites that count as the same decision: one candidate, or all of a stretch of coast. */
export interface Choice {
  kind: 'candidate' | 'coast' | 'fixed' | 'newUnit' | 'spareBranch' | 'station';
  name: string;
  sites: Site[];
  /** Its price is whatever a unit costs there. */
  pricedAsUnit?: boolean;
  /** For a continuous choice: its site nearest a place, if there is one close by. */
  siteNear?: (place: LonLat) => Site | undefined;
}

/** Something that the network must reach, at exactly one of its sites. */
export interface Terminal {
  /** An `existing` cable is the exception: each cable that joins it picks a site of its own. */
  kind: 'region' | 'pinnedUnit' | 'waypoint' | 'existing' | 'anchor';
  name: string;
  choices: Choice[];
  minCables: number;
  maxCables: number;
  /** For a unit: cables beyond `freeCables` cost `extraCableCost` each. */
  freeCables: number;
  extraCableCost: number;
  /** For a waypoint: the regions on one side of it. */
  side?: string[];
}

export const sitesOf = (terminal: Terminal): Site[] => terminal.choices.flatMap((choice) => choice.sites);

export const leastPriceOf = (sites: readonly Site[]): number =>
  sites.reduce((least, site) => Math.min(least, site.price), Infinity);

/** Infinity for a number of cables that the terminal cannot take. */
export function cablesPrice({ minCables, maxCables, freeCables, extraCableCost }: Terminal, cables: number): number {
  return cables < minCables || cables > maxCables ? Infinity : Math.max(0, cables - freeCables) * extraCableCost;
}

export const newTerminal = (
  kind: Terminal['kind'],
  name: string,
  choices: Choice[],
  rules: Partial<Terminal> = {},
): Terminal => ({
  ...{ kind, name, choices, minCables: 1, maxCables: Infinity, freeCables: 0, extraCableCost: 0 },
  ...rules,
});

export function singleChoice(kind: Choice['kind'], name: string, site: Omit<Site, 'choice'>): Choice {
  const choice: Choice = { kind, name, sites: [] };
  choice.sites.push({ ...site, choice });
  return choice;
}

export const siteAtSea = (at: LonLat, price: number, leadCost = 0): Omit<Site, 'choice'> => ({
  at,
  landing: at,
  leadCost,
  price,
});

/** Takes any number of further cables at no price, so a unit beside it is never needed. */
export const passesTrafficFreely = ({ maxCables, extraCableCost }: Terminal): boolean =>
  maxCables === Infinity && !extraCableCost;

export const isPin = ({ kind }: Terminal): boolean => kind === 'pinnedUnit' || kind === 'waypoint';
