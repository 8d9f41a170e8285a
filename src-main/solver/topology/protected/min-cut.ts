const EMPTY = 1e-9;

/** Arcs with capacities between numbered points. */
export class FlowNetwork {
  /** Arc `a ^ 1` is the reverse of arc `a`. */
  private readonly heads: number[] = [];
  private readonly capacities: number[] = [];
  private readonly arcsFrom: number[][] = [];

  add(from: number, to: number, forward: number, backward: number): void {
    (this.arcsFrom[from] ??= []).push(this.heads.length);
    (this.arcsFrom[to] ??= []).push(this.heads.length + 1);
    this.heads.push(to, from);
    this.capacities.push(forward, backward);
  }

  /** The points on the source's side of a cut that carries less than `wanted`, if there is one. By Edmonds and Karp's method. */
  sideOfCutBelow(source: number, sink: number, wanted: number): Set<number> | undefined {
    const { heads } = this;
    const left = Float64Array.from(this.capacities);
    const arcInto = new Int32Array(Math.max(this.arcsFrom.length, source + 1, sink + 1));
    for (let flow = 0; flow < wanted;) {
      arcInto.fill(-1);
      const reached = [source];
      for (let next = 0; next < reached.length && arcInto[sink] < 0; next++) {
        for (const arc of this.arcsFrom[reached[next]] ?? []) {
          if (left[arc] <= EMPTY || arcInto[heads[arc]] >= 0 || heads[arc] === source) continue;
          arcInto[heads[arc]] = arc;
          reached.push(heads[arc]);
        }
      }
      if (arcInto[sink] < 0) return new Set(reached);
      const path: number[] = [];
      for (let point = sink; point !== source; point = heads[arcInto[point] ^ 1]) path.push(arcInto[point]);
      const more = path.reduce((least, arc) => Math.min(least, left[arc]), Infinity);
      for (const arc of path) {
        left[arc] -= more;
        left[arc ^ 1] += more;
      }
      flow += more;
    }
    return undefined;
  }
}
