import { randomUUID } from 'node:crypto';
import type { Planning } from '../domain/jobs';
import type { EditableRoute } from '../domain/route/editable-route';
import { updateFrom, type PricedRoute, type RouteUpdate } from '../domain/route/revision';
import { shareUnchanged } from '../domain/scenario/share-unchanged';
import { routeDocuments } from '../reports/documents';
import { CostModel, priceEditable } from '../solver/pricing';

import { withForeignSeas } from './foreign-seas';

/** Prices, lists and checks one route again and again as it is edited, and keeps what an edit leaves alone. */
export class RoutePricer {
  private readonly model: CostModel;
  private route?: EditableRoute;
  private last?: PricedRoute & { stamp: string };

  constructor(private readonly planning: Planning) {
    this.model = new CostModel(withForeignSeas(planning));
  }

  /** `since` is the stamp of a pricing that the caller still has. */
  price(route: EditableRoute, since?: string): RouteUpdate {
    const { last } = this;
    this.route = shareUnchanged(this.route, route);
    const result = shareUnchanged(last?.result, priceEditable(this.model, this.route));
    const documents = shareUnchanged(last?.documents, routeDocuments(this.planning, result, this.model));
    this.last = { result, documents, stamp: randomUUID() };
    return updateFrom(last?.stamp === since ? last : undefined, this.last, this.last.stamp);
  }
}
