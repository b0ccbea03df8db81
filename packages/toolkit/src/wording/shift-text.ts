// A plan for a whole shift, for a person to read. It says what the plan achieves, and leaves its nights to the rota.
import type { Problem } from "../problem/problem.js";
import { type Clock, describeRounds } from "../rota/shift.js";
import {
  isShiftAnswer,
  type MissedDuty,
  type RoundValue,
  type ShiftReport,
  type UnclosedWindow,
} from "../shift/report.js";
import type { SolutionRecord } from "../solve/record.js";
import { valueOf } from "../solve/value.js";
import { isolated } from "./isolated.js";
import { describeGame, describeMethod } from "./names.js";
import { counted, formatAmount, formatSeconds, formatShare, listed } from "./numbers.js";
import type { Section } from "./section.js";
import {
  conductOf,
  costSentences,
  roughCost,
  headlineCost,
  type ShiftFigures,
  unguardedLoss,
} from "./shift-costs.js";
import { costTable } from "./shift-hours.js";
import { storyOf } from "./shift-story.js";

/** The rows of a table that a terminal shows. The page and the JSON have them all. */
const ROWS_SHOWN = 8;

/** A rota seldom has more nights than this, and a long plan seldom fewer. */
const FEW_NIGHTS = 31;

const CAUSES: Record<UnclosedWindow["cause"], string> = {
  start: "no guard can get there in time from where he starts",
  end: "the guards must leave for the rooms where they end",
  break: "the guards who could stop him are due on a break",
  doors: "the doors never let a guard near his way",
};

/** The parts of a shift's answer. A terminal prints them in this order, and a page sets them around its pictures. */
export interface ShiftText {
  /** What an attempt costs, and whether that is proven. */
  readonly answer: Section & { readonly type: "text" };
  readonly today: Section[];
  readonly duties: Section[];
  readonly hours: Section[];
  readonly attacks: Section[];
  readonly windows: Section[];
  readonly facts: Section;
}

/** A solution or an evaluation of a whole shift in words. `automatic` says that `auto` chose its method. */
export function shiftText(
  problem: Problem,
  record: ShiftFigures | (ShiftReport & SolutionRecord),
  automatic = false,
): ShiftText {
  const { clock } = problem.record;
  return {
    answer: { type: "text", lines: [...costSentences(problem, record), ...fewNightsText(record)] },
    today: todayText(problem, record),
    duties: dutiesText(problem, record),
    hours: hoursText(record, clock),
    attacks: attacksText(record, clock),
    windows: windowsText(record, clock),
    facts: factsText(problem, record, automatic),
  };
}

/** The same, as a terminal prints it. */
export function shiftSections(...given: Parameters<typeof shiftText>): Section[] {
  return Object.values<Section | Section[]>({ ...shiftText(...given) }).flat();
}

/** A week's rota is easily taken for the plan that it was drawn from, and is worth far less. */
function fewNightsText({ nights = Infinity, worstAttacks }: ShiftFigures): string[] {
  if (nights === 1 || nights > FEW_NIGHTS || worstAttacks[0].theft === 0) return [];
  return [
    `These ${nights} nights are judged as a whole plan, which the thief knows. If they were drawn from a larger plan and kept secret, that plan's figure holds instead.`,
  ];
}

function todayText(problem: Problem, record: ShiftFigures): Section[] {
  if (!record.today) return [];
  const { fixed, randomStart } = record.today;
  const row = (name: string, cost: string, missed: readonly MissedDuty[] = []): string[] => [
    name,
    cost,
    missed.length > 0 ? `misses ${summaryOf(problem, missed)}` : "kept",
  ];
  const costOf = (round: RoundValue): string => roughCost(valueOf(round));
  const rows = [
    row("Today's round, at fixed times", costOf(fixed), fixed.brokenDuties),
    row("Today's round, from a random point", costOf(randomStart), randomStart.brokenDuties),
    row("This plan", headlineCost(record), record.brokenDuties),
  ];
  const missesNone = rows.every(([, , duties]) => duties === "kept");
  const shown = missesNone ? 2 : 3;
  return [
    {
      type: "table",
      heading: "Beside today's round",
      columns: ["", "An attempt costs", "Duties"].slice(0, shown),
      align: "lrl",
      rows: rows.map((cells) => cells.slice(0, shown)),
    },
  ];
}

/** The same in one sentence, for a sweep that sets several plans beside it. There is none if the site has no round. */
export function todaySentence(solution?: SolutionRecord): string[] {
  const today = solution && isShiftAnswer(solution) && solution.today;
  if (!today) return [];
  const [fixed, randomStart] = [today.fixed, today.randomStart].map((round) => roughCost(valueOf(round)));
  const misses = today.fixed.brokenDuties.length + today.randomStart.brokenDuties.length > 0;
  return [
    `With today's round an attempt costs ${fixed} at fixed times, and ${randomStart} from a random point.` +
      (misses ? " It does not keep every duty." : ""),
  ];
}

/** Such as "2 checks and 1 break", or the duty itself if there is only one. */
function summaryOf(problem: Problem, missed: readonly MissedDuty[]): string {
  if (missed.length === 1) return nameOfDuty(problem, missed[0]);
  const nouns = { check: "check", break: "break", start: "start room", end: "end room" };
  const counts = Object.entries(nouns).flatMap(([kind, noun]) => {
    const count = missed.filter(({ duty }) => duty === kind).length;
    return count > 0 ? counted(count, noun) : [];
  });
  return listed(counts, "and");
}

function nameOfDuty({ record }: Problem, { duty, room, guard }: MissedDuty): string {
  if (guard === undefined) return `the check of ${isolated(room)}`;
  return `the ${duty} of ${isolated(record.guardNames?.[guard] ?? `guard ${guard + 1}`)} in ${isolated(room)}`;
}

function dutiesText(problem: Problem, { brokenDuties }: ShiftReport): Section[] {
  if (!brokenDuties?.length) return [];
  const { clock } = problem.record;
  const rows = brokenDuties.map((missed) => [
    nameOfDuty(problem, missed),
    { probability: missed.probability, decimals: 0 },
    missed.rounds
      ? `${missed.duty === "check" ? "at worst, nobody comes in" : "due within"} ${describeRounds(missed.rounds, clock)}`
      : "",
  ]);
  return [
    { type: "table", heading: "Duties that it misses", columns: ["Duty", "Nights", ""], align: "lrl", rows },
  ];
}

function hoursText({ exposure }: ShiftReport, clock?: Clock): Section[] {
  const { unit, periods, rows } = costTable(exposure, clock);
  if (rows.length === 0) return [];
  const table: Section = {
    type: "table",
    heading: `What an attempt would cost, by target and by the ${clock ? unit : "round"} of the theft`,
    columns: ["Target", "Loss", ...periods.map(({ label }) => label)],
    align: "lr",
    rows: rows
      .slice(0, ROWS_SHOWN)
      .map(({ room, loss, cells }) => [
        isolated(room),
        formatAmount(loss),
        ...cells.map((cost) => (cost === null ? "–" : roughCost(-cost))),
      ]),
  };
  const rest = rows.slice(ROWS_SHOWN);
  if (rest.length === 0) return [table];
  const most = Math.max(0, ...rest[0].cells.map((cost) => cost ?? 0));
  const note = `At the ${counted(rest.length, "other target")} it costs ${most > 0 ? `up to ${roughCost(-most)}` : "nothing"}. --html shows them all.`;
  return [table, { type: "text", lines: [note] }];
}

/** The story of each attack that the thief mixes. */
export function attacksText(
  { worstAttacks, worstFound, exposure, exhaustive }: ShiftReport & { readonly worstFound?: number },
  clock?: Clock,
): Section[] {
  const title =
    (worstFound === undefined ? "The attack that suits him best" : "The worst attack") +
    (exhaustive ? "" : " found");
  return worstAttacks.map((attack, index): Section => {
    const share = worstAttacks.length > 1 ? `, ${formatShare(attack.probability, 0)} of the time` : "";
    const heading = (index === 0 ? title : "Otherwise") + share;
    const target = exposure.find(({ room }) => room === attack.strike?.room);
    if (!target && attack.capture === 0)
      return { type: "text", heading, lines: ["He stays away, and nothing is stolen."] };
    if (target && attack.theft === 0 && worstAttacks.length === 1)
      return { type: "text", heading, lines: ["He steals nothing: the guards catch him every time."] };
    const caught = `is caught in ${formatShare(attack.capture, 0)}`;
    const outcome = target
      ? `He succeeds in ${formatShare(attack.theft, 0)} of attempts, at a loss of ${formatAmount(target.loss)}, and ${caught}.`
      : `He steals nothing, and ${caught} of attempts.`;
    return { type: "facts", heading, rows: [...storyOf(attack, target?.takes ?? 0, clock), ["", outcome]] };
  });
}

function windowsText({ openWindows, exposure }: ShiftReport, clock?: Clock): Section[] {
  if (openWindows.length === 0) return [];
  const losses = new Map(exposure.map(({ room, loss }) => [room, loss]));
  const rows = openWindows
    .toSorted((one, other) => losses.get(other.room)! - losses.get(one.room)!)
    .map(({ room, rounds, cause }) => [
      isolated(room),
      formatAmount(losses.get(room)!),
      describeRounds(rounds, clock),
      CAUSES[cause],
    ]);
  const columns = ["Target", "Loss", "A theft begun in", "Cannot be stopped, because"];
  return [{ type: "table", heading: "Windows that no plan can close", columns, align: "lrl", rows }];
}

function factsText(
  problem: Problem,
  record: ShiftFigures | (ShiftReport & SolutionRecord),
  automatic: boolean,
): Section {
  const rows: [string, string][] = [["Site", describeGame(problem)]];
  if (problem.reading) rows.push(["Read as", problem.reading]);
  rows.push(
    ["Thief", `${conductOf(record)}; he knows the plan, but not tonight's patrol`],
    ["Unguarded", `an attempt would cost up to ${formatAmount(unguardedLoss(record))}`],
  );
  if (record.brokenDuties?.length === 0) rows.push(["Duties", "every night keeps them all"]);
  if (!("method" in record)) return { type: "facts", rows };
  const nights = "patrols" in record && Array.isArray(record.patrols) ? record.patrols.length : 0;
  const method = describeMethod(record) + (automatic ? ", chosen automatically" : "");
  rows.push(
    [
      "Plan",
      nights === 1
        ? "the same routes every night"
        : `a lottery over ${counted(nights, "night")}, from which atsg sample draws a rota`,
    ],
    ["Method", `${method}, ${formatSeconds(record.seconds)}`],
  );
  if (record.caveat) rows.push(["Why no proof", record.caveat]);
  return { type: "facts", rows };
}
