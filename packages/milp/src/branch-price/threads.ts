import { type Game, InputError, seededRandom, SolverError } from "@atsg/core";
import { type Mix, randomPlan, type Run, toMix } from "@atsg/core/solver";
import type { LpOptions } from "../lp-run.js";
import { type Branch, type Exploration, type Terms, unexplored, type WeightedRivals } from "./branch.js";
import type { Helper } from "./crew.js";
import { Explorer } from "./explorer.js";
import { remakeBranches, remakeCut, remakeMix } from "./remake.js";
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
  | { readonly kind: "incumbent"; readonly mix: Mix; readonly merit: number }
  | { readonly kind: "cut"; readonly cut: WeightedRivals };

type Order =
  | News
  | { readonly kind: "begin"; readonly fingerprint: string }
  | { readonly kind: "explore"; readonly branch: Branch; readonly terms: Terms }
  | { readonly kind: "recall" }
  | { readonly kind: "end" };

type Report =
  | News
  | { readonly kind: "ready" }
  | { readonly kind: "bound"; readonly bound: number }
  | { readonly kind: "returned" }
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

/** The news of a run's incumbent. */
export function incumbentOf({ incumbent, merit }: Run): News {
  return { kind: "incumbent", mix: toMix(incumbent.commitment), merit };
}

/** Takes in another thread's news. An incumbent that claims to be better is evaluated again here. */
export function absorb(run: Run, explorer: Explorer, news: News): void {
  if (news.kind === "cut") explorer.pricer.store(remakeCut(news.cut));
  else if (news.merit > run.merit) run.offer(remakeMix(news.mix));
}

/** A branch that an assistant has been given. */
interface Task {
  readonly branch: Branch;
  resolve(exploration: Exploration): void;
  reject(error: Error): void;
  isRecalled?: boolean;
}

/** The search's side of a thread that runs `assistBranchPrice`. */
export class Assistant implements Helper {
  counts: Record<string, number> = {};
  /** The thread is at work on the first. */
  private tasks: Task[] = [];
  private gone = false;

  constructor(
    private readonly port: Port,
    fingerprint: string,
    on: { ready(): void; bound(): void; news(news: News): void },
  ) {
    const receive = (report: Report): void => {
      if (report.kind === "ready") on.ready();
      else if (report.kind === "bound") {
        this.tasks[0].branch.bound = report.bound;
        on.bound();
      } else if (report.kind === "explored") {
        this.counts = report.counts;
        const { exploration } = report;
        this.tasks.shift()!.resolve({ ...exploration, children: remakeBranches(exploration.children) });
      } else if (report.kind === "returned") {
        const [{ branch, resolve }] = this.tasks.splice(1, 1);
        resolve(unexplored(branch));
      } else on.news(report);
    };
    listen<Report>(
      port,
      (report) => void (this.gone || receive(report)),
      () => this.abandon(),
    );
    this.send({ kind: "begin", fingerprint });
  }

  get load(): number {
    return this.tasks.length;
  }

  explore(branch: Branch, terms: Terms): Promise<Exploration> {
    return new Promise((resolve, reject) => {
      this.tasks.push({ branch, resolve, reject });
      if (this.gone) this.abandon();
      else this.send({ kind: "explore", branch, terms });
    });
  }

  recall(): void {
    const next = this.tasks.at(1);
    if (!next || next.isRecalled) return;
    next.isRecalled = true;
    this.send({ kind: "recall" });
  }

  send(order: Order): void {
    this.port.postMessage(order);
  }

  dismiss(): void {
    this.send({ kind: "end" });
    this.gone = true;
    this.tasks = [];
    this.port.close();
  }

  private abandon(): void {
    this.gone = true;
    for (const { reject } of this.tasks.splice(0))
      reject(new SolverError("a thread of the search has ended"));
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
    if (run.merit > known) send(incumbentOf(run));
    known = Math.max(known, run.merit);
  };
  const { run, backend } = await startRun(game, { ...options, signal: end.signal, onProgress: share });
  let explorer: Explorer | undefined;
  const tasks: { branch: Branch; terms: Terms }[] = [];
  const work = async (): Promise<void> => {
    for (; tasks.length > 0 && !run.stopped(); tasks.shift()) {
      const exploration = await explorer!.explore(remakeBranches([tasks[0].branch])[0], tasks[0].terms);
      send({ kind: "explored", exploration, counts: explorer!.counts });
    }
  };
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
      if (tasks.push(order) === 1) await work();
    } else if (order.kind === "recall") {
      if (tasks.splice(1, 1).length > 0) send({ kind: "returned" });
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
