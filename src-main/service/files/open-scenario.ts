import { join, parse } from 'node:path';
import type { ListOptions } from '../../domain/files/import-previews';
import { InputError } from '../../domain/errors';
import { boundsContain } from '../../domain/geo/geodesy';
import { sampleBounds } from '../../domain/geo/grid';
import { reliefOf } from '../../domain/scenario/reliefs';
import type { Job, JobKind, JobOutput, Jobs, Planning } from '../../domain/jobs';
import { OUTPUT_FORMATS, type ReportOptions, type ReportSections } from '../../domain/files/outputs';
import type { Result } from '../../domain/result/result';
import type { RouteDocuments } from '../../domain/route/route-documents';
import { DEFAULT_CURRENCY, type Scenario } from '../../domain/scenario/scenario';
import { parseScenario } from '../../domain/scenario/parse';
import { findProblems } from '../../domain/scenario/problems';
import { inFile } from '../../imports/document';
import { runJob } from '../../workers/run-job';
import { placesOfJob, type Places } from '../job-places';
import { applyChanges, type Changes } from './changes';
import { EXAMPLE_PREFIX, findExample } from './examples';
import { isProjectFile } from './file-kind';
import { openScenarioFile, type Plan } from './plan';
import type { Watcher } from './watcher';

export interface OpenOptions {
  /** Which scenario of a project. */
  scenario?: string;
  /** Which stored result or revision of a project, in place of a solve. */
  result?: string;
  changes?: Changes;
  threads?: number;
  /** A project that is to take the scenario, its grids and its result. */
  save?: string;
}

/** What goes into the output files. */
export interface OutputContent extends ReportSections {
  result: Result;
  documents?: RouteDocuments;
}

async function openPlan(input: string, { scenario, result, changes }: OpenOptions, watcher: Watcher): Promise<Plan> {
  if (isProjectFile(input)) {
    if (changes?.bathymetry) throw new InputError(`${input} holds its own bathymetry, which cannot be replaced here.`);
    return (await import('../project/command-line')).openProjectPlan(input, { scenario, result }, watcher);
  }
  if (scenario !== undefined) throw new InputError(`${input} is not a project, so it has no scenarios to choose from.`);
  if (result !== undefined) throw new InputError(`${input} is not a project, so it has no results to choose from.`);
  if (!input.startsWith(EXAMPLE_PREFIX)) return openScenarioFile(input, watcher);
  const example = await openScenarioFile((await findExample(input.slice(EXAMPLE_PREFIX.length))).path, watcher);
  if (!changes?.stations) return example;
  // With other stations, the example lends only its prices.
  const { name } = parse(changes.stations);
  const { description, ...lent } = example.scenario;
  return { ...example, name, scenario: { ...lent, name } };
}

function checkReady(scenario: Scenario, changed: boolean): void {
  if (changed) parseScenario(scenario);
  const problems = findProblems(scenario);
  if (problems.length) throw new InputError(problems);
}

/** One scenario, loaded once, and the jobs that are run on it. */
export class OpenScenario {
  private planning?: Promise<Planning>;

  private constructor(
    private readonly plan: Plan,
    readonly scenario: Scenario,
    private readonly threads: number | undefined,
    private readonly watcher: Watcher,
  ) {}

  /** `input` is a scenario file, a project or an example. */
  static async open(input: string, options: OpenOptions, watcher: Watcher): Promise<OpenScenario> {
    let plan = await openPlan(input, options, watcher);
    try {
      let scenario = await applyChanges(plan.scenario, options.changes ?? {}, watcher.onWarning);
      if (!plan.isOfResult) inFile(input, () => checkReady(scenario, scenario !== plan.scenario));
      else if (scenario !== plan.scenario)
        throw new InputError(`"${options.result}" is a stored result, which a "what if" flag cannot change.`);
      if (options.save) {
        plan = await (await import('../project/command-line')).saveIntoProject(options.save, plan, scenario, watcher);
        scenario = plan.scenario;
      }
      return new OpenScenario(plan, scenario, options.threads, watcher);
    } catch (error) {
      await plan.close?.();
      throw error;
    }
  }

  get name(): string {
    return this.plan.name;
  }

  get currency(): string {
    return this.scenario.currency ?? DEFAULT_CURRENCY;
  }

  /** Of a project. */
  get scenarioNames(): string[] | undefined {
    return this.plan.scenarioNames;
  }

  get resultNames(): string[] | undefined {
    return this.plan.resultNames;
  }

  /** A what-if must neither use nor replace the result that a project holds. */
  private get unchanged(): boolean {
    return this.scenario === this.plan.scenario;
  }

  /** It is loaded again only for places that lie beyond what is at hand. */
  private async loaded(others: Places = []): Promise<Planning> {
    const { bathymetry } = await (this.planning ??= this.plan.load(this.scenario, others));
    const isCovered = others.every((place) => bathymetry.some((layer) => boundsContain(sampleBounds(layer), place)));
    if (!isCovered && reliefOf(this.scenario)) this.planning = this.plan.load(this.scenario, others);
    return this.planning;
  }

  run<Kind extends JobKind>(job: Job<Kind>): Promise<JobOutput<Kind>> {
    const { threads, plan, watcher } = this;
    const { onProgress, signal } = watcher;
    return runJob(job, this.loaded(placesOfJob(job as Job)), {
      threads,
      onProgress,
      signal,
      fieldCache: plan.fieldCache,
    });
  }

  async solve(how: Jobs['solve']['input'] = {}): Promise<Result> {
    if (this.plan.isOfResult) return this.handOut(this.plan.storedResult!);
    const [result] = await Promise.all([this.run<'solve'>({ kind: 'solve', ...how }), this.readSeasMeanwhile()]);
    if (this.unchanged) await this.plan.keep?.(result);
    return this.handOut(result);
  }

  /** `handOut` will need them, and this thread has nothing else to do while the solver works. */
  private async readSeasMeanwhile(): Promise<void> {
    await this.loaded();
    (await import('../../atlas/territorial-seas')).storedSeas();
  }

  /** The stored result where it is fresh, else a new one. */
  async best(): Promise<Result> {
    const stored = this.unchanged && this.plan.storedResult;
    return stored ? this.handOut(stored) : this.solve();
  }

  async priceRoute(path: string, options?: ListOptions, toleranceKm?: number): Promise<Result> {
    const route = await (await import('../../imports/route')).readRoute(path, this.watcher.onWarning, options);
    return this.handOut(await this.run<'priceRoute'>({ kind: 'priceRoute', route: { ...route, toleranceKm } }));
  }

  documentsOf(result: Result): Promise<RouteDocuments> {
    return this.run<'documents'>({ kind: 'documents', result });
  }

  /** Renders every file before it writes any, so that a failure leaves no mixture of old and new. */
  async writeOutputs(folder: string, outputs: OutputContent, options: ReportOptions = {}): Promise<string[]> {
    const [documents, { outputFormatsFor, renderOutput }, { writeFileAtomically }] = await Promise.all([
      outputs.documents ?? this.documentsOf(outputs.result),
      import('../../reports/outputs'),
      import('../../platform/atomic-write'),
    ]);
    const input = { ...outputs, ...options, documents, planning: await this.loaded() };
    const files = new Map<string, string | Uint8Array>();
    for (const format of outputFormatsFor(input)) {
      const { fileName, label } = OUTPUT_FORMATS[format];
      this.watcher.onProgress({ phase: `Writing: ${label}`, fraction: 1 });
      files.set(fileName, await renderOutput(format, input));
      await new Promise(setImmediate);
      this.watcher.signal.throwIfAborted();
    }
    for (const [fileName, content] of files) await writeFileAtomically(join(folder, fileName), content);
    return [...files.keys()];
  }

  async close(): Promise<void> {
    await this.plan.close?.();
  }

  /** Passes on a result's warnings, and adds the areas that its cables run through. */
  async handOut(result: Result): Promise<Result> {
    result.warnings.forEach((warning) => this.watcher.onWarning(warning));
    return (await import('../../reports/listings/areas')).withAreas(result, this.scenario);
  }
}
