/** What a theft from a room costs and brings. */
export interface SiteTarget {
  /** What the defender loses, at least 0. */
  readonly loss: number;
  /** What the attacker gains, at least 0. */
  readonly gain: number;
  /** The rounds that the theft lasts, counting the one in which he strikes. At least 1. */
  readonly takes: number;
}

/** One room of a site. */
export interface SiteRoom {
  readonly name: string;
  /** The other rooms that can be entered from here, each once. A two-way door is an exit of both its rooms. */
  readonly exits: readonly string[];
  readonly target?: SiteTarget;
  /** Where to draw it. */
  readonly position?: { readonly x: number; readonly y: number };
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
}
