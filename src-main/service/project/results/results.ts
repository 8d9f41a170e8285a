import { InputError } from '../../../domain/errors';
import { formatMoneyShort } from '../../../domain/text/format';
import type { Result } from '../../../domain/result/result';
import type { Scenario } from '../../../domain/scenario/scenario';
import { unitCountOf } from '../../../domain/result/topology';
import type { ResultHeading } from '../../../store/result-table';
import type { NetworkStudy, Studies, ResultOrigin, StoredResult } from '../../api';
import { digestOf } from './digests';
import { freeName } from '../file-names';
import type { Provenance } from './plannings';
import type { Project } from '../project';

type Parts = Studies & { result: Result; scenario: Scenario };

function partsOf(project: Project, id: number): Parts {
  return project.file.read(() => project.resultTable.parts(id)) as unknown as Parts;
}

/** Takes from the scenario as it is now whatever cannot move the network. */
function broughtUpToDate(then: Scenario, now: Scenario, stale: boolean): Scenario {
  const { name, description, routeList, currency, zones, hazards, existingLines, layers, titleBlock, crossingTable } =
    now;
  // A result is checked against today's limits, unless it was laid under limits of its own.
  const checks = then.checks?.enforce
    ? { ...then.checks, maxDataCellKm: now.checks?.maxDataCellKm }
    : now.checks && { ...now.checks, enforce: undefined };
  const hazardRasters = then.hazardRasters?.map((raster, i) => ({
    ...raster,
    name: now.hazardRasters?.[i]?.name ?? '',
  }));
  const labels = stale ? {} : { currency, zones, hazards, existingLines, hazardRasters };
  return { ...then, name, description, checks, routeList, layers, titleBlock, crossingTable, ...labels };
}

export function readResult(project: Project, id: number): StoredResult {
  const summary = project.summaryOfResult(project.result(id));
  const { result, scenario: then, ...studies } = partsOf(project, id);
  const scenario = broughtUpToDate(then, project.scenario(summary.scenarioId), summary.stale);
  const { currency } = summary;
  const studied = [...(studies.sweep?.ranges ?? []), ...(studies.tradeoff?.points ?? [])].map((each) => each.result);
  for (const each of [result, ...(studies.alternatives ?? []), ...studied]) {
    Object.assign(each, { name: scenario.name, currency });
  }
  // Its documents must say which revision they are of.
  if (summary.origin === 'revision') result.name = summary.name;
  return { ...summary, result, scenario, studies };
}

export function provenanceOfResult(project: Project, { id, scenarioId, scenario }: StoredResult): Provenance {
  const sourceIds = project.file.read(() => project.resultTable.sourceIds(id));
  return { scenarioId, scenario, sourceIds, inputsDigest: project.result(id).inputsDigest };
}

function nextSolveName(project: Project, scenarioId: number): string {
  const numbers = project.results
    .filter((result) => result.scenarioId === scenarioId)
    .map(({ name }) => Number(/^Solve (\d+)$/.exec(name)?.[1] ?? 0));
  return `Solve ${Math.max(0, ...numbers) + 1}`;
}

export function headingOf(result: Result, origin: ResultOrigin, inputsDigest: string): ResultHeading {
  const { currency, cost, risk, lengthKm, optimality } = result;
  const totals = { cost: cost.total, risk: risk.total, lengthKm, branchingUnits: unitCountOf(result) };
  return { origin, createdAt: new Date().toISOString(), inputsDigest, currency, ...totals, optimality };
}

/** Gives the new result's id. */
export function storeResult(
  project: Project,
  from: Provenance,
  found: Result,
  origin: ResultOrigin,
  name?: string,
): number {
  const { scenarioId, sourceIds, inputsDigest } = from;
  // A result is always shown with today's layers, which may be large.
  const { layers, ...scenario } = from.scenario;
  const { alternatives, ...result } = found;
  const heading = headingOf(result, origin, inputsDigest);
  const isTaken = (text: string): boolean =>
    project.results.some((r) => r.scenarioId === scenarioId && r.name === text);
  const freshName = name ? freeName(name, isTaken) : nextSolveName(project, scenarioId);
  return project.store(() => {
    const id = project.resultTable.add(scenarioId, freshName, heading, sourceIds);
    for (const [part, value] of Object.entries({ result, scenario, alternatives })) {
      if (value) project.resultTable.setPart(id, part, value);
    }
    return id;
  });
}

export function setStudy<Kind extends keyof Studies>(
  project: Project,
  id: number,
  kind: Kind,
  study: Studies[Kind],
): StoredResult {
  project.result(id);
  const { resultTable } = project;
  project.store(() => (study ? resultTable.setPart(id, kind, study) : resultTable.deletePart(id, kind)));
  return readResult(project, id);
}

function networkOf(parent: StoredResult, from: NetworkStudy, index: number) {
  const { name, scenario, studies, currency } = parent;
  const alternative = studies.alternatives?.[index];
  const range = studies.sweep?.ranges[index];
  if (from === 'alternatives' && alternative) {
    return { result: alternative, scenario, origin: 'alternative' as const, name: `${name}, alternative ${index + 1}` };
  }
  const point = studies.tradeoff?.points[index];
  if (from === 'tradeoff' && point) {
    return { result: point.result, scenario, origin: 'alternative' as const, name: `${name}, trade-off ${index + 1}` };
  }
  if (from !== 'sweep' || !range) throw new InputError('That network is no longer part of the study.');
  return {
    result: range.result,
    scenario: { ...scenario, branchingUnits: { ...scenario.branchingUnits, cost: range.unitCost } },
    origin: 'sweep' as const,
    name: `${name}, units at ${formatMoneyShort(range.unitCost, currency)}`,
  };
}

/** It goes stale together with the result that it came from. */
export function adopt(project: Project, parentId: number, from: NetworkStudy, index: number): StoredResult {
  const parent = readResult(project, parentId);
  const provenance = provenanceOfResult(project, parent);
  const { result, scenario, origin, name } = networkOf(parent, from, index);
  const earlier = project.results
    .filter(
      ({ scenarioId, inputsDigest }) => scenarioId === parent.scenarioId && inputsDigest === provenance.inputsDigest,
    )
    .filter((other) => other.origin === origin && other.cost === result.cost.total)
    .find(({ id }) => digestOf(partsOf(project, id).result.cables) === digestOf(result.cables));
  return readResult(project, earlier?.id ?? storeResult(project, { ...provenance, scenario }, result, origin, name));
}
