import { PLANE_ROW, PLANE_SIDE, TILE_BYTES } from './layout';

export const INFINITY: f32 = f32.POSITIVE_INFINITY;

export function address(at: usize): usize {
  return <usize>load<u32>(at);
}

export function lesser(a: f32, b: f32): f32 {
  return b < a ? b : a;
}

export function leastLane(v: v128): f32 {
  const pairs = f32x4.pmin(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function fillWithInfinity(at: usize, bytes: usize): void {
  const infinity = f32x4.splat(INFINITY);
  for (let i: usize = 0; i < bytes; i += 16) v128.store(at + i, infinity);
}

export function leastOfSum(a: usize, b: usize): f32 {
  let least = f32x4.splat(INFINITY);
  for (let i: usize = 0; i < <usize>TILE_BYTES; i += 16) {
    least = f32x4.pmin(least, f32x4.add(v128.load(a + i), v128.load(b + i)));
  }
  return leastLane(least);
}

export function transposePlane(from: usize, to: usize): void {
  for (let row = 0; row < PLANE_SIDE; row += 4) {
    for (let column = 0; column < PLANE_SIDE; column += 4) {
      const source = from + row * PLANE_ROW + column * 4;
      const a = v128.load(source);
      const b = v128.load(source, 80);
      const c = v128.load(source, 160);
      const d = v128.load(source, 240);
      const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
      const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
      const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
      const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
      const target = to + column * PLANE_ROW + row * 4;
      v128.store(target, v128.shuffle<f64>(abLow, cdLow, 0, 2));
      v128.store(target, v128.shuffle<f64>(abLow, cdLow, 1, 3), 80);
      v128.store(target, v128.shuffle<f64>(abHigh, cdHigh, 0, 2), 160);
      v128.store(target, v128.shuffle<f64>(abHigh, cdHigh, 1, 3), 240);
    }
  }
}
