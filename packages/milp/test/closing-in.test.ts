import { anchoring } from "@atsg/core";
import { generateWarehouse } from "@atsg/warehouse";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { equilibriumRoot } from "../src/branch-price/branch.js";
import { Crew } from "../src/branch-price/crew.js";
import { dive } from "../src/branch-price/dive.js";
import { Dives } from "../src/branch-price/dives.js";
import { Explorer } from "../src/branch-price/explorer.js";
import { Objective } from "../src/branch-price/objective.js";
import { ReplyLp } from "../src/branch-price/reply-lp.js";
import { Search } from "../src/branch-price/search.js";
import { startRun } from "../src/branch-price/start.js";

const game = generateWarehouse({ seed: 3, rounds: 10 });
const ignore = () => {};
/** A search with any gap at all is no proof. */
const HARDLY_A_GAP = 1e-15;

async function searchTo(gap) {
  const { run } = await startRun(game, { follower: anchoring(0.1) });
  const explorer = new Explorer(run, undefined, { bound: ignore, cut: ignore });
  await new Search(run, new Crew(explorer), [equilibriumRoot(explorer.space.all)], true).advance(gap);
  return explorer;
}

describe("near the end of a proof", () => {
  let optimum;
  beforeAll(async () => void (optimum = (await searchTo(0)).run.incumbent));

  /** An explorer whose incumbent is a little short, and a branch of the optimal reply alone. */
  async function almostThere() {
    const explorer = await searchTo(0.002);
    expect(optimum.leader - explorer.run.merit).toBeGreaterThan(1e-5);
    return { explorer, branch: equilibriumRoot(explorer.space.only(optimum.reply)) };
  }

  it("a dive that has paid goes on towards the optimum of its reply", async () => {
    const shortfall = async (gap) => {
      const { explorer, branch } = await almostThere();
      const { run, space, pricer } = explorer;
      pricer.gap = gap;
      const objective = new Objective(run, space, branch.aim);
      const pairs = pricer.price(objective, branch, []).pairs.map((item) => ({ item, idle: 0 }));
      const lp = new ReplyLp(explorer, objective, branch, { pairs, rivals: [] }, "dive");
      await dive(explorer, lp, optimum.leader, optimum.leader, { solves: 150 });
      return optimum.leader - run.merit;
    };
    const [polished, plain] = [await shortfall(0), await shortfall(HARDLY_A_GAP)];
    expect(polished).toBeGreaterThan(-1e-9);
    expect(polished).toBeLessThan(plain / 2);
  });

  it("the set that holds the incumbent's reply is finished, although a better one waits", async () => {
    const left = async (gap) => {
      const { explorer, branch } = await almostThere();
      explorer.run.offer(optimum.commitment);
      const waiting = optimum.leader + 0.004 * explorer.run.oracles.scale.leader;
      return (await explorer.explore(branch, { waiting, attained: -Infinity, gap, solves: Infinity }))
        .children;
    };
    expect(await left(0)).toEqual([]);
    expect(await left(HARDLY_A_GAP)).toMatchObject([
      { bound: expect.toSatisfy((bound) => bound > optimum.leader) },
    ]);
  });

  it("an LP of two replies dives out of turn, until that has been in vain three times", async () => {
    const counts = { lpSolves: 100 };
    const dives = new Dives({ run: { merit: 0 }, space: {}, pricer: { floor: 0, gap: 0 }, counts });
    dives.next = 1000;
    const from = vi.spyOn(dives, "from").mockResolvedValue();
    const divesFrom = async (replies, value, waiting) => {
      const lottery = replies.map((action) => ({ pair: { reply: [action] } }));
      from.mockClear();
      await dives.consider({ objective: { unit: 1 } }, { value, lottery }, waiting);
      return from.mock.calls.length === 1;
    };
    expect(await divesFrom([0, 1, 2], 0.001, 0.001)).toBe(false);
    expect(await divesFrom([0, 1], 0.0001, 0.001)).toBe(false);
    expect(await divesFrom([0, 1], 0.1, 0.1)).toBe(false);
    for (const expected of [true, true, true, false])
      expect(await divesFrom([0, 1, 0], 0.001, 0.001)).toBe(expected);
  });
});
