// Stays up while a route is edited, since starting a thread and laying out a model take longer than a drag can wait.
import { RoutePricer } from './route-pricer';
import { answerWith } from './warm-thread';

answerWith<'route'>((planning) => {
  const pricer = new RoutePricer(planning);
  return ({ route, since }) => JSON.stringify(pricer.price(route, since));
});
