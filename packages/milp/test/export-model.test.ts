import { anchoring, decision, matrixGame, nonlinearAnchoring, terminal } from "@atsg/core";
import { exportModel } from "@atsg/milp";
import { generateWarehouse } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bruteForce } from "../../../test/support/brute-force.js";
import { OTHER_SOLVERS } from "../../../test/support/other-solvers.js";
import { randomTrees } from "../../../test/support/random-trees.js";

const READINGS = OTHER_SOLVERS.flatMap((solver) => ["lp", "mps"].map((format) => ({ ...solver, format })));

describe.each(READINGS)("a model exported as $format and solved by $name", ({ format, solve, missing }) => {
  if (missing) return void it.skip(missing);
  const optimumOf = (text) => (format === "mps" ? -1 : 1) * solve(text, format);
  const game = generateWarehouse({ seed: 2, rounds: 3 });
  const follower = anchoring(0.3);

  it("has the equilibrium value as its optimum, for bc2015", async () => {
    const text = await exportModel(game, { method: "bc2015", follower, format });
    expect(optimumOf(text)).toBeCloseTo(bruteForce(game, 0.3), 6);
  });

  it("has the value of the best correlated plan, for c2016", async () => {
    // One move each: here correlation gains the leader nothing.
    const reply = (left, right) => decision("follower", "column", { left, right });
    const root = decision("leader", "row", {
      up: reply(terminal(2, 1), terminal(4, 0)),
      down: reply(terminal(1, 0), terminal(3, 2)),
    });
    const text = await exportModel({ root }, { method: "c2016", follower, format });
    expect(optimumOf(text)).toBeCloseTo(bruteForce({ root }, 0.3), 6);
  });

  it("explains its variables in comments, which no name can break out of", async () => {
    const root = decision("leader", "gate\nEnd", {
      ["é\x7f".repeat(200)]: terminal(0, 0),
      open: terminal(1, 0),
      shut: terminal(5, 0),
    });
    const text = await exportModel({ root }, { method: "bc2015", format });
    expect(text).toContain('leader_3 "gate\\nEnd" "shut"');
    expect(optimumOf(text)).toBeCloseTo(5, 9);
  });

  it("keeps the follower's choice whole, in a game whose relaxation is worth more", async () => {
    // prettier-ignore
    const matrix = matrixGame([
      [[2, 1], [4, 0]],
      [[1, 0], [3, 2]],
    ]);
    const text = await exportModel(matrix, { method: "bc2015", format });
    expect(text.split("\n")[0]).toMatch(
      format === "lp" ? /maximise the leader's/ : /minimise MINUS the leader's/,
    );
    expect(optimumOf(text)).toBeCloseTo(11 / 3, 6);
  });

  it("has the equilibrium value of random trees, once multiplied by the unit that it names", async () => {
    for (const tree of fc.sample(randomTrees, { seed: 1, numRuns: 25 })) {
      const text = await exportModel(tree, { method: "bc2015", follower, format });
      const unit = Number(/payoff over (\S+)\.\n/.exec(text)?.[1] ?? 1);
      expect((unit * optimumOf(text)) / tree.magnitude).toBeCloseTo(
        bruteForce(tree, 0.3) / tree.magnitude,
        5,
      );
    }
  });

  it.each(["bc2015", "c2016"])("is read though nobody moves and nothing is won, for %s", async (method) => {
    expect(optimumOf(await exportModel({ root: terminal(0, 0) }, { method, format }))).toBeCloseTo(0, 9);
  });
});

it.each([
  [{ method: "easg" }, /only bc2015 and c2016/],
  [{ method: "c2016", alpha: 0.3 }, /alpha/],
  [{ method: "c2016", format: "xml" }, /"lp" or "mps"/],
  [{ method: "c2016", follower: nonlinearAnchoring(0.1) }, /linear follower/],
])("refuses to export %j", async (options, message) => {
  await expect(exportModel({ root: terminal(0, 0) }, options)).rejects.toThrow(message);
});
