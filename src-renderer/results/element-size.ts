import { reactive, watch, type Ref } from 'vue';

/** The size of an element in pixels, kept up to date, so that a chart is drawn to fit and its text is never scaled. */
export function useElementSize(element: Readonly<Ref<Element | null>>): { width: number; height: number } {
  const size = reactive({ width: 0, height: 0 });
  watch(element, (target, _, onCleanup) => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.width = Math.floor(contentRect.width);
      size.height = Math.floor(contentRect.height);
    });
    if (target) observer.observe(target);
    onCleanup(() => observer.disconnect());
  });
  return size;
}
