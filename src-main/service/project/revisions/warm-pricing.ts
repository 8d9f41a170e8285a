import type { Planning } from '../../../domain/jobs';
import type { EditableRoute } from '../../../domain/route/editable-route';
import { RouteThread } from '../../../workers/route-thread';
import type { Plannings } from '../results/plannings';
import type { Provenance } from '../results/results';

/** Prices the routes of a project as they are edited. The planning is loaded again only when its scenario has changed. */
export class WarmPricing {
  private readonly thread = new RouteThread();
  private loaded?: { from: Provenance; planning: Promise<Planning> };

  constructor(private readonly plannings: Plannings) {}

  /** Gives a `RouteUpdate` as JSON. */
  async price(from: Provenance, route: EditableRoute, since?: string): Promise<string> {
    const { loaded } = this;
    if (loaded?.from.scenario !== from.scenario || loaded.from.inputsDigest !== from.inputsDigest) {
      const planning = this.plannings.load(from);
      planning.catch(() => this.loaded?.planning === planning && (this.loaded = undefined));
      this.loaded = { from, planning };
    }
    return this.thread.price(await this.loaded!.planning, route, since);
  }

  close(): void {
    this.loaded = undefined;
    this.thread.stop();
  }
}
