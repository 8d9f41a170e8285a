import { BrowserWindow, type WebContents } from 'electron';
import { InputError } from '../domain/errors';
import type { Printable } from '../service/project/exchange/exporting';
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

export const pdfOf = ({ html, paper, options }: Printable): Promise<Uint8Array> =>
  withReportPage(html, (page) => page.printToPDF({ pageSize: paper, ...options }));

function printingFailure(reason: string): InputError {
  const cause = /enumerate|no printers/i.test(reason) ? 'No printer was found' : `Printing failed (${reason})`;
  return new InputError(`${cause}. Check the printer, or save the report as a PDF.`);
}

/** False where the user closed the dialog. */
export const print = ({ html, paper, options }: Printable): Promise<boolean> =>
  withReportPage(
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
