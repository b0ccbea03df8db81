import { counted } from "@atsg/toolkit/wording";
import { greatest } from "d3-array";
import { type Comparison, type Contest, type Entry, exceeds } from "./comparison.js";

/** A sentence for each proof or claim that the results contradict. */
export function disagreementsOf({ contests }: Comparison): string[] {
  return contests.flatMap((contest) => [...new Set(contradictionsIn(contest))]);
}

function* contradictionsIn({ name, rounds, entries }: Contest): Generator<string> {
  const game = rounds === undefined ? name : `${name}, ${counted(rounds, "round")}`;
  const answered = entries.filter((run): run is Entry & { value: number } => run.value !== null);
  const best = greatest(answered, (run) => run.value);
  if (!best) return;
  const witness = `${best.entrant} has a strategy worth ${show(best.value)}`;
  for (const { entrant, status, value, leaderValue, upperBound, claimed } of answered) {
    const beaten = exceeds(best.value, value);
    if (status === "optimal" && beaten) {
      yield `${game}: ${entrant} proves that the optimum is ${show(value)}, but ${witness}`;
    } else if (upperBound !== null && exceeds(best.value, upperBound)) {
      yield `${game}: ${entrant} bounds the optimum by ${show(upperBound)}, but ${witness}`;
    }
    if (claimed?.status === "optimal" && beaten) {
      yield `${game}: ${entrant} calls a strategy worth ${show(value)} optimal, but ${witness}`;
    }
    if (claimed?.upperBound !== undefined && exceeds(best.value, claimed.upperBound)) {
      yield `${game}: ${entrant} claims a bound of ${show(claimed.upperBound)}, but ${witness}`;
    }
    if (claimed?.leaderValue !== undefined && exceeds(claimed.leaderValue, leaderValue!)) {
      yield `${game}: ${entrant} claims ${show(claimed.leaderValue)} for a strategy worth ${show(leaderValue!)}`;
    }
  }
}

const show = (value: number): number => Number(value.toPrecision(9));
