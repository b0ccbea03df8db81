import type { GuardSweepRecord, SweptTeam } from "../answer/guard-sweep.js";
import type { Problem } from "../problem/problem.js";
import { describeFollower, describeMethod, playerName } from "./names.js";
import { counted, formatAmount, formatShare, formatSlack, formatValue } from "./numbers.js";
import { formatBound, formatGuarantee } from "./promises.js";
import type { Section } from "./section.js";

/** Below this share of the largest value, a step from one team to the next is the solver's rounding. */
const LEAST_STEP = 1e-6;

/** A sweep over the number of guards, for a person to read. */
export function guardSweepText(problem: Problem, record: GuardSweepRecord): Section[] {
  const { teams, fileTeam, follower, slack } = record;
  const { title, source } = problem;
  const methods = new Set(teams.map(({ solution }) => describeMethod(solution)));
  const facts: [string, string][] = [
    ["Game", title ? `${title} (${source.name})` : source.name],
    ["Follower", describeFollower(follower) + (slack ? `, slack ${formatSlack(slack)}` : "")],
    ["Method", [...methods].join(", ")],
  ];
  const steps = stepsOf(teams);
  const rows = teams.map((team, index) =>
    rowOf(team, String(team.guards), index > 0 ? signed(steps[index]) : ""),
  );
  if (fileTeam) rows.push(rowOf(fileTeam, `${fileTeam.guards}, fixed starts`, ""));
  const columns = [
    "Guards",
    teams[0].solution.guarantee === undefined ? "Value" : "Guarantee",
    "Change",
    ...(teams[0].risk ? ["Expected loss", "Theft", "Capture"] : []),
    "Best possible",
  ];
  return [
    { type: "facts", rows: facts },
    { type: "table", heading: "How many guards?", columns, align: "lr", rows },
    { type: "text", lines: notesOn(problem, record, steps) },
  ];
}

function rowOf({ value, risk, solution }: SweptTeam, label: string, step: string): string[] {
  const { status, upperBound } = solution;
  const shown = solution.guarantee === undefined ? formatValue(value) : formatGuarantee(value);
  const bound = upperBound === null ? "unknown" : `at most ${formatBound(upperBound)}`;
  const chances = risk
    ? [formatAmount(risk.expectedLoss), formatShare(risk.theft), formatShare(risk.capture)]
    : [];
  return [label, shown, step, ...chances, status === "optimal" ? "this, proven" : bound];
}

/** For each team, what it gains over the one before. */
function stepsOf(teams: readonly SweptTeam[]): number[] {
  const least = LEAST_STEP * Math.max(...teams.map(({ value }) => Math.abs(value)));
  const steps = teams.map(({ value }, index) => value - (teams[index - 1]?.value ?? value));
  return steps.map((step) => (Math.abs(step) > least ? step : 0));
}

const signed = (amount: number): string => (amount > 0 ? "+" : "") + formatAmount(amount);

function notesOn(problem: Problem, record: GuardSweepRecord, steps: readonly number[]): string[] {
  const { teams, fileTeam, game } = record;
  const isRobust = teams[0].solution.guarantee !== undefined;
  const defender = playerName(problem, "leader");
  const notes = [
    isRobust
      ? `The guarantee is the least that ${defender} expects, with rewards and losses together.`
      : `The value is what ${defender} expects, with rewards and losses together.`,
  ];
  if (isRobust && teams[0].risk)
    notes.push(`The loss and the chances are against his best reply at α = ${record.follower.alpha}.`);
  const safe = teams.find(({ risk }) => risk?.theft === 0);
  if (safe) {
    const outcome = safe.risk?.capture === 0 ? "the thief is deterred" : "no theft is expected";
    const proviso = isRobust && safe.value >= 0 ? "" : ", if he makes no mistakes";
    notes.push(`With ${counted(safe.guards, "guard")} ${outcome}${proviso}.`);
  }
  if (teams.some(({ solution }, index) => steps[index] < 0 && solution.status !== "optimal"))
    notes.push(
      "A larger team has a lower figure, but its plan is not proven the best. A longer search may raise it.",
    );
  if (fileTeam) {
    notes.push(
      `The last row starts the guards where the file does: ${game.starts?.join(", ")}. In the others they may start anywhere.`,
    );
  }
  return notes;
}
