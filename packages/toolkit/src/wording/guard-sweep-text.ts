import type { GuardSweepRecord, SweptTeam } from "../answer/guard-sweep.js";
import { seesTruly } from "../answer/settled-risk.js";
import type { Risk } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import { costClause, formatCost, type Precision, shownValue } from "./cost.js";
import { isolated } from "./isolated.js";
import { describeFollower, describeMethod, playerName } from "./names.js";
import { counted, formatAmount, formatShare, formatSlack } from "./numbers.js";
import { roundPromise, tellingBound } from "./promises.js";
import type { Section } from "./section.js";
import { todaySentence } from "./shift-text.js";
import { shownLoss, thiefAssumed } from "./thief-text.js";

/** A team's figures as they are shown, against the attacker that was asked for. */
export interface ShownTeam extends SweptTeam {
  readonly precision: Precision;
  /** True if no attacker at all does more harm. */
  readonly worstOfAll: boolean;
}

/** A team of a sweep, with its value and its risk as every table and plot shows them. */
export function shownTeam(team: SweptTeam): ShownTeam {
  const { guarantee } = team.solution;
  const precision = guarantee === undefined || guarantee < team.value ? "exactly" : "at most";
  const risk = team.worstRisk ?? team.risk;
  return {
    ...team,
    precision,
    worstOfAll: isShiftAnswer(team.solution)
      ? team.solution.assumesWorst
      : (team.solution.worstCase?.worstOfAll ?? false),
    value: shownValue(team.value, precision),
    risk: risk && { ...risk, expectedLoss: shownLoss(risk.expectedLoss, precision) },
  };
}

/** A sweep over the number of guards, for a person to read: what each step buys, a table, notes on it, and the settings. */
export function guardSweepText(problem: Problem, record: GuardSweepRecord): Section[] {
  const { follower, slack } = record;
  const { title, source } = problem;
  const teams = record.teams.map(shownTeam);
  const fileTeam = record.fileTeam && shownTeam(record.fileTeam);
  const methods = new Set(teams.map(({ solution }) => describeMethod(solution)));
  const facts: [string, string][] = [
    ["Game", title ? `${isolated(title)} (${isolated(source.name)})` : source.name],
    ["Follower", describeFollower(follower) + (slack ? `, slack ${formatSlack(slack)}` : "")],
    ["Method", [...methods].join(", ")],
  ];
  const rows = teams.map((team, at) => {
    const step = at > 0 ? stepBetween(teams[at - 1], team) : undefined;
    const sign = step && step > 0 && !problem.kind.speaksOfThieves ? "+" : "";
    return rowOf(problem, team, String(team.guards), step === undefined ? "" : sign + formatAmount(step));
  });
  if (fileTeam) rows.push(rowOf(problem, fileTeam, `${fileTeam.guards}, fixed starts`, ""));
  const measure = teams[0].solution.guarantee === undefined ? "Value" : "Guarantee";
  const columns = [
    "Guards",
    ...(problem.kind.speaksOfThieves ? ["Cost of an attempt", "Saving"] : [measure, "Change"]),
    ...(teams[0].risk ? ["Expected loss", "Theft", "Capture"] : []),
    "Best possible",
  ];
  // A team of another size cannot walk today's round as it is.
  const todaysGuards = problem.adapter.shift?.(problem).tables.guards.length;
  const today = todaySentence((fileTeam ?? teams.find(({ guards }) => guards === todaysGuards))?.solution);
  const steps = record.teams.slice(1).map((team, at) => guardStep(problem, record.teams[at], team));
  return [
    { type: "text", lines: [...today, opening(problem, teams[0]), ...steps] },
    { type: "table", heading: "How many guards?", columns, align: "lr", rows },
    { type: "text", lines: notesOn(problem, record, teams) },
    { type: "facts", rows: facts },
  ];
}

/** What a larger team buys, in one sentence, which also says if that rests on a search that did not finish. */
export function guardStep(problem: Problem, smaller: SweptTeam, larger: SweptTeam): string {
  const [before, after] = [smaller, larger].map(shownTeam);
  const step = stepBetween(before, after);
  const amount = formatAmount(Math.abs(step));
  const [rise, fall] = problem.kind.speaksOfThieves
    ? [`saves ${amount} an attempt`, `costs ${amount} more an attempt`]
    : [`adds ${amount}`, `takes off ${amount}`];
  const effect = step > 0 ? rise : step < 0 ? `${fall}, if all must be on duty` : "changes nothing";
  return `Going from ${before.guards} to ${counted(after.guards, "guard")} ${effect}${doubtAbout([before, after])}.`;
}

function opening(problem: Problem, team: ShownTeam): string {
  const { guards, value, precision } = team;
  const worth = problem.kind.speaksOfThieves
    ? `a thief who knows the plan ${costClause(value, precision)}`
    : `${playerName(problem, "leader")} expects ${precision === "at most" ? "at least " : ""}${formatAmount(value)}`;
  const isFound = isShiftAnswer(team.solution) && !team.solution.exhaustive;
  return `With ${counted(guards, "guard")}, ${worth}${isFound ? ", by the worst attack found" : ""}.`;
}

/** The difference of the values as they are shown, so that the table adds up. */
const stepBetween = (before: ShownTeam, after: ShownTeam): number => after.value - before.value;

function doubtAbout(teams: readonly SweptTeam[]): string {
  const statuses = teams.map(({ solution }) => solution.status);
  if (statuses.includes("time-limit") || statuses.includes("interrupted"))
    return ", as far as an unfinished search shows: the true difference may be larger or smaller";
  return statuses.includes("feasible") ? ", between the plans found, which are not both proven the best" : "";
}

function rowOf(problem: Problem, team: ShownTeam, label: string, step: string): string[] {
  const { value, precision, risk, offDuty } = team;
  const shown = problem.kind.speaksOfThieves ? formatCost(value, precision) : formatAmount(value);
  return [
    offDuty ? `${label} (${offDuty} off duty)` : label,
    shown,
    step,
    ...riskCells(risk),
    bestPossible(problem, team),
  ];
}

function riskCells(risk?: Risk): string[] {
  return risk ? [formatAmount(risk.expectedLoss), formatShare(risk.theft), formatShare(risk.capture)] : [];
}

function bestPossible(problem: Problem, { solution }: SweptTeam): string {
  if (solution.status === "optimal") return "this, proven";
  const bound = tellingBound(problem, solution.upperBound);
  if (bound === undefined) return "unknown";
  const most = roundPromise(bound, "up");
  if (!problem.kind.speaksOfThieves) return `at most ${formatAmount(most)}`;
  return most > 0 ? `gain of ${formatAmount(most)} at most` : `at least ${formatAmount(0 - most)}`;
}

function notesOn(
  problem: Problem,
  { fileTeam, game }: GuardSweepRecord,
  teams: readonly ShownTeam[],
): string[] {
  const { solution } = teams[0];
  const isRobust = solution.guarantee !== undefined;
  const notes = [];
  if (problem.kind.speaksOfThieves) {
    notes.push(
      teams.every(({ worstOfAll }) => worstOfAll)
        ? "The figures hold even if the thief only wants to hurt you."
        : `The figures hold if ${thiefAssumed(solution).replace(/^he/, "the thief")}.`,
    );
    if (teams.some(({ value, risk }) => risk && value !== 0 - risk.expectedLoss))
      notes.push("The cost counts thefts and captures together. The expected loss counts only thefts.");
    if (
      !isShiftAnswer(solution) &&
      (seesTruly(solution.follower) || teams.every(({ worstOfAll }) => worstOfAll))
    )
      notes.push("Of several attacks that are equally good, each row shows the one least likely to succeed.");
  } else {
    const measure = isRobust ? "guarantee is the least that" : "value is what";
    notes.push(`The ${measure} ${playerName(problem, "leader")} expects, with rewards and losses together.`);
  }
  if (teams.some(({ solution }) => isShiftAnswer(solution) && !solution.exhaustive))
    notes.push("The costs are found, not proven: each is that of the attacks that a search turned up.");
  const safe = teams.find(({ risk }) => risk?.theft === 0);
  if (safe) {
    const outcome = safe.risk?.capture === 0 && !isRobust ? "the thief is deterred" : "no theft is expected";
    notes.push(
      `With ${counted(safe.guards, "guard")} ${outcome}${isRobust ? "" : ", if he makes no mistakes"}.`,
    );
  }
  if (teams.some(({ offDuty }) => offDuty))
    notes.push(
      "Where guards are off duty, the search found no plan for all of them that beats a smaller team's.",
    );
  if (fileTeam) {
    notes.push(
      `The last row starts the guards where the file does: ${game.starts?.map(isolated).join(", ")}. In the others they may start anywhere.`,
    );
  }
  return notes;
}
