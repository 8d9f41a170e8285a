import type { Cuts } from '../../domain/resilience/cuts';
import type { CutEvent, CutsAnswer } from '../../domain/resilience/cuts-answer';
import {
  cutVerdict,
  describeOutcome,
  describeRise,
  describeStretch,
  protectionVerdict,
} from '../../domain/resilience/wording';
import { countOf, formatKm, listOf } from '../../domain/text/format';
import { endsText, placeText } from './figures';
import { outagesText } from './owning-text';
import { lines, paragraphs, table } from './table';

const MOST_RISES = 10;

const takenBy = ({ lost, lostLines }: CutEvent): string[] => [...lost, ...lostLines];

function lossesText(cuts: Cuts): string {
  const { network } = cuts;
  const rows = cuts.parts.map(({ id, kind, name }) => {
    const cable = network.cables.find((each) => each.id === id);
    const [rise] = cuts.latencyChangesOf([id]);
    const effects = [describeOutcome(cuts.outcomeOf([id])), rise && `Latency rises most for ${describeRise(rise)}.`];
    return [name, cable ? endsText(network, cable) : kind === 'line' ? 'existing cable' : kind, effects.join(' ')];
  });
  return lines('Each loss alone', table('lll', rows));
}

function eventText(cuts: Cuts, event: CutEvent): string {
  const taken = takenBy(event);
  const subject = `An event within ${formatKm(event.radiusKm)} of ${placeText(...event.at)}`;
  if (!taken.length) return `${subject} takes nothing.`;
  const rises = cuts.latencyChangesOf(taken);
  return lines(
    `${subject} takes ${listOf(cuts.namesOf(taken))}. ${describeOutcome(cuts.outcomeOf(taken), Infinity)}`,
    ...rises.slice(0, MOST_RISES).map((rise) => `  Latency rises for ${describeRise(rise)}.`),
    rises.length > MOST_RISES && `  It rises less for ${countOf(rises.length - MOST_RISES, 'more pair')}.`,
  );
}

function worstText(cuts: Cuts, places: CutsAnswer['worstPlaces']): string | false {
  const rows = places.map((place) => {
    const lost = takenBy(place);
    return [
      describeStretch(cuts, { ...place, lost }),
      placeText(...place.at),
      `Takes ${listOf(cuts.namesOf(lost))}. ${describeOutcome(cuts.outcomeOf(lost))}`,
    ];
  });
  return (
    rows.length > 0 && lines(`Worst places for an event of ${formatKm(places[0].radiusKm)} radius`, table('lll', rows))
  );
}

export const cutsText = (title: string, cuts: Cuts, { event, worstPlaces }: CutsAnswer): string =>
  paragraphs(
    lines(`${title}: ${cutVerdict(cuts)}`, protectionVerdict(cuts)),
    event && eventText(cuts, event),
    lossesText(cuts),
    outagesText(cuts),
    worstText(cuts, worstPlaces),
  );
