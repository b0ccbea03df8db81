import { type Game, InputError } from "@atsg/core";
import type { LpOptions } from "../../lp-run.js";
import type { Branch, Terms } from "../branch.js";
import { Explorer } from "../explorer.js";
import { startRun } from "../start.js";
import { Errands } from "./errands.js";
import {
  absorb,
  fingerprintOf,
  incumbentOf,
  listen,
  type Order,
  type Port,
  type Report,
} from "./messages.js";
import { remakeBranches } from "./remake.js";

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
  let errands: Errands | undefined;
  let isOtherIdle = false;
  const tasks: { branch: Branch; terms: Terms }[] = [];
  const work = async (): Promise<void> => {
    for (; tasks.length > 0 && !run.stopped(); tasks.shift()) {
      const [branch] = remakeBranches([tasks[0].branch]);
      const exploration = await explorer!.explore(branch, tasks[0].terms);
      send({ kind: "explored", exploration, counts: { ...explorer!.counts, errands: errands!.count } });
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
        guess: (mix, weights) => (isOtherIdle ? errands!.ask(mix, weights) : undefined),
      });
      errands = new Errands(explorer.space, send);
      send({ kind: "ready" });
    } else if (order.kind === "explore") {
      if (tasks.push(order) === 1) await work();
    } else if (order.kind === "waiting") {
      for (const { terms } of tasks) terms.waiting = order.bound;
    } else if (order.kind === "recall") {
      if (tasks.splice(1, 1).length > 0) send({ kind: "returned" });
    } else if (order.kind === "idle") isOtherIdle = order.isIdle;
    else if (order.kind === "guess" || order.kind === "guessed") errands?.receive(order);
    else if (explorer) absorb(run, explorer, order);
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
    errands?.finish();
    port.close();
  }
}
