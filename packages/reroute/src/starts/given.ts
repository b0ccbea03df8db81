// Takes over a plan that the caller has: today's round, an earlier answer, or the plan of a smaller team.
import { InputError, type Random } from "@atsg/core";
import { brokenDuties, type Night, type PlannedNight } from "@atsg/core/shift";
import { below } from "../chance.js";
import { Graph } from "../graph.js";
import { NightMaker } from "../nights/night-maker.js";
import { nightOf, type Roster, rosterOf, stepsOf } from "../nights/roster.js";

/** The plan for the whole team, with every night that misses a duty mended. It is undefined if it is for another site. */
export function adopted(
  maker: NightMaker,
  plan: readonly PlannedNight[],
  random: Random,
): Roster | undefined {
  const { graph } = maker;
  const nights = plan.filter(({ probability }) => probability > 0);
  const given = nights[0]?.routes.length;
  if (!(given <= graph.guards)) return undefined;
  try {
    const join = given < graph.guards ? joiner(graph, given, random) : (night: Night) => night;
    const steps = nights.map((planned) => {
      const night = withShortBreaks(graph, join(planned));
      const own = stepsOf(graph, night);
      const keepsDuties = brokenDuties(graph.tables, night).length === 0;
      return keepsDuties ? own : maker.night(night.routes.map((route) => (round) => route[round]));
    });
    return rosterOf(
      steps,
      nights.map(({ probability }) => probability),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Adds the guards after the first `given` to a night, each at a random target. The others make the checks already. */
function joiner({ tables }: Graph, given: number, random: Random): (night: Night) => Night {
  const guards = tables.guards.slice(given);
  const maker = new NightMaker(new Graph({ ...tables, guards, checks: [] }), random);
  return ({ routes, breaks }) => {
    const posts = guards.map(() => tables.targets[below(random, tables.targets.length)]?.room ?? 0);
    const more = nightOf(maker.graph, maker.night(posts.map((post) => () => post)));
    return {
      routes: [...routes, ...more.routes],
      breaks: [...routes.map((_, guard) => breaks[guard] ?? []), ...more.breaks],
    };
  };
}

/** The night with each guard's breaks in the order of his duties, and no longer than they must be. */
function withShortBreaks({ tables }: Graph, { routes, breaks }: Night): Night {
  const trimmed = tables.guards.map(({ breaks: dues }, guard) => {
    const unused = new Set(breaks[guard]);
    return dues.flatMap(({ room, takes, between }) => {
      for (const rest of unused) {
        const first = Math.max(rest[0], between[0]);
        if (first + takes - 1 > Math.min(rest[1], between[1]) || routes[guard]?.[first] !== room) continue;
        unused.delete(rest);
        return [[first, first + takes - 1] as const];
      }
      return [];
    });
  });
  return { routes, breaks: trimmed };
}
