// Finds duties that cannot be kept together. Every reason is a proof, so duties that can be kept are never refused.
// One guard's own duties are decided exactly, and so is a tiny site. For a team's checks in general that is NP-hard.
import { Distances } from "../distances.js";
import { uncoveredCheck } from "./coverage.js";
import { breaksOf, type Clash, type Duty, type Roster } from "./duty.js";
import { Itinerary } from "./itinerary.js";
import { tooFewGuards } from "./spare-guards.js";
import { teamStarts } from "./team-graph.js";

/** Every night is tried if the team has at most this many positions over all rounds, and then only this many moves. */
const SEARCH = { positions: 3_000, moves: 30_000 };

export function clashIn(roster: Roster): Clash | undefined {
  const { guards, checks } = roster;
  if (checks.length === 0 && guards.every(({ end, breaks }) => end === undefined && breaks.length === 0))
    return undefined;
  const distances = new Distances(roster.guardMoves);
  const itineraries = guards.map((_, guard) => new Itinerary(roster, guard, distances));
  const own = itineraries.map((itinerary) => itinerary.clash()).find(Boolean);
  if (own || checks.length === 0) return own;
  return (
    tooFewGuards(roster, distances) ??
    uncoveredCheck(
      roster,
      itineraries.map((itinerary) => itinerary.legs()),
      distances,
    ) ??
    searchedClash(roster)
  );
}

/** Tries every night. If none will do, it leaves out each duty without which there is still none. */
function searchedClash(roster: Roster): Clash | undefined {
  const { guardMoves, guards, rounds, checks } = roster;
  const fails = (kept: readonly Duty[]): boolean =>
    teamStarts(onlyWith(roster, kept), SEARCH.moves)?.length === 0;
  if (guardMoves.length ** guards.length * rounds > SEARCH.positions) return undefined;
  const all: Duty[] = [
    ...checks.map((_, index) => ({ kind: "check", index }) as const),
    ...breaksOf(roster).map(({ duty }) => duty),
    ...guards.flatMap((given, guard) =>
      (["start", "end"] as const)
        .filter((kind) => given[kind] !== undefined)
        .map((kind) => ({ kind, guard })),
    ),
  ];
  if (!fails(all)) return undefined;
  const duties = all.reduceRight((kept, duty) => {
    const fewer = kept.filter((other) => other !== duty);
    return fails(fewer) ? fewer : kept;
  }, all);
  return { duties, reason: "every way to walk the shift misses one of them" };
}

function onlyWith(roster: Roster, kept: readonly Duty[]): Roster {
  const keeps = (kind: Duty["kind"], guard?: number, index?: number): boolean =>
    kept.some(
      (duty) =>
        duty.kind === kind &&
        (!("guard" in duty) || duty.guard === guard) &&
        (!("index" in duty) || duty.index === index),
    );
  return {
    ...roster,
    guards: roster.guards.map(({ start, end, breaks }, guard) => ({
      start: keeps("start", guard) ? start : undefined,
      end: keeps("end", guard) ? end : undefined,
      breaks: breaks.filter((_, index) => keeps("break", guard, index)),
    })),
    checks: roster.checks.filter((_, index) => keeps("check", undefined, index)),
  };
}
