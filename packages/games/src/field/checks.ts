import { InputError, TooLargeError } from "@atsg/core";
import type { JsonPath } from "@atsg/core/json";
import { MAX_PAYOFF } from "@atsg/core/solver";
import type { Graph } from "./graph.js";

/** Far more rounds than any method can solve. The limit only keeps a mistyped number from hanging `info`. */
const MAX_ROUNDS = 100;

/** Names a value for a message. For a file it adds the line, which is slow, so it is called only for a fault. */
export type Place = (path: JsonPath) => string;

/** Names a value of an object that a program passed, such as `targets[2].position`. */
export const placeInObject: Place = (path) =>
  path.map((key, index) => (typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key)).join("");

/** The checks that Search and FlipIt games share. Each throws an `InputError` that names the place. */
export class Checks {
  constructor(private readonly place: Place) {}

  fail(path: JsonPath, cause: string): never {
    throw new InputError(`${this.place(path)} ${cause}`);
  }

  tooLarge(path: JsonPath, cause: string): never {
    throw new TooLargeError(`${this.place(path)} ${cause}`);
  }

  count(path: JsonPath, count: number, limit: number): void {
    if (!Number.isInteger(count) || count < 1)
      this.fail(path, `is ${count}, but must be a whole number, at least 1`);
    if (count > limit) this.tooLarge(path, `is ${count}, but the limit for every method is ${limit}`);
  }

  rounds(rounds: number): void {
    this.count(["rounds"], rounds, MAX_ROUNDS);
  }

  graph(key: string, graph: Graph, maxVertices: number): void {
    this.count([key, "vertexCount"], graph.vertexCount, maxVertices);
    graph.edges.forEach(({ from, to }, index) => {
      this.vertex([key, "edges", index, "from"], from, graph);
      this.vertex([key, "edges", index, "to"], to, graph);
    });
  }

  vertex(path: JsonPath, vertex: number, { vertexCount }: Graph): void {
    if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < vertexCount))
      this.fail(path, `is ${vertex}, but vertices run from 0 to ${vertexCount - 1}`);
  }

  vertices(path: JsonPath, vertices: readonly number[], graph: Graph): void {
    vertices.forEach((vertex, index) => this.vertex([...path, index], vertex, graph));
  }

  length(key: string, list: readonly unknown[], count: number, what: string): void {
    if (list.length === count) return;
    const entries = list.length === 1 ? "1 entry" : `${list.length} entries`;
    this.fail([key], `has ${entries}, but needs ${count}: one for each ${what}`);
  }

  payoff(path: JsonPath, payoff: number): void {
    if (!(Number.isFinite(payoff) && Math.abs(payoff) <= MAX_PAYOFF))
      this.fail(path, `is ${payoff}, but must be a number within ±${MAX_PAYOFF}`);
  }
}
