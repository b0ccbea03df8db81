import type { ShiftTables } from "@atsg/core/shift";
import type { Port } from "../contract.js";
import { Graph } from "../graph.js";
import { Kernel } from "../kernel.js";
import { type Jobs, perform } from "./jobs.js";

/** What the planner sends: the shift first, then jobs one at a time, and last that it is done. */
export type Order =
  | { readonly kind: "shift"; readonly tables: ShiftTables }
  | { readonly kind: "job"; readonly name: keyof Jobs; readonly job: Jobs[keyof Jobs]["job"] }
  | { readonly kind: "end" };

/** An assistant's answer to the shift, which has no result, or to a job. One that has `failed` does no more. */
export interface Report {
  readonly result?: Jobs[keyof Jobs]["result"];
  readonly failed?: boolean;
}

/** In a thread that `assistants` started: helps the planner at the other end of the port, until that is done. */
export function assistReroute(port: Port): Promise<void> {
  return new Promise((resolve) => {
    let kernel: Kernel;
    const obey = (order: Order): Report | undefined => {
      if (order.kind === "end") return undefined;
      if (order.kind === "job") return { result: perform(kernel, order.name, order.job) };
      kernel = new Kernel(new Graph(order.tables));
      return {};
    };
    port.addEventListener("message", (event) => {
      let report: Report | undefined;
      try {
        report = obey((event as MessageEvent<Order>).data);
      } catch {
        // The planner does the job itself, and so meets any fault that is not this thread's alone.
        report = { failed: true };
      }
      if (report) port.postMessage(report);
      else resolve();
    });
    port.addEventListener("close", () => resolve());
    port.start();
  });
}
