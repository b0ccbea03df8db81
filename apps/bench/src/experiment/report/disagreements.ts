import { counted } from "@atsg/toolkit/wording";
import { greatest } from "d3-array";
import { type Comparison, type Contest, type Entry, exceeds } from "./comparison.js";

/** A sentence for each proof or claim that the results contradict. */
export function disagreementsOf({ contests }: Comparison): string[] {
  return contests.flatMap((contest) => [...new Set(contradictionsIn(contest))]);
}

function* contradictionsIn({ name, rounds, entries }: Contest): Generator<string> {
  const game = rounds === undefined ? name : `${name}, ${counted(rounds, "round")}`;
  const answered = entries.filter((run): run is Entry & { leaderValue: number } => run.leaderValue !== null);
  const best = greatest(answered, (run) => run.leaderValue);
  if (!best) return;
  const witness = `${best.entrant} has a strategy worth ${show(best.leaderValue)}`;
  for (const { entrant, status, leaderValue, upperBound, claimed } of answered) {
    const beaten = exceeds(best.leaderValue, leaderValue);
    if (status === "optimal" && beaten) {
      yield `${game}: ${entrant} proves that the optimum is ${show(leaderValue)}, but ${witness}`;
    } else if (upperBound !== null && exceeds(best.leaderValue, upperBound)) {
      yield `${game}: ${entrant} bounds the optimum by ${show(upperBound)}, but ${witness}`;
    }
    if (claimed?.status === "optimal" && beaten) {
      yield `${game}: ${entrant} calls a strategy worth ${show(leaderValue)} optimal, but ${witness}`;
    }
    if (claimed?.upperBound !== undefined && exceeds(best.leaderValue, claimed.upperBound)) {
      yield `${game}: ${entrant} claims a bound of ${show(claimed.upperBound)}, but ${witness}`;
    }
    if (claimed?.leaderValue !== undefined && exceeds(claimed.leaderValue, leaderValue)) {
      yield `${game}: ${entrant} claims ${show(claimed.leaderValue)} for a strategy worth ${show(leaderValue)}`;
    }
  }
}

const show = (value: number): number => Number(value.toPrecision(9));
