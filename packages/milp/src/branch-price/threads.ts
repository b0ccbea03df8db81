import { type Game, InputError, seededRandom, SolverError } from "@atsg/core";
import { type Mix, randomPlan, type Run, toMix } from "@atsg/core/solver";
import type { LpOptions } from "../lp-run.js";
import type { Branch, BranchExplorer, Exploration, Terms, WeightedRivals } from "./branch.js";
import { Explorer } from "./explorer.js";
import { startRun } from "./start.js";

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
  { readonly kind: "incumbent"; readonly mix: Mix } | { readonly kind: "cut"; readonly cut: WeightedRivals };

type Order =
  | News
  | { readonly kind: "begin"; readonly fingerprint: string }
  | { readonly kind: "explore"; readonly branch: Branch; readonly terms: Terms }
  | { readonly kind: "end" };

type Report =
  | News
  | { readonly kind: "ready" }
  | { readonly kind: "bound"; readonly bound: number }
  | { readonly kind: "explored"; readonly exploration: Exploration; readonly counts: Record<string, number> };

function listen<Message>(port: Port, receive: (message: Message) => void, closed: () => void): void {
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

/** Takes in another thread's news. Its incumbent is evaluated again here. */
export function absorb(run: Run, explorer: Explorer, news: News): void {
  if (news.kind === "cut") explorer.pricer.store(news.cut);
  else run.offer(news.mix);
}

/** The search's side of a thread that runs `assistBranchPrice`. */
export class Assistant implements BranchExplorer {
  counts: Record<string, number> = {};
  private task?: { branch: Branch; resolve(exploration: Exploration): void; reject(error: Error): void };
  private gone = false;

  constructor(
    private readonly port: Port,
    fingerprint: string,
    on: { ready(): void; bound(): void; news(news: News): void },
  ) {
    const receive = (report: Report): void => {
      if (report.kind === "ready") on.ready();
      else if (report.kind === "bound") {
        this.task!.branch.bound = report.bound;
        on.bound();
      } else if (report.kind === "explored") {
        this.counts = report.counts;
        this.task!.resolve(report.exploration);
      } else on.news(report);
    };
    listen<Report>(
      port,
      (report) => void (this.gone || receive(report)),
      () => this.abandon(),
    );
    this.send({ kind: "begin", fingerprint });
  }

  explore(branch: Branch, terms: Terms): Promise<Exploration> {
    return new Promise((resolve, reject) => {
      this.task = { branch, resolve, reject };
      if (this.gone) this.abandon();
      else this.send({ kind: "explore", branch, terms });
    });
  }

  send(order: Order): void {
    this.port.postMessage(order);
  }

  dismiss(): void {
    this.send({ kind: "end" });
    this.gone = true;
    this.task = undefined;
    this.port.close();
  }

  private abandon(): void {
    this.gone = true;
    this.task?.reject(new SolverError("a thread of the search has ended"));
  }
}

/**
 * Helps a `branchPrice` in another thread, through the other end of a port that its `assistants` gave.
 * The game, the follower and the slack must be the same as there. Resolves when that search ends.
 */
export async function assistBranchPrice(
  game: Game,
  port: Port,
  options: Pick<LpOptions, "follower" | "slack" | "backend"> = {},
): Promise<void> {
  const send = (report: Report): void => port.postMessage(report);
  const end = new AbortController();
  let known = -Infinity;
  const share = (): void => {
    if (run.merit > known) send({ kind: "incumbent", mix: toMix(run.incumbent.commitment) });
    known = Math.max(known, run.merit);
  };
  const { run, backend } = await startRun(game, { ...options, signal: end.signal, onProgress: share });
  let explorer: Explorer | undefined;
  const obey = async (order: Exclude<Order, { kind: "end" }>): Promise<void> => {
    if (order.kind === "begin") {
      if (order.fingerprint !== fingerprintOf(run)) {
        throw new InputError("an assistant needs the same game and follower as the search that it helps");
      }
      explorer = new Explorer(run, backend, {
        bound: (bound) => send({ kind: "bound", bound }),
        cut: (cut) => send({ kind: "cut", cut }),
      });
      send({ kind: "ready" });
    } else if (order.kind === "explore") {
      const exploration = await explorer!.explore(order.branch, order.terms);
      send({ kind: "explored", exploration, counts: explorer!.counts });
    } else if (explorer) absorb(run, explorer, order);
  };
  try {
    await new Promise<void>((resolve, reject) =>
      listen<Order>(
        port,
        (order) => (order.kind === "end" ? resolve() : void obey(order).catch(reject)),
        resolve,
      ),
    );
  } finally {
    end.abort();
    port.close();
  }
}
