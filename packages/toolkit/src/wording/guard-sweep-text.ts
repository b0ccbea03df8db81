import type { GuardSweepRecord, SweptTeam } from "../answer/guard-sweep.js";
import type { Problem } from "../problem/problem.js";
import { isolated } from "./isolated.js";
import { describeFollower, describeMethod, playerName } from "./names.js";
import { counted, formatShare, formatSlack } from "./numbers.js";
import type { Section } from "./section.js";

const DIGITS = 5;
const MOST_DECIMALS = 12;

/** An amount within this share of its last digit from a round one is that one, but for rounding error. */
const LAST_DIGIT_NOISE = 1e-6;

/** A sweep over the number of guards, for a person to read. */
export function guardSweepText(problem: Problem, record: GuardSweepRecord): Section[] {
  const { teams, fileTeam, follower, slack } = record;
  const { title, source } = problem;
  const methods = new Set(teams.map(({ solution }) => describeMethod(solution)));
  const facts: [string, string][] = [
    ["Game", title ? `${isolated(title)} (${isolated(source.name)})` : source.name],
    ["Follower", describeFollower(follower) + (slack ? `, slack ${formatSlack(slack)}` : "")],
    ["Method", [...methods].join(", ")],
  ];
  const decimals = decimalsFor(teams);
  const steps = teams.map(({ value }, index) =>
    index > 0 ? Number((value - teams[index - 1].value).toFixed(decimals)) : 0,
  );
  const rows = teams.map((team, index) => {
    const step = (steps[index] > 0 ? "+" : "") + fixed(steps[index], decimals);
    return rowOf(team, String(team.guards), index > 0 ? step : "", decimals);
  });
  if (fileTeam) rows.push(rowOf(fileTeam, `${fileTeam.guards}, fixed starts`, "", decimals));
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

function rowOf(
  { value, risk, solution }: SweptTeam,
  label: string,
  step: string,
  decimals: number,
): string[] {
  const { status, upperBound, guarantee } = solution;
  const shown = fixed(value, decimals, guarantee === undefined ? 0 : -1);
  const bound = upperBound === null ? "unknown" : `at most ${fixed(upperBound, decimals, 1)}`;
  const chances = risk
    ? [fixed(risk.expectedLoss, decimals), formatShare(risk.theft), formatShare(risk.capture)]
    : [];
  return [label, shown, step, ...chances, status === "optimal" ? "this, proven" : bound];
}

/** The decimals that give the largest value `DIGITS` digits. All amounts share them, so that columns line up. */
function decimalsFor(teams: readonly SweptTeam[]): number {
  const largest = Math.max(...teams.map(({ value }) => Math.abs(value)));
  return largest < 10 ** -MOST_DECIMALS
    ? 0
    : Math.min(MOST_DECIMALS, Math.max(0, DIGITS - 1 - Math.floor(Math.log10(largest))));
}

/** A guarantee is rounded down (`direction` −1) and a bound up (1), so that both hold as printed. */
function fixed(amount: number, decimals: number, direction: -1 | 0 | 1 = 0): string {
  const units = Math.round(amount * 10 ** decimals + direction * (0.5 - LAST_DIGIT_NOISE));
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  // Adding 0 turns -0 into 0.
  return (units / 10 ** decimals + 0).toLocaleString("en", options);
}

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
      `The last row starts the guards where the file does: ${game.starts?.map(isolated).join(", ")}. In the others they may start anywhere.`,
    );
  }
  return notes;
}
