/** A directed graph as the files of Search and FlipIt games give it. Vertices are numbered from 0. */
export interface Graph {
  readonly vertexCount: number;
  readonly edges: readonly { readonly from: number; readonly to: number }[];
}

/** By vertex, the vertices that its edges lead to, in rising order. An edge that is listed twice counts once. */
export function successorsOf({ vertexCount, edges }: Graph): number[][] {
  const successors = Array.from({ length: vertexCount }, () => new Set<number>());
  for (const { from, to } of edges) successors[from].add(to);
  return successors.map((vertices) => [...vertices].sort((one, other) => one - other));
}

/** By vertex, the fewest edges that lead to it from one of the `starts`. Infinity where there is no way. */
export function distancesFrom(graph: Graph, starts: readonly number[]): number[] {
  const successors = successorsOf(graph);
  const distances = successors.map((_, vertex) => (starts.includes(vertex) ? 0 : Infinity));
  const reached = new Set(starts);
  for (const vertex of reached) {
    for (const next of successors[vertex]) {
      distances[next] = Math.min(distances[next], distances[vertex] + 1);
      reached.add(next);
    }
  }
  return distances;
}
