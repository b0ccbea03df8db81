// What an answer says of a plan for a whole shift, by the names of the rooms.
import type { Rounds } from "@atsg/core/shift";
import type { OpenWindow } from "@atsg/reroute";
import type { Intrusion, Risk } from "@atsg/warehouse";

/** An attack, and what comes of it when it is played against every night of a plan. */
export interface PlayedAttack extends Intrusion<string> {
  /** How often the thief makes this attack. */
  readonly probability: number;
  /** The chances that the theft succeeds, and that he is caught. */
  readonly theft: number;
  readonly capture: number;
  readonly leaderValue: number;
}

/** What an attempt on one target would cost the defender, through the shift. */
export interface Exposure {
  readonly room: string;
  readonly loss: number;
  /** The rounds that the theft lasts. */
  readonly takes: number;
  /**
   * For each round, from round 1: the average cost of the safest attack found that strikes then, less any reward for a
   * capture. It is null if no theft can begin in that round.
   */
  readonly costs: readonly (number | null)[];
}

/** Rounds in which a strike at a target succeeds whatever the plan. */
export interface UnclosedWindow {
  readonly room: string;
  readonly rounds: Rounds;
  /** What keeps the guards away: where they must start or end, their breaks, or doors that never let them near. */
  readonly cause: OpenWindow["cause"];
}

/** A duty that some nights of a plan miss. */
export interface MissedDuty {
  readonly duty: "start" | "end" | "break" | "check";
  readonly room: string;
  /** Whose duty it is, as an index into a patrol's `routes`. A check is the whole team's. */
  readonly guard?: number;
  /** For a break, the rounds within which it is due. For a check, the longest stretch without a visit. */
  readonly rounds?: Rounds;
  /** The share of the nights that miss it. */
  readonly probability: number;
}

/** What one way of walking today's round is worth, against the same thief as the plan. */
export interface RoundValue {
  readonly leaderValue: number;
  readonly worstFound?: number;
  readonly guarantee?: number;
  readonly brokenDuties: readonly MissedDuty[];
}

/** Today's round, walked at fixed times and from a random point. */
export interface TodayValues {
  readonly fixed: RoundValue;
  readonly randomStart: RoundValue;
}

/** The fields that a plan for a whole shift adds to a solution or an evaluation. */
export interface ShiftReport {
  /** True if the thief is taken to do whatever hurts the defender most, as with a slack of 100%. */
  readonly assumesWorst: boolean;
  /** Whether the search left out no attack that matters. If so, its figures are proven and not merely found. */
  readonly exhaustive: boolean;
  /** False if the search was stopped before its last, wide search of attacks. Its figures may then flatter the plan. */
  readonly widelyJudged: boolean;
  /** The one or two attacks that the thief mixes, the one that is worse for the defender first. */
  readonly worstAttacks: readonly PlayedAttack[];
  /** One for each target, in the order of the rooms. */
  readonly exposure: readonly Exposure[];
  readonly openWindows: readonly UnclosedWindow[];
  /** Only if the site describes today's round. */
  readonly today?: TodayValues;
  /** Only in an evaluation of patrols that no method gave: how many nights they are. */
  readonly nights?: number;
  /** Only in an evaluation: the starts, breaks, checks and end rooms that the given plan misses. */
  readonly brokenDuties?: readonly MissedDuty[];
}

/** Whether a solution or an evaluation is that of a whole shift. */
export function isShiftAnswer<Answer extends object>(answer: Answer): answer is Answer & ShiftReport {
  return "exposure" in answer;
}

/** What comes of the attacks that the thief mixes. */
export function worstRisk({ worstAttacks, exposure }: ShiftReport): Risk {
  const mean = (figure: (attack: PlayedAttack) => number): number =>
    worstAttacks.reduce((sum, attack) => sum + attack.probability * figure(attack), 0);
  const lossAt = (target?: string): number => exposure.find(({ room }) => room === target)?.loss ?? 0;
  return {
    theft: mean(({ theft }) => theft),
    capture: mean(({ capture }) => capture),
    expectedLoss: mean(({ theft, strike }) => theft * lossAt(strike?.room)),
  };
}
