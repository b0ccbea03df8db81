import type { Port } from "../contract.js";
import type { Kernel } from "../kernel.js";
import type { Order, Report } from "./assist.js";
import { type Jobs, perform } from "./jobs.js";

/** Node can turn its event loop at once. A browser's timer waits some milliseconds, so it is asked seldom. */
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
const TURN_PERIOD = setImmediate ? 0 : 100;

/** The calling thread and its assistants. An assistant joins when it is ready, and the search goes on if one is lost. */
export class Workers {
  private assistants: Assistant[] = [];
  private lastTurn = performance.now();

  /** `onTurn` is called after each batch of jobs. */
  constructor(
    readonly kernel: Kernel,
    private readonly onTurn: () => void = () => undefined,
  ) {}

  hire(ports: readonly Port[]): void {
    this.assistants = ports.map((port) => new Assistant(port, this.kernel));
  }

  /** How many jobs can be done at once. */
  get size(): number {
    return 1 + this.assistants.filter(({ isReady }) => isReady).length;
  }

  /** Does the jobs, the first in this thread, and then lets the event loop turn. */
  async share<Name extends keyof Jobs>(
    name: Name,
    jobs: readonly Jobs[Name]["job"][],
  ): Promise<Jobs[Name]["result"][]> {
    const ready = this.assistants.filter(({ isReady }) => isReady);
    const reports = jobs.map((job, index) => ready[index - 1]?.ask({ kind: "job", name, job }));
    const results: Jobs[Name]["result"][] = [];
    for (const [index, job] of jobs.entries())
      results.push((await reports[index])?.result ?? perform(this.kernel, name, job));
    if (performance.now() - this.lastTurn >= TURN_PERIOD) {
      await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
      this.lastTurn = performance.now();
    }
    this.onTurn();
    return results;
  }

  dismiss(): void {
    for (const assistant of this.assistants) assistant.dismiss();
  }
}

class Assistant {
  isReady = false;
  private answer?: (report: Report) => void;

  constructor(
    private readonly port: Port,
    { graph }: Kernel,
  ) {
    const take = (report: Report): void => {
      this.isReady = !report.failed;
      this.answer?.(report);
    };
    port.addEventListener("message", (event) => take((event as MessageEvent<Report>).data));
    port.addEventListener("close", () => take({ failed: true }));
    port.start();
    port.postMessage({ kind: "shift", tables: graph.tables } satisfies Order);
  }

  ask(order: Order): Promise<Report> {
    this.port.postMessage(order);
    return new Promise((resolve) => (this.answer = resolve));
  }

  dismiss(): void {
    this.port.postMessage({ kind: "end" } satisfies Order);
    this.port.close();
  }
}
