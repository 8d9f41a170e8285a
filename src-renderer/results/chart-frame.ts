import type { ChartFrame } from '@domain/drawing/marks';

/** As `.chart` has it in results.css. */
export const CHART_FONT_PX = 11;

export const chartFrame = (size?: { width: number; height: number }): ChartFrame => ({
  width: size?.width ?? 0,
  height: size?.height ?? 0,
  fontSize: CHART_FONT_PX,
});
