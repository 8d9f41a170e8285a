import type { CostTerm, TermInputs, TermMaker } from '../term';
import { breaches } from './breaches';
import { burial } from './burial';
import { cable } from './cable';
import { crossings } from './crossings';
import { greatestDepth } from './greatest-depth';
import { hazards } from './hazards';
import { land } from './land';
import { rasters } from './rasters';
import { repairs } from './repairs';
import { repeaters } from './repeaters';
import { separation } from './separation';
import { sharedCorridors } from './shared-corridors';
import { shipTime } from './ship-time';
import { slope } from './slope';
import { transits } from './transits';
import { zones } from './zones';

/** Every cost term, in the order in which a price is explained. */
const TERMS: TermMaker[] = [
  land,
  cable,
  burial,
  zones,
  repeaters,
  crossings,
  shipTime,
  greatestDepth,
  slope,
  hazards,
  rasters,
  separation,
  repairs,
  transits,
  breaches,
  sharedCorridors,
];

export const termsOf = (inputs: TermInputs): CostTerm[] => TERMS.flatMap((make) => make(inputs) ?? []);
