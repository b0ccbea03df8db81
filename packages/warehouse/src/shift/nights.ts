import { InputError } from "@atsg/core";
import type { PlannedNight, Rounds, ShiftTables } from "@atsg/core/shift";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { isList, quoted } from "../given-values.js";
import type { Site } from "../site/site.js";
import { NamedRoutes } from "./named-routes.js";

/** A site with its tables, as a `SiteGame` has them. */
export interface CompiledSite {
  readonly site: Site;
  readonly tables: ShiftTables;
}

/** One night of a plan by the names of its rooms, as a solution file has it. */
export interface ShiftPatrol {
  readonly probability: number;
  /** For each guard, his start and then his room after each round, with null for a round that ends on a walk. */
  readonly routes: readonly (readonly (string | null)[])[];
  /** For each guard, the rounds of each of his breaks. Absent if nobody has one. */
  readonly breaks?: readonly (readonly Rounds[])[];
}

/** A plan's nights by the names of their rooms, in the same order. */
export function patrolsOfNights(
  { site }: Pick<CompiledSite, "site">,
  nights: readonly PlannedNight[],
): ShiftPatrol[] {
  return nights.map(({ probability, routes, breaks }) => ({
    probability,
    routes: routes.map((route) => Array.from(route, (spot) => site.rooms[spot]?.name ?? null)),
    ...(breaks.some(({ length }) => length > 0) && { breaks }),
  }));
}

/**
 * Checks that patrols can be walked from the guards' starts, and turns them into nights. It does not mind missed breaks,
 * checks or end rooms, which `brokenDuties` of `@atsg/core/shift` lists.
 */
export function nightsOfPatrols(
  { site, tables }: CompiledSite,
  patrols: readonly ShiftPatrol[],
): PlannedNight[] {
  if (!isList(patrols)) throw new InputError("patrols must be a list, each with a probability and routes");
  const named = new NamedRoutes(site, tables.guardMoves);
  const nights = patrols.map((patrol, index) => {
    const at = `patrols[${index}]`;
    const routes = checkedRoutes({ site, tables }, named, patrol?.routes, `${at}.routes`);
    const { probability } = patrol;
    if (!(typeof probability === "number" && probability >= 0))
      throw new InputError(`${at}.probability is ${probability}, but must be a number from 0 to 1`);
    return { probability, routes, breaks: checkedBreaks(tables, patrol.breaks, `${at}.breaks`) };
  });
  const sum = nights.reduce((total, { probability }) => total + probability, 0);
  if (Math.abs(sum - 1) > SUM_TOLERANCE)
    throw new InputError(`the patrols' probabilities sum to ${Number(sum.toPrecision(10))}, not 1`);
  return nights;
}

function checkedRoutes(
  { site, tables }: CompiledSite,
  named: NamedRoutes,
  routes: ShiftPatrol["routes"],
  place: string,
): number[][] {
  const { guards, rounds } = tables;
  if (!isList(routes) || !routes.every(isList))
    throw new InputError(`${place} must be a list that has, for each guard, a list of rooms`);
  if (routes.length !== guards.length) {
    throw new InputError(
      `${place} must have one route for each guard, which makes ${guards.length}, but has ${routes.length}`,
    );
  }
  return routes.map((route, guard) => {
    const [at, { start }] = [`${place}[${guard}]`, guards[guard]];
    if (route.length !== rounds + 1)
      throw new InputError(
        `${at} lists ${route.length} rooms, but the start and ${rounds} rounds make ${rounds + 1}`,
      );
    if (route[0] === null) throw new InputError(`${at} begins on a walk (null), but must begin in a room`);
    if (start !== undefined && named.roomAt(route, 0, at) !== start) {
      throw new InputError(
        `${at} begins in ${quoted(route[0])}, but this guard starts in ${quoted(site.rooms[start].name)}`,
      );
    }
    return named.spotsOf(route, 0, at, "a guard");
  });
}

function checkedBreaks(
  { guards, rounds }: ShiftTables,
  breaks: ShiftPatrol["breaks"],
  place: string,
): Rounds[][] {
  if (!breaks) return guards.map(() => []);
  if (!isList(breaks) || !breaks.every(isList) || breaks.length !== guards.length)
    throw new InputError(`${place} must have a list of breaks for each guard, which makes ${guards.length}`);
  return breaks.map((rests, guard) =>
    rests.map((rest, index): Rounds => {
      const at = `${place}[${guard}][${index}]`;
      const [first, last] = isList(rest) && rest.length === 2 && rest.every(Number.isInteger) ? rest : [0, 0];
      if (first < 1 || last < first || last > rounds)
        throw new InputError(
          `${at} is ${quoted(rest)}, but must be a first and a last round from 1 to ${rounds}`,
        );
      if (rests.slice(0, index).some((other) => other[0] <= last && first <= other[1]))
        throw new InputError(`${at} overlaps another break of the same guard`);
      return [first, last];
    }),
  );
}
