// The lines under which a segment's costs are billed. Each cost term of the solver names one.

/** Money to be paid: the keys of a cable's `costItems`. */
export const MONEY_LINES = {
  cable: 'Cable',
  burial: 'Burial',
  repeaters: 'Repeaters',
  crossings: 'Crossings',
  ship: 'Ship time',
} as const;

/** Penalties that steer the route: the keys of `risk`. */
export const RISK_LINES = {
  slope: 'Steep ground',
  hazards: 'Hazards',
  separation: 'Running near other lines',
  breaches: 'Breaches of the laying limits',
  sharedCorridors: 'Corridors shared with a backup',
  repairs: 'Repairs over the life',
  transits: 'Other countries’ territorial seas',
} as const;

export type MoneyLine = keyof typeof MONEY_LINES;
export type RiskLine = keyof typeof RISK_LINES;
export type BillLine = MoneyLine | RiskLine;

/** Every result has these. Any other line is there only where the scenario has a term that names it. */
export const CONSTANT_LINES = ['cable', 'burial', 'repeaters', 'crossings', 'slope', 'hazards', 'separation'] as const;

type ConstantLine = (typeof CONSTANT_LINES)[number];

export type Amounts<Line extends BillLine> = Record<Line & ConstantLine, number> &
  Partial<Record<Exclude<Line, ConstantLine>, number>>;

export const isRiskLine = (line: BillLine): line is RiskLine => line in RISK_LINES;
