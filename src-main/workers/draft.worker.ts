// Stays up between drafts, with its compiled code, its mesh and its fields.
import { Engine } from '../solver/fields';
import { Drafter, memoryCache } from '../solver/studies';
import { withForeignSeas } from './foreign-seas';
import { loadLinearSolver } from './linear-solver';
import { answerWith } from './warm-thread';

const MEMORY_BYTES = 200e6;

const engine = new Engine({ memoryBytes: MEMORY_BYTES });
const cache = memoryCache();

answerWith<'draft'>(async (planning) => {
  const drafter = new Drafter(
    withForeignSeas(planning),
    engine,
    cache,
    planning.scenario.protection && (await loadLinearSolver()),
  );
  return (dragged) => drafter.draft(dragged);
});
