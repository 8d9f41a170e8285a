import { readFileSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { writeFileAtomically } from '../platform/atomic-write';
import type { StartScreen } from './api';
import { projectNameOf } from './project/file-names';

const MOST_RECENT = 10;
/** A share that was lost may take a minute to answer. */
const MOST_CHECK_WAIT_MS = 300;

export const themeSchema = z.enum(['system', 'light', 'dark']);
export const paperSchema = z.enum(['A4', 'Letter']);

const lenient = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

const valuesSchema = z.object({
  theme: lenient(themeSchema),
  paper: lenient(paperSchema),
  worldGrid: lenient(z.string().nullable()),
  lastFolder: lenient(z.string()),
  window: lenient(z.object({ width: z.int().positive(), height: z.int().positive(), maximised: z.boolean() })),
  recent: lenient(z.array(z.object({ path: z.string(), openedAt: z.string() }))),
});

type Values = z.infer<typeof valuesSchema>;

function readValues(path: string): Values {
  try {
    return valuesSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}

/** What is remembered between runs. What cannot be read takes its default. */
export class Preferences {
  values: Values;
  /** Settles once every change so far has been written. */
  saved: Promise<void> = Promise.resolve();
  private readonly missing = new Set<string>();
  private lastSaveFailed = false;
  private checking?: Promise<void>;

  constructor(
    private readonly path: string,
    private readonly onChange: () => void,
    /** Told in plain words, once for a run of saves that fail. */
    private readonly onFailure: (message: string) => void,
  ) {
    this.values = readValues(path);
  }

  change(change: Values): void {
    this.values = { ...this.values, ...change };
    this.saved = this.saved.then(() => this.save());
    this.onChange();
  }

  private async save(): Promise<void> {
    try {
      await writeFileAtomically(this.path, JSON.stringify(this.values, null, 2));
      this.lastSaveFailed = false;
    } catch (error) {
      const cause = (error as Error).message;
      if (!this.lastSaveFailed) this.onFailure(`Your settings and recent projects will not be remembered. ${cause}`);
      this.lastSaveFailed = true;
    }
  }

  /** Asks no disk. One that the last check did not find is left out, but not forgotten. */
  get recent(): StartScreen['recent'] {
    const present = (this.values.recent ?? []).filter(({ path }) => !this.missing.has(path));
    return present.map((entry) => ({ ...entry, name: projectNameOf(entry.path) }));
  }

  /** Looks for the recent projects off this thread, and waits only a moment for slow disks. */
  async checkRecent(): Promise<void> {
    this.checking ??= this.findMissing().finally(() => (this.checking = undefined));
    await Promise.race([this.checking, sleep(MOST_CHECK_WAIT_MS)]);
  }

  noteRecent(path: string): void {
    this.missing.delete(path);
    const recent = [{ path, openedAt: new Date().toISOString() }, ...this.recentWithout(path)];
    this.change({ recent: recent.slice(0, MOST_RECENT) });
  }

  forgetRecent(path: string): void {
    this.change({ recent: this.recentWithout(path) });
  }

  /** One at a time, or a lost share would hold all four of the threads that Node has for files. */
  private async findMissing(): Promise<void> {
    for (const { path } of this.values.recent ?? []) {
      const isMissing = await access(path).then(
        () => false,
        () => true,
      );
      if (isMissing === this.missing.has(path)) continue;
      if (isMissing) this.missing.add(path);
      else this.missing.delete(path);
      this.onChange();
    }
  }

  private recentWithout(path: string): NonNullable<Values['recent']> {
    return (this.values.recent ?? []).filter((entry) => entry.path !== path);
  }
}
