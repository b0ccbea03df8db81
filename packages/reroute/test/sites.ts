// Sites and plans for the planner's tests.
import { readFileSync } from "node:fs";
import { seededRandom } from "@atsg/core";
import { siteGame } from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";

export const gameOf = (site) => siteGame(parseSite(typeof site === "string" ? site : JSON.stringify(site)));

export const freight = () =>
  gameOf(readFileSync(new URL("../../../examples/sites/freight.yaml", import.meta.url), "utf8"));

/** Rooms in a row or in a ring, each an entrance and a target. */
export function row(count, { takes, rounds, closed = false, ...rest }) {
  const rooms = Array.from({ length: count }, (_, room) => `r${room}`);
  const doors = rooms
    .slice(0, closed ? count : -1)
    .map((room, index) => [room, [rooms[(index + 1) % count]]]);
  return gameOf({
    rounds,
    guards: 1,
    entrances: rooms,
    doors: Object.fromEntries(doors),
    targets: Object.fromEntries(rooms.map((room) => [room, { loss: 1, takes }])),
    ...rest,
  });
}

/** A plan of random walks with random breaks, which need not keep the duties. */
export function randomPlan({ rounds, rooms, guardMoves, guards }, nights, seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const walk = ({ start = below(rooms) }) => {
    const route = [start];
    while (route.length <= rounds)
      route.push(guardMoves[route.at(-1)][below(guardMoves[route.at(-1)].length)]);
    return route.at(-1) < rooms ? route : walk({ start });
  };
  const rest = ({ takes, between }) => [between[0], between[0] + takes - 1];
  const weights = Array.from({ length: nights }, () => 0.1 + random());
  return weights.map((weight) => ({
    probability: weight / weights.reduce((sum, each) => sum + each),
    routes: guards.map(walk),
    breaks: guards.map(({ breaks }) => breaks.map(rest)),
  }));
}

/** Few epochs and no time limit, so that a test is quick and does not depend on the machine. */
export const briefly = (parameters = {}) => ({
  timeLimit: Infinity,
  parameters: {
    epochs: 12,
    firstNights: 8,
    mostNights: 16,
    judgeWidth: 8,
    searchSeconds: 1000,
    sentrySeconds: 1000,
    ...parameters,
  },
});
