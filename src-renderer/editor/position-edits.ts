// Edits of the segment being inspected. Each throws at once where it is refused, and is then saved in its turn.
import { wrapLon, type LonLat } from '@domain/geo/geodesy';
import type { EditableRoute } from '@domain/route/editable-route';
import { deletePoints, movePoint, pointAtKp, setRemarks, type KpRange } from '@domain/route/editing/points';
import type { RoutePosition } from '@domain/route/route-documents';
import { useInspection } from '../results/documents/inspection-store';
import { useSelection } from '../results/documents/selection-store';
import { useEditor } from './editor-store';

export function editSegment(label: string, change: (route: EditableRoute, segment: number) => EditableRoute): void {
  const editor = useEditor();
  const route = change(editor.route!, useInspection().index);
  useSelection().clear();
  void editor.save(label, { route });
}

/** A row that only marks an event on a leg becomes a position of the route. */
function editListed(
  label: string,
  { corner, kp }: RoutePosition,
  change: (route: EditableRoute, segment: number, index: number) => EditableRoute,
): void {
  const editor = useEditor();
  const segment = useInspection().index;
  const { route, index } =
    corner === undefined ? pointAtKp(editor.route!, segment, kp) : { route: editor.route!, index: corner };
  void editor.save(label, { route: change(route, segment, index), focus: { segment, index } });
}

export const moveListed = (position: RoutePosition, [lon, lat]: LonLat): void =>
  editListed('Move position', position, (...point) => movePoint(...point, [wrapLon(lon), lat]));

export const remarkOnListed = (position: RoutePosition, remarks: string): void =>
  editListed('Change remarks', position, (...point) => setRemarks(...point, remarks));

export const deleteRange = (range: KpRange): void =>
  editSegment(range[0] < range[1] ? 'Delete positions' : 'Delete position', (route, segment) =>
    deletePoints(route, segment, range),
  );
