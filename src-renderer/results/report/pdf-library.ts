// Loaded only for the preview. The "legacy" build is the one that runs on every Chromium that the window is built for.
import { GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

export { getDocument, TextLayer } from 'pdfjs-dist/legacy/build/pdf.mjs';
