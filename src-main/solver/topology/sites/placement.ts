// Turns regions into terminals: finds the sea that joins them, and each station's way into it.
import { InputError, NoNetworkError, type Problem } from '../../../domain/errors';
import { boundsContain, wrapLon, type LonLat } from '../../../domain/geo/geodesy';
import { partsOf } from '../../../domain/geo/geometry';
import { landingCostOf } from '../../../domain/scenario/ship';
import { listOf } from '../../../domain/text/format';
import { accessAround, LINE_ACCESS_CELLS, POINT_ACCESS_CELLS, type Surface } from '../../fields';
import {
  barriersAt,
  candidatesOfExtension,
  candidatesOfRegion,
  inlandProblem,
  mostLeadKm,
  newTerminal,
  SHORE_M,
  singleChoice,
  type Candidate,
  type Choice,
  type Terminal,
} from '../../pricing';
import { coastChoice, Shore } from './coast';
import { pointsAlong } from './existing-cable';
import { cornersOfLead, siteOf } from './landfall';
import { Waters, type WaterBody } from './water';

/** Enclosed ground below sea level counts as land, with a lead to the sea, where it is this shallow or this small. */
const LAGOON_DEPTH_M = 25;
const POND_DATA_CELLS = 12;
/** Water that is cut off counts as another sea, rather than a lake, from this share of all the water. */
const SEA_SHARE = 0.05;
/** Or from this size, so that the Caspian is still a sea in an area as wide as an ocean. */
const SEA_KM2 = 100_000;

export const CUT_OFF_CAUSES =
  'land, missing data, a forbidden zone or a limit on depth or slope lies between. Widen the planning area or the bathymetry, relax what is forbidden, or allow land.';

export interface Placement {
  /** In the scenario's order, with every candidate that can be reached, whatever is pinned. */
  regions: Terminal[];
  /** The parts of the cable being extended that can be reached. */
  existing?: { choices: Choice[]; line: LonLat[] };
  /** Why each other candidate cannot be, by its path in the scenario. */
  unreachable: Problem[];
  /** Those of the given places that a cable from the regions cannot reach. */
  cutOffPlaces: LonLat[];
}

/** A region, or the cable being extended. */
interface Party {
  name: string;
  path: Problem['path'];
  candidates: Candidate[];
  shore?: Shore;
  /** Along its coast or its cable. */
  line: LonLat[];
}

/** So that the order in which candidates were typed changes nothing. */
const byPlace = (a: Candidate, b: Candidate): number => a.at[1] - b.at[1] || wrapLon(a.at[0]) - wrapLon(b.at[0]);

function partiesOf({ model, mesh }: Surface): Party[] {
  const { scenario } = model;
  const parties = scenario.regions.map(({ name, coast }, r): Party => {
    const shore = coast && new Shore(model, mesh, coast.area);
    return {
      name,
      path: ['regions', r],
      candidates: candidatesOfRegion(scenario, r).sort(byPlace),
      shore,
      line: shore?.points() ?? [],
    };
  });
  if (!scenario.extend) return parties;
  const isOnMesh = (at: LonLat): boolean =>
    boundsContain(mesh.bounds, at) && !Number.isNaN(model.seabed.elevationAt(...at));
  const candidates = [
    ...candidatesOfExtension(scenario, 'spareBranches'),
    ...candidatesOfExtension(scenario, 'stations'),
  ];
  const line = pointsAlong(scenario.extend.geometry, mesh).filter((at) => model.perKmAt(...at) < Infinity);
  return [
    ...parties,
    { name: scenario.extend.name, path: ['extend'], candidates: candidates.filter(({ at }) => isOnMesh(at)), line },
  ];
}

class Placer {
  private readonly waters: Waters;
  private readonly corners = new Map<Candidate, LonLat[]>();
  private readonly landings = new Map<WaterBody, Map<Candidate, LonLat | undefined>>();

  constructor(private readonly surface: Surface) {
    this.waters = new Waters(surface);
  }

  /** Where a candidate's cables enter a body of water, if they can. */
  landing(candidate: Candidate, body: WaterBody): LonLat | undefined {
    const known = this.landings.get(body) ?? new Map<Candidate, LonLat | undefined>();
    this.landings.set(body, known);
    if (!known.has(candidate))
      known.set(candidate, this.findLanding(this.cornersOf(candidate).at(-1) ?? candidate.at, body));
    return known.get(candidate);
  }

  cornersOf(candidate: Candidate): LonLat[] {
    if (!this.corners.has(candidate)) this.corners.set(candidate, cornersOfLead(candidate.station, candidate.at));
    return this.corners.get(candidate)!;
  }

  serves(body: WaterBody, party: Party): boolean {
    return (
      party.candidates.some((each) => this.landing(each, body)) ||
      party.line.some((point) => body.touches(point, LINE_ACCESS_CELLS))
    );
  }

  /** The largest of the bodies that serve the most parties. */
  findSea(parties: Party[]): WaterBody | undefined {
    const { waters, surface } = this;
    const servedBy = (body: WaterBody): number => parties.filter((party) => this.serves(body, party)).length;
    for (const place of parties.flatMap(({ candidates, line }) => [
      ...candidates.map((candidate) => this.cornersOf(candidate).at(-1) ?? candidate.at),
      ...line.slice(0, 1),
    ])) {
      const [nearest] = waters.nodesNear(place, mostLeadKm(surface.model, place), (node) => surface.isOpen(node));
      const count = waters.bodies.length;
      const body = nearest && waters.bodyAt(nearest.node);
      if (
        waters.bodies.length > count &&
        2 * body.tileCount > surface.openTiles.length &&
        servedBy(body) === parties.length
      )
        return body;
    }
    waters.findLargeBodies();
    const ranked = this.bodiesBySize().map((body) => ({
      body,
      served: servedBy(body) * Number(this.isSea(body) || this.holdsStation(body, parties)),
    }));
    return ranked.reduce<(typeof ranked)[number] | undefined>(
      (best, next) => (next.served > (best?.served ?? 0) ? next : best),
      undefined,
    )?.body;
  }

  /** Another sea that a party could use. */
  otherSeaOf(party: Party): WaterBody | undefined {
    return this.bodiesBySize().find(
      (body) => (this.isSea(body) || this.holdsStation(body, [party])) && this.serves(body, party),
    );
  }

  /** Why a candidate cannot reach the sea. One that is far inland is taken for a mistake in the input. */
  explain(candidate: Candidate, sea: WaterBody | undefined): Problem & { isInland: boolean } {
    const { model } = this.surface;
    const { at, path, label } = candidate;
    const [barrier] = barriersAt(model, at);
    const corner = this.cornersOf(candidate).at(-1);
    const problem = (what: string, isInland = false): Problem & { isInland: boolean } => ({
      path,
      at,
      message: `${label} ${what}`,
      isInland,
    });
    if (corner && !barrier) {
      const what = 'has a landfall from which no cable can reach the sea. Move it to the shore, or check its bearing.';
      return { ...problem(what, true), path: [...path, 'landfall'], at: corner };
    }
    if (barrier) return problem(`lies ${barrier}, so no cable can reach it.`);
    this.waters.findLargeBodies();
    if (!this.isAshore(at) || this.otherSeaOf({ name: '', path, candidates: [candidate], line: [] }))
      return problem('is cut off from the other regions.');
    const [nearest] = sea ? this.waters.nodesNear(at, Infinity, (node) => sea.has(node)) : [];
    const limitKm = mostLeadKm(model, at);
    if (nearest?.km < limitKm) return problem('is cut off from the sea by a forbidden zone or missing data.');
    const shore = nearest && (this.waters.landingFor(at, sea!, nearest.km) ?? this.surface.mesh.position(nearest.node));
    return { ...inlandProblem(model, candidate, shore), isInland: true };
  }

  private bodiesBySize(): WaterBody[] {
    return [...this.waters.bodies].sort((a, b) => b.tileCount - a.tileCount);
  }

  private isSea(body: WaterBody): boolean {
    return body.reachesEdge() || this.isLarge(body) || body.isLargerThan(SEA_KM2);
  }

  private isLarge({ tileCount }: WaterBody): boolean {
    const all = this.surface.openTiles.length;
    return tileCount >= Math.max(SEA_SHARE * all, Math.min(5, all / 2));
  }

  private holdsStation(body: WaterBody, parties: Party[]): boolean {
    return parties.some(({ candidates }) => candidates.some(({ at }) => !this.isAshore(at) && body.touches(at)));
  }

  private isAshore(at: LonLat): boolean {
    const { model } = this.surface;
    const elevationM = model.seabed.elevationAt(...at);
    if (!model.avoidsLand || elevationM > SHORE_M) return model.avoidsLand;
    const bodies = accessAround(this.surface, at, POINT_ACCESS_CELLS).map(({ node }) => this.waters.bodyAt(node));
    const pondKm2 = POND_DATA_CELLS * model.seabed.cellKmAt(...at) ** 2;
    return [...new Set(bodies)].every(
      (body) =>
        !this.isLarge(body) && (-elevationM <= LAGOON_DEPTH_M || !(body.reachesEdge() || body.isLargerThan(pondKm2))),
    );
  }

  private findLanding(at: LonLat, body: WaterBody): LonLat | undefined {
    const { model } = this.surface;
    if (barriersAt(model, at).length) return undefined;
    if (model.perKmAt(...at) < Infinity && body.touches(at)) return at;
    return this.isAshore(at) ? this.waters.landingFor(at, body, mostLeadKm(model, at)) : undefined;
  }
}

function cutOffProblems(placer: Placer, parties: Party[], sea: WaterBody | undefined): Problem[] {
  const groups = new Map<unknown, Party[]>();
  for (const party of parties) {
    const key = sea && placer.serves(sea, party) ? sea : (placer.otherSeaOf(party) ?? party);
    groups.set(key, [...(groups.get(key) ?? []), party]);
  }
  const names = (group: Party[]): string => listOf(group.map(({ name }) => `"${name}"`));
  const main = groups.get(sea) ?? [...groups.values()][0];
  return [...groups.values()]
    .filter((group) => group !== main)
    .map((group) => ({
      path: group[0].path,
      at: group[0].candidates[0]?.at ?? group[0].line[0],
      message: `${names(group)} ${group.length > 1 ? 'are' : 'is'} cut off from ${names(main)}: ${CUT_OFF_CAUSES}`,
    }));
}

/** Throws an `InputError` for a station far inland or a coast with no shore, and a `NoNetworkError` for regions that are cut off. */
export function placeRegions(surface: Surface, otherPlaces: LonLat[]): Placement {
  const { model, engine } = surface;
  const { scenario } = model;
  return engine.scoped(() => {
    const placer = new Placer(surface);
    const parties = partiesOf(surface);
    const shoreless = parties.flatMap(({ name, path, shore, line }, r): Problem[] => {
      const message = `The coast of region "${name}" has no open shoreline inside its area and the planning area. Draw the area across the water's edge.`;
      return shore && !line.length
        ? [
            {
              path: [...path, 'coast'],
              message,
              at: partsOf(scenario.regions[r].coast!.area)[0][0].slice(0, 2) as LonLat,
            },
          ]
        : [];
    });
    // A region with nothing in it yet is a problem of its own, and must not hide the others'.
    const begun = parties.filter(({ candidates, shore, path }) => candidates.length || shore || path[0] === 'extend');
    const sea = placer.findSea(begun);
    const regions = parties.slice(0, scenario.regions.length);
    const unreachable = regions.flatMap(({ candidates }) =>
      candidates.filter((each) => !sea || !placer.landing(each, sea)).map((each) => placer.explain(each, sea)),
    );
    const mistakes = [...shoreless, ...unreachable.filter(({ isInland }) => isInland)];
    if (mistakes.length) throw new InputError(mistakes);
    const stranded = begun.filter((party) => !sea || !placer.serves(sea, party));
    if (!sea || stranded.length) {
      const causes = unreachable.filter(
        ({ path, message }) =>
          stranded.some((party) => party.path[1] === path[1]) && !message.endsWith('other regions.'),
      );
      const problems = [...causes, ...cutOffProblems(placer, begun, sea)];
      throw new NoNetworkError(problems.length ? problems : 'No cable can lie anywhere near the regions.');
    }

    const choicesOf = ({ candidates }: Party, kindOf: (candidate: Candidate) => Choice['kind']): Choice[] =>
      candidates.flatMap((candidate) => {
        const landing = placer.landing(candidate, sea);
        if (!landing) return [];
        const site = siteOf(model, candidate, placer.cornersOf(candidate), landing);
        return [singleChoice(kindOf(candidate), candidate.station.name, site)];
      });
    const lineAtSea = ({ line }: Party): LonLat[] => line.filter((point) => sea.touches(point, LINE_ACCESS_CELLS));
    const terminals = regions.map((party, r) => {
      const points = lineAtSea(party);
      const coast = points.length
        ? [
            coastChoice(
              `${party.name} coast`,
              party.shore!,
              points,
              scenario.regions[r].coast!.cost,
              landingCostOf(scenario),
            ),
          ]
        : [];
      return newTerminal('region', party.name, [...choicesOf(party, () => 'candidate'), ...coast], {
        maxCables: scenario.maxCablesPerStation ?? Infinity,
      });
    });
    const cable = parties.at(scenario.regions.length);
    return {
      regions: terminals,
      existing: cable && {
        choices: choicesOf(cable, ({ path }) => (path[1] === 'stations' ? 'station' : 'spareBranch')),
        line: lineAtSea(cable),
      },
      unreachable: unreachable.map(({ isInland, ...problem }) => problem),
      cutOffPlaces: otherPlaces.filter((place) => !sea.touches(place)),
    };
  });
}
