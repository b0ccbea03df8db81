import type { Problem, SolutionRecord } from "@atsg/toolkit";
import {
  describeGame,
  describeMethod,
  describeStatus,
  formatSeconds,
  formatValue,
  playerName,
} from "@atsg/toolkit/wording";
import { Figures } from "../parts/figures.js";
import { pictureOf } from "../pictures/pictures.js";
import { type PageOptions, renderDocument } from "./document.js";

/** A self-contained page of a solution, as `atsg solve --html` writes it. */
export async function solutionPage(
  problem: Problem,
  record: SolutionRecord,
  options: PageOptions = {},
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
    ],
    options,
  );
}
