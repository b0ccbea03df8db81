import { type Problem, type ShiftReport, type SolutionRecord, valueOf } from "@atsg/toolkit";
import { answerText, roughCost, headlineCost, shiftText, unguardedLoss } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure } from "../parts/amounts.js";
import { type Figure, Figures } from "../parts/figures.js";
import { Sections } from "../parts/sections.js";

/** A shift's answer in brief: what an attempt costs, beside today's round or no guards, and whether that is proven. */
export function ShiftHeadline({
  problem,
  record,
}: {
  problem: Problem;
  record: SolutionRecord & ShiftReport;
}): VNode {
  const [cost, ...standing] = shiftText(problem, record).answer.lines;
  const { today } = record;
  const round = (label: string, walked: keyof NonNullable<typeof today>): Figure[] =>
    today
      ? [
          [
            label,
            roughCost(valueOf(today[walked])),
            today[walked].brokenDuties.length > 0 ? "an attempt; it misses duties" : "an attempt",
          ],
        ]
      : [];
  const figures: Figure[] = [
    ...(today ? [] : [["Without guards", formatFigure(unguardedLoss(record)), "an attempt"] as const]),
    ...round("Today's round, at fixed times", "fixed"),
    ...round("Today's round, from a random point", "randomStart"),
    [
      "With this plan",
      headlineCost(record),
      `an attempt; ${record.exhaustive ? "proven" : "found, not proven"}`,
    ],
  ];
  return (
    <>
      <p class="verdict">{cost}</p>
      <Figures figures={figures} />
      <p class="note">{standing.join(" ")}</p>
      <Sections sections={answerText(problem, record).slice(1)} />
    </>
  );
}
