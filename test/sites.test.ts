import { readFileSync } from "node:fs";
import { anchoring, TooLargeError } from "@atsg/core";
import { solve as easg } from "@atsg/easg";
import { bc2015, branchPrice } from "@atsg/milp";
import { solve as o2uct } from "@atsg/o2uct";
import { generateSite, riskOf, siteGame } from "@atsg/warehouse";
import { parseSite } from "@atsg/warehouse/site-file";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { alphas } from "./support/random-layouts.js";
import { randomTeamGames } from "./support/random-sites.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const example = (file) => parseSite(read(`../examples/sites/${file}`));

describe("solving a site", () => {
  const rows = read("./support/site-values.csv")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));
  it.each(rows)(
    "proves the known value of %s (guards: %s, rounds: %s, α: %s)",
    async (file, guards, rounds, alpha, value) => {
      const site = example(file);
      const game = siteGame({
        ...site,
        rounds: Number(rounds),
        guards: guards ? Number(guards) : site.guards,
      });
      const { status, leaderValue } = await branchPrice(game, { follower: anchoring(Number(alpha)) });
      expect(status).toBe("optimal");
      expect(leaderValue).toBeCloseTo(Number(value), 6);
    },
  );

  // Alpern, Morton and Papadaki, "Patrolling games", Operations Research 59(5), 2011.
  it.each([
    [5, 2, 1],
    [6, 3, 1],
    [7, 2, 1],
    [8, 3, 2],
  ])("stops m/n of the thefts for each guard on a ring (n = %i, m = %i, %i guards)", async (n, m, guards) => {
    const names = Array.from({ length: n }, (_, room) => `room ${room}`);
    const rooms = names.map((name, room) => ({
      name,
      exits: [names[(room + 1) % n], names.at(room - 1)],
      target: { loss: 1, gain: 1, takes: m },
    }));
    const game = siteGame({ rooms, entrances: names, guards, rounds: 6, capture: { reward: 0, penalty: 0 } });
    const { status, strategy, reply } = await branchPrice(game);
    expect(status).toBe("optimal");
    expect(riskOf(game, strategy, reply).capture).toBeCloseTo((guards * m) / n, 7);
  });

  it("proves the value that an LP method finds on the plain tree", () =>
    fc.assert(
      fc.asyncProperty(randomTeamGames(600), alphas, async (game, alpha) => {
        const follower = anchoring(alpha);
        const [fast, plain] = [await branchPrice(game, { follower }), await bc2015(game, { follower })];
        expect([fast.status, plain.status]).toEqual(["optimal", "optimal"]);
        expect(fast.leaderValue).toBeCloseTo(plain.leaderValue, 6);
      }),
      { seed: 13, numRuns: 40 },
    ));

  it("serves a team that has too many joint moves to list, except by an LP method", async () => {
    const game = siteGame(generateSite({ seed: 1, rooms: 9, rounds: 2, guards: 12 }));
    const follower = anchoring(0.1);
    const exact = await branchPrice(game, { follower });
    expect(exact.status).toBe("optimal");
    for (const heuristic of [easg, o2uct]) {
      expect((await heuristic(game, { follower, timeLimit: 0.3 })).leaderValue).toBeLessThan(
        exact.leaderValue + 1e-6,
      );
    }
    await expect(bc2015(game, { follower })).rejects.toThrow(TooLargeError);
  });
});
