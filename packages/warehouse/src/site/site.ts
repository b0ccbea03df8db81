import type { Rounds } from "@atsg/core/shift";

/** What a theft from a room costs and brings. */
export interface SiteTarget {
  /** What the defender loses, at least 0. */
  readonly loss: number;
  /** What the attacker gains, at least 0. */
  readonly gain: number;
  /** The rounds that the theft lasts, counting the one in which he strikes. At least 1. */
  readonly takes: number;
  /** The rounds in which he may strike here. Without this, any. */
  readonly between?: Rounds;
}

/** A thief who steps into the room is caught with this chance, if a guard on duty is within a walk of `reach` rounds. */
export interface SiteAlarm {
  readonly chance: number;
  readonly reach: number;
}

/** One room of a site. */
export interface SiteRoom {
  readonly name: string;
  /** The other rooms that can be entered from here, each once. A two-way door is an exit of both its rooms. */
  readonly exits: readonly string[];
  readonly target?: SiteTarget;
  /** Where to draw it. */
  readonly position?: { readonly x: number; readonly y: number };
  /** Where it is on the earth, in degrees. A room has both or neither. */
  readonly latitude?: number;
  readonly longitude?: number;
  /** For each of its exits that is more than one round away, the rounds that the walk takes. */
  readonly walks?: Readonly<Record<string, number>>;
  /** The chance that a guard who meets the thief here catches him. Without this, the site's. */
  readonly notice?: number;
  /** For each room that is seen from here, the chance that a guard here catches a thief there. */
  readonly views?: Readonly<Record<string, number>>;
  readonly alarm?: SiteAlarm;
  /** Among any this many rounds in a row, there is one that a guard on duty ends here. With 1 it is a manned post. */
  readonly check?: number;
}

/** A guard ends `takes` rounds in a row in a room, all of them within `between`, and is off duty in those. */
export interface SiteBreak {
  readonly room: string;
  readonly takes: number;
  readonly between: Rounds;
}

/** One guard's name and duties. He starts and ends in any room, unless one is given. */
export interface SiteGuard {
  readonly name?: string;
  readonly start?: string;
  readonly end?: string;
  readonly breaks?: readonly SiteBreak[];
}

/** The thief to plan for, unless the caller names another. */
export interface SiteThief {
  /** The strength of his anchoring bias, or the two ends of a range of them. */
  readonly alpha?: number | readonly [low: number, high: number];
  /** How much he may give up by mistake: an amount, or a share of the range of his payoffs, as "5%". */
  readonly slack?: number | `${number}%`;
}

/** What an option changes in one room, which it adds if the site has none of that name. A null takes a thing away. */
export interface RoomChanges extends Pick<SiteRoom, "name" | "position" | "latitude" | "longitude"> {
  /** For each room that can be entered from here, the rounds that it takes. */
  readonly exits?: Readonly<Record<string, number | null>>;
  readonly target?: Partial<SiteTarget> | null;
  readonly notice?: number | null;
  readonly views?: Readonly<Record<string, number | null>>;
  readonly alarm?: Partial<SiteAlarm> | null;
  readonly check?: number | null;
}

/** Parts of a site, to lay over another. A list replaces the site's own, but `guards` join its team. */
export interface SiteChanges extends Partial<
  Pick<Site, "rounds" | "entrances" | "exits" | "notice" | "thief" | "today">
> {
  readonly rooms?: readonly RoomChanges[];
  readonly guards?: readonly SiteGuard[];
  readonly capture?: Partial<Site["capture"]>;
}

/** Something that could be bought or changed, and what it costs in a year. */
export interface SiteOption {
  readonly name: string;
  readonly cost: number;
  readonly changes: SiteChanges;
}

/** A building that a team of guards patrols, as plain data. Rooms are referred to by their exact names. */
export interface Site {
  readonly name?: string;
  readonly rounds: number;
  readonly rooms: readonly SiteRoom[];
  /** The rooms that the attacker can step into from outside. */
  readonly entrances: readonly string[];
  /** How many guards there are, if the plan may start them anywhere; or the room where each stands before round 1. */
  readonly guards: number | readonly string[];
  /** What the defender gains and the attacker loses if he is caught, both at least 0. */
  readonly capture: { readonly reward: number; readonly penalty: number };
  /** The time of day at which round 1 begins, as "23:00", and the length of a round. */
  readonly clock?: { readonly start: string; readonly minutesPerRound: number };
  /** The first guards' names and duties. A `start` stands here only if `guards` is a number. `guardsOf` joins the two. */
  readonly team?: readonly SiteGuard[];
  /** The rooms from which the thief can get away. If given, a theft counts only once he has. */
  readonly exits?: readonly string[];
  /** The chance that a guard who meets the thief catches him. Without this, 1. */
  readonly notice?: number;
  readonly thief?: SiteThief;
  /** Today's round: for each guard, the rooms that he visits in turn, over and over. */
  readonly today?: readonly (readonly string[])[];
  readonly options?: readonly SiteOption[];
}
