import type { Progress } from '../domain/jobs';

const REDRAW_MS = 80;
/** Where standard error is a log, a line this often is enough to show life. */
const LOG_EVERY_MS = 5000;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** Names come from users' files, and must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

/** Results go to standard output; progress, warnings and errors go to standard error. */
export class Terminal {
  private shownAt = Date.now();
  private barShown = false;
  private readonly warned = new Set<string>();
  private readonly live = process.stderr.isTTY && process.env.TERM !== 'dumb';

  readonly progress = ({ phase, fraction }: Progress): void => {
    if (Date.now() - this.shownAt < (this.live ? REDRAW_MS : LOG_EVERY_MS)) return;
    this.shownAt = Date.now();
    const share = Math.min(1, Math.max(0, fraction));
    const status = `${String(Math.floor(share * 100)).padStart(3)}%  ${printable(phase)}`;
    if (!this.live) return void process.stderr.write(`${status}\n`);
    const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(CLEAR_LINE + `${bar} ${status}`.slice(0, (process.stderr.columns || 80) - 1));
    this.barShown = true;
  };

  /** Each warning once, however many solves repeat it. */
  readonly warn = (warning: string): void => {
    if (!this.warned.has(warning)) this.tell(`Warning: ${warning}`);
    this.warned.add(warning);
  };

  tell(message: string): void {
    this.clearBar();
    process.stderr.write(`${printable(message)}\n`);
  }

  print(text: string): void {
    this.clearBar();
    process.stdout.write(`${printable(text)}\n`);
  }

  printJson(data: unknown): void {
    this.clearBar();
    process.stdout.write(`${JSON.stringify(data)}\n`);
  }

  /** Pipes take output in their own time, and exiting would cut it short. */
  async flush(): Promise<void> {
    this.clearBar();
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  }

  private clearBar(): void {
    if (this.barShown) process.stderr.write(CLEAR_LINE);
    this.barShown = false;
  }
}
