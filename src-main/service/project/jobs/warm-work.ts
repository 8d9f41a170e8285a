import { CancelledError } from '../../../domain/errors';
import type { Planning } from '../../../domain/jobs';
import { WarmThread, type Answer, type Question, type WarmName } from '../../../workers/warm-thread';
import type { Provenance } from '../results/results';

/** Work that must keep up with a drag. The planning is loaded again only when its scenario has changed. */
export class WarmWork<Name extends WarmName> {
  private readonly thread: WarmThread<Name>;
  private loaded?: { from: Provenance; planning: Promise<Planning> };
  private isClosed = false;

  constructor(
    name: Name,
    private readonly load: (from: Provenance) => Promise<Planning>,
  ) {
    this.thread = new WarmThread(name);
  }

  async ask(from: Provenance, question: Question<Name>): Promise<Answer<Name>> {
    const { loaded } = this;
    if (loaded?.from.scenario !== from.scenario || loaded.from.inputsDigest !== from.inputsDigest) {
      const planning = this.load(from);
      planning.catch(() => this.loaded?.planning === planning && (this.loaded = undefined));
      this.loaded = { from, planning };
    }
    const planning = await this.loaded!.planning;
    if (this.isClosed) throw new CancelledError();
    return this.thread.ask(planning, question);
  }

  close(): void {
    this.isClosed = true;
    this.loaded = undefined;
    this.thread.stop();
  }
}
