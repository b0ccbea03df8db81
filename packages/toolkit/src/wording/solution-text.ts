import type { Values } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import { facedBy, type Judged } from "../guarantee/faced.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import { answerText } from "./answer-text.js";
import { costClause, type Precision } from "./cost.js";
import { describeFollower, describeGame, describeMethod, describeStatus, playerName } from "./names.js";
import { formatAmount, formatSeconds, formatShare, formatSlack, formatValue } from "./numbers.js";
import {
  exactDecimals,
  formatBound,
  formatGuarantee,
  inFull,
  MOST_SHOWN,
  roundPromise,
  tellingBound,
} from "./promises.js";
import { riskRows } from "./risk-rows.js";
import type { Section } from "./section.js";
import { attacksText, shiftSections, shiftText } from "./shift-text.js";
import { shownLoss } from "./thief-text.js";

/** A solution for a person to read. `automatic` says that `auto` chose its method. */
export function solutionText(problem: Problem, record: SolutionRecord, automatic = false): Section[] {
  if (isShiftAnswer(record))
    return [...shiftSections(problem, record, automatic), ...answerText(problem, record).slice(1)];
  return [
    ...answerText(problem, record),
    solutionFacts(problem, record, automatic),
    ...strategyText(problem, record),
    ...facedText(problem, record),
    ...(record.guarantee === undefined ? [outcomeText(problem, record)] : []),
  ];
}

/** What was solved, by which method, and how well. */
export function solutionFacts(problem: Problem, record: SolutionRecord, automatic = false): Section {
  if (isShiftAnswer(record)) return shiftText(problem, record, automatic).facts;
  const method = describeMethod(record) + (automatic ? ", chosen automatically" : "");
  const facts: [string, string][] = [
    ...gameRows(problem),
    ["Follower", describeFollower(record.follower)],
    ["Method", `${method}, ${formatSeconds(record.seconds)}`],
    ...valueRows(problem, record),
  ];
  return { type: "facts", rows: facts };
}

/** What the search maximised, and how near that is to the best. */
function valueRows(problem: Problem, record: SolutionRecord): [string, string][] {
  const { status, guarantee, leaderValue, gap, caveat } = record;
  const upperBound = tellingBound(problem, record.upperBound);
  const shown = figuresOf(problem);
  const verdict = `for ${playerName(problem, "leader")}: ${describeStatus(status)}`;
  const rows: [string, string][] = [
    guarantee === undefined
      ? ["Value", `${shown.value(leaderValue)} ${verdict}`]
      : ["Guarantee", `${shown.guarantee(guarantee)} ${verdict}`],
  ];
  if (caveat) rows.push(["Why no proof", caveat]);
  if (status !== "optimal" && upperBound !== undefined && gap !== null) {
    const most = guarantee === undefined ? "earns" : "guarantees";
    rows.push([
      "Bound",
      `no strategy ${most} more than ${shown.bound(upperBound)}; the gap is ${shown.value(gap)}`,
    ]);
  }
  if (guarantee === undefined) return rows;
  rows.push(["Value", `${shown.value(leaderValue)} at α = ${record.follower.alpha} with no mistakes`]);
  const cost = describeRounding(record);
  return cost ? [...rows, ["Rounding", cost]] : rows;
}

/** How a game's figures read: as amounts of money where there is a thief, and to six decimals elsewhere. */
export function figuresOf({
  kind,
}: Problem): Record<"value" | "guarantee" | "bound", (value: number) => string> {
  if (!kind.speaksOfThieves) return { value: formatValue, guarantee: formatGuarantee, bound: formatBound };
  const towards = (direction: "down" | "up") => (value: number) =>
    formatAmount(roundPromise(value, direction));
  return { value: formatAmount, guarantee: towards("down"), bound: towards("up") };
}

/** What a robust plan has paid for being simple. A search that was cut off did not get that far, and gives nothing. */
function describeRounding({ statistics }: SolutionRecord): string | undefined {
  if (!Object.hasOwn(statistics, "roundingCost")) return undefined;
  const cost = statistics.roundingCost;
  return `rounding the shares and dropping tiny ones cost ${cost > 0 ? `${formatSlack(Number(cost.toPrecision(2)))} of the guarantee` : "nothing"}`;
}

/**
 * What the leader is to do: in the game's own terms if its kind has any, and otherwise by information set.
 * A plan with a guarantee is given in full, so that it keeps the guarantee as it is printed.
 * A whole shift has too many nights to read, and is told by what it achieves in each hour.
 */
export function strategyText(problem: Problem, record: SolutionRecord): Section[] {
  if (isShiftAnswer(record)) return shiftText(problem, record).hours;
  const whole = record.guarantee !== undefined;
  const sections = problem.adapter.strategyText?.(problem, record, whole) ?? [behaviourText(problem, record)];
  return whole ? sections.flatMap((section) => inFull(problem, section)) : sections;
}

/** The decimals with which to show the probabilities in a solution's `strategy`, as percentages. */
export function strategyDecimals({ guarantee, strategy }: SolutionRecord): number | undefined {
  if (guarantee === undefined) return undefined;
  return Math.min(
    MOST_SHOWN.copied,
    exactDecimals(Object.values(strategy).flatMap((lottery) => Object.values(lottery))),
  );
}

function behaviourText(problem: Problem, record: SolutionRecord): Section {
  const decimals = strategyDecimals(record);
  const rows = Object.entries(record.strategy).map(([infoset, lottery]) => [
    infoset,
    Object.entries(lottery)
      .map(([action, probability]) => `${action}: ${formatShare(probability, decimals)}`)
      .join("   "),
  ]);
  const heading = `Strategy of ${playerName(problem, "leader")}`;
  return { type: "list", heading, noun: "information set", columns: ["Information set", "Actions"], rows };
}

/** What the follower will do: in the game's own terms if its kind has any, and otherwise by information set. */
export function replyText(problem: Problem, record: Values): Section[] {
  if (isShiftAnswer(record)) return attacksText(record, problem.record.clock);
  if (problem.adapter.replyText) return problem.adapter.replyText(problem, record);
  const heading = `Expected reply of ${playerName(problem, "follower")}`;
  const rows = Object.entries(record.reply);
  return [{ type: "list", heading, noun: "information set", columns: ["Information set", "Action"], rows }];
}

/** What the follower that was asked for does, and what comes of it. With a guarantee, he is the worst that it allows. */
export function facedText(problem: Problem, answer: Judged): Section[] {
  const { replies, risk, errs } = facedBy(problem, answer);
  const precision: Precision = answer.guarantee === undefined ? "exactly" : "at most";
  const shown = risk && { ...risk, expectedLoss: shownLoss(risk.expectedLoss, precision) };
  const [reply, ...rest] = replyText(problem, {
    ...replies[0],
    ...("risk" in answer && shown && { risk: shown }),
  });
  if (answer.follower.lambda !== undefined && !risk)
    return [
      { ...reply, heading: `The likeliest of his replies${"risk" in answer ? ", taken alone" : ""}` },
      ...rest,
    ];
  if (!errs) return [reply, ...rest];
  if (replies.length === 1 && "risk" in answer) {
    const staysAway = ["Nothing is stolen: the worst that he can do to you is to stay away."];
    return [reply.type === "text" ? { ...reply, lines: staysAway } : reply, ...rest];
  }
  const overall: Section[] =
    shown && "risk" in answer ? [{ type: "facts", heading: "How safe is it?", rows: riskRows(shown) }] : [];
  const harms = replies.map((values, index): Section => {
    const share = replies.length > 1 ? `, ${formatShare(values.probability)} of the time` : "";
    const outcome = problem.kind.speaksOfThieves
      ? `he ${costClause(values.leaderValue, "exactly")}`
      : `${playerName(problem, "leader")} gets ${formatValue(values.leaderValue)}`;
    return {
      ...replyText(problem, values)[0],
      heading: `${index === 0 ? "What hurts" : "Otherwise"}${share}: ${outcome}`,
    };
  });
  return [...overall, ...harms, ...rest];
}

/** Names the game, and says how its file was read, so that a misreading shows at once. */
export function gameRows(problem: Problem): [string, string][] {
  const game: [string, string] = ["Game", describeGame(problem)];
  return problem.reading ? [game, ["Read as", problem.reading]] : [game];
}

/** What the follower expects, and what he gets. */
export function outcomeText(problem: Problem, values: Values & Pick<Judged, "follower">): Section {
  const { players, playersAreRoles } = problem;
  const [expected, received] = [values.perceivedFollowerValue, values.followerValue].map(
    figuresOf(problem).value,
  );
  const who = playersAreRoles ? players.follower : "follower";
  // An appeal of his own is not a payoff that he expects.
  if (followerOf({ ...values.follower, alphaRange: undefined }, problem.catalog).appeal)
    return { type: "text", lines: [`The ${who} gets ${received}.`] };
  return { type: "text", lines: [`The ${who} expects ${expected} and gets ${received}.`] };
}
