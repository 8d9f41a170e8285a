import { BrowserWindow, type WebContents } from 'electron';
import { InputError } from '../domain/errors';
import { withPageNumbers, type Printable } from '../service/project/exchange/exporting';
import { withReportUrl } from './pages';
import { SANDBOXED } from './security';

const toPdf = (page: WebContents, { paper, options }: Printable): Promise<Uint8Array> =>
  page.printToPDF({ pageSize: paper, ...options });

/** The report is laid out twice, since the page numbers of its contents are known only from the first time. */
async function withReportPage<Value>(report: Printable, use: (page: WebContents) => Promise<Value>): Promise<Value> {
  const window = new BrowserWindow({ show: false, webPreferences: { ...SANDBOXED, javascript: false } });
  const showing = <Made>(html: string, make: (page: WebContents) => Promise<Made>): Promise<Made> =>
    withReportUrl(html, async (url) => {
      await window.loadURL(url);
      return make(window.webContents);
    });
  try {
    const unnumbered = await showing(report.html, (page) => toPdf(page, report));
    return await showing(withPageNumbers(report.html, unnumbered), use);
  } finally {
    window.destroy();
  }
}

export const pdfOf = (report: Printable): Promise<Uint8Array> => withReportPage(report, (page) => toPdf(page, report));

function printingFailure(reason: string): InputError {
  const cause = /enumerate|no printers/i.test(reason) ? 'No printer was found' : `Printing failed (${reason})`;
  return new InputError(`${cause}. Check the printer, or save the report as a PDF.`);
}

/** False where the user closed the dialog. */
export function print(report: Printable): Promise<boolean> {
  const { paper, options } = report;
  return withReportPage(
    report,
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
