/**
 * A line that is straight in degrees, and how far along it a walk has come. Shares are of the whole line. One object is
 * filled again for each line: a fraction that is handed to a function as an argument is often copied to the heap.
 */
export class Line {
  lon = NaN;
  lat = NaN;
  dLon = NaN;
  dLat = NaN;
  /** The share that goes with a degree east, and north. Infinite where the line does not move that way. */
  sharePerLon = NaN;
  sharePerLat = NaN;
  /** The share by which the walk looks past a boundary to see what lies beyond it. */
  probe = NaN;
  reached = NaN;
  /** The place just past `reached`, with its share. */
  ahead = NaN;
  aheadLon = NaN;
  aheadLat = NaN;
  /** The share from there to the next boundary that has been found. */
  clear = NaN;
  /** Of the part that has been walked. */
  cost = NaN;
}
