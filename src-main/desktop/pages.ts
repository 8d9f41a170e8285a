// Pages come from a scheme of our own: it carries a content security policy and, unlike file:, reaches no other files.
import { protocol } from 'electron';
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { packageRoot } from '../platform/app-paths';

export const SCHEME = 'seabranch';
/** Where `npm run dev` serves the window from. An ordinary build has no trace of it. */
export const DEV_SERVER = import.meta.env.MODE === 'development' ? process.env.ELECTRON_RENDERER_URL : undefined;
export const APP_ORIGIN = `${DEV_SERVER ?? `${SCHEME}://app`}/`;
export const MANUAL_ORIGIN = `${SCHEME}://manual/`;

const RENDERER_FOLDER = join(packageRoot, 'out', 'renderer');

// Inline styles are for the map, the report and the manual.
const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
const MANUAL_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'";
const APP_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.png': 'image/png',
};

const reports = new Map<string, string>();

const respond = (body: BodyInit, extension: string, policy: string): Response =>
  new Response(body, {
    headers: {
      'Content-Type': CONTENT_TYPES[extension] ?? 'application/octet-stream',
      'Content-Security-Policy': policy,
      'X-Content-Type-Options': 'nosniff',
    },
  });

const notFound = (): Response => new Response('Not found', { status: 404 });

async function serveManual(path: string): Promise<Response> {
  const body = await (await import('../service/manual')).manualFile(path);
  if (!body) return notFound();
  return typeof body === 'string'
    ? respond(body, '.html', MANUAL_POLICY)
    : respond(new Uint8Array(body), extname(path), MANUAL_POLICY);
}

async function serve({ url }: Request): Promise<Response> {
  if (url.startsWith(MANUAL_ORIGIN)) return serveManual(new URL(url).pathname.slice(1));
  const report = reports.get(url);
  if (report) return respond(report, '.html', REPORT_POLICY);
  const file = join(RENDERER_FOLDER, new URL(url).pathname);
  const ours = url.startsWith(APP_ORIGIN) && file.startsWith(RENDERER_FOLDER + sep);
  const body = ours && (await readFile(file).catch(() => undefined));
  return body ? respond(body, extname(file), APP_POLICY) : notFound();
}

/** Must be called before the application is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePages(): void {
  protocol.handle(SCHEME, serve);
}

/** Gives a report an address for as long as `use` takes. */
export async function withReportUrl<Value>(html: string, use: (url: string) => Promise<Value>): Promise<Value> {
  const url = `${SCHEME}://report/${randomUUID()}`;
  reports.set(url, html);
  try {
    return await use(url);
  } finally {
    reports.delete(url);
  }
}
