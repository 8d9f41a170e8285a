/**
 * Keeps what was last worked out for an object, for as long as that object lives and each of the inputs stays the very
 * same. An edit of a route leaves most of its segments the objects that they were, so only the rest cost anything.
 */
export class Memo<Value> {
  private readonly known = new WeakMap<object, { inputs: readonly unknown[]; value: Value }>();

  of(subject: object, inputs: readonly unknown[], workOut: () => Value): Value {
    const known = this.known.get(subject);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, i) => input === inputs[i]))
      return known.value;
    const value = workOut();
    this.known.set(subject, { inputs, value });
    return value;
  }
}
