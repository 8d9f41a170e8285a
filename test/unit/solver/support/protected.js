// Protected networks on the plane, and a check by brute force that shares nothing with the solver's own.
import loadHighs from 'highs';
import { parseScenario } from '../../../../src-main/domain/scenario/parse';
import { planningOf, run, seabed } from './plane';

export const highs = await loadHighs();

export const openSea = seabed(() => -1000, 1);

export function ask(job, scenario, bathymetry = openSea) {
  const planning = planningOf({ grid: { cellKm: 1 }, branchingUnits: { cost: 1e5 }, ...scenario }, bathymetry);
  return run(job, { ...planning, scenario: parseScenario(planning.scenario) }, { highs });
}

export const design = (scenario, bathymetry, options) => ask({ kind: 'solve', ...options }, scenario, bathymetry);

function regionsReached({ existingLines = [] }, { nodes, cables }, start, lost) {
  const ties = [
    ...nodes.filter(({ id, region }) => region && id !== lost).map(({ id, region }) => [id, region]),
    ...cables.filter(({ id, from, to }) => ![id, from, to].includes(lost)).map(({ from, to }) => [from, to]),
    ...existingLines.filter(({ joins, name }) => joins && name !== lost).map(({ joins }) => joins),
  ];
  const reached = new Set([start]);
  for (const point of reached) for (const tie of ties) if (tie.includes(point)) reached.add(tie[0]).add(tie[1]);
  return reached;
}

/** The parts whose loss would part protected regions; "nothing" if the regions are not even joined. */
export function weakPartsOf(scenario, result) {
  const names = scenario.regions.map(({ name }) => name);
  const { regions = names, dualLanding = [] } = scenario.protection;
  const areJoined = (wanted, lost) =>
    wanted.every((name) => regionsReached(scenario, result, wanted[0], lost).has(name));
  const parts = [
    ...result.cables,
    ...result.nodes,
    ...(scenario.existingLines ?? []).map(({ name }) => ({ id: name })),
  ];
  return [
    ...(areJoined(names) ? [] : ['nothing']),
    ...parts
      .filter(
        ({ id, region }) =>
          !areJoined(
            regions.filter((name) => name !== region || dualLanding.includes(name)),
            id,
          ),
      )
      .map(({ id }) => id),
  ];
}
