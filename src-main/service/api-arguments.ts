// What each call of the API may be given. The window is not trusted to have checked anything.
import { isAbsolute } from 'node:path';
import { z } from 'zod';
import { latitudeSchema } from '../domain/geo/geometry';
import { layerOptionsSchema, listOptionsSchema, stationListOptionsSchema } from '../domain/files/import-previews';
import { CHART_SCALES } from '../domain/files/outputs';
import { LIMITS } from '../domain/files/size-limits';
import { DRAGGED_PARTS } from '../domain/result/draft';
import { editableRouteSchema } from '../domain/route/editable-route';
import { givenRouteSchema as route } from '../domain/route/given-route';
import { gridOptionsSchema, scenarioSchema } from '../domain/scenario/scenario';
import { parseDraftScenario } from '../domain/scenario/parse';
import { STUDIES, STUDY_KINDS, type StudyKind } from '../domain/studies';
import type { Api, Edit, StudyRequest } from './api';
import { paperSchema, themeSchema } from './preferences';

const MOST_ALTERNATIVES = 50;

const id = z.int().positive();
const index = z.int().min(0);
const word = z.string().min(1).max(500);
const name = z.string().trim().min(1).max(500);
const job = word;
const path = z.string().refine((text) => isAbsolute(text) && !text.includes('\0'), 'Expected an absolute path');
// A map that was panned round the world gives longitudes of several turns, and a wide view reaches past the poles.
const degrees = z.number().min(-1e6).max(1e6);
const lonLat = z.tuple([degrees, latitudeSchema]);
const bounds = z.tuple([degrees, degrees, degrees, degrees]);
const stepDeg = z.number().positive();
/** Its faults are the user's to mend, so they are thrown as an `InputError` that names each field. */
const scenario = z.unknown().transform((data) => parseDraftScenario(data));

const kind = <Kind extends string, Shape extends z.ZodRawShape>(name: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(name), ...shape });

const edit = z.discriminatedUnion('kind', [
  kind('setScenario', { id, scenario, label: z.string().max(2000), mergeKey: z.string().max(2000).optional() }),
  kind('addScenario', { scenario: scenario.optional() }),
  kind('duplicateScenario', { id }),
  kind('renameScenario', { id, name }),
  kind('deleteScenario', { id }),
  kind('renameSource', { id, name }),
  kind('deleteSource', { id }),
  kind('renameResult', { id, name }),
  kind('deleteResult', { id }),
]);

const [firstStudy, ...otherStudies] = STUDY_KINDS.map((name) => kind(name, STUDIES[name].settings));
/** Mapping over the list loses which settings go with which kind, so the type is stated again. */
const listedStudy = z.discriminatedUnion('kind', [firstStudy, ...otherStudies]) as z.core.$ZodTypeDiscriminable &
  z.ZodType<Extract<StudyRequest, { kind: StudyKind }>>;

const jobRequest = z.discriminatedUnion('kind', [
  kind('preflight', {}),
  kind('shortcuts', {}),
  kind('solve', { exhaustive: z.boolean().optional(), alternatives: z.int().min(0).max(MOST_ALTERNATIVES).optional() }),
  listedStudy,
  kind('priceRoute', { route }),
  kind('reroute', { route: editableRouteSchema, segment: index, first: index, last: index }),
  kind('documents', {}),
  kind('costField', { from: lonLat }),
  kind('costSurface', {}),
  kind('explainPrice', { at: lonLat }),
]);

const study = z.discriminatedUnion('kind', [
  listedStudy,
  kind('alternatives', { count: z.int().min(1).max(MOST_ALTERNATIVES) }),
  kind('comparison', { resultId: id }),
]);

const gridFile = z.strictObject({
  path,
  content: z.enum(['elevation', 'values']),
  options: gridOptionsSchema.optional(),
});
const fileOrText = z.union([z.strictObject({ path }), z.strictObject({ text: z.string().max(LIMITS.documentBytes) })]);
const none = z.tuple([]);
const reportParts = z.strictObject({
  routeLists: z.boolean().optional(),
  routeCharts: z.boolean().optional(),
  chartScale: z.literal(CHART_SCALES).optional(),
});
const ofReport = z.tuple([job, id, paperSchema, reportParts.optional()]);

const ARGUMENTS: { [Method in keyof Api]: z.ZodType<Parameters<Api[Method]>> } = {
  projectState: none,
  edit: z.tuple([edit]),
  editJson: z.tuple([z.string()]),
  undo: none,
  redo: none,
  openScenario: z.tuple([id]),
  openResult: z.tuple([id.nullable()]),
  setCacheLimit: z.tuple([
    z
      .number()
      .min(0)
      .max(2 ** 50),
  ]),
  clearCache: none,
  cancel: z.tuple([job]),
  purposesOfFile: z.tuple([path, job.optional()]),
  inspectGrid: z.tuple([job, gridFile]),
  importGrid: z.tuple([job, gridFile.extend({ crop: bounds.optional() })]),
  importScenario: z.tuple([job, path]),
  previewStationList: z.tuple([fileOrText, stationListOptionsSchema.optional(), job.optional()]),
  previewLayer: z.tuple([path, layerOptionsSchema.optional(), job.optional()]),
  previewClassRaster: z.tuple([job, path, bounds.optional()]),
  previewRoute: z.tuple([fileOrText, listOptionsSchema.optional(), job.optional()]),
  elevationWindows: z.tuple([bounds, stepDeg, z.array(id).optional()]),
  sourceWindow: z.tuple([id, bounds, stepDeg]),
  elevationAt: z.tuple([z.tuple([degrees, degrees])]),
  runJob: z.tuple([job, z.union([z.strictObject({ scenarioId: id }), z.strictObject({ resultId: id })]), jobRequest]),
  solve: z.tuple([job, id, z.strictObject({ exhaustive: z.boolean().optional() }).optional()]),
  draftNetwork: z.tuple([id, scenarioSchema.pick(DRAGGED_PARTS).optional()]),
  priceRoute: z.tuple([job, id, route]),
  createRevision: z.tuple([
    job,
    z.union([z.strictObject({ resultId: id }), z.strictObject({ scenarioId: id, route: editableRouteSchema })]),
  ]),
  previewRevision: z.tuple([id, z.string(), word.optional()]),
  editRevision: z.tuple([id, z.string(), word]),
  refreshRevision: z.tuple([id]),
  readResult: z.tuple([id]),
  runStudy: z.tuple([job, id, study]),
  removeStudy: z.tuple([id, z.enum([...STUDY_KINDS, 'alternatives', 'comparison'])]),
  adopt: z.tuple([id, z.enum(['alternatives', 'sweep', 'tradeoff']), z.int().min(0)]),
  reportHtml: ofReport,
  exportFormats: z.tuple([id]),

  searchPlaces: z.tuple([word, z.int().min(1).max(100)]),
  matchNameList: z.tuple([z.string().max(LIMITS.documentBytes)]),
  nearestTown: z.tuple([lonLat]),
  baseMap: z.tuple([bounds, stepDeg]),

  startScreen: none,
  settings: none,
  changeSettings: z.tuple([
    z.strictObject({ theme: themeSchema.optional(), paper: paperSchema.optional(), worldGrid: path.nullish() }),
  ]),
  takeFromWorldGrid: z.tuple([job]),
  newProject: none,
  openProject: z.tuple([path.optional()]),
  openExample: z.tuple([job, word]),
  closeProject: none,
  forgetRecent: z.tuple([path]),
  saveCopy: none,
  saveCopyToSend: none,
  chooseFiles: z.tuple([
    z.enum(['bathymetry', 'hazardRaster', 'classRaster', 'stationList', 'layer', 'route', 'scenario']),
  ]),
  exportScenario: z.tuple([job, id]),
  exportResult: z.tuple([job, id, word, listOptionsSchema.shape.crs]),
  exportAll: z.tuple([job, id, listOptionsSchema.shape.crs]),
  reportPdf: ofReport,
  savePdf: ofReport,
  print: ofReport,
  showInFolder: z.tuple([path]),
};

export const parseEdit = (data: unknown): Edit => edit.parse(data);

export function parseCall(method: unknown, args: unknown): { method: keyof Api; args: unknown[] } {
  if (typeof method !== 'string' || !Object.hasOwn(ARGUMENTS, method)) throw new Error('There is no such call.');
  const parsed = ARGUMENTS[method as keyof Api].safeParse(args);
  if (!parsed.success) throw new Error(`"${method}" was given bad arguments:\n${z.prettifyError(parsed.error)}`);
  return { method: method as keyof Api, args: parsed.data };
}
