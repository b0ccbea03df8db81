// The search's side of the threads that run `assistBranchPrice`.
import { SolverError } from "@atsg/core";
import type { Context } from "../context.js";
import type { GivenParameters } from "../parameters.js";
import type { Limits, Node, NodeResult, SolvesNodes } from "../tree/node.js";
import type { Workers } from "../tree/workers.js";
import {
  absorb,
  fingerprintOf,
  incumbentOf,
  listen,
  type Order,
  type Port,
  type Report,
} from "./messages.js";

/** The other threads of one run. Each solves a node at a time, and all share their incumbents. */
export class Assistants {
  private all?: readonly Assistant[];
  /** The merit of the last incumbent that they were sent. */
  private shared = -Infinity;

  constructor(
    private readonly context: Context,
    private readonly workers: Workers,
    private readonly parameters: GivenParameters,
  ) {}

  /** Starts the threads, unless some have been started. */
  start(ports: (() => readonly Port[]) | undefined): void {
    this.all ??= ports?.().map((port) => {
      const assistant = new Assistant(port, this.context, this.workers);
      assistant.send({
        kind: "begin",
        fingerprint: fingerprintOf(this.context.run),
        parameters: this.parameters,
      });
      return assistant;
    });
  }

  shareIncumbent(): void {
    const { run } = this.context;
    if (!this.all?.length || run.merit <= this.shared) return;
    this.shared = run.merit;
    const incumbent = incumbentOf(run);
    for (const assistant of this.all) assistant.send(incumbent);
  }

  /** Ends the threads, and adds their counts to the run's. */
  end(): void {
    const { statistics } = this.context;
    for (const assistant of this.all ?? []) {
      assistant.end();
      for (const [name, count] of Object.entries(assistant.counts)) statistics.add(name, count);
    }
    statistics.add("threads", 1 + (this.all?.length ?? 0));
  }
}

class Assistant implements SolvesNodes {
  counts: Record<string, number> = {};
  private task?: { node: Node; resolve: (result: NodeResult) => void; reject: (error: Error) => void };
  private isGone = false;

  constructor(
    private readonly port: Port,
    private readonly context: Context,
    private readonly workers: Workers,
  ) {
    listen<Report>(
      port,
      (report) => this.receive(report),
      () => this.abandon(),
    );
  }

  solve(node: Node, limits: Limits): Promise<NodeResult> {
    return new Promise((resolve, reject) => {
      this.task = { node, resolve, reject };
      if (this.isGone) this.abandon();
      else this.send({ kind: "solve", node, limits });
    });
  }

  send(order: Order): void {
    this.port.postMessage(order);
  }

  end(): void {
    this.send({ kind: "end" });
    [this.isGone, this.task] = [true, undefined];
    this.port.close();
  }

  private receive(report: Report): void {
    if (this.isGone) return;
    const { workers } = this;
    try {
      if (report.kind === "ready") workers.offer(this);
      else if (report.kind === "incumbent") absorb(this.context.run, report);
      else if (report.kind === "bound") {
        this.task!.node.bound = report.bound;
        workers.advancing?.prove();
      } else {
        this.counts = report.counts;
        this.task!.resolve(report.result);
      }
    } catch (error) {
      workers.errors.push(error);
    }
  }

  private abandon(): void {
    this.isGone = true;
    this.task?.reject(new SolverError("a thread of the search has ended"));
  }
}
