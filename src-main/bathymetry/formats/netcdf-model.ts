import type { NumberArray, NumberArrayType } from '../raster';

export type Attributes = Map<string, string | number[]>;

/** A numeric variable of a netCDF file of any version. */
export interface Variable {
  name: string;
  dimensions: string[];
  shape: number[];
  attributes: Attributes;
  Type: NumberArrayType;
  /** Where it is stored in chunks: their size along each dimension. */
  chunkShape?: number[];
  /** `count` may exceed 1 only in the last two dimensions. */
  read(start: number[], count: number[]): NumberArray;
}

export interface NetcdfFile {
  version: string;
  attributes: Attributes;
  variables: Variable[];
  close?(): void;
}

export function textOf({ attributes }: { attributes: Attributes }, name: string): string | undefined {
  const value = attributes.get(name);
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Some writers store numbers as text. */
export function numbersOf({ attributes }: { attributes: Attributes }, name: string): number[] {
  const value = attributes.get(name) ?? [];
  return typeof value === 'string' ? [parseFloat(value)].filter(Number.isFinite) : value;
}
