// The manual that ships in docs/, as pages for the Help window. They need no script and no network.
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { Marked, type Tokens } from 'marked';
import { packageRoot } from '../platform/app-paths';
import { html, Markup } from '../reports/markup';

/** Paths are the manual's own, from the package's root. */
const PAGE = /^(README|CONTRIBUTING|docs\/[\w-]+)\.md$/;
const PICTURE = /^docs\/images\/[\w-]+\.(png|svg|webp)$/;

const STYLES = `
:root { color-scheme: light dark; --text: #17242f; --muted: #566573; --page: #fff; --sunken: #f3f6f8; --rule: #dde3e8; --link: #0b5f9a; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e3e9ee; --muted: #9aa8b4; --page: #14191f; --sunken: #1d252d; --rule: #303b46; --link: #6cb8ee; }
}
body { margin: 0 0 0 220px; font: 15px/1.55 system-ui, sans-serif; color: var(--text); background: var(--page); }
nav { position: fixed; inset: 0 auto 0 0; box-sizing: border-box; width: 220px; padding: 18px 10px; overflow: auto; background: var(--sunken); }
nav a { display: block; padding: 4px 10px; border-radius: 6px; font-size: 14px; color: inherit; text-decoration: none; }
nav a:hover, nav a[aria-current='page'] { background: var(--rule); }
main { max-width: 780px; margin: auto; padding: 8px 32px 48px; }
h1, h2, h3 { line-height: 1.25; }
h2 { margin-top: 1.7em; }
a { color: var(--link); }
img { max-width: 100%; border: 1px solid var(--rule); border-radius: 6px; background: #fff; }
code, kbd { padding: 1px 4px; border-radius: 4px; font-size: 13px; background: var(--sunken); }
pre { padding: 10px 12px; border-radius: 6px; overflow: auto; background: var(--sunken); }
pre code { padding: 0; }
table { display: block; overflow: auto; border-collapse: collapse; font-size: 14px; }
th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid var(--rule); vertical-align: top; }
th { color: var(--muted); }
th:not([align]) { text-align: left; }
`;

/** As GitHub makes it, so that one link serves there and here. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function rendered(path: string, markdown: string): Markup {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }: Tokens.Heading): string {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      // A link to anything but another page would lead nowhere, so only its words are kept.
      link({ href, tokens }: Tokens.Link): string | false {
        const [file] = href.split('#');
        return !file || PAGE.test(posix.join(posix.dirname(path), file)) ? false : this.parser.parseInline(tokens);
      },
    },
  });
  return new Markup(marked.parse(markdown, { async: false }));
}

const read = (path: string): Promise<Buffer | undefined> => readFile(join(packageRoot, path)).catch(() => undefined);

/** The pages in the README's table, in its order. */
export async function manualContents(): Promise<{ title: string; path: string }[]> {
  const rows = String(await read('README.md')).matchAll(/^\| \[([^\]]+)\]\(([^)]+\.md)\)/gm);
  return [{ title: 'About Seabranch', path: 'README.md' }, ...[...rows].map(([, title, path]) => ({ title, path }))];
}

/** A page as HTML, or a picture as it is. Undefined for any other path. */
export async function manualFile(path: string): Promise<string | Buffer | undefined> {
  if (PICTURE.test(path)) return read(path);
  const markdown = PAGE.test(path) && (await read(path));
  if (!markdown) return undefined;
  const links = (await manualContents()).map(
    (page) => html`<a href="/${page.path}" aria-current="${page.path === path ? 'page' : 'false'}">${page.title}</a>`,
  );
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <title>Seabranch manual</title>
        ${new Markup(`<style>${STYLES}</style>`)}
      </head>
      <body>
        <nav aria-label="Pages">${links}</nav>
        <main>${rendered(path, markdown.toString())}</main>
      </body>
    </html>`.text;
}
