import type { Progress } from '../domain/jobs';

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
}
