// Where regions are cut off from each other by land, says where a crossing would join them.
import type { Problem } from '../../../domain/errors';
import { wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import type { Planning } from '../../../domain/jobs';
import { sumOf } from '../../../domain/sum';
import { formatKm, listOf } from '../../../domain/text/format';
import { CostModel, describePlace, mostLeadKm, withRulesOnly } from '../../pricing';
import { CUT_OFF_CAUSES, type JobContext } from '../../topology';
import { endsOfCrossing, gatherCrossings, zoneFor, type CrossingNamer } from './corridors';
import { landStretchesOf, type LandStretch } from './land-stretches';
import { trialOverLand, trialWith } from './trials';

/** At this many times the sea's price, a cable crosses little more land than it must. */
const LAND_FACTOR = 30;
const MOST_DESCRIBED = 3;
const DECIMALS = 3;

const kmOf = (stretches: LandStretch[]): number => sumOf(stretches, ({ km }) => km);

function describeCrossing(stretches: LandStretch[]): string {
  const [from, to] = endsOfCrossing(stretches).map(([lon, lat]) =>
    describePlace([wrapLon(lon), lat].map((degrees) => Number(degrees.toFixed(DECIMALS))) as LonLat),
  );
  return `about ${formatKm(kmOf(stretches))} from ${from} to ${to}`;
}

/** The same problems, but that the first about regions that are cut off names a crossing which was tried and joins them. */
export function withNeededCrossing(
  problems: Problem[],
  planning: Planning,
  context: JobContext,
  nameOf: CrossingNamer,
): Problem[] {
  const cutOff = problems.find(({ message }) => message.endsWith(CUT_OFF_CAUSES));
  if (!cutOff || planning.scenario.land === 'allow') return problems;
  const plain = { ...planning, scenario: withRulesOnly(planning.scenario) };
  const open = trialOverLand(plain, LAND_FACTOR * plain.scenario.cable.costPerKm, context);
  if (!open) return problems;

  const model = new CostModel(plain);
  const stretches = landStretchesOf(open);
  const isMereLead = ({ ends, km, line }: LandStretch): boolean =>
    ends.filter(Boolean).length === 1 && km <= mostLeadKm(model, line[0]) + open.grid.cellKm;
  const choices = [stretches.filter((stretch) => !isMereLead(stretch)), stretches];
  for (const chosen of choices.filter(({ length }) => length)) {
    const crossings = gatherCrossings(chosen, open.grid.cellKm).sort((a, b) => kmOf(b) - kmOf(a));
    const zone = zoneFor(crossings, open.grid.cellKm, nameOf);
    if (!trialWith(plain, [zone], context)) continue;
    const where = listOf(crossings.slice(0, MOST_DESCRIBED).map(describeCrossing));
    const advice = `no way by sea is open within the planning area and the bathymetry. A land crossing would join them: ${where} ("${zone.name}"). Allow it with a zone that has "allowLand".`;
    const { line } = crossings[0][0];
    const explained: Problem = {
      path: cutOff.path,
      message: cutOff.message.slice(0, -CUT_OFF_CAUSES.length) + advice,
      at: line[line.length >> 1],
      remedies: [{ kind: 'addZone', zone }],
    };
    return problems.map((problem) => (problem === cutOff ? explained : problem));
  }
  return problems;
}
