import { FORMAT_VERSION } from "@atsg/toolkit";
import type { Run } from "../settings/run.js";
import { failed, type Outcome, type Result } from "../results/result.js";
import { environment } from "./environment.js";
import { type Ending, runLimited } from "./limited.js";

/** A tool that throttles by suspending would otherwise keep a run from ever counting. */
const MOST_ATTEMPTS = 3;

let suspensions = 0;
process.on("SIGCONT", () => suspensions++);

/** Time goes on while a job is suspended, by Ctrl-Z or a scheduler, so a run that it happened to is done again. */
async function runUnbroken(run: Run): Promise<Ending<Outcome>> {
  const limits = { timeLimit: run.settings.timeLimit, memoryLimitMb: run.memoryLimitMb };
  for (let attempt = 1; ; attempt++) {
    const before = suspensions;
    const ending = await runLimited<Outcome>({ kind: "solve", run }, limits);
    if (suspensions === before || attempt === MOST_ATTEMPTS) return ending;
  }
}

/** Does a run on this machine. Whatever becomes of its process, there is a result. */
export async function execute(run: Run): Promise<Result> {
  const { game, settings, memoryLimitMb } = run;
  const {
    method,
    follower,
    seed,
    preset,
    parameters,
    restarts,
    backend,
    gap,
    timeLimit,
    threads,
    slack,
    assumes,
  } = settings;
  const ending = await runUnbroken(run);
  const heading = {
    formatVersion: FORMAT_VERSION,
    game: game.record,
    method,
    options: { preset, parameters, restarts, backend, gap, timeLimit, threads, slack, assumes },
    follower,
    seed,
  } as const;
  const outcome = "answer" in ending ? ending.answer : failed(ending.failure, ending.message, ending.seconds);
  return {
    ...heading,
    ...outcome,
    // `auto` answers with the name and preset of the method that it chose, but it is compared as a method of its own.
    method,
    chosenMethod: method === "auto" ? outcome.method : undefined,
    options: heading.options,
    runId: run.id,
    gameId: game.id,
    nodeCount: game.nodeCount,
    solverSha256: run.solver?.sha256,
    followerSha256: run.followerModule?.sha256,
    memoryLimitMb,
    peakMemoryMb: ending.peakMemoryMb,
    ...environment,
    finishedAt: new Date().toISOString(),
  };
}
