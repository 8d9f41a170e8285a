import { pointAt } from '../map/geometry';
import { Z_ORDER } from '../map/layer-list';
import { palette, withAlpha } from '../map/palette';
import { useShapeLayer } from '../map/shape-layer';
import { markerStyle } from '../map/styles';
import { useWorkspace } from '../shell/workspace-store';
import { useProblems } from './problems-store';

/** Rings each problem that has a place, under the station that it concerns, which can still be dragged. */
export function useProblemLayer(): void {
  const problems = useProblems();
  const workspace = useWorkspace();
  useShapeLayer(
    { zIndex: Z_ORDER.places - 1, legend: () => [{ kind: 'ring', label: 'Problem', colour: palette.value.problem }] },
    () => {
      const colour = palette.value.problem;
      const style = markerStyle({ fill: withAlpha(colour, 0.25), stroke: colour, radiusPx: 15 });
      return problems.faults.flatMap(({ at, message, path }) =>
        at ? [{ geometry: pointAt(at), style, tooltip: message, onClick: () => workspace.reveal(path) }] : [],
      );
    },
  );
}
