import { shortened } from './drawings/pen';
import { html } from './markup';

/** Around the text of every printed page. The footer lies within the bottom one. */
export const PAGE_MARGINS_MM = { top: 16, side: 16, bottom: 20 };

export const footerStyle = (scale = 1): string =>
  `font: ${7.5 * scale}pt 'Liberation Sans', Arial, sans-serif; color: #566573`;

/** Chromium enlarges a footer template by a third. */
const TEMPLATE_SCALE = 0.75;

/** From this version Chromium prints the footer that the report's own style sheet asks for. */
const FIRST_CHROMIUM_WITH_MARGIN_BOXES = 131;

export const footerText = (title: string): string => `${shortened(title, 70)} · Not for navigation`;

/** What `printToPDF` needs, besides the paper, to print a report with its page numbers. */
export function printOptions(
  title: string,
  chromiumVersion: string = process.versions.chrome ?? '0',
): {
  printBackground: true;
  displayHeaderFooter: boolean;
  headerTemplate: string;
  footerTemplate: string;
  margins: Record<'top' | 'bottom' | 'left' | 'right', number>;
} {
  const { top, side, bottom } = PAGE_MARGINS_MM;
  const style = `${footerStyle(TEMPLATE_SCALE)}; display: flex; justify-content: space-between; width: 100%; margin: 0 ${side * TEMPLATE_SCALE}mm 3mm`;
  // prettier-ignore
  const footer = html`<div style="${style}"><span>${footerText(title)}</span><span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span></div>`;
  return {
    printBackground: true,
    displayHeaderFooter: parseInt(chromiumVersion) < FIRST_CHROMIUM_WITH_MARGIN_BOXES,
    headerTemplate: '<span></span>',
    footerTemplate: footer.text,
    margins: { top: top / 25.4, bottom: bottom / 25.4, left: side / 25.4, right: side / 25.4 },
  };
}
