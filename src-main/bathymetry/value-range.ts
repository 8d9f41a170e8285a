/** The least and greatest of the values added, and how many were missing. */
export class ValueRange {
  min = Infinity;
  max = -Infinity;
  missing = 0;

  add(values: Float32Array): void {
    let { min, max, missing } = this;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < min) min = value;
      if (value > max) max = value;
      if (Number.isNaN(value)) missing++;
    }
    Object.assign(this, { min, max, missing });
  }
}
