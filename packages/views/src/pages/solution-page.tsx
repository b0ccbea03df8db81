import type { Problem, SolutionRecord, TradeOff } from "@atsg/toolkit";
import {
  describeGame,
  describeMethod,
  describeStatus,
  formatSeconds,
  formatValue,
  playerName,
} from "@atsg/toolkit/wording";
import type { ComponentChild } from "preact";
import { Figures } from "../parts/figures.js";
import { pictureOf } from "../pictures/pictures.js";
import { type PageOptions, renderDocument } from "./document.js";

/** A self-contained page of a solution, as `atsg solve --html` writes it. */
export async function solutionPage(
  problem: Problem,
  record: SolutionRecord,
  options: PageOptions & { readonly tradeOff?: TradeOff | null } = {},
): Promise<string> {
  const { status, upperBound, follower } = record;
  const bound =
    status === "optimal" || upperBound === null ? "" : `; none earns more than ${formatValue(upperBound)}`;
  const picture = pictureOf(problem, options.pictures);
  return renderDocument(
    picture.heading,
    describeGame(problem),
    [
      <Figures
        figures={[
          [
            `Value for ${playerName(problem, "leader")}`,
            formatValue(record.leaderValue),
            describeStatus(status) + bound,
          ],
          [
            `Value for ${playerName(problem, "follower")}`,
            formatValue(record.followerValue),
            `who expects ${formatValue(record.perceivedFollowerValue)}`,
          ],
          ["Follower assumed", `α = ${follower.alpha}`, follower.alpha === 0 ? "rational" : follower.name],
          ["Solved in", formatSeconds(record.seconds), `by ${describeMethod(record)}`],
        ]}
      />,
      record.caveat && <p>Why there is no proof: {record.caveat}.</p>,
      await picture.draw(problem, record),
      await tradeOffPart(problem, record, options.tradeOff),
    ],
    options,
  );
}

/** The plots of what safety costs. Null stands for a comparison that was wanted, but could not be made in time. */
async function tradeOffPart(
  problem: Problem,
  record: SolutionRecord,
  tradeOff?: TradeOff | null,
): Promise<ComponentChild> {
  if (tradeOff === null) return <p class="note">There was no time to compare this plan with others.</p>;
  if (!tradeOff) return null;
  const { TradeOffPlot } = await import("../charts/index.js");
  return <TradeOffPlot problem={problem} record={record} tradeOff={tradeOff} />;
}
