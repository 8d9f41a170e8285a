import { nextTick, watch } from 'vue';
import type { Path } from '../project/paths';
import { useWorkspace } from '../shell/workspace-store';

/** Acts when the workspace reveals a path that concerns the caller, even if that is what mounted the caller. */
export function onRevealed(concerns: (path: Path) => boolean, act: () => void): void {
  const workspace = useWorkspace();
  watch(
    () => workspace.revealed,
    (path) => path && concerns(path) && nextTick(act),
    { immediate: true },
  );
}
