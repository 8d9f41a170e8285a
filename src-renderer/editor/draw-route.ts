import { stepKm, type LonLat } from '@domain/geo/geodesy';
import { JOINT_KM } from '@domain/route/editable-route';
import { addSegment, NO_ROUTE } from '@domain/route/editing/segments';
import { drawShape } from '../map/tools';
import { useProject } from '../project/project-store';
import { useWorkspace } from '../shell/workspace-store';
import { useEditor } from './editor-store';
import { routeNear, stationNear } from './picking';

export const DRAW_TOOL_ID = 'route';

/**
 * Asks for a line, and adds it to the revision being edited or else makes a revision of it. It snaps to stations,
 * at each of which a segment ends, and its ends snap to the route.
 */
export async function drawRoute(): Promise<void> {
  const project = useProject();
  const editor = useEditor();
  const line = await drawShape(DRAW_TOOL_ID, 'LineString', editor.isOn ? 'another segment' : 'a route from a station');
  if (!line) return;
  const drawn = line.coordinates as LonLat[];
  let route = editor.isOn ? editor.route! : NO_ROUTE;
  let places: LonLat[] = [];
  for (const [i, clicked] of drawn.entries()) {
    const isLast = i === drawn.length - 1;
    const station = stationNear(project.scenario, clicked);
    const onRoute = route.segments.length && (i === 0 || isLast) ? routeNear(route, clicked) : undefined;
    const at = station ?? onRoute ?? clicked;
    if (places.length && stepKm(places.at(-1)!, at) <= JOINT_KM && (station || isLast)) places.pop();
    places.push(at);
    if (places.length < 2 || !(station || isLast)) continue;
    route = addSegment(route, places);
    places = [at];
  }
  if (!route.segments.length) return;
  if (editor.isOn)
    return editor.save('Draw segment', { route, focus: { segment: route.segments.length - 1, index: 0 } });
  await editor.create({ scenarioId: project.scenarioId, route });
  useWorkspace().showTab('result');
}
