// Laying can leave a segment just too long for its repeaters. Polishing it with a price on length shortens it about in
// proportion to that price, and costs half the price for each kilometre. So one trial tells which price to try next, or
// that none would pay.
import { repeatersOn } from '../../pricing';
import { CourseChecker } from './course-checker';
import type { LaidSegment, Layout } from './layout';
import { polished } from './polish';

/** What may be polished away: a share of a short segment, or so many kilometres, or a smaller share of a long one. */
const SPARE_SHARE = 0.01;
const SPARE_KM = 10;
const LONG_SPARE_SHARE = 0.003;
/** The first price, as a multiple of the saving for each spare kilometre. */
const FIRST_PULL = 2;
const MOST_TRIALS = 4;
/** The next price aims at this many times the length that must go. */
const AIM = 1.3;
/** A trial that wastes less than this share of the saving is good enough. */
const CLOSE_SHARE = 0.05;

/** The least shortening that saves repeaters, with what it saves. Undefined where there is none within `spareKm`. */
function nextStep(layout: Layout, segment: LaidSegment, spareKm: number): { km: number; saving: number } | undefined {
  const { scenario } = layout.checker.model;
  const now = layout.repeatersCost();
  function savingOf(km: number): number {
    const lengths = layout.segments.map((each) => ({
      ...each,
      cableKm: layout.cableKmOf(each) - (each === segment ? km : 0),
    }));
    return now - scenario.repeaters!.cost * repeatersOn(scenario, lengths);
  }
  if (savingOf(spareKm) <= 0) return undefined;
  let km = spareKm;
  for (let tooLittle = 0; km - tooLittle > spareKm / 1000;) {
    const middle = (km + tooLittle) / 2;
    if (savingOf(middle) > 0) km = middle;
    else tooLittle = middle;
  }
  return { km, saving: savingOf(km) };
}

export function saveRepeaters(layout: Layout, segment: LaidSegment): void {
  const { model, limits, effort } = layout.checker;
  const slackKm = layout.cableKmOf(segment);
  const spareKm = Math.max(Math.min(SPARE_SHARE * slackKm, SPARE_KM), LONG_SPARE_SHARE * slackKm);
  const step = nextStep(layout, segment, spareKm);
  if (!step) return;
  const totalNow = (): number => layout.assess(segment).cost + layout.repeatersCost();
  const slack = { course: segment.course, total: totalNow() };
  let best = slack;
  let perKm = (FIRST_PULL * step.saving) / spareKm;
  const mostPerKm = (2 * step.saving) / step.km;
  let tooWeak = 0;
  let tooHard = Infinity;
  for (let trial = 0; trial < MOST_TRIALS && perKm <= mostPerKm; trial++) {
    const pulling = new CourseChecker(model.with({ repeatersPerKm: perKm }), limits, effort);
    segment.course = polished(pulling, slack.course, layout.settingOf(segment));
    const total = totalNow();
    const goneKm = slackKm - layout.cableKmOf(segment);
    if (total < best.total) best = { course: segment.course, total };
    const isClose = goneKm < 2 * step.km || total < slack.total - (1 - CLOSE_SHARE) * step.saving;
    if (goneKm >= step.km && isClose) break;
    if (goneKm < step.km) tooWeak = perKm;
    else tooHard = perKm;
    // A route that is held against a rim gives way all at once, so the highest price is tried, and a bracket is halved.
    const aimed = (perKm * AIM * step.km) / Math.max(goneKm, step.km / 10);
    if (tooWeak && tooHard < Infinity) perKm = Math.sqrt(tooWeak * tooHard);
    else perKm = perKm < mostPerKm / 2 ? Math.min(aimed, mostPerKm) : aimed;
  }
  segment.course = best.course;
}
