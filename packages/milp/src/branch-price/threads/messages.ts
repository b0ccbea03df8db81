// What the threads of one search tell each other.
import { seededRandom } from "@atsg/core";
import { type Mix, randomPlan, type Run, toMix } from "@atsg/core/solver";
import type { GivenParameters } from "../parameters.js";
import type { Limits, Node, NodeResult } from "../tree/node.js";

/** One end of a `MessageChannel`, a browser's or Node's. */
export interface Port {
  /** Sends a message to the other end. */
  postMessage(message: unknown): void;
  /** Listens for messages from the other end. */
  addEventListener(type: "message" | "close", listener: (event: object) => void): void;
  /** Begins to deliver messages. */
  start(): void;
  /** Ends the connection. */
  close(): void;
}

/** A thread's best plan, which it sends to the others. */
interface Incumbent {
  readonly kind: "incumbent";
  readonly mix: Mix;
  readonly merit: number;
}

/** What the search sends to an assistant. */
export type Order =
  | Incumbent
  | { readonly kind: "begin"; readonly fingerprint: string; readonly parameters: GivenParameters }
  | { readonly kind: "solve"; readonly node: Node; readonly limits: Limits }
  | { readonly kind: "end" };

/** What an assistant sends back. A "bound" is that of the node that it is solving. */
export type Report =
  | Incumbent
  | { readonly kind: "ready" }
  | { readonly kind: "bound"; readonly bound: number }
  | { readonly kind: "solved"; readonly result: NodeResult; readonly counts: Record<string, number> };

export function listen<Message>(port: Port, receive: (message: Message) => void, closed: () => void): void {
  port.addEventListener("message", (event) => receive((event as { data: Message }).data));
  port.addEventListener("close", closed);
  port.start();
}

/** Tells apart runs on different games or followers, whose bounds would mean nothing to each other. */
export function fingerprintOf({ oracles, follower, worstCase }: Run): string {
  const plan = randomPlan(oracles.leader, seededRandom(0));
  return JSON.stringify([
    oracles.scale,
    follower.perceive([1, 0]),
    [worstCase?.slack, worstCase?.ends],
    plan,
    oracles.bestReply([{ plan, probability: 1 }]),
  ]);
}

export function incumbentOf({ incumbent, merit }: Run): Incumbent {
  return { kind: "incumbent", mix: toMix(incumbent.commitment), merit };
}

/** Takes in another thread's incumbent. One that claims to be better is evaluated again here. */
export function absorb(run: Run, { mix, merit }: Incumbent): void {
  if (merit > run.merit) run.offer(mix);
}
