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
    const left = [...this.capacities];
    for (let flow = 0; flow < wanted;) {
      const arcInto = new Map([[source, -1]]);
      for (const point of arcInto.keys()) {
        for (const arc of this.arcsFrom[point] ?? [])
          if (left[arc] > EMPTY && !arcInto.has(heads[arc])) arcInto.set(heads[arc], arc);
        if (arcInto.has(sink)) break;
      }
      if (!arcInto.has(sink)) return new Set(arcInto.keys());
      const path: number[] = [];
      for (let point = sink; point !== source; point = heads[path.at(-1)! ^ 1]) path.push(arcInto.get(point)!);
      const more = Math.min(...path.map((arc) => left[arc]));
      for (const arc of path) {
        left[arc] -= more;
        left[arc ^ 1] += more;
      }
      flow += more;
    }
    return undefined;
  }
}
