// The answer for a whole shift, in the command's own sentences and pictures.
import { type Problem, type ShiftReport, type SolutionRecord, valueOf } from "@atsg/toolkit";
import { headlineCost, roughCost, shiftText, unguardedLoss } from "@atsg/toolkit/wording";
import { HeatMap, Sections } from "@atsg/views";
import type { VNode } from "preact";
import { Views } from "../../parts/views.js";
import { inAppWords } from "../../state/app-words.js";
import { ReplayButton } from "./replay.js";

interface SolvedShift {
  readonly problem: Problem;
  readonly record: SolutionRecord & ShiftReport;
}

/** Beside the drawing: what an attempt costs with today's round, or without guards, and with the plan. */
export function ShiftSummary({ problem, record }: SolvedShift): VNode {
  const { today } = record;
  const rivals = today
    ? Object.entries({ "at fixed times": today.fixed, "from a random point": today.randomStart }).map(
        ([how, round]) => ({
          label: `Today’s round, ${how}${round.brokenDuties.length > 0 ? " (misses duties)" : ""}`,
          value: valueOf(round),
        }),
      )
    : [{ label: "Without guards", value: -unguardedLoss(record) }];
  const dearest = Math.max(...rivals.map(({ value }) => -value), -valueOf(record)) || 1;
  const gauge = (value: number): VNode => (
    <span class="gauge" style={{ "--share": Math.max(0, -value / dearest) }} />
  );
  return (
    <>
      <div class="headline costs" role="status">
        <h3>What an attempt costs</h3>
        {rivals.map(({ label, value }) => (
          <div>
            <span class="small muted">{label}</span>
            <strong>{roughCost(value)}</strong>
            {gauge(value)}
          </div>
        ))}
        <div class="own">
          <span>With this plan</span>
          <strong class="value">{headlineCost(record)}</strong>
          {gauge(valueOf(record))}
        </div>
      </div>
      <ReplayButton />
      <p class="small">{inAppWords(shiftText(problem, record).answer.lines.join(" "))}</p>
    </>
  );
}

/** Under the drawing: where and when the plan is weak, and the attack that shows it. */
export function ShiftAnswer({ problem, record }: SolvedShift): VNode {
  const { attacks, windows } = shiftText(problem, record);
  return (
    <div class="shift-answer">
      <Views>
        {record.exposure.length > 0 && <HeatMap report={record} clock={record.game.clock} />}
        <div class="story">
          <Sections sections={attacks} />
        </div>
        <Sections sections={windows} />
      </Views>
    </div>
  );
}
