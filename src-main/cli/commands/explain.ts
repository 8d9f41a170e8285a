import type { LonLat } from '../../domain/geo/geodesy';
import type { Jobs } from '../../domain/jobs';
import type { ScenarioFlags } from '../flags';
import { printOutput, withScenario, type Context } from '../running';
import { explanationText } from '../text/explanation-text';
import { paragraphs } from '../text/table';

export const explain = (input: string, flags: ScenarioFlags & { at: LonLat[] }, context: Context): Promise<void> =>
  withScenario(input, flags, context, async (opened) => {
    const places: Jobs['explainPrice']['output'][] = [];
    for (const at of flags.at) places.push(await opened.run<'explainPrice'>({ kind: 'explainPrice', at }));
    printOutput(flags, context, { places }, () =>
      paragraphs(...places.map((place) => explanationText(place, opened.currency))),
    );
  });
