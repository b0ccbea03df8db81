import { InputError } from "@atsg/core";
import {
  checkTuning,
  LAST_SEED,
  methodNamed,
  openProblem,
  type SolveSettings,
  type Tuning,
} from "@atsg/toolkit";
import { inspectSolver } from "./outside-solver.js";
import { DEFAULT_PLAN, type MethodChoice, type Plan } from "./plan.js";
import { identified, type OutsideSolver, type Run } from "./run.js";
import { subjectsOf } from "./subjects.js";

/** The runner keeps every run of a plan in memory, at about a kilobyte each. */
const MOST_RUNS = 1_000_000;

const SMALLEST_GAME = 'NFG 1 R "" { "A" "B" } { 1 1 } 0 0';

/** One way of solving. */
interface Contender {
  readonly choice: { readonly method: string } & Tuning;
  readonly random: boolean;
  readonly solver?: OutsideSolver;
}

/** One of `count` equal parts of an experiment, numbered from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

/** The distinct runs of a plan. Seeds change last, so an unfinished experiment has seen every game. */
export async function runsOf(plan: Plan): Promise<Run[]> {
  if (plan.seed + plan.runs - 1 > LAST_SEED) {
    throw new InputError(`${plan.runs} runs from seed ${plan.seed} would pass the last seed, ${LAST_SEED}`);
  }
  const contenders = await contendersOf(plan);
  const games = await subjectsOf(plan);
  const perGame = contenders.reduce((sum, { random }) => sum + (random ? plan.runs : 1), 0);
  const count = games.length * plan.alpha.length * perGame;
  if (count > MOST_RUNS) throw new InputError(`a plan may have ${MOST_RUNS} runs, and this one has ${count}`);

  const runs = new Map<string, Run>();
  const repeats = contenders.some(({ random }) => random) ? plan.runs : 1;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const due = contenders.filter(({ random }) => random || repeat === 0);
    for (const game of games) {
      for (const alpha of plan.alpha) {
        for (const { choice, random, solver } of due) {
          const settings = {
            ...choice,
            follower: { name: plan.follower, alpha },
            leader: plan.leader,
            rounds: game.record.rounds,
            seed: random ? plan.seed + repeat : DEFAULT_PLAN.seed,
            timeLimit: plan.timeLimit,
          };
          const run = identified({ game, settings, memoryLimitMb: plan.memoryLimitMb, solver });
          if (!runs.has(run.id)) runs.set(run.id, run);
        }
      }
    }
  }
  return [...runs.values()];
}

/** Runs are dealt out in the order of their ids, which mixes easy with hard and is the same on every machine. */
export function shardOf(runs: readonly Run[], { number, count }: Shard): Run[] {
  const ids = runs.map(({ id }) => id).sort();
  const own = new Set(ids.filter((_, rank) => rank % count === number - 1));
  return runs.filter(({ id }) => own.has(id));
}

async function contendersOf({ methods, solvers, memoryLimitMb }: Plan): Promise<Contender[]> {
  const outside: Contender[] = [];
  for (const specifier of solvers) {
    const { name, deterministic, solver } = await inspectSolver(specifier, memoryLimitMb);
    outside.push({ choice: { method: name }, random: !deterministic, solver });
  }
  const builtIn = methods.filter((method) => !outside.some(({ choice }) => choice.method === method));
  return [...(await Promise.all(builtIn.map(contenderOf))), ...outside];
}

async function contenderOf(given: MethodChoice): Promise<Contender> {
  const asked = typeof given === "string" ? parseChoice(given) : given;
  // Naming the default preset makes `easg` and `easg:tuned` one run.
  const choice: Contender["choice"] = checkTuning(asked as SolveSettings);
  if (choice.parameters || choice.backend) await rehearse(choice);
  return { choice, random: methodNamed(choice.method).random };
}

/** Only a method can judge its parameters and back end, and in a run its refusal would be recorded for good. */
async function rehearse({ method, preset, parameters, backend }: Contender["choice"]): Promise<void> {
  const { game } = await openProblem({ name: "rehearsal", format: "nfg", text: SMALLEST_GAME });
  const solve = await methodNamed(method).load();
  await solve(game, { preset, parameters, backend, timeLimit: 0 });
}

function parseChoice(text: string): Contender["choice"] {
  const [method, preset] = text.split(/:(.*)/s);
  return { method, preset };
}
