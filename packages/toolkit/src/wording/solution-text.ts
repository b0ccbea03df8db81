import type { Values } from "@atsg/core";
import type { EvaluationRecord } from "../answer/evaluation.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { describeFollower, describeGame, describeMethod, describeStatus, playerName } from "./names.js";
import { formatSeconds, formatShare, formatValue } from "./numbers.js";
import type { Section } from "./section.js";

/** A solution for a person to read. `automatic` says that `auto` chose its method. */
export function solutionText(problem: Problem, record: SolutionRecord, automatic = false): Section[] {
  const { status, upperBound, gap } = record;
  const method = describeMethod(record) + (automatic ? ", chosen automatically" : "");
  const facts: [string, string][] = [
    ...gameRows(problem),
    ["Follower", describeFollower(record.follower)],
    ["Method", `${method}, ${formatSeconds(record.seconds)}`],
    [
      "Value",
      `${formatValue(record.leaderValue)} for ${playerName(problem, "leader")}: ${describeStatus(status)}`,
    ],
  ];
  if (record.caveat) facts.push(["Why no proof", record.caveat]);
  if (status !== "optimal" && upperBound !== null && gap !== null) {
    facts.push([
      "Bound",
      `no strategy earns more than ${formatValue(upperBound)}; the gap is ${formatValue(gap)}`,
    ]);
  }
  return [
    { type: "facts", rows: facts },
    ...strategyText(problem, record),
    ...replyText(problem, record),
    outcomeText(problem, record),
  ];
}

/** An evaluation for a person to read. */
export function evaluationText(problem: Problem, record: EvaluationRecord): Section[] {
  const facts: [string, string][] = [
    ...gameRows(problem),
    ["Follower", describeFollower(record.follower)],
    [
      "Value",
      `${formatValue(record.leaderValue)} for ${playerName(problem, "leader")}, if ties go to the leader`,
    ],
    ["", `${formatValue(record.pessimisticLeaderValue)} if they go against the leader`],
  ];
  return [{ type: "facts", rows: facts }, ...replyText(problem, record), outcomeText(problem, record)];
}

/** What the leader is to do: in the game's own terms if its kind has any, and otherwise by information set. */
export function strategyText(problem: Problem, record: SolutionRecord): Section[] {
  if (problem.adapter.strategyText) return problem.adapter.strategyText(problem, record);
  const rows = Object.entries(record.strategy).map(([infoset, lottery]) => [
    infoset,
    Object.entries(lottery)
      .map(([action, probability]) => `${action}: ${formatShare(probability)}`)
      .join("   "),
  ]);
  const heading = `Strategy of ${playerName(problem, "leader")}`;
  return [{ type: "list", heading, noun: "information set", columns: ["Information set", "Actions"], rows }];
}

/** What the follower will do: in the game's own terms if its kind has any, and otherwise by information set. */
export function replyText(problem: Problem, record: Values): Section[] {
  if (problem.adapter.replyText) return problem.adapter.replyText(problem, record);
  const heading = `Expected reply of ${playerName(problem, "follower")}`;
  const rows = Object.entries(record.reply);
  return [{ type: "list", heading, noun: "information set", columns: ["Information set", "Action"], rows }];
}

/** Names the game, and says how its file was read, so that a misreading shows at once. */
export function gameRows(problem: Problem): [string, string][] {
  const game: [string, string] = ["Game", describeGame(problem)];
  return problem.reading ? [game, ["Read as", problem.reading]] : [game];
}

function outcomeText({ players, playersAreRoles }: Problem, values: Values): Section {
  const [expected, received] = [values.perceivedFollowerValue, values.followerValue].map(formatValue);
  const who = playersAreRoles ? players.follower : "follower";
  return { type: "text", lines: [`The ${who} expects ${expected} and gets ${received}.`] };
}
