import type { Problem } from '@domain/errors';

/** A place in a scenario, such as `['regions', 1, 'name']`. */
export type Path = Problem['path'];

type Node = Record<string | number, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

export const isWithin = (path: Path | undefined, outer: Path): boolean =>
  path !== undefined && outer.every((key, i) => path[i] === key);

export const isSamePath = (path: Path | undefined, other: Path): boolean =>
  path?.length === other.length && isWithin(path, other);

export const valueAt = <Value>(root: unknown, path: Path): Value | undefined =>
  path.reduce((node, key) => (node as Node | undefined)?.[key], root) as Value | undefined;

/** Makes any missing parents. */
export function setAt(root: object, [key, ...rest]: Path, value: unknown): void {
  const node = root as Node;
  if (rest.length) setAt((node[key] ??= typeof rest[0] === 'number' ? [] : {}) as object, rest, value);
  else node[key] = value;
}

/** Gives the path of the last item added. */
export function appendAt(root: object, path: Path, ...items: unknown[]): Path {
  const list = [...(valueAt<unknown[]>(root, path) ?? []), ...items];
  setAt(root, path, list);
  return [...path, list.length - 1];
}

/** Parents that it leaves empty go too, so that an exported scenario holds only what was set. */
export function removeAt(root: object, path: Path): void {
  const parentPath = path.slice(0, -1);
  const key = path[path.length - 1];
  const parent = valueAt<Node>(root, parentPath);
  if (!parent) return;
  if (Array.isArray(parent)) parent.splice(key as number, 1);
  else delete parent[key];
  // An empty `protection` protects every region.
  const required = [[], ['regions'], ['protection']].some((kept) => isSamePath(parentPath, kept));
  if (!required && !Object.keys(parent).length) removeAt(root, parentPath);
}

/** Attributes are passed over, since they may have any key. */
function copyWith<Value>(
  value: Value,
  geometryFor: (geometry: Node) => Node,
  featuresFor: (all: unknown[]) => unknown,
): Value {
  if (!isNode(value)) return value;
  if ('coordinates' in value) return geometryFor(value) as Value;
  if (Array.isArray(value)) return value.map((inner) => copyWith(inner, geometryFor, featuresFor)) as Value;
  const copyOf = (key: string, inner: unknown): unknown => {
    if (key === 'features') return featuresFor(inner as unknown[]);
    return key === 'properties' ? inner : copyWith(inner, geometryFor, featuresFor);
  };
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(key, inner)])) as Value;
}

/** A copy that may be changed freely, but for its geometries, attributes and layers' features: they can be large, so they are shared and only replaced. */
export const draftOf = <Value>(value: Value): Value =>
  copyWith(
    value,
    (geometry) => geometry,
    (features) => features,
  );

const firstFew = (list: unknown): unknown => (Array.isArray(list) ? list.slice(0, 3).map(firstFew) : list);

/** A copy with only the start of each geometry and none of the layers' features, which is quick to check. */
export const outlineOf = <Value>(value: Value): Value =>
  copyWith(
    value,
    (geometry) => ({ ...geometry, coordinates: firstFew(geometry.coordinates) }),
    () => [],
  );

/** Moves a station or a pin. */
export const placeAt = (root: object, path: Path, [lon, lat]: readonly number[]): object =>
  Object.assign(valueAt<object>(root, path)!, { lon, lat });
