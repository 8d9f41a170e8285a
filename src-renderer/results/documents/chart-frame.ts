/** Where a segment starts and ends across its profile and its diagram, so that the two line up. */
export const segmentRange = (widthPx: number): [number, number] => [68, Math.max(100, widthPx - 20)];

const REPEATER_ROOM_PX = 20;

/** Shrinks the marks of repeaters where there are so many that they would hide the cable. */
export const repeaterScale = (count: number, widthPx: number): number =>
  Math.max(0.4, Math.min(1, widthPx / (count * REPEATER_ROOM_PX || 1)));
