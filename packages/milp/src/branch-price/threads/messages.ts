// What the threads of one search tell each other.
import { seededRandom } from "@atsg/core";
import { type Mix, randomPlan, type Run, toMix } from "@atsg/core/solver";
import type { Branch, Exploration, Terms, WeightedRivals } from "../branch.js";
import type { Explorer } from "../explorer.js";
import type { ErrandMessage } from "./errands.js";
import { remakeCut, remakeMix } from "./remake.js";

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

/** What every thread learns from every other. */
export type News =
  | { readonly kind: "incumbent"; readonly mix: Mix; readonly merit: number }
  | { readonly kind: "cut"; readonly cut: WeightedRivals };

/** What the search sends to an assistant. A "recall" asks for the branch that waits behind the current one, and "idle" tells whether the sender takes errands. */
export type Order =
  | News
  | ErrandMessage
  | { readonly kind: "idle"; readonly isIdle: boolean }
  | { readonly kind: "begin"; readonly fingerprint: string }
  | { readonly kind: "explore"; readonly branch: Branch; readonly terms: Terms }
  | { readonly kind: "waiting"; readonly bound: number }
  | { readonly kind: "recall" }
  | { readonly kind: "end" };

/** What an assistant sends back. It has "returned" a recalled branch, unless it had begun that by then. */
export type Report =
  | News
  | ErrandMessage
  | { readonly kind: "ready" }
  | { readonly kind: "bound"; readonly bound: number }
  | { readonly kind: "returned" }
  | { readonly kind: "explored"; readonly exploration: Exploration; readonly counts: Record<string, number> };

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

/** The news of a run's incumbent. */
export function incumbentOf({ incumbent, merit }: Run): News {
  return { kind: "incumbent", mix: toMix(incumbent.commitment), merit };
}

/** Takes in another thread's news. An incumbent that claims to be better is evaluated again here. */
export function absorb(run: Run, explorer: Explorer, news: News): void {
  if (news.kind === "cut") explorer.pricer.store(remakeCut(news.cut));
  else if (news.merit > run.merit) run.offer(remakeMix(news.mix));
}
