import { UserError, type Problem } from '../../domain/errors';
import type { Planning, Preflight } from '../../domain/jobs';
import { findProblems } from '../../domain/scenario/problems';
import { coarseDataWarning, CostModel, gridOf, withRulesOnly } from '../pricing';
import { landingCautions, meshPlanFor, placesOf, withPrepared, type JobContext } from '../topology';

/** Stations are checked on a mesh no larger than this, so that the answer keeps up with editing. */
const MOST_CHECKED_NODES = 1.5e6;

/** All that can be told of a scenario, finished or not, short of solving it. */
export function preflight(planning: Planning, context: JobContext): Preflight {
  const found: Preflight = { problems: findProblems(planning.wholeScenario ?? planning.scenario), warnings: [] };
  const isBroken = (...path: Problem['path']): boolean =>
    found.problems.some((problem) => path.every((part, i) => problem.path[i] === part));
  const attempt = (check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      found.problems.push(...error.problems.filter(({ path }) => !path.length || !isBroken(...path)));
    }
  };
  const plain = { ...planning, scenario: withRulesOnly(planning.scenario) };
  const model = new CostModel(plain);
  const { scenario, seabed } = model;
  const places = placesOf(model);
  if (isBroken('grid')) return found;

  let nodes = 0;
  if (places.length || scenario.grid?.bounds) {
    attempt(() => {
      const { shape, memoryBytes } = meshPlanFor(model, context.engine);
      found.grid = { ...gridOf(shape), memoryBytes };
      nodes = shape.columns * shape.rows;
    });
  }
  const layers = new Set(places.flatMap((place) => seabed.cursorAt(...place)?.grid ?? []));
  found.warnings.push(...[...layers].flatMap(coarseDataWarning));
  const cautions = landingCautions(model);
  if (cautions.length) found.cautions = cautions;
  found.warnings.push(...cautions.map(({ message }) => message));

  if (!scenario.regions.some(({ stations, coast }) => stations?.length || coast)) return found;
  attempt(() =>
    withPrepared(
      plain,
      context,
      (prepared) => {
        found.warnings.push(...prepared.placement.unreachable.map(({ message }) => message));
        if (!isBroken('pins')) prepared.terminalsFor(scenario.pins ?? {}, prepared.units);
      },
      { mostNodes: nodes && nodes <= MOST_CHECKED_NODES ? undefined : MOST_CHECKED_NODES },
    ),
  );
  return found;
}
