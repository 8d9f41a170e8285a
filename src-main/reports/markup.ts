/** HTML or XML that is safe to emit. Any other text is escaped on its way into a template. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Drops what XML cannot hold at all: control characters, non-characters and halves of surrogate pairs. */
export const printable = (text: string): string =>
  text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '');

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return printable(content).replace(/[&<>"']/g, (character) => ENTITIES[character]);
  // Bare numbers are places in drawings, for which two decimals are ample.
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content ? content.map(render).join('') : '';
}

/** Fills a template with escaped values, and drops the template's own indentation. */
export const html = (strings: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(strings.map((text, i) => text.replace(/\n\s+/g, '\n') + render(values[i])).join(''));

/** The same under names that keep the formatter from treating SVG and KML as HTML. */
export { html as svg, html as xml };
