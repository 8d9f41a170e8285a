import { CancelledError } from '../../../domain/errors';
import { boundsAround, boundsContain, type Bounds } from '../../../domain/geo/geodesy';
import type { Planning } from '../../../domain/jobs';
import { WarmThread, type Answer, type Question, type WarmName } from '../../../workers/warm-thread';
import type { Places } from '../../job-places';
import type { Provenance } from '../results/plannings';

/** Work that must keep up with a drag, on a planning that is kept for as long as it serves. */
export class WarmWork<Name extends WarmName> {
  private readonly thread: WarmThread<Name>;
  /** `bounds` are those of the places that it was asked for. */
  private loaded?: { from: Provenance; bounds?: Bounds; planning: Planning };
  private isClosed = false;

  constructor(
    name: Name,
    private readonly load: (from: Provenance, places: Places) => Promise<Planning>,
    private readonly placesOf: (question: Question<Name>) => Places = () => [],
  ) {
    this.thread = new WarmThread(name);
  }

  async ask(from: Provenance, question: Question<Name>): Promise<Answer<Name>> {
    const planning = await this.planningFor(from, this.placesOf(question));
    if (this.isClosed) throw new CancelledError();
    return this.thread.ask(planning, question);
  }

  close(): void {
    this.isClosed = true;
    this.loaded = undefined;
    this.thread.stop();
  }

  /** Only a part of a large grid is loaded, and a position may be dragged beyond it. */
  private async planningFor(from: Provenance, places: Places): Promise<Planning> {
    const { loaded } = this;
    const isCurrent = loaded?.from.scenario === from.scenario && loaded.from.inputsDigest === from.inputsDigest;
    if (isCurrent && places.every((place) => loaded.bounds && boundsContain(loaded.bounds, place)))
      return loaded.planning;
    const fresh = await this.load(from, places);
    const planning = isCurrent && fresh.bathymetry === loaded.planning.bathymetry ? loaded.planning : fresh;
    this.loaded = { from, bounds: places.length ? boundsAround(places) : undefined, planning };
    return planning;
  }
}
