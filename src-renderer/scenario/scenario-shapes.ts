import { formatMoneyShort } from '@domain/text/format';
import type { Geometry } from '@domain/geo/geometry';
import type { Station } from '@domain/scenario/scenario';
import type Style from 'ol/style/Style';
import { pointAt, verticesOf } from '../map/geometry';
import type { MapShape } from '../map/shape-layer';
import { handlesStyle, labelStyle, selectionStyle } from '../map/styles';
import { isSamePath, isWithin, placeAt, setAt, type Path } from '../project/paths';
import { useProject } from '../project/project-store';
import { useLive } from '../results/drafts/live-store';
import { useWorkspace } from '../shell/workspace-store';
import { moveStation } from './item-edits';

const MOST_HANDLES = 2000;

export const canReshape = (geometry: Geometry): boolean => verticesOf(geometry).length <= MOST_HANDLES;

/** The geometry of the item at `path`: a click selects it, and then it can be reshaped. */
export function itemShape(path: Path, geometry: Geometry, style: Style[], tooltip: string): MapShape {
  const project = useProject();
  const workspace = useWorkspace();
  const field = path.at(-1) === 'coast' ? 'area' : 'geometry';
  const shape = { geometry, style, tooltip, onClick: () => workspace.reveal(path) };
  if (!isSamePath(workspace.selection, path)) return shape;
  if (!canReshape(geometry) || project.state?.readOnly) return { ...shape, style: [selectionStyle(), ...style] };
  return {
    ...shape,
    style: [selectionStyle(), ...style, handlesStyle()],
    onReshape: (next) => project.editScenario('Reshape', (draft) => setAt(draft, [...path, field], next)),
  };
}

/** A priced place that can be selected and dragged. */
export function stationShape(path: Path, station: Station, marker: Style, role: string): MapShape {
  const project = useProject();
  const workspace = useWorkspace();
  const selected =
    workspace.selection?.[0] === 'regions'
      ? isWithin(path, workspace.selection)
      : isSamePath(workspace.selection, path);
  return {
    geometry: pointAt([station.lon, station.lat]),
    style: [...(selected ? [selectionStyle()] : []), marker, labelStyle(station.name, selected ? 14 : 11)],
    tooltip: `${station.name}\n${role} · ${formatMoneyShort(station.cost, project.currency)}`,
    onClick: () => workspace.reveal(path),
    onMove: project.state?.readOnly ? undefined : (to) => moveStation(path, to).then(useLive().settle),
    onDrag: (to) => useLive().follow((draft) => placeAt(draft, path, to)),
  };
}
