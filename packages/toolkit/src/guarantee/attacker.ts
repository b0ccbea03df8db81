// What is assumed of the follower: one α or a range of them, and how much he may err.
import { type Follower, followerRange, InputError } from "@atsg/core";
import { followerOf, modelNamed, withDefaults } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";

/** One α, or the two ends of a range. */
export type Alpha = number | readonly [low: number, high: number];

/** An amount of the follower's payoff, or a percentage of the range of his payoffs, such as "1%". */
export type Slack = number | `${number}%`;

/** Whom a strategy is to meet. With a range of α or a slack, it is judged by its guarantee. */
export interface Attacker {
  readonly follower: FollowerSettings;
  /** How much perceived payoff he may give up on average. */
  readonly slack?: Slack;
}

/** The settings for a follower model with one α or a range of them, and perhaps a slack. */
export function attackerOf(name: string, alpha: Alpha, slack?: Slack): Attacker {
  if (typeof alpha === "number") return { follower: { name, alpha }, slack };
  const middle = Number(((alpha[0] + alpha[1]) / 2).toPrecision(15));
  return { follower: { name, alpha: middle, alphaRange: alpha }, slack };
}

/** What `--follower` says. */
export interface FollowerSpec {
  /** The name of a model, or the file that holds one. */
  readonly name: string;
  readonly alpha?: Alpha;
  readonly lambda?: number;
  readonly parameters?: FollowerSettings["parameters"];
}

/**
 * The attacker that is asked for, with the game's own `thief` filling in what is left out. If neither says anything of
 * him, a site with the rules of a whole shift assumes the worst, and any other game a rational follower.
 */
export function attackerFor(
  problem: Problem,
  {
    follower = "anchoring",
    ...given
  }: {
    readonly follower?: string | FollowerSpec;
    readonly alpha?: Alpha;
    readonly slack?: Slack;
    readonly lambda?: number;
  } = {},
): Attacker {
  const spec = typeof follower === "string" ? { name: follower } : follower;
  const [asked, lambda] = [
    agreed("alpha", spec.alpha, given.alpha),
    agreed("lambda", spec.lambda, given.lambda),
  ];
  const shift =
    spec.name === "anchoring" && lambda === undefined ? problem.adapter.shift?.(problem) : undefined;
  const [alpha, slack] = [asked ?? shift?.thief?.alpha, given.slack ?? shift?.thief?.slack];
  const assumesWorst = shift?.isWholeShift && alpha === undefined && slack === undefined;
  const attacker = attackerOf(spec.name, alpha ?? 0, assumesWorst ? "100%" : slack);
  const known = Object.keys(modelNamed(spec.name, problem.catalog).defaults ?? {});
  const parameters = Object.entries(spec.parameters ?? {}).map(
    ([key, value]) => [known.find((own) => plainKey(own) === plainKey(key)) ?? key, value] as const,
  );
  const own = {
    ...(lambda !== undefined && { lambda }),
    ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
  };
  return { ...attacker, follower: withDefaults({ ...attacker.follower, ...own }, problem.catalog) };
}

/** The value that `--follower` has for a key, or that the flag of that name has. */
function agreed<Value extends Alpha>(key: string, own?: Value, flag?: Value): Value | undefined {
  if (own === undefined || flag === undefined || formatAlpha(own) === formatAlpha(flag)) return own ?? flag;
  throw new InputError(
    `--follower has ${key}=${formatAlpha(own)}, but --${key} is ${formatAlpha(flag)}; give only one of them`,
  );
}

/** A parameter's name, whatever its letter case and hyphens. */
export const plainKey = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

/** Whether the settings have a range of α or a slack. */
export const asksForGuarantee = ({ follower, slack }: Attacker): boolean =>
  follower.alphaRange !== undefined || slack !== undefined;

/** The follower and the slack as a solver takes them, and as `guarantee` in @atsg/core does. */
export function attackerOptions(
  problem: Problem,
  { follower, slack }: Attacker,
): { follower: Follower; slack?: number } {
  const model = followerOf(follower, problem.catalog);
  return slack === undefined ? { follower: model } : { follower: model, slack: amountOf(problem, slack) };
}

/** A slack in the follower's payoffs. */
export function amountOf(problem: Problem, slack: Slack): number {
  if (typeof slack !== "string") return slack;
  const parsed = parseSlack(slack);
  if (typeof parsed === "number") return parsed;
  const range = problem.adapter.shift?.(problem).payoffRange() ?? followerRange(problem.game);
  // Without the last digits, which are rounding error, it reads as the user would have reckoned it.
  return Number(((parseFloat(parsed) / 100) * range).toPrecision(15));
}

/** One α or a range, as `--alpha` takes it. */
export const formatAlpha = (alpha: Alpha): string =>
  typeof alpha === "number" ? `${alpha}` : alpha.join("..");

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const numberIn = (text: string): number => (DECIMAL.test(text) ? Number(text) + 0 : NaN);

/** Reads "0.1" or "0.05..0.2". Throws an `InputError` that says what is wrong with any other text. */
export function parseAlpha(text: string): Alpha {
  const ends = text.includes("...") ? [NaN] : text.split("..").map((end) => numberIn(end.trim()));
  if (ends.length > 2 || !ends.every((end) => end >= 0 && end <= 1)) {
    const [, low, high] = /^\s*(\d*\.?\d+)\s*(?:\.{3,}|[-–:…]|to)\s*(\d*\.?\d+)\s*$/.exec(text) ?? [];
    throw new InputError(
      Number(low) <= 1 && Number(high) <= 1
        ? `A range has two dots between its ends: write ${low}..${high}.`
        : "Expected a number from 0 to 1, or a range of them such as 0.05..0.2.",
    );
  }
  const [low, high] = ends;
  if (low > high) throw new InputError(`A range must rise: write ${high}..${low}.`);
  return ends.length === 1 ? low : [low, high];
}

/** Reads "0.001" or "1%". Throws an `InputError` that says what is wrong with any other text. */
export function parseSlack(text: string): Slack {
  const digits = text.trim().replace(/%$/, "");
  const amount = numberIn(digits.trim());
  if (!(amount >= 0 && amount < Infinity))
    throw new InputError("Expected a number of at least 0, or a percentage such as 1%.");
  if (digits !== digits.trim()) throw new InputError(`A percentage has no space in it: write ${amount}%.`);
  return text.includes("%") ? `${amount}%` : amount;
}
