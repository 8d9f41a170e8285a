import { InputError } from '../../domain/errors';
import { newScenario } from '../../domain/scenario/presets';
import { DEFAULT_CURRENCY, type Scenario } from '../../domain/scenario/scenario';
import { isSameFile } from '../../platform/same-file';
import { Damage } from '../../store/failures';
import { FieldStore } from '../../store/field-store';
import { ProjectFile } from '../../store/project-file';
import { ResultTable, type ResultRecord } from '../../store/result-table';
import { ScenarioTable } from '../../store/scenario-table';
import { SourceTable, type SourceRecord } from '../../store/source-table';
import { createDatabase } from '../../store/whole-files';
import type { ProjectState, ResultSummary, ScenarioEntry, SourceSummary } from '../api';
import { inputsDigestOf, isDigestOfInputs } from './results/digests';
import { projectNameOf } from './file-names';
import { factsOf } from './grids/grid-facts';
import { History, scenarioShownBy, type Step } from './editing/history';
import { Plannings, withoutLayers } from './results/plannings';
import { writeRevision } from './revisions/revision-state';
import { placesOfRoute } from '../job-places';
import { WarmWork } from './jobs/warm-work';
import { gridsOf, type StoredGrids } from './grids/stored-grids';

/** Ids start at 1. */
const NO_RESULT = 0;

function found<Item>(item: Item | undefined, what: string): Item {
  if (!item) throw new InputError(`That ${what} is no longer in the project.`);
  return item;
}

export const summaryOfSource = ({ id, name, content, bytes, pyramid }: SourceRecord): SourceSummary => ({
  ...factsOf(pyramid),
  id,
  name,
  content,
  bytes,
});

/** An open project: what it holds, and the one path by which that changes. */
export class Project {
  readonly scenarioTable: ScenarioTable;
  readonly sourceTable: SourceTable;
  readonly resultTable: ResultTable;
  readonly fields: FieldStore;
  readonly grids: StoredGrids;
  readonly plannings: Plannings;
  readonly pricing = new WarmWork(
    'route',
    (from, places) => this.plannings.load(from, {}, places),
    ({ route }) => placesOfRoute(route),
  );
  readonly drafting = new WarmWork('draft', (from) => this.plannings.load(withoutLayers(from)));
  scenarios: ScenarioEntry[] = [];
  sources: SourceRecord[] = [];
  results: ResultRecord[] = [];
  onChange = (): void => {};
  private history = new History();
  private wantedScenarioId?: number;
  private wantedResultId?: number;

  private constructor(readonly file: ProjectFile) {
    this.scenarioTable = new ScenarioTable(file);
    this.sourceTable = new SourceTable(file);
    this.resultTable = new ResultTable(file);
    this.fields = new FieldStore(file);
    this.grids = gridsOf(file, this.sourceTable);
    this.plannings = new Plannings(this.grids);
    this.wantedScenarioId = file.setting('open_scenario');
    this.wantedResultId = file.setting('open_result');
    this.load();
    file.deleteLeftovers();
  }

  static open(path: string): Project {
    const file = ProjectFile.open(path);
    try {
      return new Project(file);
    } catch (error) {
      file.db.close();
      throw error;
    }
  }

  /** Replaces any file at `path`. */
  static async create(path: string): Promise<Project> {
    await createDatabase(path, (db) => {
      const table = new ScenarioTable(new ProjectFile(db));
      table.set(table.reserve(), newScenario(projectNameOf(path)));
    });
    return Project.open(path);
  }

  get name(): string {
    return projectNameOf(this.file.path);
  }

  get openScenarioId(): number {
    return (this.scenarios.find(({ id }) => id === this.wantedScenarioId) ?? this.scenarios.at(-1)!).id;
  }

  scenario(id: number): Scenario {
    return found(
      this.scenarios.find((entry) => entry.id === id),
      'scenario',
    ).scenario;
  }

  source(id: number): SourceRecord {
    return found(
      this.sources.find((source) => source.id === id),
      'grid',
    );
  }

  sourceNamed(name: string): SourceRecord | undefined {
    return this.sources.find((source) => source.name === name);
  }

  result(id: number): ResultRecord {
    return found(
      this.results.find((result) => result.id === id),
      'result',
    );
  }

  inputsDigest(scenario: Scenario): string {
    return inputsDigestOf(scenario, (name) => this.sourceNamed(name)?.digest);
  }

  summaryOfResult({ inputsDigest, ...summary }: ResultRecord): ResultSummary {
    const scenario = this.scenario(summary.scenarioId);
    const stale = !isDigestOfInputs(inputsDigest, scenario, (name) => this.sourceNamed(name)?.digest);
    // Once prices have changed too, a new symbol would mislabel the old figures.
    return { ...summary, stale, currency: stale ? summary.currency : (scenario.currency ?? DEFAULT_CURRENCY) };
  }

  state(): ProjectState {
    return {
      path: this.file.path,
      name: this.name,
      readOnly: this.file.readOnly,
      sources: this.sources.map(summaryOfSource),
      scenarios: this.scenarios,
      openScenarioId: this.openScenarioId,
      openResultId: this.results.find(({ id }) => id === this.wantedResultId)?.id ?? null,
      results: this.results.map((result) => this.summaryOfResult(result)),
      undo: this.history.toUndo?.label ?? null,
      redo: this.history.toRedo?.label ?? null,
      cache: { bytes: this.fields.bytes, limitBytes: this.fields.limitBytes },
    };
  }

  /** Saves an edit that can be undone. `plan` runs inside its transaction, so it may reserve rows. */
  commit(plan: () => Step): void {
    const step = this.save(plan);
    if (step.changes.length) this.history.record(step);
    this.changed();
  }

  /** Saves what is worked out rather than edited, and so is not undone. */
  store<Value>(write: () => Value): Value {
    const value = this.file.write(write);
    this.changed();
    return value;
  }

  undo(): void {
    this.history.undo((step) => this.save(() => step));
    this.changed();
  }

  redo(): void {
    this.history.redo((step) => this.save(() => step));
    this.changed();
  }

  openScenario(id: number): void {
    this.scenario(id);
    this.remember('open_scenario', id);
    this.wantedScenarioId = id;
    this.changed();
  }

  openResult(id: number | null): void {
    this.wantedResultId = id ?? NO_RESULT;
    this.remember('open_result', this.wantedResultId);
  }

  flushFields(): void {
    if (!this.file.db.open) return;
    this.fields.flush();
    this.onChange();
  }

  /** Writing over it would lose it, and even reading it would drop this process's lock on it. */
  refuseOwnFile(path: string): void {
    if (isSameFile(path, this.file.path)) throw new InputError(`"${path}" is the open project. Choose another file.`);
  }

  /** For a project that was only just made. */
  forgetHistory(): void {
    this.history = new History();
  }

  close(): void {
    if (!this.file.db.open) return;
    this.onChange = () => {};
    this.pricing.close();
    this.drafting.close();
    this.fields.flush();
    this.fields.mend();
    this.file.deleteLeftovers();
    this.file.db.close();
  }

  private remember(setting: string, id: number): void {
    try {
      this.file.setSetting(setting, id);
    } catch (error) {
      // Looking at something else must work on a read-only file or a full disk too.
      if (!(error instanceof InputError)) throw error;
    }
  }

  private save(plan: () => Step): Step {
    const [step, shownId] = this.file.write(() => {
      const planned = plan();
      for (const change of planned.changes) {
        if (change.table === 'scenarios') this.scenarioTable.set(change.id, change.after);
        else if (change.table === 'revisions') writeRevision(this.resultTable, change.id, change.after);
        else (change.table === 'sources' ? this.sourceTable : this.resultTable).setName(change.id, change.after);
      }
      const id = scenarioShownBy(planned);
      if (id && id !== this.wantedScenarioId) this.file.setSetting('open_scenario', id);
      return [planned, id] as const;
    });
    this.wantedScenarioId = shownId ?? this.wantedScenarioId;
    return step;
  }

  private changed(): void {
    this.load();
    this.onChange();
  }

  private load(): void {
    this.file.read(() => {
      this.scenarios = this.scenarioTable.list();
      this.sources = this.sourceTable.list();
      this.results = this.resultTable.list();
      if (!this.scenarios.length) throw new Damage('it has no scenario');
    });
  }
}
