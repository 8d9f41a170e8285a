// Large-scale charts of the landings and the units, which a navigator calls plans; and which charts are worth printing.
import { CHART_SCALES } from '../../domain/files/outputs';
import type { NetworkNode, Result } from '../../domain/result/result';
import { profileBetween } from '../../domain/route/profile';
import type { RouteDocuments } from '../../domain/route/route-documents';
import { unitsPerKmAt, type Sheet } from './chart-sheets';
import { MapFrame } from './map-frame';

/** How far along each of its segments a plan follows the cable beyond any lead, in cells of the data, within these. */
const REACH = { cells: 10, leastKm: 1.5, mostKm: 4 };
/** A way out, or a whole segment, that ends within this is shown to its end. */
const LONGEST_SHOWN_KM = 15;
/** What lies nearer than this to a chart's edge does not count as shown. */
const MARGIN = 16;

export interface Plan {
  /** The first is the one that it was made for. */
  nodes: NetworkNode[];
  scale: number;
  frame: MapFrame;
}

type Places = number[][];

function stretchOf(documents: RouteDocuments, segmentIndex: number, fromKp: number, toKp: number): Places {
  return profileBetween(documents.segments[segmentIndex].profile, fromKp, toKp).map(({ lon, lat }) => [lon, lat]);
}

const shows = (frame: MapFrame, place: number[]): boolean => frame.holds(frame.project(place), MARGIN);

/** The node, and the start of each of its segments. */
function surroundingsOf(node: NetworkNode, { cables }: Result, documents: RouteDocuments, reachKm: number): Places {
  const leadKm = node.leadKm ?? 0;
  const stretches = cables.flatMap(({ id, from, to, routeKm }, i) =>
    [from, to].flatMap((end, isLast) => {
      if (end !== node.id) return [];
      const wayOutKms = documents.waysOut.flatMap((way) =>
        way.cableId === id ? (isLast ? routeKm - way.fromKp : way.toKp) : [],
      );
      const endKms = [...wayOutKms, routeKm].filter((km) => km <= leadKm + LONGEST_SHOWN_KM);
      const km = Math.min(routeKm, Math.max(leadKm + reachKm, ...endKms));
      return isLast ? stretchOf(documents, i, routeKm - km, routeKm) : stretchOf(documents, i, 0, km);
    }),
  );
  return [[node.lon, node.lat], ...stretches];
}

/** A node shares the plan of another that shows as much of it, and has none where the route charts are as close. */
export function chartPlans(
  result: Result,
  documents: RouteDocuments,
  { height, dataCellKm, routeScale }: { height: number; dataCellKm: number; routeScale: number },
): Plan[] {
  const reachKm = Math.max(REACH.leastKm, Math.min(REACH.mostKm, REACH.cells * dataCellKm));
  const wanted = result.nodes
    .filter(({ id, role }) => !role && result.cables.some(({ from, to }) => from === id || to === id))
    .flatMap((node) => {
      const places = surroundingsOf(node, result, documents, reachKm);
      const frameAt = (scale: number): MapFrame => MapFrame.atScale(places, unitsPerKmAt(scale), height);
      const scale = CHART_SCALES.find((each) => places.every(shows.bind(null, frameAt(each))));
      return scale && scale < routeScale ? { node, places, scale, frame: frameAt(scale) } : [];
    });
  const plans: Plan[] = [];
  for (const { node, places, scale, frame } of wanted) {
    const shared = plans.find((plan) => plan.scale <= scale && places.every((place) => shows(plan.frame, place)));
    if (shared) shared.nodes.push(node);
    else plans.push({ nodes: [node], scale, frame });
  }
  return plans;
}

/** Leaves out each sheet whose stretch is all on the plans and the other sheets. The shortest are the first to go. */
export function sheetsWithNews(sheets: readonly Sheet[], plans: readonly Plan[], documents: RouteDocuments): Sheet[] {
  const kept = new Set(sheets);
  for (const sheet of sheets.toSorted((a, b) => a.toKp - a.fromKp - (b.toKp - b.fromKp))) {
    const others = [...plans, ...kept].filter((other) => other !== sheet);
    const { frame, segmentIndex, fromKp, toKp } = sheet;
    const places = frame
      .pointsAlong(stretchOf(documents, segmentIndex, fromKp, toKp))
      .map(([x, y]) => [frame.lonAt(x), frame.latAt(y)]);
    if (places.every((place) => others.some((other) => shows(other.frame, place)))) kept.delete(sheet);
  }
  return [...kept];
}
