import { z } from 'zod';
import { zoneSchema } from '../scenario/scenario';
import { positionNoteSchema } from '../route/position-note';
import {
  CONSTANT_LINES,
  MONEY_LINES,
  RISK_LINES,
  type Amounts,
  type BillLine,
  type MoneyLine,
  type RiskLine,
} from './bill-lines';

export const RESULT_VERSION = 1;

const costSchema = z.object({
  total: z.number().describe('Money to be paid: the sum of the other three.'),
  cable: z.number().describe('All of the segments, with burial, repeaters and crossings.'),
  branchingUnits: z.number(),
  stations: z.number(),
});

/** One amount for each line; those that not every result has are optional. */
function amountsOf<Line extends BillLine>(lines: Record<Line, string>): z.ZodObject & z.ZodType<Amounts<Line>> {
  const isConstant = (line: string): boolean => (CONSTANT_LINES as readonly string[]).includes(line);
  const shape = Object.keys(lines).map((line) => [line, isConstant(line) ? z.number() : z.number().optional()]);
  return z.object(Object.fromEntries(shape)) as never;
}

const cableItemsSchema: z.ZodType<Amounts<MoneyLine>> = amountsOf(MONEY_LINES);

const riskSchema = z
  .object({ total: z.number(), ...amountsOf(RISK_LINES).shape })
  .describe('Penalties that steer the route. They are never part of a cost.') as unknown as z.ZodType<
  Amounts<RiskLine> & { total: number }
>;

const nodeSchema = z.object({
  id: z.string(),
  kind: z.enum(['station', 'branchingUnit']),
  name: z.string(),
  region: z.string().optional(),
  lon: z.number(),
  lat: z.number(),
  elevationM: z.number(),
  cost: z.number(),
  onCoast: z.boolean().optional().describe('A station placed by the program on a stretch of coast.'),
  leadKm: z.number().optional().describe('From a station to the shore, or to the end of its landfall’s straight.'),
  pinned: z.boolean().optional(),
  joins: z.enum(['newUnit', 'spareBranch', 'station']).optional().describe('How it joins the cable being extended.'),
  role: z
    .enum(['cableEnd', 'joint'])
    .optional()
    .describe('Of a given route: a loose end at sea, which is no station, or two segments that meet with no unit.'),
});

/** A place on a segment: along the route, and along the cable with its slack. */
const mark = { kp: z.number(), cableKm: z.number(), lon: z.number(), lat: z.number(), elevationM: z.number() };

const spanSchema = z
  .object({
    type: z.string(),
    buried: z.boolean(),
    onLand: z.boolean(),
    slackPercent: z.number(),
    fromKp: z.number(),
    toKp: z.number(),
    lengthKm: z.number(),
    cableKm: z.number(),
    cableCost: z.number(),
    burialCost: z.number(),
    tooSteepToBury: z
      .boolean()
      .optional()
      .describe('Laid on the surface for its slope, at a depth that is otherwise buried.'),
  })
  .describe('A stretch of one cable type, buried or not.');

const legChoiceSchema = z
  .object({ type: z.string().optional(), buried: z.boolean().optional(), slackPercent: z.number().optional() })
  .describe('What has been set for a leg by hand. The rest follows from its depth.');

const areaSchema = z.object({
  layer: z.string().describe('The name of a layer, or "Territorial seas", "Zones" or "Hazards".'),
  name: z.string(),
  fromKp: z.number(),
  toKp: z.number(),
  credit: z.string().optional().describe('Of a territorial sea: its source, which must be named wherever it is used.'),
});

const cableSchema = z.object({
  id: z.string(),
  name: z.string(),
  from: z.string(),
  to: z.string(),
  routeKm: z.number().describe('Horizontal length: the last KP.'),
  lengthKm: z.number().describe('Along the ground: the seabed, and any land.'),
  cableKm: z.number().describe('Along the ground, plus slack.'),
  cost: z.number().describe('The sum of `costItems`.'),
  costItems: cableItemsSchema,
  risk: riskSchema,
  breachKm: z.number().optional().describe('Where limits are enforced: the seabed that breaks a soft one.'),
  sharedKm: z.number().optional().describe('Where it is protected: the route that lies too near one of its backups.'),
  sharedStretches: z
    .array(z.object({ fromKp: z.number(), toKp: z.number(), with: z.string() }))
    .optional()
    .describe('Where that is, and the name of the segment or line that it is too near.'),
  faultsPerYear: z.number().optional().describe('Where the scenario has faults.'),
  shipDays: z
    .number()
    .optional()
    .describe('Where it has a ship: with its landings and crossings, and its share of each unit.'),
  spans: z.array(spanSchema),
  repeaters: z.array(z.object(mark)),
  crossings: z.array(z.object({ ...mark, name: z.string(), angleDeg: z.number(), cost: z.number() })),
  areas: z.array(areaSchema).optional().describe('Each passage through an area, in order of KP.'),
  path: z.array(z.tuple([z.number(), z.number(), z.number()])).describe('Longitude, latitude, elevation in metres.'),
  positions: z
    .array(z.tuple([z.number(), z.number()]))
    .optional()
    .describe('Its ends, shore points and alter courses. They are joined by rhumb lines, on which `path` lies.'),
  legs: z.array(legChoiceSchema).optional().describe('For the leg that leaves each of `positions`.'),
  notes: z
    .array(positionNoteSchema.extend({ position: z.number().describe('An index into `positions`.') }))
    .optional()
    .describe('The events and remarks of a list that was brought in or edited.'),
});

const networkSchema = z.object({
  cost: costSchema,
  cableItems: cableItemsSchema.describe('What `cost.cable` is made of.'),
  risk: riskSchema,
  lengthKm: z.number(),
  cableKm: z.number(),
  faultsPerYear: z.number().optional(),
  shipDays: z.number().optional(),
  nodes: z.array(nodeSchema),
  cables: z.array(cableSchema),
});

const baselineSchema = z
  .object({ cost: z.number(), risk: z.number(), lengthKm: z.number() })
  .describe('The totals of another network, to compare with.');

const shortcutSchema = z.object({
  zone: zoneSchema.describe('To be added to the scenario’s `zones` as it is.'),
  landKm: z.number(),
  savesKm: z.number().describe('Once the shortcuts before it have been taken.'),
  savesCost: z.number().describe('Likewise, of cost plus risk.'),
  savesMoney: z
    .number()
    .optional()
    .describe('Likewise, of money alone; negative where it is paid to save risk. Older results lack it.'),
  lines: z.array(z.array(z.tuple([z.number(), z.number()]))).describe('Where the cable would cross.'),
});

const singleResultSchema = networkSchema.extend({
  version: z.literal(RESULT_VERSION),
  name: z.string().optional(),
  currency: z.string(),
  optimality: z
    .enum(['exact', 'refined', 'heuristic', 'given'])
    .describe('"exact": every topology was considered on the stated grid. "given": a route priced as it was brought.'),
  lowerBound: z.number().optional().describe('Unless exact: no network has less cost plus risk.'),
  gap: z.number().optional().describe('The share of cost plus risk by which it exceeds `lowerBound`, from 0 to 1.'),
  budget: z
    .object({
      lines: z.array(z.object({ name: z.string(), cost: z.number() })),
      total: z.number().describe('With `cost.total`.'),
    })
    .optional()
    .describe('Where the scenario has a budget.'),
  ownership: z
    .object({
      years: z.number(),
      maintenancePerYear: z.number(),
      repairsPerYear: z.number().describe('On average.'),
      total: z.number().describe('What it costs to build, with any budget, plus those two over the years, discounted.'),
    })
    .optional()
    .describe('Where the scenario has faults.'),
  lineFaults: z
    .array(z.object({ id: z.string(), name: z.string(), faultsPerYear: z.number() }))
    .optional()
    .describe('Where the scenario has faults: of each line that joins regions, taken as unburied.'),
  grid: z.object({
    bounds: z.tuple([z.number(), z.number(), z.number(), z.number()]),
    cellKm: z.number(),
    columns: z.number(),
    rows: z.number(),
  }),
  sources: z.array(z.object({ name: z.string(), credit: z.string(), cellKm: z.number() })),
  withoutUnits: baselineSchema.optional().describe('The best network with no branching units, where there is one.'),
  withoutPenalties: baselineSchema.optional().describe('The network that costs least when risk is ignored.'),
  withoutPins: baselineSchema.optional().describe('The best network with no pins.'),
  withoutLimits: baselineSchema.optional().describe('The best network with the laying limits not enforced.'),
  withoutProtection: baselineSchema.optional().describe('The best tree. It makes no use of lines that join regions.'),
  shortcuts: z
    .array(shortcutSchema)
    .optional()
    .describe('Land crossings that together lower cost plus risk by over 5% of the cable’s cost.'),
  differences: z.array(z.string()).optional().describe('Of an alternative: how it differs from the best network.'),
  warnings: z.array(z.string()),
});

export const resultSchema = singleResultSchema.extend({ alternatives: z.array(singleResultSchema).optional() });

export type Result = z.infer<typeof resultSchema>;
export type Network = z.infer<typeof networkSchema>;
export type NetworkNode = z.infer<typeof nodeSchema>;
export type Cable = z.infer<typeof cableSchema>;
export type CableArea = z.infer<typeof areaSchema>;
export type Span = z.infer<typeof spanSchema>;
export type LegChoice = z.infer<typeof legChoiceSchema>;
export type Risk = z.infer<typeof riskSchema>;
export type Shortcut = z.infer<typeof shortcutSchema>;
export type Baseline = z.infer<typeof baselineSchema>;
export type PathPoint = Cable['path'][number];
export type Optimality = Result['optimality'];
