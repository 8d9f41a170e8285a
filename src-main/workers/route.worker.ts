// Stays up while a route is edited, since starting a thread and laying out a model take longer than a drag can wait.
import { parentPort } from 'node:worker_threads';
import { toPlainError } from '../domain/errors';
import { RoutePricer } from './route-pricer';
import type { RouteReply, RouteRequest } from './route-thread';

let pricer: RoutePricer;

function answer({ planning, route, since }: RouteRequest): RouteReply {
  try {
    if (planning) pricer = new RoutePricer(planning);
    return { json: JSON.stringify(pricer.price(route, since)) };
  } catch (error) {
    return { error: toPlainError(error) };
  }
}

parentPort!.on('message', (request: RouteRequest) => parentPort!.postMessage(answer(request)));
