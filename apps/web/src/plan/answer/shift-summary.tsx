import type { Problem, ShiftReport, SolutionRecord } from "@atsg/toolkit";
import { headlineCost, shiftText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";

/** A whole shift's answer beside the drawing, in the command's own sentences. */
export function ShiftSummary({
  problem,
  record,
}: {
  problem: Problem;
  record: SolutionRecord & ShiftReport;
}): VNode {
  return (
    <>
      <div class="headline" role="status">
        <p class="small muted">Cost of an attempt, {record.exhaustive ? "proven" : "found and not proven"}</p>
        <p class="value">{headlineCost(record)}</p>
      </div>
      {shiftText(problem, record).answer.lines.map((line) => (
        <p class="small">{line}</p>
      ))}
    </>
  );
}
