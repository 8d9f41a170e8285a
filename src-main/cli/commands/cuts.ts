import { Cuts } from '../../domain/resilience/cuts';
import { cutsAnswer } from '../../domain/resilience/cuts-answer';
import type { Circle } from '../../domain/resilience/events';
import { listOptionsOf, type ScenarioFlags } from '../flags';
import { printOutput, withScenario, writeOutputs, type Context } from '../running';
import { cutsText } from '../text/cuts-text';

export const cuts = (input: string, flags: ScenarioFlags & Partial<Circle>, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const { route, at, radiusKm } = flags;
    const network = await (route === undefined
      ? opened.best()
      : opened.priceRoute(route, listOptionsOf(flags, 'route')));
    const studied = new Cuts(opened.scenario, network);
    const answer = cutsAnswer(studied, { at, radiusKm });
    printOutput(flags, context, { network, ...answer }, () => cutsText(opened.name, studied, answer));
    await writeOutputs(opened, flags, context, { result: network });
  });
