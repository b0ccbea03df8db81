// The models of the attacker that the app offers besides anchoring, with the settings of each.
import { type Attacker, attackerFor, builtIn, parseAlpha, type Problem } from "@atsg/toolkit";

/** A model's settings as they are typed, by the keys of `--follower`. An empty one has the model's default. */
export type Typed = Readonly<Record<string, string>>;

export interface AttackerModel {
  readonly title: string;
  readonly follower: string;
  /** The label of each setting. */
  readonly fields: Readonly<Record<string, string>>;
  /** The λ if none is typed, where the follower has none of his own. */
  readonly lambda?: number;
  readonly about: string;
}

export const MODELS: Readonly<Record<string, AttackerModel>> = {
  quantal: {
    title: "Quantal response",
    follower: "anchoring",
    fields: { lambda: "λ", alpha: "α" },
    lambda: 1,
    about:
      "He errs at random: an attack that seems better by 1 is picked exp(λ) times as often. At λ = 0 he picks blindly. α is how far he misjudges your odds, from 0 to 1.",
  },
  suqr: {
    title: "SUQR",
    follower: "suqr",
    fields: { coverage: "Coverage", reward: "Reward", penalty: "Penalty" },
    about:
      "He scores each target by these weights on its chance of a guard, his reward and his penalty, and picks at random, high scores more often. The usual weights suit payoffs of up to 10.",
  },
  prospect: {
    title: "Prospect theory",
    follower: "prospect",
    fields: { gamma: "γ", curvature: "Curvature", lossAversion: "Loss aversion", lambda: "λ" },
    about:
      "He overrates small chances (γ below 1), feels large amounts less than in proportion (curvature below 1), and minds losses more than gains. With a λ he also errs at random.",
  },
};

/** Only a target table has what a model with an appeal of its own looks at. */
export function modelsFor({ kind }: Problem): string[] {
  return Object.keys(MODELS).filter(
    (model) => kind.strategyField === "coverage" || !builtIn.followers[MODELS[model].follower](0).appeal,
  );
}

/** Throws an error that says what is wrong if a setting cannot be used. */
export function typedAttacker(problem: Problem, model: AttackerModel, typed: Typed = {}): Attacker {
  const given = Object.entries(typed).filter(([, text]) => text !== "");
  const {
    alpha,
    lambda = model.lambda,
    ...parameters
  } = Object.fromEntries(given.map(([key, text]) => [key, numberIn(key, text)]));
  return attackerFor(problem, { follower: { name: model.follower, alpha, lambda, parameters } });
}

function numberIn(key: string, text: string): number {
  if (key === "alpha" && typeof parseAlpha(text) !== "number") throw new Error("Type one α, not a range.");
  const value = Number(text.replace("−", "-"));
  if (Number.isFinite(value)) return value;
  throw new Error("Type a number, with a point before any decimals.");
}
