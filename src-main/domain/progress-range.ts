import type { Progress } from './jobs';

/** Of what is left of a range, the share that each of an unknown number of steps leaves. */
const LEFT_BY_STEP = 0.7;

/** A share of a job's progress bar, which can be divided among the steps inside it. */
export class ProgressRange {
  constructor(
    private readonly send: (progress: Progress) => void = () => {},
    private readonly from = 0,
    private readonly to = 1,
    private readonly label?: string,
  ) {}

  report(phase: string, share = 0): void {
    this.send({ phase: this.label ?? phase, fraction: this.from + Math.min(1, share) * (this.to - this.from) });
  }

  /** A label stands in for the phases of all the steps inside. */
  part(from: number, to: number, label?: string): ProgressRange {
    const span = this.to - this.from;
    return new ProgressRange(this.send, this.from + from * span, this.from + to * span, this.label ?? label);
  }

  /** For one of a number of steps that is not known beforehand, counted from 0. */
  step(index: number, label?: string): ProgressRange {
    return this.part(1 - LEFT_BY_STEP ** index, 1 - LEFT_BY_STEP ** (index + 1), label);
  }
}
