import type { Problem, SolutionRecord } from "@atsg/toolkit";
import {
  answerText,
  describeStatus,
  formatGuarantee,
  formatShare,
  playerName,
  replyText,
} from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure, formatPromise } from "../parts/amounts.js";
import { type Figure, Figures } from "../parts/figures.js";
import { SectionContent } from "../parts/sections.js";

/** The answer in brief: how safe the plan is, what it is worth, and whom it assumes. */
export function Headline({ problem, record }: { problem: Problem; record: SolutionRecord }): VNode {
  const risk = problem.adapter.risk?.(problem, record);
  const [answer, ...warnings] = answerText(problem, record);
  const least = record.ifFollowerErrs?.guarantee;
  const rounded = (sentence: string): string =>
    least === undefined
      ? sentence
      : sentence.replace(` ${formatGuarantee(least)}.`, ` ${formatPromise(least, "down")}.`);
  // The answer's first sentence gives the value, which stands among the figures.
  const conditions = answer.type === "text" ? answer.lines.slice(1).map(rounded) : [];
  const { alpha, name, alphaRange } = record.follower;
  const follower = playerName(problem, "follower");
  const atAlpha = alphaRange === undefined ? "" : `, at α\u00a0=\u00a0${alpha}`;
  const deterred = risk?.theft === 0 && risk.capture === 0;
  const figures: Figure[] =
    risk && !deterred
      ? [
          ["Expected loss", formatFigure(risk.expectedLoss), `in the expected attack${atAlpha}`],
          ["Chance of a theft", formatShare(risk.theft, 1), "in that attack"],
          ["Chance of a capture", formatShare(risk.capture, 1), "in that attack"],
          worth(problem, record),
        ]
      : [
          worth(problem, record),
          [
            `Value for ${follower}`,
            formatFigure(record.followerValue),
            `who expects ${formatFigure(record.perceivedFollowerValue)}${atAlpha}`,
          ],
          ["Follower assumed", `α = ${alphaRange?.join("–") ?? alpha}`, alpha === 0 ? "rational" : name],
        ];
  return (
    <>
      {deterred && <p class="verdict">{deterrence(problem, record)}</p>}
      <Figures figures={figures} />
      {conditions.length > 0 && (
        <p class="note">{conditions.join(" ").replace(/^That holds/, "The guarantee holds")}</p>
      )}
      {record.caveat && <p class="note">Why there is no proof: {record.caveat}.</p>}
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
  const bound =
    status === "optimal" || upperBound === null ? "" : `; no plan beats ${formatPromise(upperBound, "up")}`;
  return guarantee === undefined
    ? [`Value for ${leader}`, formatFigure(leaderValue), describeStatus(status) + bound]
    : [`Guarantee for ${leader}`, formatPromise(guarantee, "down"), describeStatus(status) + bound];
}
