// Turns a row of a rota into rounds.
import { InputError } from "@atsg/core";
import { type Clock, SECONDS_A_DAY, secondsAfter, timeAfter } from "../shift.js";
import { type Entry, OVERTIME } from "./entries.js";
import { readTime } from "./time-of-day.js";

/** The rounds that a row wants a guard to spend in its place. His start is round 0. */
export interface Span {
  readonly first: number;
  /** Without it, he stays until he must leave for the next place. */
  readonly last?: number;
  /** What orders the rows: the rounds that are over when he arrives, which in a log is no whole number. */
  readonly arrival: number;
  /** True if the row gives rounds, which are then kept to the letter. */
  readonly isExact: boolean;
}

/** How long a shift is. */
export interface Hours {
  readonly rounds: number;
  readonly clock?: Clock;
}

export function spanOf(entry: Entry, hours: Hours): Span {
  if (entry.first) return spanOfRounds(entry, hours);
  const { line, from, to } = entry;
  const { rounds, clock } = hours;
  if (!from)
    throw new InputError(
      `line ${line} has no time; give it one under "from", or a round under "first round"`,
    );
  if (!clock)
    throw new InputError(
      `line ${line} has a time of day, but the game has no clock; give it a "first round"`,
    );
  const length = secondsAfter(rounds, clock) - secondsAfter(0, clock);
  if (length > SECONDS_A_DAY)
    throw new InputError(
      `line ${line}: the shift is longer than a day, so ${from} comes twice; give a "first round"`,
    );
  const overtime = Math.min(OVERTIME, (SECONDS_A_DAY - length) / 2);
  const roundsUntil = (text: string): number => {
    const sinceStart = secondsOf(text, line) - secondsAfter(0, clock);
    const seconds = ((sinceStart + overtime + SECONDS_A_DAY) % SECONDS_A_DAY) - overtime;
    if (seconds <= length + overtime) return seconds / (60 * clock.minutesPerRound);
    throw new InputError(
      `line ${line}: ${text} is far outside the shift, which runs from ${timeAfter(0, clock)} to ${timeAfter(rounds, clock)}`,
    );
  };
  const arrival = roundsUntil(from);
  let departure = to ? roundsUntil(to) : undefined;
  // A shift of a whole day ends at the time at which it began.
  if (departure === 0 && arrival > 0 && length === SECONDS_A_DAY) departure = rounds;
  if (departure !== undefined && departure < arrival)
    throw new InputError(`line ${line} ends at ${to}, before it begins at ${from}`);
  if (departure !== undefined && departure <= 0)
    return { first: 0, last: 0, arrival: arrival - 1, isExact: false };
  const within = (round: number, least: number): number => Math.min(Math.max(round, least), rounds);
  const first = within(Math.round(arrival) + 1, 1);
  return { first, last: departure && within(Math.round(departure), first), arrival, isExact: false };
}

function spanOfRounds(entry: Entry, { rounds, clock }: Hours): Span {
  const { line } = entry;
  const roundIn = (text: string, least: number): number => {
    const round = /^\d+([.,]0+)?$/.test(text) ? parseInt(text) : NaN;
    if (round >= least && round <= rounds) return round;
    throw new InputError(`line ${line}: ${JSON.stringify(text)} must be a round from ${least} to ${rounds}`);
  };
  const first = roundIn(entry.first, 0);
  const last = entry.last ? roundIn(entry.last, first) : undefined;
  // Someone may have changed the times and not the rounds, or the other way round.
  const agree = (text: string, over: number | undefined): void => {
    if (!clock || !text || over === undefined) return;
    // A spreadsheet may drop the seconds.
    if (Math.abs(secondsOf(text, line) - (secondsAfter(over, clock) % SECONDS_A_DAY)) < 60) return;
    throw new InputError(
      `line ${line} says ${text}, but by its rounds that is ${timeAfter(over, clock)}; ` +
        "mend one of them, or delete the columns of rounds",
    );
  };
  agree(entry.from, Math.max(first - 1, 0));
  agree(entry.to, last);
  return { first, last, arrival: first - 1, isExact: true };
}

function secondsOf(text: string, line: number): number {
  const time = readTime(text);
  if (time) return time.seconds;
  throw new InputError(
    `line ${line}: ${JSON.stringify(text)} is not a time of day, such as 22:05 or 10:05 pm`,
  );
}
