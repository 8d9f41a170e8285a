// What the pointer does to the route being edited. It comes before any other shape on the map.
import type { LonLat } from '@domain/geo/geodesy';
import { kpsOf, type EditableRoute } from '@domain/route/editable-route';
import { insertPoints, movePoint } from '@domain/route/editing/points';
import type { MapBrowserEvent } from 'ol';
import Pointer from 'ol/interaction/Pointer';
import { unByKey } from 'ol/Observable';
import { onScopeDispose } from 'vue';
import { pointAt } from '../map/geometry';
import { foremostShape } from '../map/pointer';
import type { MapShape } from '../map/shape-layer';
import { activeTool } from '../map/tools';
import { map, toPlace } from '../map/view';
import { useProject } from '../project/project-store';
import { useInspection } from '../results/documents/inspection-store';
import { showError } from '../ui/toasts';
import { useEditor, type Draft, type PointAddress } from './editor-store';
import { pickAt, stationNear, type Picked } from './picking';
import { deleteRange } from './position-edits';

const HINTS = {
  leg: 'Drag or double-click to add a position',
  position: 'Drag to move · Alt-click to delete',
  node: 'Drag to move it with its segments',
};

function nodeOf(
  { nodes, segments }: EditableRoute,
  { segment, index }: PointAddress,
): EditableRoute['nodes'][number] | undefined {
  const { from, to, points } = segments[segment];
  return nodes.find(({ id }) => (index === 0 && id === from) || (index === points.length - 1 && id === to));
}

const withPositionAt = (route: EditableRoute, { segment, index, at }: Picked): Required<Draft> => ({
  route: insertPoints(route, segment, index, [{ at }]),
  focus: { segment, index: index + 1 },
});

export function useRoutePointer(): void {
  const project = useProject();
  const editor = useEditor();
  const inspection = useInspection();
  /** From the press of the button to its release. */
  let held: { route: EditableRoute; picked: Picked; isGivenUp?: boolean } | undefined;

  const pick = (at: LonLat): Picked | undefined =>
    editor.route && !activeTool.value ? pickAt(editor.route, at, inspection.index) : undefined;

  function handleDownEvent({ coordinate, originalEvent }: MapBrowserEvent): boolean {
    const picked = (originalEvent as PointerEvent).button === 0 ? pick(coordinate as LonLat) : undefined;
    held = picked && { route: editor.route!, picked };
    return Boolean(held);
  }

  function handleDragEvent({ coordinate }: MapBrowserEvent): void {
    if (!held || held.isGivenUp || !editor.isOn) return;
    const { picked } = held;
    const { route, focus } = picked.isLeg ? withPositionAt(held.route, picked) : { route: held.route, focus: picked };
    const node = nodeOf(route, focus);
    const place = toPlace(coordinate);
    const to = (node && !node.isUnit && stationNear(project.scenario, place)) || place;
    editor.drag({ route: movePoint(route, focus.segment, focus.index, to), focus });
  }

  function click(picked: Picked, { altKey, shiftKey }: MouseEvent): void {
    if (picked.isLeg) return inspection.placeCursor(inspection.tracks[picked.segment].cableId, picked.at);
    editor.selectPoint(picked, shiftKey);
    const kp = kpsOf(editor.route!.segments[picked.segment].points)[picked.index];
    if (altKey) deleteRange([kp, kp]);
  }

  function handleUpEvent({ originalEvent }: MapBrowserEvent): boolean {
    const { route, picked, isGivenUp } = held!;
    held = undefined;
    if (isGivenUp || !editor.isOn) return false;
    const node = nodeOf(route, picked);
    const label = picked.isLeg ? 'Add position' : node?.isUnit ? 'Move unit' : 'Move position';
    try {
      if (editor.dragged) void editor.save(label, editor.dragged);
      else click(picked, originalEvent as MouseEvent);
    } catch (error) {
      showError(error);
    }
    return false;
  }

  function onDoubleClick({ coordinate }: MapBrowserEvent): void {
    const picked = pick(coordinate as LonLat);
    if (picked?.isLeg) void editor.save('Add position', withPositionAt(editor.route!, picked));
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !held) return;
    event.preventDefault();
    held.isGivenUp = true;
    editor.drag();
  }

  foremostShape.value = (at): MapShape | undefined => {
    const picked = pick(at);
    if (!picked) return undefined;
    const kind = picked.isLeg ? 'leg' : nodeOf(editor.route!, picked) ? 'node' : 'position';
    const { name } = editor.route!.segments[picked.segment];
    const row = inspection.documents?.segments[picked.segment]?.routeList.positions.find(
      ({ corner }) => corner === picked.index,
    );
    const title = picked.isLeg || !row ? name : `${name}, position ${row.number}`;
    // The interaction does the work. These give the pointer its look, and keep clicks from what lies beneath.
    return { geometry: pointAt(picked.at), style: [], tooltip: `${title}\n${HINTS[kind]}`, onMove() {}, onClick() {} };
  };

  const interaction = new Pointer({ handleDownEvent, handleDragEvent, handleUpEvent });
  map.addInteraction(interaction);
  const key = map.on('dblclick', onDoubleClick);
  addEventListener('keydown', onKey, true);
  onScopeDispose(() => {
    map.removeInteraction(interaction);
    unByKey(key);
    removeEventListener('keydown', onKey, true);
    foremostShape.value = undefined;
  });
}
