import { BrowserWindow, type WebContents } from 'electron';
import { InputError } from '../domain/errors';
import { withPageNumbers, type Printable } from '../service/project/exchange/exporting';
import { withReportUrl } from './pages';
import { SANDBOXED } from './security';

function withReportPage<Value>(html: string, use: (page: WebContents) => Promise<Value>): Promise<Value> {
  return withReportUrl(html, async (url) => {
    const window = new BrowserWindow({ show: false, webPreferences: { ...SANDBOXED, javascript: false } });
    try {
      await window.loadURL(url);
      return await use(window.webContents);
    } finally {
      window.destroy();
    }
  });
}

const laidOut = ({ html, paper, options }: Printable): Promise<Uint8Array> =>
  withReportPage(html, (page) => page.printToPDF({ pageSize: paper, ...options }));

/** With the page numbers in its contents, which are known only once it has been laid out. */
const numbered = async (report: Printable): Promise<Printable> => ({
  ...report,
  html: withPageNumbers(report.html, await laidOut(report)),
});

export const pdfOf = async (report: Printable): Promise<Uint8Array> => laidOut(await numbered(report));

function printingFailure(reason: string): InputError {
  const cause = /enumerate|no printers/i.test(reason) ? 'No printer was found' : `Printing failed (${reason})`;
  return new InputError(`${cause}. Check the printer, or save the report as a PDF.`);
}

/** False where the user closed the dialog. */
export async function print(report: Printable): Promise<boolean> {
  const { html, paper, options } = await numbered(report);
  return withReportPage(
    html,
    (page) =>
      new Promise((resolve, reject) => {
        // Where the report cannot number its own pages, asking for a footer has Chromium do it.
        const footer = options.displayHeaderFooter ? { header: ' ', footer: page.getTitle() } : {};
        page.print({ pageSize: paper, printBackground: true, ...footer }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve(printed);
          else reject(printingFailure(reason));
        });
      }),
  );
}
