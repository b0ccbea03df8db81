// Problems and their answers for the pages' tests.
import { seededRandom } from "@atsg/core";
import { evaluateSolution, openProblem, recogniseGame, solveProblem } from "@atsg/toolkit";
import { solutionPage } from "@atsg/views";
import { generateSite, teamStrategy } from "@atsg/warehouse";

/** Names that are markup, each in another place of a page. */
export const MARKUP = ["<script>", "</script><i>x", '"><img src=x>', "<!--&amp;"];

/**
 * One guard, one round, and two targets that are entrances. The game is zero-sum, so she guards the vault with the
 * probability p at which (1 − p)·3M = p·1M. That is 3/4, and she loses 750,000.
 */
export const twoVaults = ([vault, till] = ["vault", "till"]) => ({
  name: "Bank",
  rounds: 1,
  guards: 1,
  clock: { start: "23:00", minutesPerRound: 10 },
  entrances: [vault, till],
  doors: { hall: [vault, till] },
  targets: { [vault]: { loss: 3e6 }, [till]: { loss: 1e6 } },
});

export const open = (name, content, options?) =>
  openProblem(recogniseGame(name, typeof content === "string" ? content : JSON.stringify(content)), options);

export const solve = (problem, alpha = 0, more = {}) =>
  solveProblem(problem, { method: "auto", follower: { name: "anchoring", alpha }, seed: 1, ...more });

export async function solvedPage(name, content, { alpha, slack, ...options } = {}) {
  const problem = await open(name, content, options);
  return solutionPage(problem, await solve(problem, alpha, { slack }));
}

/** The record of patrols that are given, not searched for. */
export async function recordOf(problem, patrols) {
  const strategy = teamStrategy(problem.game, patrols);
  const search = { method: "by hand", status: "feasible", upperBound: null, gap: null, seconds: 0 };
  return {
    ...(await evaluateSolution(problem, { strategy })),
    ...search,
    options: {},
    statistics: {},
    strategy,
    patrols,
  };
}

/** A building without positions, with long names and losses in the millions, and forty patrols that walk at random. */
export async function wandered(count, guards, rounds = 12) {
  const site = generateSite({ seed: 1, rooms: count, rounds, guards });
  const ends = [
    "",
    " WEST WING MUSEUM",
    " of the Northern Renaissance Masters",
    " Restaurierungswerkstattgebäude",
  ];
  const named = (name) => name + ends[Number(name.split(" ")[1]) % ends.length];
  const byRoom = (valueOf) =>
    Object.fromEntries(site.rooms.filter(valueOf).map((room) => [named(room.name), valueOf(room)]));
  const problem = await open("large.site.json", {
    ...{ rounds, guards, clock: { start: "23:00", minutesPerRound: 5 } },
    entrances: site.entrances.map(named),
    doors: byRoom(({ exits }) => exits.map(named)),
    targets: byRoom(({ target }) => target && { ...target, loss: target.loss * 1234567 }),
  });
  const { rooms } = problem.game.site;
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const walk = () => {
    const route = [pick(rooms).name];
    while (route.length <= rounds) route.push(pick(rooms.find(({ name }) => name === route.at(-1)).exits));
    return route;
  };
  const patrols = Array.from({ length: 40 }, () => ({
    probability: 1 / 40,
    routes: Array.from({ length: guards }, walk),
  }));
  return { problem, record: await recordOf(problem, patrols) };
}
