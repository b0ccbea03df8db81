// Shortest walks, and the parts of a network that hang together.
import FlatQueue from "flatqueue";

/** A way between two nodes, which takes some time. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly time: number;
  readonly isOneWay?: boolean;
}

/** The steps from node n are those from `first[n]` to before `first[n + 1]`. Each has the node that it leads to, and its time. */
export interface Graph {
  readonly size: number;
  readonly first: Int32Array;
  readonly to: Int32Array;
  readonly time: Float64Array;
}

export function graphOf(size: number, links: readonly Link[]): Graph {
  const eachStep = (visit: (from: number, to: number, time: number) => void): void => {
    for (const link of links) {
      visit(link.from, link.to, link.time);
      if (!link.isOneWay) visit(link.to, link.from, link.time);
    }
  };
  const first = new Int32Array(size + 1);
  eachStep((from) => first[from]++);
  for (let node = 1; node <= size; node++) first[node] += first[node - 1];
  const graph = { size, first, to: new Int32Array(first[size]), time: new Float64Array(first[size]) };
  // Each entry of `first` is now the end of its node's steps, and falls to their start as they are filled in.
  eachStep((from, to, time) => {
    const step = --first[from];
    graph.to[step] = to;
    graph.time[step] = time;
  });
  return graph;
}

/** By node, the nearest of some sources, the time from there and the node before it on the way. A node that none has reached has -1 and Infinity. */
export class Nearest {
  readonly source: Int32Array;
  readonly time: Float64Array;
  readonly previous: Int32Array;
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly graph: Graph) {
    this.source = new Int32Array(graph.size).fill(-1);
    this.previous = new Int32Array(graph.size).fill(-1);
    this.time = new Float64Array(graph.size).fill(Infinity);
  }

  /** Adds sources, and spreads from them by Dijkstra's method as far as `reach`. */
  spreadFrom(sources: readonly number[], reach = Infinity): this {
    const { graph, source, time, previous, queue } = this;
    for (const node of sources) {
      [source[node], time[node]] = [node, 0];
      queue.push(node, 0);
    }
    while (queue.length > 0) {
      const reached = queue.peekValue()!;
      const node = queue.pop()!;
      if (reached > time[node]) continue;
      for (let step = graph.first[node]; step < graph.first[node + 1]; step++) {
        const to = graph.to[step];
        const arrival = reached + graph.time[step];
        if (arrival > reach || arrival >= time[to]) continue;
        source[to] = source[node];
        time[to] = arrival;
        previous[to] = node;
        queue.push(to, arrival);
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
