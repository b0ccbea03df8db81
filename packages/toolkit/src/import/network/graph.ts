// Shortest walks, and the parts of a network that hang together.
import FlatQueue from "flatqueue";

/** A way between two nodes, which takes some time. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly time: number;
  readonly isOneWay?: boolean;
}

/** By node, the steps that lead from it. */
export type Graph = readonly (readonly { readonly to: number; readonly time: number }[])[];

export function graphOf(size: number, links: readonly Link[]): Graph {
  const graph = Array.from({ length: size }, (): { to: number; time: number }[] => []);
  for (const { from, to, time, isOneWay } of links) {
    graph[from].push({ to, time });
    if (!isOneWay) graph[to].push({ to: from, time });
  }
  return graph;
}

/** By node, the nearest of some sources and the time from there. A node that none has reached has -1 and Infinity. */
export class Nearest {
  readonly source: Int32Array;
  readonly time: Float64Array;
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly graph: Graph) {
    this.source = new Int32Array(graph.length).fill(-1);
    this.time = new Float64Array(graph.length).fill(Infinity);
  }

  /** Adds sources, and spreads from them by Dijkstra's method as far as `reach`. */
  spreadFrom(sources: readonly number[], reach = Infinity): this {
    const { graph, source, time, queue } = this;
    for (const node of sources) {
      [source[node], time[node]] = [node, 0];
      queue.push(node, 0);
    }
    while (queue.length > 0) {
      const reached = queue.peekValue()!;
      const node = queue.pop()!;
      if (reached > time[node]) continue;
      for (const step of graph[node]) {
        const arrival = reached + step.time;
        if (arrival > reach || arrival >= time[step.to]) continue;
        source[step.to] = source[node];
        time[step.to] = arrival;
        queue.push(step.to, arrival);
      }
    }
    return this;
  }
}

/** The nodes of each connected part, whichever way its links lead. */
export function partsOf(size: number, links: readonly Pick<Link, "from" | "to">[]): number[][] {
  const nearest = new Nearest(
    graphOf(
      size,
      links.map(({ from, to }) => ({ from, to, time: 0 })),
    ),
  );
  const parts = new Map<number, number[]>();
  for (let node = 0; node < size; node++) {
    if (nearest.source[node] < 0) {
      nearest.spreadFrom([node]);
      parts.set(node, []);
    }
    parts.get(nearest.source[node])!.push(node);
  }
  return [...parts.values()];
}
