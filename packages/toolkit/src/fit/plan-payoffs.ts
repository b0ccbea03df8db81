// What each plan of a study earned against the attackers who were shown it.

/** A mean, with its 95% interval. Fewer than four values give no interval. */
export interface Mean {
  readonly mean: number;
  readonly interval: readonly [low: number, high: number] | null;
}

/** What the leader earned with one plan. */
export interface PlanPayoff {
  readonly name: string;
  /** Null for a row that pools the plans of this name in all the games. */
  readonly game: string | null;
  readonly observations: number;
  /** Her expected payoff against each observed reply, which leaves out the luck of the draw. */
  readonly meanPayoff: number;
  readonly interval: Mean["interval"];
  /** The same from the lines' own `payoff`, if they all have one. */
  readonly recorded: Mean | null;
}

/** One observation: where it was made, and what it was worth to the leader. */
export interface Play {
  readonly game: string;
  readonly plan: string;
  readonly expected: number;
  readonly recorded?: number;
}

/** The 97.5% point of the normal distribution. */
const Z = 1.959963984540054;

/** Puts "plan 2" before "plan 10". */
const ORDER = new Intl.Collator("en", { numeric: true });

/** A row for each plan in each game, then one for each name that several games share. */
export function planPayoffs(given: readonly Play[]): PlanPayoff[] {
  // The order must not depend on which participant's file came first.
  const plays = given.toSorted(
    (one, other) => ORDER.compare(one.game, other.game) || ORDER.compare(one.plan, other.plan),
  );
  const inEachGame = groupsOf(plays, ({ game, plan }) => JSON.stringify([game, plan]));
  const pooled = groupsOf(plays, ({ plan }) => plan).filter((group) =>
    group.some(({ game }) => game !== group[0].game),
  );
  return [
    ...inEachGame.map((group) => rowOf(group, group[0].game)),
    ...pooled.map((group) => rowOf(group, null)),
  ];
}

function rowOf(plays: readonly Play[], game: string | null): PlanPayoff {
  const { mean, interval } = meanOf(plays.map(({ expected }) => expected));
  const recorded = plays.flatMap((play) => play.recorded ?? []);
  return {
    name: plays[0].plan,
    game,
    observations: plays.length,
    meanPayoff: mean,
    interval,
    recorded: recorded.length === plays.length ? meanOf(recorded) : null,
  };
}

function groupsOf(plays: readonly Play[], keyOf: (play: Play) => string): Play[][] {
  const groups = new Map<string, Play[]>();
  for (const play of plays) {
    const group = groups.get(keyOf(play));
    if (group) group.push(play);
    else groups.set(keyOf(play), [play]);
  }
  return [...groups.values()];
}

/**
 * Student's interval, corrected for skew by Hall's transformation (1992). A plan's payoffs are often skewed by a rare
 * heavy loss, and the plain interval then misses the true mean twice as often as it should.
 */
function meanOf(values: readonly number[]): Mean {
  const { length } = values;
  const mean = values.reduce((sum, value) => sum + value) / length;
  if (length < 4) return { mean, interval: null };
  const moment = (power: number): number => values.reduce((sum, value) => sum + (value - mean) ** power, 0);
  const deviation = Math.sqrt(moment(2) / (length - 1));
  const skew = moment(3) / length / deviation ** 3 / Math.sqrt(length) || 0;
  const end = (point: number): number => {
    // This is (root − 1) × 3 / skew, written so that it also holds for no skew.
    const root = Math.cbrt(1 + skew * (point - skew / 6));
    const errors = (3 * (point - skew / 6)) / (root ** 2 + root + 1);
    return mean - (errors * deviation) / Math.sqrt(length);
  };
  const point = studentPoint(length - 1);
  return { mean, interval: [end(point), end(-point)] };
}

/** The 97.5% point of Student's t, by Fisher's series (Abramowitz and Stegun, 26.7.5). From 3 degrees up it is within 1%. */
function studentPoint(degrees: number): number {
  return (
    Z +
    (Z ** 3 + Z) / (4 * degrees) +
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / (96 * degrees ** 2) +
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / (384 * degrees ** 3)
  );
}
