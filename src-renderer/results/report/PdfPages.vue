<script setup lang="ts">
import type { PDFDocumentLoadingTask, PDFPageProxy } from 'pdfjs-dist';
import { nextTick, onUnmounted, shallowRef, watch } from 'vue';
import PdfPage from './PdfPage.vue';

const { pdf } = defineProps<{ pdf: Uint8Array }>();
const emit = defineEmits<{ counted: [pages: number] }>();
const pages = shallowRef<PDFPageProxy[]>([]);

let loading: PDFDocumentLoadingTask | undefined;
/** Each document waits until the last is closed. */
let turn = Promise.resolve();

async function show(data?: Uint8Array): Promise<void> {
  pages.value = [];
  await nextTick();
  await loading?.destroy();
  loading = data && (await import('./pdf-library')).getDocument({ data });
  if (!loading) return;
  const opened = await loading.promise;
  pages.value = await Promise.all(Array.from({ length: opened.numPages }, (_, i) => opened.getPage(i + 1)));
  emit('counted', opened.numPages);
}

const showNext = (data?: Uint8Array): Promise<void> => (turn = turn.catch(() => undefined).then(() => show(data)));

watch(() => pdf, showNext, { immediate: true });
onUnmounted(() => showNext());
</script>

<template>
  <div class="pages" role="document" tabindex="0" aria-label="Report preview">
    <PdfPage v-for="page in pages" :key="page.pageNumber" :page="page" :page-count="pages.length" />
  </div>
</template>

<style scoped>
.pages {
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}
</style>
