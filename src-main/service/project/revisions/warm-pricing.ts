import { boundsAround, boundsContain, type Bounds } from '../../../domain/geo/geodesy';
import type { Planning } from '../../../domain/jobs';
import type { EditableRoute } from '../../../domain/route/editable-route';
import { RouteThread } from '../../../workers/route-thread';
import { placesOfRoute } from '../../job-places';
import type { Plannings } from '../results/plannings';
import type { Provenance } from '../results/results';

/** Prices the routes of a project as they are edited, on a planning that is kept for as long as it serves. */
export class WarmPricing {
  private readonly thread = new RouteThread();
  /** `bounds` are those of the route that it was asked for. */
  private loaded?: { from: Provenance; bounds: Bounds; planning: Planning };

  constructor(private readonly plannings: Plannings) {}

  /** Gives a `RouteUpdate` as JSON. */
  async price(from: Provenance, route: EditableRoute, since?: string): Promise<string> {
    return this.thread.price(await this.planningFor(from, route), route, since);
  }

  close(): void {
    this.loaded = undefined;
    this.thread.stop();
  }

  /** Only a part of a large grid is loaded, and a position may be dragged beyond it. */
  private async planningFor(from: Provenance, route: EditableRoute): Promise<Planning> {
    const { loaded } = this;
    const places = placesOfRoute(route);
    const isCurrent = loaded?.from.scenario === from.scenario && loaded.from.inputsDigest === from.inputsDigest;
    if (isCurrent && places.every((place) => boundsContain(loaded.bounds, place))) return loaded.planning;
    const fresh = await this.plannings.load(from, {}, places);
    const planning = isCurrent && fresh.bathymetry === loaded.planning.bathymetry ? loaded.planning : fresh;
    this.loaded = { from, bounds: boundsAround(places), planning };
    return planning;
  }
}
