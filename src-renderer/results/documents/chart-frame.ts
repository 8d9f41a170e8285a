/** Where a segment starts and ends across its profile and its diagram, so that the two line up. */
export const segmentRange = (widthPx: number): [number, number] => [68, Math.max(100, widthPx - 20)];
