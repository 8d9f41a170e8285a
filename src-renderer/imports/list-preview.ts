import type { JobId } from '@api';
import type { ColumnRole, ListOptions, ListPreview } from '@domain/files/import-previews';
import { ref, shallowRef, watch, type Ref } from 'vue';
import { useJob } from '../project/job';

/** Roles that several columns may have at once, as degrees and minutes do. */
const SHARED_ROLES: ColumnRole[] = ['lat', 'lon', 'remarks', 'attribute', 'ignored'];

interface ListReading<Options, Preview> {
  options: Ref<Options>;
  preview: Ref<Preview | undefined>;
  failure: Ref<string>;
  /** The preview on show does not yet follow the latest answer. */
  reading: Ref<boolean>;
  choose(change: Partial<Options> | ListOptions): void;
  assign(column: number, role: ColumnRole): void;
}

/** Reads a file again whenever the user answers something about it. `read` gives nothing while there is nothing to read. */
export function useListPreview<Options extends ListOptions, Preview extends ListPreview>(
  first: Options,
  read: (options: Options, job: JobId) => Promise<Preview> | undefined,
): ListReading<Options, Preview> {
  const options = shallowRef(first) as Ref<Options>;
  const preview = shallowRef<Preview>();
  const failure = ref('');
  const reading = ref(false);
  // A new answer, or closing the dialog, ends the reading that is under way.
  const job = useJob();

  function choose(change: Partial<Options> | ListOptions): void {
    options.value = { ...options.value, ...change };
  }

  /** The columns that the user has not touched are left to the reader. */
  function assign(column: number, role: ColumnRole): void {
    const chosen: (ColumnRole | null)[] = options.value.columns ?? [];
    const roleOf = (earlier: ColumnRole | null = null) =>
      earlier === role && !SHARED_ROLES.includes(role) ? null : earlier;
    choose({ columns: preview.value!.columns.map((_, i) => (i === column ? role : roleOf(chosen[i]))) });
  }

  watch(
    options,
    async (_now, _before, onCleanup) => {
      let latest = true;
      onCleanup(() => (latest = false));
      reading.value = true;
      const answer = await job.run(async (id) => read(options.value, id)).catch((error: Error) => error);
      if (!latest) return;
      preview.value = answer instanceof Error ? undefined : answer;
      failure.value = answer instanceof Error ? answer.message : '';
      reading.value = false;
    },
    { immediate: true },
  );
  return { options, preview, failure, reading, choose, assign };
}
