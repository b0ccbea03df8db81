import { isShiftAnswer, type Problem, type SolutionRecord, type TradeOff } from "@atsg/toolkit";
import { describeFollower, solutionFacts } from "@atsg/toolkit/wording";
import type { ComponentChild } from "preact";
import { SectionContent } from "../parts/sections.js";
import { pictureOf } from "../pictures/pictures.js";
import { type PageOptions, renderDocument } from "./document.js";
import { Headline } from "./headline.js";
import { titlesOf } from "./titles.js";

/** A self-contained page of a solution, as `atsg solve --html` writes it. */
export async function solutionPage(
  problem: Problem,
  record: SolutionRecord,
  options: PageOptions & { readonly tradeOff?: TradeOff | null } = {},
): Promise<string> {
  const picture = pictureOf(problem, options.pictures);
  const [heading, about] = titlesOf(problem, picture.heading);
  return renderDocument(
    heading,
    isShiftAnswer(record) ? about : `${about} · ${describeFollower(record.follower)}`,
    <>
      <Headline problem={problem} record={record} />
      {await picture.draw(problem, record)}
      {await tradeOffPart(problem, record, options.tradeOff)}
      <details>
        <summary>How it was solved</summary>
        <SectionContent section={solutionFacts(problem, record)} />
      </details>
    </>,
    options,
  );
}

/** The plots of what safety costs. Null stands for a comparison that was wanted, but could not be made in time. */
async function tradeOffPart(
  problem: Problem,
  record: SolutionRecord,
  tradeOff?: TradeOff | null,
): Promise<ComponentChild> {
  if (isShiftAnswer(record)) return null;
  if (tradeOff === null)
    return (
      <p class="note">
        This plan was not compared with others: the search was interrupted, or that would have taken too long.
      </p>
    );
  if (!tradeOff) return null;
  const { TradeOffPlot } = await import("../charts/index.js");
  return <TradeOffPlot problem={problem} record={record} tradeOff={tradeOff} />;
}
