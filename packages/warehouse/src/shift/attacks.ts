import { InputError } from "@atsg/core";
import type { Attack } from "@atsg/core/shift";
import { isList, quoted } from "../given-values.js";
import type { Intrusion } from "../analysis/intrusions.js";
import { NamedRoutes } from "./named-routes.js";
import type { CompiledSite } from "./nights.js";
import { ThiefRules } from "./tree/thief.js";

/** An attack by the names of its rooms. Its route begins outside, and has null there and on a walk. */
export function intrusionOfAttack(
  { site, tables }: CompiledSite,
  { route, strike }: Attack,
): Intrusion<string> {
  const nameOf = (spot: number): string | null => site.rooms[spot]?.name ?? null;
  return {
    route: [null, ...route.map(nameOf)],
    ...(strike && {
      strike: { room: site.rooms[tables.targets[strike.target].room].name, round: strike.round },
    }),
  };
}

/** Checks an attack by the names of its rooms, and turns it into spots. If its route stops early, he stays where it stops. */
export function attackOfIntrusion(game: CompiledSite, intrusion: Intrusion<string>): Attack {
  const { site, tables } = game;
  const { route, strike } = intrusion ?? {};
  if (!isList(route))
    throw new InputError("an attack needs a route: a list of rooms, with null for outside or a walk");
  if (route.length > 0 && route[0] !== null)
    throw new InputError(`the attack's route[0] is ${quoted(route[0])}, but his start is outside (null)`);
  if (
    strike &&
    !(Number.isInteger(strike.round) && strike.round > 0 && route[strike.round] === strike.room)
  ) {
    throw new InputError(
      `the attack strikes at ${quoted(strike.room)} in round ${strike.round}, but its route is not there after that round`,
    );
  }
  const given = spotsAlong(game, route);
  const rules = new ThiefRules(tables);
  const spots: number[] = [];
  let [state, succeeds] = [rules.start, false];
  for (let round = 1; round <= tables.rounds && !succeeds; round++) {
    const steps = rules.steps(state, round).filter(({ move }) => move.to === (given[round - 1] ?? move.to));
    const step = steps.find(({ strikes }) => strikes === (strike?.round === round));
    if (steps.length === 0) {
      const rule =
        state.left > 0
          ? "the theft is not over"
          : `the entrances are ${site.entrances.map(quoted).join(", ")}`;
      throw new InputError(`the attack's route[${round}] is an illegal move: ${rule}`);
    }
    if (!step) {
      throw new InputError(
        `the attack cannot strike at ${quoted(route[round])} in round ${round}: it is no target in that round, ` +
          `or the theft would not end by round ${tables.rounds}`,
      );
    }
    ({ state, succeeds } = step);
    spots.push(state.spot);
  }
  if (given.length > spots.length)
    throw new InputError(
      `the attack's route[${spots.length + 1}] is one too many: the attack is over after round ${spots.length}`,
    );
  return { route: spots, ...(strike && { strike: { target: state.target!, round: strike.round } }) };
}

/** His spot after each round of a route. A walk that the route does not finish must be the only one that fits. */
function spotsAlong(
  { site, tables: { guardMoves } }: CompiledSite,
  route: Intrusion<string>["route"],
): number[] {
  const [first, last] = [
    route.findIndex((room) => room !== null),
    route.findLastIndex((room) => room !== null),
  ];
  const outside = route.slice(1, first < 0 ? undefined : first).map(() => guardMoves.length);
  if (first < 0) return outside;
  const named = new NamedRoutes(site, guardMoves);
  const inside = named.spotsOf(route.slice(0, last + 1), first, "the attack's route", "he");
  const unfinished = route.length - 1 - last;
  if (unfinished === 0) return [...outside, ...inside];
  const ways = named.waysFrom(inside.at(-1)!).filter(({ length }) => length > unfinished);
  if (ways.length !== 1) {
    throw new InputError(
      `the attack's route ends on a walk from ${quoted(route[last])}, but ${ways.length > 1 ? "several walks from there are" : "none is"} that long`,
    );
  }
  return [...outside, ...inside, ...ways[0].slice(0, unfinished)];
}
