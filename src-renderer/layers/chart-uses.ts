// What each class of a chart is to become.
import { CHART_CLASSES } from '@domain/files/chart-classes';
import { USUAL_CROSSING, USUAL_HAZARD } from '@domain/scenario/default-prices';
import type { Layer, Scenario } from '@domain/scenario/scenario';
import type { Path } from '../project/paths';
import { kindsIn, shapesOf } from './feature-shapes';
import { addFeatures, USES, type Use } from './feature-uses';

/** A chart places its dangers far more exactly than most lists of hazards do, so they need less room. */
export const CHART_FIGURES = { ...USUAL_HAZARD, ...USUAL_CROSSING, bufferKm: 0.5 };

export type ChartUse = Extract<Use, 'cables' | 'pipelines' | 'hazards' | 'layer'> | 'forbidden' | 'nothing';

const LABELS: Record<ChartUse, string> = {
  cables: USES.cables.label,
  pipelines: USES.pipelines.label,
  hazards: USES.hazards.label,
  forbidden: 'Hazards that no cable may enter',
  layer: USES.layer.label,
  nothing: 'Leave out',
};

export interface ChartGroup extends Layer {
  choices: [ChartUse, string][];
  usual: ChartUse;
}

export function groupsOf({ features }: Layer): ChartGroup[] {
  return CHART_CLASSES.flatMap(({ name, use }): ChartGroup[] => {
    const own = features.filter(({ properties }) => properties?.Layer === name);
    const hasLines = kindsIn(own).some(({ kind }) => kind === 'line');
    const mayBe = (one: ChartUse): boolean => (one !== 'cables' && one !== 'pipelines') || (one === use && hasLines);
    const choices = (Object.entries(LABELS) as ChartGroup['choices']).filter(([one]) => mayBe(one));
    return own.length ? [{ name, features: own, choices, usual: mayBe(use) ? use : 'hazards' }] : [];
  });
}

/** Gives the path of the first thing added. What cannot be an existing line, such as an outfall at a point, becomes a hazard. */
export function addGroup(
  draft: Scenario,
  group: Layer,
  use: Exclude<ChartUse, 'nothing'>,
  figures: typeof CHART_FIGURES,
): Path {
  const { bufferKm, penaltyPerKm, ...ofLines } = figures;
  const ofHazards = { use: 'hazards', figures: { bufferKm, penaltyPerKm }, forbidden: use === 'forbidden' } as const;
  if (use === 'layer') return addFeatures(draft, group, { use, figures: {} });
  if (use === 'hazards' || use === 'forbidden') return addFeatures(draft, group, ofHazards);
  const others = shapesOf(group, ['point', 'area'], false);
  if (others.length) addFeatures(draft, { ...group, features: others }, ofHazards);
  return addFeatures(draft, { ...group, features: shapesOf(group, ['line'], false) }, { use, figures: ofLines });
}
