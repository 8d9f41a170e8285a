// The problem of a protected network once the seabed has been priced: a small graph, with no geometry.

/** A region, or a pinned unit. */
export interface Group {
  isProtected: boolean;
  /** It must survive the loss of either of its stations. */
  isDual: boolean;
  /** How many of its stops are built. */
  fewest: number;
  most: number;
}

/** A place where cables may end: a station that could be built, or a pinned unit. */
export interface Stop {
  group: number;
  price: number;
  isRequired: boolean;
  /** If it is built. */
  leastCables: number;
  mostCables: number;
}

/** A way to join some stops that may be bought whole: one segment, or units with their segments. One loss takes all of it. */
export interface Connection {
  stops: number[];
  cost: number;
  /** It is a second segment between the same stops. */
  twinOf?: Connection;
}

export interface Design<Option extends Connection = Connection> {
  groups: Group[];
  stops: Stop[];
  connections: Option[];
  /** Lines that exist, as the two groups that each joins. */
  lines: number[][];
  /** Just so many of each of these sets must be bought. */
  quotas?: { connections: Option[]; count: number }[];
}

/** A division of the groups into parts, and how much must join them. */
export interface Cut {
  /** For each group, the number of its part. */
  parts: number[];
  /** Stops that are taken to be lost. */
  lost: number[];
  least: number;
}

/** A connection that reaches so many parts does the work of one segment fewer. */
export function weightIn({ stops }: Design, { parts, lost }: Omit<Cut, 'least'>, connection: Connection): number {
  const own = connection.stops;

  const reached: number[] = [];
  for (const stop of own) {
    const part = parts[stops[stop].group];
    if (!lost.includes(stop) && !reached.includes(part)) reached.push(part);
  }
  return Math.max(0, reached.length - 1);
}

export const linesAcross = ({ lines }: Design, parts: readonly number[]): number =>
  lines.filter(([a, b]) => parts[a] !== parts[b]).length;
