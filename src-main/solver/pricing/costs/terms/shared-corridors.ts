import { protectionOf } from '../../../../domain/scenario/protection';
import type { TermMaker } from '../term';

/** Where segments that back each other up lie too near. That depends on the whole network, so `limits/backups.ts` measures it. */
export const sharedCorridors: TermMaker = ({ scenario }) => {
  const protection = protectionOf(scenario);
  return protection && { line: 'sharedCorridors', billed: ({ sharedKm }) => sharedKm * protection.penaltyPerKm };
};
