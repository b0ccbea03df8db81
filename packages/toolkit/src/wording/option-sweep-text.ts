// The case for a purchase, for a person to read.
import type { OptionSweepRecord, SweptOption } from "../answer/option-sweep.js";
import type { Problem } from "../problem/problem.js";
import { isShiftAnswer } from "../shift/report.js";
import { formatCost } from "./cost.js";
import { isolated } from "./isolated.js";
import { formatAmount, listed } from "./numbers.js";
import type { Section } from "./section.js";
import { conductOf, headlineValue, roughCost } from "./shift-costs.js";
import { shiftText } from "./shift-text.js";

/** Noise above this share of the cost means that the plans were far from finished. */
const MOST_NOISE = 0.2;

const TOO_SHORT = [
  "The searches were too short to weigh the options: a second search of the same site changed its cost by much.",
  "Give each search more time, with a higher time limit. The figures below are only a first look.",
];

const isTooShort = ({ base, noise }: OptionSweepRecord): boolean =>
  base.solution.status !== "optimal" && noise > MOST_NOISE * Math.abs(base.value);

/** The parts of the case. A terminal prints them in this order. */
export interface OptionSweepText {
  readonly verdict: Section & { readonly type: "text" };
  readonly today: Section[];
  readonly table: Section;
  /** Which options cannot be told apart, and how far the figures can be trusted. */
  readonly notes: Section & { readonly type: "text" };
  readonly assumption: Section;
}

/** A sweep over a site's options in words. */
export function optionSweepText(problem: Problem, record: OptionSweepRecord): OptionSweepText {
  const { base, options, noise } = record;
  const { solution } = base;
  const rows = options.map((option) => [
    isolated(option.name),
    formatAmount(option.cost),
    planCost(option),
    Math.abs(option.lossAvoided) > noise ? formatAmount(shown(option) - shown(base)) : "too little to tell",
    option.attemptsToPay === null ? "–" : formatAttempts(option.attemptsToPay),
  ]);
  const thief = isShiftAnswer(solution)
    ? [`The thief ${conductOf(solution)}. He knows the plan, but not tonight's patrol.`]
    : [];
  return {
    verdict: { type: "text", lines: isTooShort(record) ? TOO_SHORT : verdictOn(record) },
    today: isShiftAnswer(solution) ? shiftText(problem, solution).today : [],
    table: {
      type: "table",
      heading: "The options, the best buy first",
      columns: ["Option", "Cost a year", "An attempt costs", "Loss avoided", "Attempts a year to pay"],
      align: "lr",
      rows: [["(none)", "", planCost(base), "", ""], ...rows],
    },
    notes: { type: "text", lines: [...closeCalls(record), trustIn(record)] },
    assumption: {
      type: "text",
      lines: [...thief, "How many attempts a year to expect is for you to judge."],
    },
  };
}

type Planned = OptionSweepRecord["base"];

/** The value of one of a sweep's plans, as that plan's own answer gives it. Differences of these make the table add up. */
const shown = ({ value, solution }: Planned): number =>
  isShiftAnswer(solution) ? headlineValue(solution) : value;

/** What an attempt costs with one of a sweep's plans. */
export const planCost = (planned: Planned): string => formatCost(shown(planned), "exactly");

/** To two digits, since the loss avoided is not known better. */
function formatAttempts(attempts: number): string {
  return attempts.toLocaleString("en", { maximumSignificantDigits: 2 });
}

const quoted = ({ name }: SweptOption): string => `"${isolated(name)}"`;

function verdictOn({ base, options }: OptionSweepRecord): string[] {
  const [best] = options;
  if (best.attemptsToPay === null)
    return [
      `No option measurably lowers what an attempt costs, which is ${planCost(base)} with nothing bought.`,
    ];
  const pays =
    best.cost > 0
      ? `At ${formatAmount(best.cost)} a year, it pays for itself at ${formatAttempts(best.attemptsToPay)} attempt${formatAttempts(best.attemptsToPay) === "1" ? "" : "s"} a year or more.`
      : "It costs nothing.";
  const lines = [
    `The best buy is ${quoted(best)}: it lowers the average cost of an attempt from ${planCost(base)} to ${planCost(best)}.`,
    pays,
  ];
  const strongest = options.reduce((one, other) => (other.value > one.value ? other : one));
  if (strongest === best || best.alike.includes(strongest.name)) return lines;
  return [...lines, `${quoted(strongest)} avoids more loss, but needs more attempts to pay for itself.`];
}

/** The options whose order the search cannot settle: in the loss that they avoid, or else in how soon they pay. */
function closeCalls({ options, noise }: OptionSweepRecord): string[] {
  const useful = options.filter(({ attemptsToPay }) => attemptsToPay !== null);
  const groups: SweptOption[][] = [];
  for (const option of useful) {
    const group = groups.find((others) => others.every(({ name }) => option.alike.includes(name)));
    if (group) group.push(option);
    else groups.push([option]);
  }
  const maySwap = (one: SweptOption, next: SweptOption): boolean =>
    !groups.some((group) => group.includes(one) && group.includes(next)) &&
    next.cost / (next.lossAvoided + noise) < one.cost / (one.lossAvoided - noise);
  const swaps = useful
    .slice(1)
    .flatMap((next, place) => (maySwap(useful[place], next) ? [[useful[place], next]] : []));
  const names = (group: readonly SweptOption[]): string => listed(group.map(quoted), "and");
  return [
    ...groups
      .filter(({ length }) => length > 1)
      .map(
        (group) =>
          `${names(group)} cannot be told apart in the loss that they avoid, so let the price decide.`,
      ),
    ...swaps.map((pair) => `${names(pair)} cannot be told apart in how soon they pay for themselves.`),
  ];
}

function trustIn({ base, options, noise }: OptionSweepRecord): string {
  const solutions = [base, ...options].map(({ solution }) => solution);
  if (solutions.every(({ status }) => status === "optimal"))
    return "Each figure is proven, and so is that no plan does better.";
  if (solutions.some(({ status }) => status === "interrupted"))
    return "The search was interrupted, so some options had less time than others, and may be worth more than is shown.";
  if (solutions.some((solution) => isShiftAnswer(solution) && !solution.widelyJudged))
    return "The figures are found, not proven, and some searches were cut off before their wide check. Give them more time before you decide.";
  return `The figures are found by a search, not proven. A difference of up to ${roughCost(-noise)} may be its luck. A short search can also miss what an option is worth.`;
}
