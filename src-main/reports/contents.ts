// The contents, and their page numbers.
//
// Only a browser knows on which page a section will fall, and Chromium has no way to print that. But its PDFs hold a
// named destination for each link within the page. So a report is printed once, the pages are read from that PDF, and
// they are written into slots of a fixed width, which moves nothing.
import { html, type Markup } from './markup';

export const anchorOf = (index: number): string => `section-${index + 1}`;

export const contentsOf = (titles: readonly string[]): Markup[] =>
  titles.map(
    // prettier-ignore
    (title, i) => html`<a href="#${anchorOf(i)}"><span>${i + 1}</span> ${title} <i data-page="${anchorOf(i)}"></i></a>`,
  );

/** The numbers of a PDF's page objects, in order. Chromium writes its page tree as plain text. */
function pageObjectsOf(pdf: string): string[] {
  const nodes = new Map<string, string>();
  for (const [, id, body] of pdf.matchAll(/\n(\d+) 0 obj\s*<<\s*\/Type \/Pages\b([^>]*)>>/g)) nodes.set(id, body);
  function pagesUnder(id: string): string[] {
    const kids = /\/Kids \[([^\]]*)\]/.exec(nodes.get(id) ?? '')?.[1];
    return kids === undefined ? [id] : [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => pagesUnder(kid));
  }
  const root = [...nodes].find(([, body]) => !body.includes('/Parent'));
  return root ? pagesUnder(root[0]) : [];
}

/** `pdf` is the report as it was printed without them. A section that is not found in it gets no number. */
export function withPageNumbers(report: string, pdf: Uint8Array): string {
  const text = Buffer.from(pdf.buffer, pdf.byteOffset, pdf.byteLength).toString('latin1');
  const pages = pageObjectsOf(text);
  const destinations = [...text.matchAll(/\/(section-\d+) \[(\d+) 0 R/g)];
  const pageOf = new Map(destinations.map(([, anchor, id]) => [anchor, pages.indexOf(id) + 1]));
  return report.replace(/<i data-page="(section-\d+)">/g, (slot, anchor) => slot + (pageOf.get(anchor) || ''));
}
