// The margins on which claims rest, as shares of a cost. They were measured, not proved.

/** Finishing finds a local optimum, and ground too steep for any heading is judged cell by cell. A bound allows for both. */
export const FINISHING_ALLOWANCE = 0.002;

export const BREACH_ALLOWANCE = 0.05;

/** Rough networks this close, as a share of the cables' cost, may change places when finished finely. */
export const FINE_TIE_SHARE = 0.0004;

/** No network is this much cheaper than one that is called exact. */
export const EXACT_SHARE = 0.0005;
