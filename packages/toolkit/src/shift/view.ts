// What the toolkit needs of a game that can be planned as a whole shift.
import type { Reply, Strategy } from "@atsg/core";
import type { Attack, PlannedNight, ShiftTables } from "@atsg/core/shift";
import type { Intrusion, ShiftPatrol, SiteThief } from "@atsg/warehouse";
import type { SolutionFile } from "../kinds/recorded.js";

/** A game's compiled tables, with the ways between their numbers and the game's own names. */
export interface ShiftView {
  readonly tables: ShiftTables;
  readonly rooms: readonly string[];
  /** Whether the game uses the rules of a whole shift. Every answer then tells of it as one, whichever method found it. */
  readonly isWholeShift: boolean;
  /** Whether the exact methods know its rules without building its tree. */
  readonly hasPlainRules: boolean;
  /** The thief that the game's file asks to plan for. */
  readonly thief?: SiteThief;
  /** What could be bought or changed, with its yearly cost. The game is opened with one by its name. */
  readonly options: readonly { readonly name: string; readonly cost: number }[];
  /** The size of its tree, or an estimate. */
  nodeCount(): number;
  /** The thief's highest payoff less his lowest. */
  payoffRange(): number;
  /** Today's round as two plans, if the game has one. */
  today(): Readonly<Record<"fixed" | "randomStart", readonly PlannedNight[]>> | undefined;
  /** A plan by the names of its rooms. */
  patrolsOf(plan: readonly PlannedNight[]): ShiftPatrol[];
  /** The reverse, for patrols of any number of guards. Throws an `InputError` if they cannot be walked here. */
  planOf(patrols: readonly ShiftPatrol[]): PlannedNight[];
  /** The plan in a file, which may have been typed by hand and may miss duties. */
  readPlan(file: SolutionFile): Promise<PlannedNight[]>;
  /** A plan by information set. */
  strategyOf(plan: readonly PlannedNight[]): Strategy;
  /** An attack by the names of its rooms. */
  intrusionOf(attack: Attack): Intrusion<string>;
  /** An attack by information set. */
  replyOf(intrusion: Intrusion<string>): Reply;
}
