// What a run's process does with its task.
import {
  attackerOf,
  isShiftAnswer,
  openProblem,
  type Problem,
  type SolveHooks,
  valueOf,
} from "@atsg/toolkit";
import { loadFollower } from "../../files/follower-module.js";
import { isOutOfMemory } from "../../terminal/failure.js";
import { solveWithThreads } from "../../threads/solve.js";
import type { Run } from "../settings/run.js";
import { failed, type Failure, type Outcome } from "../results/result.js";
import { judge, judgeShift } from "./judging.js";
import { beginEvaluating, beginSolving, type Task, tell } from "./protocol.js";
import { solveOutside, type Traits, traitsOf } from "./solver-module.js";

/** Gives the answer that the runner waits for. */
export function perform(task: Task): Promise<Outcome | Traits> {
  return task.kind === "solve" ? solve(task.run) : traitsOf(task.solver);
}

async function solve(run: Run): Promise<Outcome> {
  const started = performance.now();
  try {
    const { catalog } = await loadFollower(run.followerModule?.path ?? run.settings.follower.name);
    const open = (): Promise<Problem> => openProblem(run.game.source, run.settings, catalog);
    return await (run.solver ? solveOutside(run, run.solver, open) : solveBuiltIn(run, await open()));
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    return failed(reasonFor(error), error.message, (performance.now() - started) / 1000);
  }
}

async function solveBuiltIn({ settings }: Run, problem: Problem): Promise<Outcome> {
  const { assumes, follower, timeLimit } = settings;
  const watched: SolveHooks = {
    onStart: (left = timeLimit) => tell({ kind: "begin", phase: "solving", timeLimit: left }),
    onBest: (plan) => tell({ kind: "best", plan }),
  };
  // A plan for another follower is no result until it has been evaluated below.
  const hooks = assumes ? { onStart: (left = timeLimit) => beginSolving(left) } : watched;
  const record = await solveWithThreads(
    problem,
    {
      // A run has one core unless it asks for more, so that times compare and --jobs means what it says.
      ...settings,
      threads: settings.threads ?? 1,
      ...(assumes && attackerOf(follower.name, assumes.alpha, assumes.slack)),
    },
    hooks,
  );
  if (!assumes) return record;

  // The method answered another question than the experiment's, so its proof and its values say nothing about that.
  beginEvaluating(timeLimit);
  const { method, status, seconds, statistics } = record;
  return {
    method,
    status: status === "optimal" ? "feasible" : status,
    seconds,
    statistics,
    promised: valueOf(record),
    ...(isShiftAnswer(record)
      ? await judgeShift(problem, record, settings)
      : judge(problem, record.strategy, settings)),
  };
}

/** Errors are told apart by name, since an outside solver may throw the errors of its own copy of core. */
function reasonFor(error: Error): Failure {
  if (error.name === "TooLargeError") return "too-large";
  if (error.name === "InputError") return "refused";
  return isOutOfMemory(error) ? "out-of-memory" : "error";
}
