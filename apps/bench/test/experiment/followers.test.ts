import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { atsg, scratchFolder } from "../../../../test/support/command.js";
import { resultsIn } from "./fixtures.js";

const folder = scratchFolder();
function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

// With Up played with probability p, the rival gains 1 − 3·p′ by Right over Left, where p′ = (1 − α)·p + α/2.
// The firm earns 3 + p against Right and 1 + p against Left.
const game = save(
  "entry.nfg",
  'NFG 1 R "" { "Firm" "Rival" } { { "Up" "Down" } { "Left" "Right" } } ""\n2 2  1 0  4 0  3 1',
);
const equilibriumUp = (alpha) => (1 / 3 - alpha / 2) / (1 - alpha);

describe("an experiment on the guarantee", () => {
  const out = join(folder, "robust");
  let stdout;
  beforeAll(async () => {
    save(
      "down.mjs",
      "export const deterministic = true; export default (game) => ({ strategy: { [game.root.infoset]: { Down: 1 } } });",
    );
    const methods = [{ method: "branch-price", assumes: { alpha: 0.1 } }];
    const settings = save("robust.json", JSON.stringify({ games: game, methods, solvers: "down.mjs", out }));
    ({ stdout } = await atsg(["bench", "--settings", settings, "--alpha", "0..0.2", "--slack", "1%"]));
  }, 120_000);

  it("judges a strategy that assumed one α by the whole range, and claims no proof", () => {
    const up = equilibriumUp(0.1);
    expect(resultsIn(out)[0]).toMatchObject({
      follower: { alpha: 0.1, alphaRange: [0, 0.2] },
      options: { slack: "1%", assumes: { alpha: 0.1 } },
      status: "feasible",
      upperBound: null,
      promised: expect.closeTo(3 + up, 6),
      guarantee: expect.closeTo(1 + up, 6),
    });
  });

  it("judges an outside solver, with a slack in percent of the follower's range", () => {
    // At α = 0.2, Left costs him 0.7. A slack of 1% of 2 lets him play it with probability 0.02 / 0.7.
    expect(resultsIn(out)[1]).toMatchObject({
      leaderValue: 3,
      guarantee: expect.closeTo(3 - (2 * 0.02) / 0.7, 6),
    });
  });

  it("compares guarantees in the summary and in the report", async () => {
    expect(stdout).toMatch(/anchoring, α = 0\.\.0\.2, slack 1%\n.* promised +mean guarantee/);
    expect(stdout).toMatch(/branch-price.* 3\.31481 +1\.31481 /);
    await atsg(["report", out]);
    expect(readFileSync(join(out, "summary.csv"), "utf8")).toMatch(
      /^anchoring,0\.\.0\.2,down,.*,2\.942857\d*,.*,1%$/m,
    );
    expect(readFileSync(join(out, "anchoring-0..0.2-slack-1-percent-payoff.svg"), "utf8")).toContain(
      "Mean guarantee",
    );
  });
});

describe("an experiment with a follower model of the user's own", () => {
  it("solves for it, and runs anew only when its code changes", async () => {
    const out = join(folder, "own");
    const settings = save(
      "own.json",
      JSON.stringify({ games: game, methods: "auto", follower: "model.mjs", out }),
    );
    for (const factor of [2, 2, 3]) {
      save(
        "model.mjs",
        `export default (alpha) => ({
          name: "stronger",
          linear: true,
          perceive: (real) => real.map((q) => q + ${factor} * alpha * (1 / real.length - q)),
        });`,
      );
      expect(await atsg(["bench", "--settings", settings])).toMatchObject({ status: 0, stderr: "" });
    }
    expect(resultsIn(out)).toMatchObject(
      [0.2, 0.3].map((alpha) => ({
        follower: { name: "stronger" },
        leaderValue: expect.closeTo(3 + equilibriumUp(alpha), 6),
      })),
    );
    expect(await atsg(["report", out])).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("an experiment with --zero-sum", () => {
  it("reads the matrices so, and the other games as ever", async () => {
    const out = join(folder, "zero-sum");
    await atsg([
      "bench",
      save("pennies.csv", "3,-1\n-1,1\n"),
      game,
      "--zero-sum",
      "--alpha",
      0,
      "--methods",
      "auto",
      "--out",
      out,
    ]);
    expect(resultsIn(out).map(({ leaderValue }) => leaderValue)).toEqual([
      expect.closeTo(1 / 3, 6),
      expect.closeTo(10 / 3, 6),
    ]);
  });
});
