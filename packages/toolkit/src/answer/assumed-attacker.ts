// Whom an evaluation assumes: what its settings say, and for the rest what the strategy's file does.
import { InputError } from "@atsg/core";
import { choosesOtherwise, followerOf, withDefaults } from "../catalog/catalog.js";
import {
  type Alpha,
  asksForGuarantee,
  type Attacker,
  attackerFor,
  attackerOf,
  type FollowerSpec,
  type Slack,
} from "../guarantee/attacker.js";
import type { SolutionFile } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";

/** Whom a strategy is to meet. What is left out is taken from the strategy's file, or else as by `attackerFor`. */
export interface EvaluationSettings {
  /** The name of a model, or a model with its parameters. */
  readonly follower?: string | FollowerSpec;
  readonly alpha?: Alpha;
  readonly slack?: Slack;
  /**
   * Also meets a quantal responder, who picks each reply in proportion to exp(`lambda` × its perceived payoff).
   * If the follower is one already, this replaces his λ.
   */
  readonly lambda?: number;
  /** What messages call the strategy's file. */
  readonly fileName?: string;
}

/** The attacker, and the λ of the quantal responder whose values are wanted, who may be the same. */
export function assumedAttacker(
  problem: Problem,
  file: SolutionFile,
  settings: EvaluationSettings,
): { attacker: Attacker; lambda?: number } {
  const found =
    settings.follower === undefined ? asSolved(problem, file, settings) : asNamed(problem, file, settings);
  const { lambda: own, ...exact } = found.follower;
  const lambda = settings.lambda ?? own;
  if (own === undefined) return { attacker: found, lambda };
  // A guarantee is against one who errs in any way, so the one who errs at random is met beside him.
  return { attacker: { ...found, follower: asksForGuarantee(found) ? exact : { ...exact, lambda } }, lambda };
}

/** A follower who differs from the file's in more than how he perceives takes nothing from it. */
function asNamed(problem: Problem, file: SolutionFile, settings: EvaluationSettings): Attacker {
  const { follower: given, alpha, slack, lambda } = settings;
  const follower = typeof given === "string" ? { name: given } : given!;
  const named = attackerFor(problem, {
    follower,
    alpha,
    slack,
    lambda: follower.lambda === undefined ? undefined : lambda,
  });
  if (!file.follower || choosesOtherwise(named.follower, problem.catalog)) return named;
  const inherited = attackerOf(
    follower.name,
    alpha ?? follower.alpha ?? file.follower.alphaRange ?? file.follower.alpha,
    slack ?? file.slack,
  );
  const { parameters } = named.follower;
  return inheritable(
    problem,
    { ...inherited, follower: { ...inherited.follower, ...(parameters && { parameters }) } },
    settings,
  );
}

function asSolved(
  problem: Problem,
  { follower, slack }: SolutionFile,
  settings: EvaluationSettings,
): Attacker {
  if (!follower) return attackerFor(problem, { alpha: settings.alpha, slack: settings.slack ?? slack });
  const { name, lambda, parameters } = follower;
  const { followers } = problem.catalog;
  // A model that has parameters lists them. A file without them is from a namesake of the user's own.
  const models = Object.keys(followers).filter((model) => parameters || !followers[model].defaults);
  if (!models.includes(name)) {
    throw new InputError(
      `${settings.fileName ?? "the solution"}: follower.name is ${JSON.stringify(name)}, but must be ${models.join(" or ")}; ` +
        "if it is a model of your own, give its file with --follower",
    );
  }
  // A solution without a slack was solved without one, whatever the site's own thief is.
  const attacker = attackerOf(
    name,
    settings.alpha ?? follower.alphaRange ?? follower.alpha,
    settings.slack ?? slack,
  );
  const own = { ...(lambda !== undefined && { lambda }), ...(parameters && { parameters }) };
  return inheritable(
    problem,
    { ...attacker, follower: withDefaults({ ...attacker.follower, ...own }, problem.catalog) },
    settings,
  );
}

/** Refuses a range of α that comes from the file, and that the follower cannot take. */
function inheritable(
  problem: Problem,
  attacker: Attacker,
  { alpha, fileName = "the solution" }: EvaluationSettings,
): Attacker {
  const { follower } = attacker;
  if (
    follower.alphaRange &&
    !alpha &&
    !followerOf({ ...follower, alphaRange: undefined }, problem.catalog).linear
  ) {
    throw new InputError(
      `${fileName}: it was solved for a range of α, but the follower "${follower.name}" takes only one; give it with --alpha`,
    );
  }
  return attacker;
}
