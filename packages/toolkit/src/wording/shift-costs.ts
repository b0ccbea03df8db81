// What a thief costs on a whole shift, and whether that figure is proven or only found.
import type { Status } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";
import type { ShiftReport } from "../shift/report.js";
import { valueOf } from "../solve/value.js";
import { costClause, formatCost, proofSentence, shownValue, WORST_THIEF } from "./cost.js";
import { formatAmount, formatSlack } from "./numbers.js";
import { tellingBound } from "./promises.js";

/** The figures that a solution and an evaluation of a shift share. Only a solution has a `status` and a bound. */
export interface ShiftFigures extends ShiftReport {
  readonly follower: FollowerSettings;
  readonly slack?: number;
  readonly leaderValue: number;
  readonly worstFound?: number;
  readonly guarantee?: number;
  readonly status?: Status;
  readonly upperBound?: number | null;
}

/** A search tells costs apart to about a percent, so later digits would only seem to mean something. */
const FOUND_DIGITS = 3;

/** A least possible cost below this share of the plan's own says nothing of how good the plan is. */
const TELLING_SHARE = 0.1;

/** A value that a search found, to the digits that mean something. */
const roughly = (value: number): number => Number(shownValue(value, "exactly").toPrecision(FOUND_DIGITS));

/** What a value that a search found costs the defender, such as "29.5". It is negative if she gains. */
export const roughCost = (value: number): string => formatAmount(0 - roughly(value));

/** The loss at the dearest target that can be taken at all. It is what an attempt costs without guards. */
export function unguardedLoss({ exposure }: ShiftReport): number {
  const open = exposure.filter(({ costs }) => costs.some((cost) => cost !== null));
  return Math.max(0, ...open.map(({ loss }) => loss));
}

/** A plan's value as a headline gives it. A proven limit is rounded against the defender. */
export function headlineValue(figures: ShiftFigures): number {
  const { exhaustive, worstFound, leaderValue } = figures;
  if (!exhaustive) return roughly(valueOf(figures));
  return worstFound === undefined ? shownValue(leaderValue, "exactly") : shownValue(worstFound, "at most");
}

/** The cost of an attempt as a headline gives it. */
export const headlineCost = (figures: ShiftFigures): string => formatCost(headlineValue(figures), "exactly");

/** Sentences that can be repeated: what an attempt costs, whether that is proven, and whether a better plan may exist. */
export function costSentences(problem: Problem, figures: ShiftFigures): string[] {
  const { assumesWorst, status, upperBound } = figures;
  const thief = assumesWorst ? WORST_THIEF : `A thief who knows this plan, and ${conductOf(figures)},`;
  const value = valueOf(figures);
  const isNear =
    typeof upperBound === "number" &&
    upperBound >= value &&
    (value >= 0 || upperBound <= TELLING_SHARE * value);
  return [
    `${thief} ${effectOf(figures)}.`,
    ...standingOf(figures),
    ...(status ? [proofSentence(status, isNear ? tellingBound(problem, upperBound) : undefined)] : []),
  ];
}

function effectOf(figures: ShiftFigures): string {
  const value = valueOf(figures);
  if (figures.exhaustive) return costClause(value, figures.worstFound === undefined ? "exactly" : "at most");
  return costClause(roughly(value), "exactly").replace(/(?<= you )(?=\d)/, "about ");
}

function standingOf(figures: ShiftFigures): string[] {
  const { exhaustive, worstFound, guarantee } = figures;
  if (exhaustive) return ["That is proven: no attack that he could make has been left out."];
  const attack = worstFound === undefined ? "his best attack" : "the worst attack";
  const found = figures.widelyJudged
    ? `That is found, not proven: it is ${attack} that a wide search turned up.`
    : `That is found, not proven, and only by a quick search of attacks: atsg evaluate searches widely, and may find a dearer one.`;
  // A limit says nothing unless it is, as printed, below the loss without any guard.
  if (guarantee === undefined || -shownValue(guarantee, "at most") >= unguardedLoss(figures)) return [found];
  return [
    found,
    `What is proven is that he ${costClause(guarantee, "at most").replace(" an attempt on average", "")}.`,
  ];
}

/** What the thief does, to follow "he" or "who". */
export function conductOf({ assumesWorst, follower, slack }: ShiftFigures): string {
  if (assumesWorst) return "does whatever hurts you most";
  const { alpha, alphaRange } = follower;
  const anchors = alphaRange ? `α from ${alphaRange[0]} to ${alphaRange[1]}` : alpha > 0 && `α = ${alpha}`;
  const aim = anchors ? `goes for what looks best to him (${anchors})` : "goes for his own greatest gain";
  return slack ? `${aim} or for up to ${formatSlack(slack)} less` : aim;
}
