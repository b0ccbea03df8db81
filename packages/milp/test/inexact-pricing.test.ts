import { anchoring } from "@atsg/core";
import { generateSite, generateWarehouse, siteGame } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { branchPrice } from "../src/index.js";

const follower = anchoring(0.2);

/** A game whose space has inexact pricing, and whose prices pass through `change`, with their hint. */
function withPrices(game, change) {
  const oracles = (follower) => {
    const own = game.oracles(follower);
    const space = own.replySpace();
    const price = space.price.bind(space);
    space.price = (set, cut, cutoff, hint) => change(price(set, cut, cutoff, hint), hint);
    Object.assign(space, { boundsLag: true, hasExactPrices: false });
    return Object.assign(own, { replySpace: () => space });
  };
  return { ...game, root: game.root, oracles };
}

describe("a search with inexact pricing", () => {
  it("proves the same value for a space that would give optimistic pairs if it were allowed to", async () => {
    const game = siteGame(generateSite({ seed: 1, rooms: 6, rounds: 4, guards: 2 }));
    const optimistic = withPrices(game, (price, hint) => {
      if (!hint?.takesHopes) return price;
      return {
        ...price,
        pairs: price.pairs.map((pair) => ({ ...pair, leader: pair.leader + 3, hopeful: true })),
      };
    });
    const [plain, other] = [
      await branchPrice(game, { follower }),
      await branchPrice(optimistic, { follower }),
    ];
    expect([plain.status, other.status]).toEqual(["optimal", "optimal"]);
    expect(other.leaderValue).toBeCloseTo(plain.leaderValue, 5);
  });

  describe("whose bound never comes down", () => {
    const game = withPrices(generateWarehouse({ seed: 3, rounds: 6 }), (price) => ({ ...price, bound: 5 }));
    const parameters = { stallEffort: 20_000 };

    it("ends by itself, with its bound and the reason", async () => {
      const { status, caveat, upperBound } = await branchPrice(game, { follower, parameters });
      expect([status, upperBound]).toEqual(["feasible", 5]);
      expect(caveat).toMatch(/too large to prove/);
    });

    it("goes on if it was given a time limit", async () => {
      const stalled = await branchPrice(game, { follower, parameters });
      const limited = await branchPrice(game, { follower, parameters, timeLimit: 1e6 });
      expect(limited.statistics.lpSolves).toBeGreaterThan(stalled.statistics.lpSolves);
      expect(limited.caveat).toMatch(/not tight/);
    });
  });
});
