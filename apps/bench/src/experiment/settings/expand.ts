import { InputError } from "@atsg/core";
import {
  attackerOf,
  checkTuning,
  followerOf,
  LAST_SEED,
  methodNamed,
  openProblem,
  type SolveSettings,
} from "@atsg/toolkit";
import { loadFollower } from "../../files/follower-module.js";
import { inspectSolver } from "./outside-solver.js";
import { DEFAULT_SETTINGS, type MethodChoice, type Settings, type TunedMethod } from "./settings.js";
import { identified, type OwnModule, type Run } from "./run.js";
import { subjectsOf } from "./subjects.js";

/** The runner keeps every run of an experiment in memory, at about a kilobyte each. */
const MOST_RUNS = 1_000_000;

/** Every method takes a site. */
const SMALLEST_GAME =
  "{ rounds: 1, guards: 1, entrances: [a], doors: { a: [b] }, targets: { a: { loss: 1 } } }";

/** One way of solving. */
interface Contender {
  readonly choice: TunedMethod;
  readonly random: boolean;
  readonly solver?: OwnModule;
}

/** The distinct runs of an experiment. Seeds change last, so an unfinished experiment has seen every game. */
export async function runsOf(settings: Settings): Promise<Run[]> {
  if (settings.seed + settings.runs - 1 > LAST_SEED) {
    throw new InputError(
      `${settings.runs} runs from seed ${settings.seed} would pass the last seed, ${LAST_SEED}`,
    );
  }
  const follower = await loadFollower(settings.follower);
  const attackers = settings.alpha.flatMap((alpha) =>
    (settings.slack ?? [undefined]).map((slack) => attackerOf(follower.name, alpha, slack)),
  );
  // A model that takes no range is refused now, since a refusal within a run would be recorded for good.
  for (const attacker of attackers) followerOf(attacker.follower, follower.catalog);
  const contenders = await contendersOf(settings);
  const games = await subjectsOf(settings);
  const perGame = contenders.reduce((sum, { random }) => sum + (random ? settings.runs : 1), 0);
  const count = games.length * attackers.length * perGame;
  if (count > MOST_RUNS)
    throw new InputError(`an experiment may have ${MOST_RUNS} runs, and this one has ${count}`);

  const runs = new Map<string, Run>();
  const repeats = contenders.some(({ random }) => random) ? settings.runs : 1;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const due = contenders.filter(({ random }) => random || repeat === 0);
    for (const game of games) {
      for (const attacker of attackers) {
        for (const { choice, random, solver } of due) {
          const ofRun = {
            ...choice,
            ...attacker,
            ...game.options,
            seed: random ? settings.seed + repeat : DEFAULT_SETTINGS.seed,
            timeLimit: settings.timeLimit,
          };
          const run = identified({
            game,
            settings: ofRun,
            memoryLimitMb: settings.memoryLimitMb,
            solver,
            followerModule: follower.module,
          });
          if (!runs.has(run.id)) runs.set(run.id, run);
        }
      }
    }
  }
  return [...runs.values()];
}

async function contendersOf(settings: Settings): Promise<Contender[]> {
  const { methods, solvers, memoryLimitMb } = settings;
  const outside: Contender[] = [];
  for (const specifier of solvers) {
    const { name, deterministic, solver } = await inspectSolver(specifier, memoryLimitMb);
    outside.push({ choice: { method: name }, random: !deterministic, solver });
  }
  const builtIn = methods.filter((method) => !outside.some(({ choice }) => choice.method === method));
  return [...(await Promise.all(builtIn.map((method) => contenderOf(method, settings)))), ...outside];
}

async function contenderOf(given: MethodChoice, shared: Settings): Promise<Contender> {
  const own = typeof given === "string" ? parseChoice(given) : given;
  const gap = own.gap ?? (methodNamed(own.method).accepts.includes("gap") ? shared.gap : undefined);
  const threads = own.threads ?? shared.threads;
  // Naming the default preset makes `easg` and `easg:tuned` one run. So does leaving out the default of one thread.
  const choice: TunedMethod = checkTuning({
    ...own,
    gap,
    threads: threads === 1 ? undefined : threads,
  } as SolveSettings);
  if (choice.parameters || choice.backend) await rehearse(choice);
  return { choice, random: methodNamed(choice.method).random };
}

/** Only a method can judge its parameters and back end, and in a run its refusal would be recorded for good. */
async function rehearse({ method, preset, parameters, backend }: TunedMethod): Promise<void> {
  const { game } = await openProblem({ name: "rehearsal", format: "site", text: SMALLEST_GAME });
  const solve = await methodNamed(method).load();
  await solve(game, { preset, parameters, backend, timeLimit: 0 });
}

function parseChoice(text: string): TunedMethod {
  const [method, preset] = text.split(/:(.*)/s);
  return { method, preset };
}
