import type { Problem } from '@domain/errors';
import { zoomToPlace } from '../map/view';
import { useWorkspace } from '../shell/workspace-store';

/** Goes to a problem's field, and to its place on the map. */
export function showProblem({ path, at }: Problem): void {
  useWorkspace().reveal(path);
  if (at) zoomToPlace(at, 0);
}
