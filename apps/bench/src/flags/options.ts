// The flags that several commands share, and the parsers of their values.
import { builtIn, LAST_SEED, parseAlpha, parseFollower, parseSlack } from "@atsg/toolkit";
import { type Command, InvalidArgumentError, Option } from "commander";
import { locateModule } from "../files/follower-module.js";

type Parser<Value> = (text: string) => Value;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberParser(expected: string, accepts: (value: number) => boolean): Parser<number> {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
    if (!Number.isFinite(value) || !accepts(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

/** A parser of whole numbers from `least` to `most`. */
export function wholeNumber(least: number, most?: number): Parser<number> {
  return numberParser(
    most === undefined ? `a whole number of at least ${least}` : `a whole number from ${least} to ${most}`,
    (value) => Number.isSafeInteger(value) && value >= least && value <= (most ?? Infinity),
  );
}

/** A parser of values separated by commas. A repeated value counts once. */
export function listOf<Value>(parse: Parser<Value>): Parser<Value[]> {
  return (text) => {
    try {
      return [...new Set(text.split(",").map((item) => parse(item.trim())))];
    } catch (error) {
      if (text.includes(",") || !(error instanceof InvalidArgumentError)) throw error;
      throw new InvalidArgumentError(`${error.message} To give several, put commas between them.`);
    }
  };
}

/** Lets Commander name the flag whose value a parser of the toolkit refuses. */
function asFlag<Value>(parse: Parser<Value>): Parser<Value> {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}

export const parseAlphaOrRange = asFlag(parseAlpha);
export const parseSlackFlag = asFlag(parseSlack);
export const parseNonNegative = numberParser("a number of at least 0", (value) => value >= 0);
export const parsePositive = numberParser("a number above 0", (value) => value > 0);
export const parseSeed = wholeNumber(0, LAST_SEED);

export const alphaOption = (): Option =>
  new Option(
    "--alpha <A|LOW..HIGH>",
    "how strongly the follower anchors, from 0 (rational) to 1, or a range to guard against",
  ).argParser(parseAlphaOrRange);

export const slackOption = (): Option =>
  new Option(
    "--slack <X|X%>",
    "how much the follower's mistakes may cost him: an amount, or a share of his payoffs' range",
  ).argParser(parseSlackFlag);

const MODELS = Object.keys(builtIn.followers).join(", ");
const KEYS = Object.entries(builtIn.followers)
  .flatMap(([name, { defaults }]) => (defaults ? `${Object.keys(defaults).join(", ")} for ${name}` : []))
  .concat("alpha, lambda for any")
  .join("; ");

export const followerOption = (): Option =>
  new Option(
    "--follower <MODEL[:KEY=VALUE,...]>",
    `how the follower judges the plan: ${MODELS}, or a JavaScript file with your own model. Keys: ${KEYS}`,
  ).argParser((text) => {
    if (locateModule(text)) return text;
    const { name } = asFlag(parseFollower)(text);
    if (Object.hasOwn(builtIn.followers, name) || locateModule(name)) return text;
    throw new InvalidArgumentError(
      `Allowed choices are ${MODELS}, or the path of a JavaScript file. Parameters follow a colon, as in anchoring:lambda=2.`,
    );
  });

export const lambdaOption = (description: string): Option =>
  new Option("--lambda <L>", `${description}: the higher L, the less he errs`).argParser(parseNonNegative);

export const leaderOption = (): Option =>
  new Option("--leader <1|2>", "the player who commits (default: 1)").argParser(wholeNumber(1, 2));

const guardsOption = (): Option =>
  new Option(
    "--guards <N>",
    "how many guards there are (default: the file's; a target table has none)",
  ).argParser(wholeNumber(0));

/** Declares the flags that say how to read a game's file. */
export function addGameFlags(command: Command, guards: Option = guardsOption()): Command {
  return command
    .addOption(leaderOption())
    .option(
      "--rounds <N>",
      "the length of a game that is played in rounds (default: the file's)",
      wholeNumber(1),
    )
    .addOption(guards)
    .option("--option <NAME>", "lay one of a site's options over it")
    .option(
      "--zero-sum",
      "read a matrix of single numbers, which the row player wins and the column player loses",
    );
}

export const timeLimitOption = (): Option =>
  new Option("--time-limit <SECONDS>", "stop then, with the best strategy so far").argParser(
    parseNonNegative,
  );

export const jsonOption = (): Option => new Option("--json", "print one JSON object");
