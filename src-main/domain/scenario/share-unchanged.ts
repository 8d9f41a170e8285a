type Node = Record<string | number, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

/**
 * `next`, with each part that equals the same part of `previous` being that very object, so that it is neither kept twice
 * nor drawn again. It changes `next` in place.
 */
export function shareUnchanged<Value>(previous: unknown, next: Value): Value {
  if (previous === next || !isNode(previous) || !isNode(next)) return next;
  if (Array.isArray(previous) !== Array.isArray(next)) return next;
  const keysOf = (node: Node): (string | number)[] => (Array.isArray(node) ? node.map((_, i) => i) : Object.keys(node));
  const keys = keysOf(next);
  let same = keys.length === keysOf(previous).length;
  for (const key of keys) {
    const shared = shareUnchanged(previous[key], next[key]);
    (next as Node)[key] = shared;
    same &&= key in previous && shared === previous[key];
  }
  return same ? (previous as Value) : next;
}
