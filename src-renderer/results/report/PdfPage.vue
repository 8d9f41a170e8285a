<script setup lang="ts">
import type { PDFPageProxy, RenderTask } from 'pdfjs-dist';
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';

/** One page at the size of its paper. It is drawn only while it is near the view, since a report may have hundreds. */
const { page } = defineProps<{ page: PDFPageProxy; pageCount: number }>();
const sheet = useTemplateRef('sheet');
const canvas = useTemplateRef('canvas');
const words = useTemplateRef('words');

const PIXELS_PER_POINT = 96 / 72;
/** Small print stays legible on an ordinary screen if it is drawn this finely and scaled down. */
const LEAST_DENSITY = 2;

const viewport = page.getViewport({ scale: PIXELS_PER_POINT });
let drawing: RenderTask | undefined;
let observer: IntersectionObserver;

function clear(): void {
  drawing?.cancel();
  drawing = undefined;
  canvas.value!.width = 0;
}

async function draw(): Promise<void> {
  const fine = page.getViewport({ scale: PIXELS_PER_POINT * Math.max(LEAST_DENSITY, devicePixelRatio) });
  canvas.value!.width = fine.width;
  canvas.value!.height = fine.height;
  const own = (drawing = page.render({ canvas: canvas.value!, viewport: fine }));
  try {
    await own.promise;
    const { TextLayer } = await import('./pdf-library');
    if (drawing !== own || words.value!.childElementCount) return;
    await new TextLayer({ textContentSource: page.streamTextContent(), container: words.value!, viewport }).render();
  } catch (error) {
    if (drawing === own) throw error;
  }
}

onMounted(() => {
  observer = new IntersectionObserver(
    (changes) => {
      if (!changes.at(-1)!.isIntersecting) clear();
      else if (!drawing) void draw();
    },
    { root: sheet.value!.parentElement, rootMargin: '100% 0px' },
  );
  observer.observe(sheet.value!);
});
onBeforeUnmount(() => {
  observer.disconnect();
  clear();
});
</script>

<template>
  <section
    ref="sheet"
    :aria-label="`Page ${page.pageNumber} of ${pageCount}`"
    :style="{ width: `${viewport.width}px`, height: `${viewport.height}px`, '--total-scale-factor': PIXELS_PER_POINT }"
  >
    <canvas ref="canvas" width="0" aria-hidden="true" />
    <div ref="words" class="words selectable" />
  </section>
</template>

<style scoped>
section {
  position: relative;
  margin: 16px auto;
  background: #fff;
  box-shadow: 0 1px 6px rgb(16 32 48 / 25%);
}
canvas,
.words {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  overflow: clip;
}
/* Unseen text over the picture, for selecting and for screen readers. The library sets the variables. */
.words :deep(:is(span, br)) {
  position: absolute;
  font-size: calc(var(--total-scale-factor) * var(--font-height, 0px));
  line-height: 1;
  white-space: pre;
  color: transparent;
  transform: rotate(var(--rotate, 0deg)) scaleX(var(--scale-x, 1));
  transform-origin: 0 0;
}
.words :deep(::selection) {
  background: rgb(11 95 154 / 30%);
}
</style>
