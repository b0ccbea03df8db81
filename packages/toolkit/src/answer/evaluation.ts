import { evaluate, type Follower, InputError, quantalValue, type Strategy, TooLargeError } from "@atsg/core";
import { oraclesOf } from "@atsg/core/solver";
import { builtIn, type Catalog, followerOf } from "../catalog/catalog.js";
import { amountOf, asksForGuarantee, type Attacker } from "../guarantee/attacker.js";
import { worstCaseOf } from "../guarantee/worst-case.js";
import type { GameSource, KindOption, OpenOptions, SolutionFile } from "../kinds/kind.js";
import { optionsOf } from "../problem/formats.js";
import { digestOf, FORMAT_VERSION, KIND_FLAGS, openProblem, type Problem } from "../problem/problem.js";
import { namingFile } from "../reading/naming-file.js";
import { isPlannable } from "../shift/thief.js";
import { checkChooser } from "../solve/chooser-check.js";
import { replyTermsOf } from "../solve/terms.js";
import { assumedAttacker, type EvaluationSettings } from "./assumed-attacker.js";
import type { EvaluationRecord } from "./evaluation-record.js";
import { hasTermsOf, kindOfTerms } from "./solution-file.js";

/** Opens a game as it was opened when `file` was solved, except where `options` say otherwise. */
export async function openAsSolved(
  source: GameSource,
  file: SolutionFile,
  options: OpenOptions = {},
  catalog: Catalog = builtIn,
): Promise<Problem> {
  // Another game file states its own rounds, which a strategy must not quietly overrule.
  const solved = file.game?.sha256 === (await digestOf(source)) ? file.game : {};
  const repeated = optionsOf(source.format, catalog).map(
    (option) => [option, options[option] ?? solved[option]] as const,
  );
  const leader = options.leader ?? file.game?.leader;
  return openProblem(source, { ...options, ...Object.fromEntries(repeated), leader }, catalog);
}

/** What the strategy in a file is worth in a game. */
export async function evaluateSolution(
  problem: Problem,
  file: SolutionFile,
  settings: EvaluationSettings = {},
): Promise<EvaluationRecord> {
  const { fileName = "the solution" } = settings;
  const { attacker, lambda } = assumedAttacker(problem, file, settings);
  const { follower } = attacker;
  checkChooser(problem, attacker, file.method);
  if (lambda !== undefined)
    checkChooser(problem, { follower: { ...follower, alphaRange: undefined, lambda } }, file.method);
  const shift = problem.adapter.shift?.(problem);
  const judged = { attacker, lambda, fileName };
  if (!shift) return evaluateExactly(problem, file, judged);
  const isSearchable =
    file.patrols && lambda === undefined && isPlannable(followerOf(follower, problem.catalog));
  if (!isSearchable || !(shift.isWholeShift || file.method === "reroute")) {
    try {
      const record = await evaluateExactly(problem, file, judged);
      // An exact search leaves out no attack, and takes only plans that keep their duties.
      return { ...record, worstFound: record.guarantee, brokenDuties: [] };
    } catch (error) {
      if (!(isSearchable && error instanceof TooLargeError)) throw error;
    }
  }
  const { evaluateShift } = await import("../shift/evaluation.js");
  const plan = await namingPlan(problem, file, fileName, () => shift.readPlan(file));
  return namingFile(problem.source.name, () =>
    evaluateShift(problem, shift, plan, attacker, file.method !== undefined),
  );
}

/** Evaluates a strategy against every reply that the follower has. */
async function evaluateExactly(
  problem: Problem,
  file: SolutionFile,
  { attacker, lambda, fileName }: { attacker: Attacker; lambda?: number; fileName: string },
): Promise<EvaluationRecord> {
  const { follower } = attacker;
  // The oracles are made first, so that a fault in the game is not blamed on the strategy's file.
  const model = followerOf(follower, problem.catalog);
  const oracles = await namingFile(problem.source.name, () => oraclesOf(problem.game, model));
  const game = { ...problem.game, oracles: () => oracles };
  const slack = attacker.slack === undefined ? undefined : amountOf(problem, attacker.slack);
  const { strategy, reply, values } = await namingPlan(problem, file, fileName, async () => {
    const strategy = await strategyIn(problem, file, model);
    const { reply, ...values } = evaluate(game, strategy, { follower: model });
    return { strategy, reply, values };
  });
  return namingFile(problem.source.name, () => ({
    formatVersion: FORMAT_VERSION,
    game: problem.record,
    follower,
    ...(slack !== undefined && { slack }),
    ...values,
    ...(asksForGuarantee(attacker) && worstCaseOf(problem, strategy, { follower, slack })),
    ...(lambda !== undefined && {
      quantal: { lambda, ...quantalValue(game, strategy, { follower: model, lambda }) },
    }),
    ...replyTermsOf(problem, { strategy, reply }, follower),
    reply,
  }));
}

/** The strategy in a file, whether it is given in the terms of the game's kind or by information set. */
export async function strategyIn(
  problem: Problem,
  file: SolutionFile,
  follower?: Follower,
): Promise<Strategy> {
  const { kind, adapter, catalog } = problem;
  if (adapter.readTerms && hasTermsOf(file, kind)) return adapter.readTerms(problem, file, follower);
  const other = kindOfTerms(file, catalog);
  if (file.strategy && (!other || other === kind)) return file.strategy;
  const needed = adapter.readTerms ? `"${kind.strategyField}"` : 'a "strategy"';
  throw new InputError(
    `${other ? `"${other.strategyField}" are for ${other.noun}; ` : ""}this game needs ${needed}`,
  );
}

/** Blames a fault of the work on the strategy's file. */
function namingPlan<Result>(
  problem: Problem,
  file: SolutionFile,
  fileName: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return namingFile(fileName, work).catch((error: unknown) => {
    if (error instanceof InputError) error.message += optionHint(problem, file);
    throw error;
  });
}

/** A strategy that does not fit may have been solved for another number of rounds, say. This names the flag to try. */
function optionHint({ kind, record }: Problem, { game: solved = {} }: SolutionFile): string {
  const differs = (option: KindOption): boolean =>
    typeof solved[option] === "number" && solved[option] !== record[option];
  const option = kind.options.find(differs);
  return option
    ? `; it was solved with ${option} = ${solved[option]}, so try ${KIND_FLAGS[option]} ${solved[option]}`
    : "";
}
