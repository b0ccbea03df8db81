import { anchoring } from "@atsg/core";
import { generateSite, siteGame } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { LastCalls } from "../src/branch-price/last-calls.js";
import { RecentCuts } from "../src/branch-price/recent-cuts.js";
import { branchPrice } from "../src/index.js";

/** A game whose prices pass through `change`, which is given the price and its hint. */
function withPrices(game, change) {
  const oracles = (follower) => {
    const own = game.oracles(follower);
    const space = own.replySpace();
    const price = space.price.bind(space);
    space.price = (set, cut, floor, hint) => change(price(set, cut, floor, hint), hint);
    return Object.assign(own, { replySpace: () => space });
  };
  return { ...game, root: game.root, oracles };
}

describe("a search whose bounds lag", () => {
  it.each([1, 2, 3])("proves the same value if its first LP gets hopeful pairs (site %i)", async (seed) => {
    const game = siteGame(generateSite({ seed, rooms: 6, rounds: 4, guards: 2 }));
    const follower = anchoring(0.2);
    let hopes = 0;
    const hopeful = withPrices(game, (price, hint) => {
      if (!hint?.takesHopes) return price;
      hopes += price.pairs.length;
      const pairs = price.pairs.map((pair) => ({ ...pair, leader: pair.leader + 3, hopeful: true }));
      return { ...price, pairs };
    });
    const [plain, hoped] = [await branchPrice(game, { follower }), await branchPrice(hopeful, { follower })];
    expect(hopes).toBeGreaterThan(0);
    expect([plain.status, hoped.status]).toEqual(["optimal", "optimal"]);
    expect(hoped.leaderValue).toBeCloseTo(plain.leaderValue, 5);
  });

  it("makes a last call late in its time, and another only if there is time for it", async () => {
    const run = {
      seconds: 0,
      end: 300,
      keepBack: (seconds) => (run.end -= seconds),
      get secondsLeft() {
        return this.end - this.seconds;
      },
    };
    const calls = new LastCalls(run, true);
    expect([calls.isNear, calls.isImminent]).toEqual([false, false]);
    const times = [];
    while (calls.wait < Infinity) {
      times.push((run.seconds += calls.wait));
      expect([calls.isNear, calls.isImminent]).toEqual([true, true]);
      await calls.make(async () => void (run.seconds += 10));
    }
    expect(run.end).toBeLessThan(300);
    expect(times).toHaveLength(2);
    expect(times[0]).toBeGreaterThan(150);
    expect(times[1]).toBeLessThan(290);
  });

  it("makes none without a time limit", () => {
    expect(new LastCalls({ seconds: 0, secondsLeft: Infinity }, true).wait).toBe(Infinity);
  });

  it("prices the mean of its best recent cuts, in which a rival counts once for each end of α", () => {
    const recent = new RecentCuts();
    const row = (action, end, weight) => ({ rival: [action], end, weight });
    for (let turn = 0; turn < 3; turn++) {
      recent.add([row(0, 1, 0.75), row(1, 1, 1.5)], 2);
      recent.add([row(0, 1, 1.5), row(0, 0, 3)], 1);
      recent.add([row(2, 1, 9)], 5);
    }
    expect(recent.mean()).toEqual([row(0, 1, 1.125), row(0, 0, 1.5), row(1, 1, 0.75)]);
  });
});
