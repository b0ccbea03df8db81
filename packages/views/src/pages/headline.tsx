import { type Faced, facedBy, isShiftAnswer, type Problem, type SolutionRecord } from "@atsg/toolkit";
import {
  answerText,
  costFigure,
  describeFollower,
  describeStatus,
  formatGuarantee,
  formatShare,
  playerName,
  replyText,
  shownLoss,
  tellingBound,
} from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure, formatPromise } from "../parts/amounts.js";
import { type Figure, Figures } from "../parts/figures.js";
import { SectionContent } from "../parts/sections.js";
import { ShiftHeadline } from "./shift-headline.js";

/** The answer in brief: how safe the plan is, what it is worth, and whom it assumes. */
export function Headline({ problem, record }: { problem: Problem; record: SolutionRecord }): VNode {
  if (isShiftAnswer(record)) return <ShiftHeadline problem={problem} record={record} />;
  const faced = facedBy(problem, record);
  const [answer, ...warnings] = answerText(problem, record);
  const least = record.ifFollowerErrs?.guarantee;
  const rounded = (sentence: string): string =>
    least === undefined
      ? sentence
      : sentence.replace(` ${formatGuarantee(least)}.`, ` ${formatPromise(least, "down")}.`);
  // The answer's first sentence gives the value, which stands among the figures.
  const [verdict, ...conditions] = answer.type === "text" ? answer.lines.map(rounded) : [];
  const deterred = !faced.errs && faced.risk?.theft === 0 && faced.risk.capture === 0;
  const { speaksOfThieves } = problem.kind;
  const figures = speaksOfThieves ? thiefFigures(record, faced) : theoryFigures(problem, record, faced);
  return (
    <>
      {(deterred || speaksOfThieves) && (
        <p class="verdict">{deterred ? deterrence(problem, record) : verdict}</p>
      )}
      <Figures figures={figures} />
      {conditions.length > 0 && (
        <p class="note">
          {conditions.join(" ").replace(/^That holds/, speaksOfThieves ? "$&" : "The guarantee holds")}
        </p>
      )}
      {record.caveat && !speaksOfThieves && <p class="note">Why there is no proof: {record.caveat}.</p>}
      {warnings.map(
        (warning) =>
          warning.type === "text" && (
            <details class="warning">
              <summary>
                {warning.heading}. <span>{rounded(warning.lines[0])}</span>
              </summary>
              <SectionContent section={{ ...warning, lines: warning.lines.slice(1) }} />
            </details>
          ),
      )}
    </>
  );
}

/** What an attempt costs, and how it ends. */
function thiefFigures(record: SolutionRecord, faced: Faced<SolutionRecord>): Figure[] {
  const { guarantee, leaderValue } = record;
  const cost = costFigure(guarantee ?? leaderValue, guarantee === undefined ? "exactly" : "at most");
  const [loss, ...chances] = riskFigures(record, faced);
  if (!loss) return [cost];
  return loss[1] === cost[1] ? [cost, ...chances] : [cost, loss, ...chances];
}

function riskFigures({ guarantee, follower }: SolutionRecord, { risk }: Faced<SolutionRecord>): Figure[] {
  if (!risk) return [];
  const [precision, attack] =
    guarantee === undefined ? (["exactly", "expected"] as const) : (["at most", "worst"] as const);
  const where = follower.lambda === undefined ? `in the ${attack} attack` : "over all his attacks";
  return [
    ["Expected loss", formatFigure(shownLoss(risk.expectedLoss, precision)), `from thefts, ${where}`],
    ["Chance of a theft", formatShare(risk.theft, 1), where],
    ["Chance of a capture", formatShare(risk.capture, 1), where],
  ];
}

function theoryFigures(problem: Problem, record: SolutionRecord, faced: Faced<SolutionRecord>): Figure[] {
  const { risk, replies } = faced;
  if (risk && risk.theft + risk.capture > 0) return [...riskFigures(record, faced), worth(problem, record)];
  const mean = (part: "followerValue" | "perceivedFollowerValue"): string =>
    formatFigure(replies.reduce((sum, reply) => sum + reply.probability * reply[part], 0));
  const [name, ...settings] = describeFollower(record.follower).split(", ");
  return [
    worth(problem, record),
    [
      `Value for ${playerName(problem, "follower")}`,
      mean("followerValue"),
      `who expects ${mean("perceivedFollowerValue")}${record.guarantee === undefined ? "" : ", in the worst case"}`,
    ],
    ["Follower assumed", name, settings.join(", ")],
  ];
}

/** A kind that records the risk says in its own words why nothing is stolen. */
function deterrence(problem: Problem, record: SolutionRecord): string {
  const [safety] = replyText(problem, record);
  return "risk" in record && safety.type === "text"
    ? safety.lines.join(" ")
    : "The attacker attempts no theft.";
}

/** What the search maximised, and how near that is to the best. */
function worth(problem: Problem, { status, upperBound, guarantee, leaderValue }: SolutionRecord): Figure {
  const leader = playerName(problem, "leader");
  const most = status === "optimal" ? undefined : tellingBound(problem, upperBound);
  const bound = most === undefined ? "" : `; no plan beats ${formatPromise(most, "up")}`;
  return guarantee === undefined
    ? [`Value for ${leader}`, formatFigure(leaderValue), describeStatus(status) + bound]
    : [`Guarantee for ${leader}`, formatPromise(guarantee, "down"), describeStatus(status) + bound];
}
