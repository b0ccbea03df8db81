import { type Game, InputError } from "@atsg/core";
import type { LpOptions } from "../../lp-run.js";
import { type Context, contextOf, startRun } from "../context.js";
import { goalOf } from "../goal.js";
import { NodeSolver } from "../loop/node-solver.js";
import {
  absorb,
  fingerprintOf,
  incumbentOf,
  listen,
  type Order,
  type Port,
  type Report,
} from "./messages.js";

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
  let shared = -Infinity;
  const shareIncumbent = (): void => {
    if (run.merit > shared) send(incumbentOf(run));
    shared = Math.max(shared, run.merit);
  };
  const { run, backend } = await startRun(game, {
    ...options,
    signal: end.signal,
    onProgress: shareIncumbent,
  });
  let context: Context;
  let solver: NodeSolver;
  const obey = async (order: Exclude<Order, { kind: "end" }>): Promise<void> => {
    if (order.kind === "begin") {
      if (order.fingerprint !== fingerprintOf(run))
        throw new InputError("an assistant needs the same game and follower as the search that it helps");
      context = contextOf({ run, backend }, order.parameters);
      solver = new NodeSolver(context, goalOf(context).objectiveOf, (bound) =>
        send({ kind: "bound", bound }),
      );
      send({ kind: "ready" });
    } else if (order.kind === "solve") {
      const result = await solver.solve(order.node, order.limits);
      send({ kind: "solved", result, counts: context.statistics.counts });
    } else if (solver) absorb(run, order);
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
