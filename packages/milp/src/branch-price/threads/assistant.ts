import { SolverError } from "@atsg/core";
import type { Mix, ReplySpace, Weights } from "@atsg/core/solver";
import { type Branch, type Exploration, type Terms, unexplored } from "../branch.js";
import type { Helper } from "../crew.js";
import type { Guesses } from "../row-search.js";
import { Errands } from "./errands.js";
import { listen, type News, type Order, type Port, type Report } from "./messages.js";
import { remakeBranches } from "./remake.js";

/** A branch that an assistant has been given. */
interface Task {
  readonly branch: Branch;
  readonly resolve: (exploration: Exploration) => void;
  readonly reject: (error: Error) => void;
  isRecalled?: boolean;
}

/** The search's side of a thread that runs `assistBranchPrice`. */
export class Assistant implements Helper {
  counts: Record<string, number> = {};
  readonly errands: Errands;
  /** The thread is at work on the first. */
  private tasks: Task[] = [];
  private gone = false;

  constructor(
    private readonly port: Port,
    fingerprint: string,
    space: ReplySpace,
    on: { ready(): void; bound(): void; news(news: News): void },
  ) {
    this.errands = new Errands(space, (message) => this.send(message));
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
      } else if (report.kind === "guess" || report.kind === "guessed") this.errands.receive(report);
      else on.news(report);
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

  setWaiting(bound: number): void {
    if (this.load > 0) this.send({ kind: "waiting", bound });
  }

  setIdle(isIdle: boolean): void {
    this.send({ kind: "idle", isIdle });
  }

  guess(mix: Mix, weights: readonly Weights[]): Promise<Guesses | undefined> | undefined {
    return this.gone || this.load > 0 ? undefined : this.errands.ask(mix, weights);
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
    this.errands.finish();
    for (const { reject } of this.tasks.splice(0))
      reject(new SolverError("a thread of the search has ended"));
  }
}
