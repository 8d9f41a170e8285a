// Stays up between drafts, with its compiled code, its mesh and its fields.
import { Drafter } from '../solver/drafts/drafter';
import { memoryCache } from '../solver/drafts/memory-cache';
import { Engine } from '../solver/kernels/engine';
import { answerWith } from './warm-thread';

const MEMORY_BYTES = 200e6;

const engine = new Engine({ memoryBytes: MEMORY_BYTES });
const cache = memoryCache();

answerWith<'draft'>((planning) => {
  const drafter = new Drafter(planning, engine, cache);
  return (dragged) => drafter.draft(dragged);
});
