import { z } from 'zod';
import { areaSchema, geometrySchema, latitudeSchema, lineSchema, longitudeSchema } from '../geo/geometry';
import { LIMITS } from '../files/size-limits';
import { budgetLineSchema, faultsSchema, shipSchema } from './ownership-fields';
import { depthM, name, price, pricePerKm, slackPercent, slopeDeg } from './values';

export const SCENARIO_VERSION = 1;

export const DEFAULT_CURRENCY = '$';

const factor = z.number().min(0).max(1e6);
const place = { lon: longitudeSchema, lat: latitudeSchema };

const properties = z
  .record(z.string(), z.unknown())
  .optional()
  .describe('Attributes, as in GeoJSON. They are shown and reported, and never change a route or a price.');

export const gridOptionsSchema = z.strictObject({
  unit: z.enum(['metres', 'kilometres', 'feet', 'fathoms']).optional().describe('Overrides what the file says.'),
  positive: z.enum(['up', 'down']).optional().describe('"down" where the file holds depths as positive numbers.'),
  variable: name.optional().describe('The netCDF variable, where several could be meant.'),
  crs: z.string().min(1).optional().describe('"EPSG:32631", WKT or a PROJ string, where the file names none.'),
});

const stationSchema = z.strictObject({ name, ...place, cost: price });

const landfallSchema = z.strictObject({
  ...place,
  bearingDeg: z.number().min(0).max(360).optional().describe('True and seawards, for each cable that leaves it.'),
  straightKm: z.number().min(0).max(100).optional().describe('For how far they hold that bearing.'),
});

const candidateSchema = stationSchema.extend({
  properties,
  landfall: landfallSchema.optional().describe('The beach manhole, in place of the nearest shore.'),
});

const regionSchema = z.strictObject({
  name,
  stations: z.array(candidateSchema).max(LIMITS.candidatesPerRegion).optional().describe('Priced candidates.'),
  coast: z.strictObject({ area: areaSchema, cost: price }).optional().describe('Any point of the shore in `area`.'),
});

export const zoneSchema = z.strictObject({
  name: name.optional(),
  geometry: areaSchema,
  properties,
  forbidden: z.boolean().optional(),
  cableCostFactor: z.number().min(0.001).max(1e6).optional().describe('Multiplies the price of cable and burial.'),
  branchingUnitCost: price.optional(),
  noBranchingUnits: z.boolean().optional(),
  cableType: name.optional().describe('One of `cable.types`, laid at sea inside it unless the depth’s own is dearer.'),
  noBurial: z.boolean().optional(),
  burialCostFactor: factor.optional(),
  faultFactor: factor.optional().describe('Multiplies the rate of faults.'),
  allowLand: z.boolean().optional().describe('Cable may cross land inside it, at `cable.landCostPerKm`.'),
});

const cableTypeSchema = z.strictObject({
  name,
  maxDepthM: depthM.optional().describe('Used down to this depth. Absent: at any depth that no other type takes.'),
  costPerKm: pricePerKm.describe('For each kilometre of cable, slack included.'),
  slackPercent: slackPercent.optional(),
  tonnesPerKm: z.number().min(0).max(1000).optional().describe('Its weight in air.'),
});

const cableSchema = z.strictObject({
  costPerKm: pricePerKm.describe('Wherever no type applies.'),
  types: z.array(cableTypeSchema).max(20).optional(),
  slackPercent: slackPercent.optional().describe('Unless the type or the burial has its own.'),
  burial: z
    .strictObject({
      maxDepthM: depthM,
      costPerKm: price,
      slackPercent: slackPercent.optional(),
      maxSlopeDeg: slopeDeg.optional().describe('On steeper seabed, cable is laid on the surface.'),
    })
    .optional()
    .describe('Paid for each kilometre of seabed down to `maxDepthM`.'),
  landCostPerKm: pricePerKm.optional().describe('Absent: land costs what the shallowest type does.'),
});

const branchingUnitsSchema = z.strictObject({
  cost: price,
  maxBranches: z.int().min(3).max(LIMITS.regions).optional().describe('Default 3.'),
  extraBranchCost: price.optional().describe('For each branch beyond three. Default 0.'),
  depthPrices: z
    .array(z.strictObject({ fromDepthM: depthM, cost: price }))
    .max(20)
    .optional()
    .describe('Each replaces `cost` from its depth down.'),
  minDepthM: depthM.optional(),
  maxDepthM: depthM.optional(),
  maxSlopeDeg: slopeDeg.optional(),
});

const terrainSchema = z.strictObject({
  maxDepthM: depthM.optional(),
  maxSlopeDeg: slopeDeg.optional(),
  slopePenalty: z
    .strictObject({ fromDeg: slopeDeg, perKmPerDeg: price })
    .optional()
    .describe('Risk for each kilometre and each degree by which the seabed is steeper than `fromDeg`.'),
});

const repeatersSchema = z.strictObject({
  spacingKm: z.number().min(1).max(10_000),
  cost: price,
  minSpanKm: z
    .number()
    .min(0)
    .optional()
    .describe('A span from station to station, through any units, with no more cable than this needs none. Default 0.'),
  minDepthM: depthM.optional().describe('Repeaters are moved into this much water where their spacing allows.'),
});

const hazardSchema = z.strictObject({
  name,
  geometry: geometrySchema,
  properties,
  bufferKm: z.number().min(0).max(2000).optional().describe('Needed for points and lines; widens an area.'),
  penaltyPerKm: price.optional().describe('Risk for each kilometre inside.'),
  forbidden: z.boolean().optional(),
});

const hazardRasterSchema = z.strictObject({
  name,
  file: z.string().min(1).describe('A grid in any format that bathymetry may have; its values are taken as they are.'),
  weight: price.optional().describe('Risk for each kilometre and each unit of the value, such as a repair’s price.'),
  forbiddenAbove: z.number().optional(),
  faultFactorPerUnit: factor.optional().describe('Multiplies the rate of faults by 1 plus this times the value.'),
});

const existingLineSchema = z.strictObject({
  name,
  kind: z.enum(['cable', 'pipeline']).optional(),
  geometry: lineSchema,
  properties,
  crossingCost: price.optional(),
  separationDepths: z.number().min(0).max(100).optional().describe('The distance to keep, in water depths.'),
  separationPenaltyPerKm: price.optional().describe('Risk for each kilometre nearer. Default: `cable.costPerKm`.'),
  joins: z.tuple([name, name]).optional().describe('Two regions between which it carries traffic.'),
});

const protectionSchema = z.strictObject({
  regions: z.array(name).optional().describe('Two or more, which stay joined after any one loss. Absent: all.'),
  dualLanding: z.array(name).optional().describe('Regions that get two stations, joined over land at no cost.'),
  separationKm: z
    .number()
    .min(0)
    .max(1000)
    .optional()
    .describe('Between segments that back each other up. Default 20.'),
  penaltyPerKm: price.optional().describe('Risk for each kilometre of new cable that is nearer. Default 500,000.'),
});

const limitsSchema = z.strictObject({
  maxSlopeDeg: slopeDeg.optional(),
  maxSideSlopeDeg: slopeDeg.optional(),
  maxAlterCourseDeg: z.number().min(0).max(180).optional(),
  minCrossingAngleDeg: z.number().min(0).max(90).optional(),
  minSeparationDepths: z.number().min(0).max(100).optional(),
  maxDataCellKm: z.number().positive().optional(),
  minLegKm: z.number().min(0).max(50).optional().describe('Between two alter courses at sea. Absent: no limit.'),
  minSectionKm: z
    .number()
    .min(0)
    .max(1000)
    .optional()
    .describe('Of one cable type between two others. Absent: no limit.'),
  minDepthM: depthM.optional().describe('Absent: no limit.'),
  minShoreDistanceKm: z.number().min(0).max(200).optional().describe('From the bathymetry’s shore. Absent: no limit.'),
});

const layerFeatureSchema = z.strictObject({ name, geometry: geometrySchema, properties });

const layerSchema = z.strictObject({
  name,
  colour: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'Expected a colour such as "#8a5cd6"')
    .optional()
    .describe('On the map in the window.'),
  labels: z.boolean().optional().describe('The window labels its features.'),
  labelField: z.string().optional().describe('The attribute that labels show. Default: the name.'),
  hidden: z.boolean().optional().describe('The window does not draw it. It is still reported on.'),
  features: z.array(layerFeatureSchema),
});

const titleText = z.string().max(200).optional();

const titleBlockSchema = z.strictObject({
  client: titleText,
  author: titleText,
  revision: titleText,
  date: titleText.describe('As it is to be printed. Default: the day on which the report is made.'),
});

const checksSchema = limitsSchema.extend({
  enforce: z.boolean().optional().describe('The limits steer the route. Without it they only report.'),
  breachPerKm: price.optional().describe('Risk for each kilometre that breaks a soft limit. Default 500,000.'),
});

const topologyEndSchema = z.union([z.strictObject({ region: name }), z.strictObject({ unit: name })]);

const pinsSchema = z.strictObject({
  stations: z
    .array(z.strictObject({ region: name, station: name }))
    .optional()
    .describe('Candidates that must be chosen.'),
  units: z
    .array(z.strictObject({ name, ...place }))
    .max(20)
    .optional()
    .describe('Places where a branching unit must stand. One named in `topology` fixes that unit.'),
  waypoints: z
    .array(z.strictObject({ ...place, side: z.array(name).min(1).optional() }))
    .max(20)
    .optional()
    .describe('Places that a segment must pass. `side` names the segment by the regions on one side of it.'),
  topology: z
    .array(z.strictObject({ from: topologyEndSchema, to: topologyEndSchema }))
    .optional()
    .describe('The segments that the network must have.'),
});

const extendSchema = z.strictObject({
  name,
  geometry: lineSchema.describe('A new unit may stand anywhere along it.'),
  newUnitCost: price.optional().describe('Default: the price of a unit at that place.'),
  spareBranches: z.array(stationSchema).max(8).optional().describe('Each takes one new cable, at its `cost`.'),
  stations: z.array(stationSchema).max(100).optional().describe('Each takes new cables, at its `cost` for each.'),
});

/** The shape of a scenario. One that is still being edited may fit it and yet have problems; see `findProblems`. */
export const scenarioSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(SCENARIO_VERSION),
  name: z.string().max(500).optional(),
  description: z.string().max(10_000).optional(),
  titleBlock: titleBlockSchema.optional().describe('For the head of the report and of the workbook.'),
  crossingTable: z
    .strictObject({ attributes: z.array(z.string()).max(200) })
    .optional()
    .describe('The attributes of lines that it shows. Absent: those that read as owner, status and kind.'),
  currency: z.string().min(1).max(8).optional().describe('A symbol for display. Default "$".'),
  bathymetry: z
    .array(z.union([z.string().min(1), gridOptionsSchema.extend({ file: z.string().min(1) })]))
    .optional()
    .describe('Relative to this file; the finer wins. "builtin:world", the default, and "builtin:etopo5" are bundled.'),
  grid: z
    .strictObject({
      bounds: z.tuple([longitudeSchema, latitudeSchema, longitudeSchema, latitudeSchema]).optional(),
      cellKm: z.number().positive().optional(),
    })
    .optional(),
  cable: cableSchema,
  land: z.enum(['avoid', 'allow']).optional(),
  maxLeadKm: z.number().min(0).max(1000).optional().describe('Default: 20 km or three data cells, if that is more.'),
  terrain: terrainSchema.optional(),
  branchingUnits: branchingUnitsSchema,
  repeaters: repeatersSchema.optional(),
  faults: faultsSchema.optional().describe('Their repairs over the life are risk, and steer the route.'),
  ship: shipSchema.optional().describe('Its days are money, and steer the route.'),
  budget: z.array(budgetLineSchema).max(50).optional().describe('Further costs, which never move a route.'),
  maxCablesPerStation: z.int().min(1).optional(),
  regions: z.array(regionSchema).max(LIMITS.regions),
  zones: z.array(zoneSchema).optional(),
  hazards: z.array(hazardSchema).optional(),
  hazardRasters: z.array(hazardRasterSchema).max(20).optional(),
  territorialSeas: z
    .strictObject({
      transitPerKm: price
        .optional()
        .describe('Risk for each kilometre in the waters of a country in which no region lies.'),
      exempt: z.array(name).optional().describe('Countries whose waters are free all the same.'),
    })
    .optional(),
  existingLines: z.array(existingLineSchema).optional().describe('Cables and pipelines to cross or keep clear of.'),
  layers: z.array(layerSchema).optional().describe('Shown and reported on. They never change a route or a price.'),
  extend: extendSchema.optional().describe('A cable that exists, to which the regions are to be joined.'),
  protection: protectionSchema.optional().describe('The network must survive any one loss, and need not be a tree.'),
  pins: pinsSchema.optional(),
  routeList: z
    .strictObject({ toleranceKm: z.number().positive().optional() })
    .optional()
    .describe('How far a leg may stray from the optimal path.'),
  checks: checksSchema.optional().describe('The laying limits, which every route is checked against.'),
});

export type Scenario = z.infer<typeof scenarioSchema>;
export type GridOptions = z.infer<typeof gridOptionsSchema>;
export type Region = z.infer<typeof regionSchema>;
export type Station = z.infer<typeof candidateSchema>;
export type Zone = z.infer<typeof zoneSchema>;
export type CableType = z.infer<typeof cableTypeSchema>;
export type Hazard = z.infer<typeof hazardSchema>;
export type HazardRaster = z.infer<typeof hazardRasterSchema>;
export type ExistingLine = z.infer<typeof existingLineSchema>;
export type Layer = z.infer<typeof layerSchema>;
export type LayerFeature = z.infer<typeof layerFeatureSchema>;
export type TitleBlock = z.infer<typeof titleBlockSchema>;
export type CheckLimits = z.infer<typeof limitsSchema>;
export type Checks = z.infer<typeof checksSchema>;
export type BudgetLine = z.infer<typeof budgetLineSchema>;
export type Pins = z.infer<typeof pinsSchema>;
export type TopologyEnd = z.infer<typeof topologyEndSchema>;
export type Extension = z.infer<typeof extendSchema>;
