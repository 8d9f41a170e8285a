// The one interface between the window and the main process. Types only.
import type { Draft, DraggedParts } from '../domain/result/draft';
import type { GivenRoute } from '../domain/studies';
import type { BaseMap, NameMatch, Place } from '../domain/atlas';
import type { PlainError } from '../domain/errors';
import type { Bounds, LonLat } from '../domain/geo/geodesy';
import type { Grid } from '../domain/geo/grid';
import type {
  ImportedLayer,
  LayerOptions,
  LayerPreview,
  ListOptions,
  RoutePreview,
  StationListOptions,
  StationListPreview,
} from '../domain/files/import-previews';
import type { ReportParts } from '../domain/files/outputs';
import type { JobKind, JobOutput, Jobs, Progress } from '../domain/jobs';
import type { GridOptions, Scenario } from '../domain/scenario/scenario';
import type { JobId } from './job-id';
import type { NetworkStudy, ResultSummary, StoredResult, Studies, StudyRequest } from './result-types';
import type { RevisionApi } from './revision-api';

export type { JobId } from './job-id';
export type * from './result-types';
export type { RevisionSource } from './revision-api';

export type Theme = 'system' | 'light' | 'dark';
export type Paper = 'A4' | 'Letter';

export interface Settings {
  theme: Theme;
  paper: Paper;
  /** The user's own grid of the whole world. */
  worldGrid: { path: string; isFromEnvironment: boolean } | null;
}

export type SettingsChange = Partial<Omit<Settings, 'worldGrid'> & { worldGrid: string | null }>;

export interface StartScreen {
  /** The latest first. */
  recent: { path: string; name: string; openedAt: string }[];
  /** `places`, for a picture: of each region, its stations or else a corner of its coast area. */
  examples: { id: string; name: string; description: string; places: LonLat[][] }[];
}

/** Bathymetry, or the values of a hazard raster. */
export type SourceContent = 'elevation' | 'values';

/** What a grid holds. */
export interface GridFacts {
  name: string;
  format: string;
  /** Of a grid on another datum than WGS84: the shift that was used, and its accuracy. */
  datumShift?: string;
  credit: string;
  /** The footprint, from the first sample to the last. East may pass 180. */
  bounds: Bounds;
  columns: number;
  rows: number;
  /** Between rows. */
  cellKm: number;
  /** Null where it has no data. Before import, those of a large file come from a sample of it. */
  min: number | null;
  max: number | null;
  warnings: string[];
}

/** A grid stored in the project. A scenario names it by `name`, in `bathymetry` or in `hazardRasters[].file`. */
export interface SourceSummary extends GridFacts {
  id: number;
  content: SourceContent;
  bytes: number;
}

export interface GridImport {
  path: string;
  content: SourceContent;
  options?: GridOptions;
  crop?: Bounds;
  /** A larger grid, or part of one, is thinned to this. */
  mostCells?: number;
}

export interface ScenarioEntry {
  id: number;
  /** A draft: it has the right shape, and may have problems. Its `name` is the name shown. */
  scenario: Scenario;
}

export interface ProjectState {
  path: string;
  name: string;
  /** Why nothing can be saved, where the file is read-only. Edits are then refused; Save a Copy works. */
  readOnly: string | null;
  sources: SourceSummary[];
  /** Never empty. */
  scenarios: ScenarioEntry[];
  openScenarioId: number;
  /** The result or revision that was last chosen, if it is still there. */
  openResultId: number | null;
  /** Of every scenario, the latest first. */
  results: ResultSummary[];
  /** The label of the edit that would be undone or redone. */
  undo: string | null;
  redo: string | null;
  cache: { bytes: number; limitBytes: number };
}

/** Everything that can be undone. A scenario that is added or duplicated becomes the open one. */
export type Edit =
  | {
      /** Any change within a scenario: its name and its pins too. */
      kind: 'setScenario';
      id: number;
      scenario: Scenario;
      /** For the menu, after "Undo": "Move station". */
      label: string;
      /** Edits in a row with the same key are undone as one, such as typing in one field. */
      mergeKey?: string;
    }
  | { kind: 'addScenario'; scenario?: Scenario }
  | { kind: 'duplicateScenario'; id: number }
  | { kind: 'renameScenario'; id: number; name: string }
  | { kind: 'deleteScenario'; id: number }
  /** The scenarios that use the source follow. */
  | { kind: 'renameSource'; id: number; name: string }
  | { kind: 'deleteSource'; id: number }
  | { kind: 'renameResult'; id: number; name: string }
  | { kind: 'deleteResult'; id: number };

/** A scenario as it is now, or the inputs of a stored result. */
export type JobTarget = { scenarioId: number } | { resultId: number };

/** A job, less the `result` that some kinds take: that is the target's. */
export type JobRequest<Kind extends JobKind = JobKind> = {
  [K in Kind]: { kind: K } & Omit<Jobs[K]['input'], 'result'>;
}[Kind];

export type FileKind = 'bathymetry' | 'hazardRaster' | 'classRaster' | 'stationList' | 'layer' | 'route' | 'scenario';

/** What a file's content can tell. Any raster looks like bathymetry. */
export type FilePurpose = Exclude<FileKind, 'hazardRaster' | 'classRaster'>;

export interface ExportFormat {
  id: string;
  label: string;
  fileName: string;
}

/** What needs a project's store but no desktop. Every call that changes the project has saved it when it returns. */
export interface ProjectApi extends RevisionApi {
  projectState(): ProjectState | null;
  edit(edit: Edit): ProjectState;
  /** The same as JSON, which crosses far faster where shapes are large. Its scenario is a `PackedScenario`. */
  editJson(json: string): void;
  /** Opens the scenario that the step changed. */
  undo(): ProjectState;
  redo(): ProjectState;
  openScenario(id: number): ProjectState;
  /** Notes which result to reopen with the project; null leaves that to the window. It sends no event. */
  openResult(id: number | null): void;
  setCacheLimit(bytes: number): Promise<ProjectState>;
  clearCache(): Promise<ProjectState>;

  /** The call with this job then fails with a `CancelledError`. */
  cancel(job: JobId): void;

  /** What a dropped file could be meant for: one purpose, or several for the user to choose from. Needs no project. */
  purposesOfFile(path: string, job?: JobId): Promise<FilePurpose[]>;
  inspectGrid(job: JobId, request: Omit<GridImport, 'crop'>): Promise<GridFacts>;
  /** Stores the grid and has the open scenario use it, as one step of undo. */
  importGrid(job: JobId, request: GridImport): Promise<SourceSummary>;
  /** Adds and opens a scenario file, importing the grids that it names. */
  importScenario(job: JobId, path: string): Promise<ProjectState>;
  /** These four only read: the caller puts what it wants into a scenario. */
  previewStationList(
    from: { path: string } | { text: string },
    options?: StationListOptions,
    job?: JobId,
  ): Promise<StationListPreview>;
  previewLayer(path: string, options?: LayerOptions, job?: JobId): Promise<LayerPreview>;
  /** An area for each class. A large raster is clipped to `area`. */
  previewClassRaster(job: JobId, path: string, area?: Bounds): Promise<ImportedLayer>;
  previewRoute(from: { path: string } | { text: string }, options?: ListOptions, job?: JobId): Promise<RoutePreview>;

  /**
   * Native samples around `bounds` (east may pass 180), with a margin of two, at the stored level nearest `stepDeg`:
   * one grid for the world relief, then one for each elevation source that overlaps, the finest last.
   * Each grid's `west` is shifted by whole turns to lie beside `bounds`. `sourceIds` limits the sources; default: all.
   * With no project open there is only the relief.
   */
  elevationWindows(bounds: Bounds, stepDeg: number, sourceIds?: number[]): Promise<Grid[]>;
  /** The same for one source of either content, such as a hazard raster. Null where it lies elsewhere. */
  sourceWindow(sourceId: number, bounds: Bounds, stepDeg: number): Promise<Grid | null>;
  /** Bilinear, from the finest of the open scenario's sources that has data there, or else the world relief. */
  elevationAt(at: LonLat): Promise<{ elevationM: number; source: string } | null>;

  /** Runs any job and stores nothing. `preflight` also reports a draft's problems, and never fails on them. */
  runJob<Kind extends JobKind>(job: JobId, target: JobTarget, request: JobRequest<Kind>): Promise<JobOutput<Kind>>;
  solve(job: JobId, scenarioId: number, options?: { exhaustive?: boolean }): Promise<StoredResult>;
  /** A quick network for the scenario, or for what a drag would make of it. Nothing where there is none. Stores nothing. */
  draftNetwork(scenarioId: number, dragged?: DraggedParts): Promise<Draft | undefined>;
  /** Prices a route under the scenario's model, and stores it as a result. */
  priceRoute(job: JobId, scenarioId: number, route: GivenRoute): Promise<StoredResult>;
  readResult(id: number): StoredResult;
  /** Works out a study from the result's own inputs and keeps it, in place of any earlier one of its kind. */
  runStudy(job: JobId, resultId: number, request: StudyRequest): Promise<StoredResult>;
  removeStudy(resultId: number, kind: keyof Studies): StoredResult;
  /** Stores one network of a study as a result of its own, or finds it if that was done before. */
  adopt(resultId: number, from: NetworkStudy, index: number): StoredResult;

  /** One self-contained page. */
  reportHtml(job: JobId, resultId: number, paper: Paper, parts?: ReportParts): Promise<string>;
  /** Those that this result can give: room to move only once it is worked out. */
  exportFormats(resultId: number): ExportFormat[];
}

/** What needs dialogs or the desktop. Null means that the user closed the dialog; a string is the path written. */
export interface DesktopApi {
  startScreen(): Promise<StartScreen>;
  settings(): Settings;
  /** The theme shows as `prefers-color-scheme`. */
  changeSettings(change: SettingsChange): Settings;
  /** Stores the part of the settings' `worldGrid` that the open scenario needs, and has the scenario use it. */
  takeFromWorldGrid(job: JobId): Promise<SourceSummary>;

  newProject(): Promise<ProjectState | null>;
  /** Asks which, unless told. */
  openProject(path?: string): Promise<ProjectState | null>;
  /** Opens a project that holds the example, with no dialog. The caller solves it unless it has a fresh result. */
  openExample(job: JobId, id: string): Promise<ProjectState>;
  closeProject(): void;
  forgetRecent(path: string): Promise<StartScreen>;
  saveCopy(): Promise<string | null>;
  /** The same without the stored fields, which are most of its size. */
  saveCopyToSend(): Promise<string | null>;

  /** Empty where none was chosen. Only bathymetry may be several. */
  chooseFiles(kind: FileKind): Promise<string[]>;
  /** Writes the scenario file, and the grids that it names into a folder beside it. */
  exportScenario(job: JobId, scenarioId: number): Promise<string | null>;
  exportResult(job: JobId, resultId: number, formatId: string, dxfCrs?: string): Promise<string | null>;
  /** Every format, into a folder. */
  exportAll(job: JobId, resultId: number, dxfCrs?: string): Promise<string | null>;
  /** The very pages that `savePdf` would write, for the preview. */
  reportPdf(job: JobId, resultId: number, paper: Paper, parts?: ReportParts): Promise<Uint8Array>;
  savePdf(job: JobId, resultId: number, paper: Paper, parts?: ReportParts): Promise<string | null>;
  /** False where the user closed the dialog. */
  print(job: JobId, resultId: number, paper: Paper, parts?: ReportParts): Promise<boolean>;
  showInFolder(path: string): void;
}

/** The bundled atlas. None of it needs a project. */
export interface AtlasApi {
  /** By name or by coordinates, the likeliest first. */
  searchPlaces(query: string, limit: number): Place[];
  matchNameList(text: string): NameMatch[];
  /** Null where there is none within 50 km. */
  nearestTown(at: LonLat): Place | null;
  /** `pixelDeg` is the longitude that one pixel spans. */
  baseMap(bounds: Bounds, pixelDeg: number): BaseMap;
}

export type Api = ProjectApi & AtlasApi & DesktopApi;

/** Menu items that the window carries out. New, Open, Recent, Save a Copy, Close and the theme need nothing of it. */
export type Command =
  | 'undo'
  | 'redo'
  | 'importBathymetry'
  | 'importHazardRaster'
  | 'importStations'
  | 'importLayer'
  | 'importRoute'
  | 'importScenario'
  | 'exportScenario'
  | 'exportResult'
  | 'newScenario'
  | 'duplicateScenario'
  | 'renameScenario'
  | 'deleteScenario'
  | 'solve'
  | 'cancel'
  | 'previewReport'
  | 'savePdf'
  | 'print'
  | 'zoomIn'
  | 'zoomOut'
  | 'zoomToFit'
  | 'measure'
  | 'projectSettings';

export interface Events {
  /**
   * The `ProjectState` as JSON after every change, before the call that made it returns; "null" once it is closed.
   * Each scenario in it is a `PackedScenario`. Of the calls, only `projectState` gives the window any layers or zones.
   */
  project: string;
  progress: Progress & { job: JobId };
  /** The best network so far of a running solve. */
  draft: { job: JobId; draft: Draft };
  /** A running solve's finished network, stored without its comparisons. */
  network: { job: JobId; stored: StoredResult };
  command: Command;
  settings: Settings;
  /** What was assumed in reading a file, and the outcome of work that the window did not ask for, such as a menu item. */
  notice: { kind: 'info' | 'error'; message: string };
}

/** `window.seabranch`. */
export interface Bridge {
  /** Arguments must be plain data, not reactive proxies. It rejects with a `PlainError`; see `fromPlainError`. */
  call<Method extends keyof Api>(
    method: Method,
    ...args: Parameters<Api[Method]>
  ): Promise<Awaited<ReturnType<Api[Method]>>>;
  /** Returns a function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Of a dropped file; empty where it is no file on disk. */
  pathForFile(file: File): string;
}

/** How a reply crosses IPC, which would lose an error's kind. */
export type Reply = { value: unknown } | { error: PlainError };

/** `Api` as the window sees it, over `Bridge.call`. */
export type RemoteApi = {
  [Method in Exclude<keyof Api, 'runJob'>]: (
    ...args: Parameters<Api[Method]>
  ) => Promise<Awaited<ReturnType<Api[Method]>>>;
} & Pick<Api, 'runJob'>;
