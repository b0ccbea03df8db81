// Which of two plans for the same game and attacker to keep.
import { isShiftAnswer, type SolutionRecord, valueOf } from "@atsg/toolkit";
import { canonical } from "./identity.js";

/** Whether a plan's figure comes from only a quick search of attacks, which may flatter it. */
export const isFlattered = (record: SolutionRecord): boolean =>
  isShiftAnswer(record) && !record.exhaustive && !record.widelyJudged;

export function replaces(found: SolutionRecord, kept: SolutionRecord): boolean {
  if (kept.status === "optimal") return false;
  if (found.status === "optimal") return true;
  // Of two figures for one plan, the lower comes from an attack that the other search missed.
  if (isShiftAnswer(found) && haveSamePatrols(found, kept))
    return valueOf(found) < valueOf(kept) || (isFlattered(kept) && !isFlattered(found));
  return valueOf(found) > valueOf(kept) && (isFlattered(kept) || !isFlattered(found));
}

export function haveSamePatrols(one: object, other: object): boolean {
  return "patrols" in one && "patrols" in other && canonical(one.patrols) === canonical(other.patrols);
}
