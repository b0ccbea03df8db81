import { describe, expect, it } from "vitest";
import { seededRandom } from "@atsg/core";
import { fitObservations, fitText } from "../src/fit/index.js";
import { recogniseGame } from "../src/index.js";

/** His reward and his penalty at each target. */
const TARGETS = [
  [10, -7],
  [8, -2],
  [6, -10],
  [3, -1],
  [1, -5],
  [5, -4],
];
const GUARDS = 2;

const tableOf = (unit) =>
  recogniseGame(
    "posts.csv",
    [
      "target,defender covered,defender uncovered,attacker covered,attacker uncovered",
      ...TARGETS.map(([reward, penalty], i) => `t${i},1,${-reward},${unit * penalty},${unit * reward}`),
    ].join("\n"),
  );

const SHARES = [0.8, 0.55, 0.35, 0.2, 0.08, 0.02];
const PLANS = [0, 1, 2, 3, 4, 5].flatMap((turn) =>
  [SHARES, SHARES.toReversed()].map((shares) => shares.map((_, i) => shares[(i + turn) % 6])),
);

/** Each participant attacks each plan once. `score` is the logarithm of his odds of picking a target. */
function simulate(scoreOf, people) {
  const random = seededRandom(1);
  return Array.from({ length: people }, (_, participant) => {
    const score = scoreOf(participant);
    return PLANS.map((shares) => {
      const odds = TARGETS.map(([reward, penalty], i) => Math.exp(score(shares[i], reward, penalty, i)));
      let left = random() * odds.reduce((sum, odd) => sum + odd);
      const attack = `t${odds.findIndex((odd) => (left -= odd) <= 0)}`;
      return {
        participant,
        coverage: Object.fromEntries(shares.map((share, i) => [`t${i}`, share])),
        attack,
      };
    });
  }).flat();
}

const fit = (lines, unit = 1) =>
  fitObservations([{ name: "attacks.jsonl", text: lines.map((line) => JSON.stringify(line)).join("\n") }], {
    games: [tableOf(unit)],
    options: { guards: GUARDS },
  });

const near = (value, error) => expect.toSatisfy((found) => Math.abs(found - value) <= error);
const weight = (p) => p ** 0.6 / (p ** 0.6 + (1 - p) ** 0.6) ** (1 / 0.6);
const subjective = (x, reward, penalty) => -6 * x + 0.3 * reward + 0.1 * penalty;

describe("a fit to simulated attackers", () => {
  it.each([
    [
      "suqr",
      subjective,
      { parameters: { coverage: near(-6, 0.5), reward: near(0.3, 0.03), penalty: near(0.1, 0.03) } },
      /--follower 'suqr:coverage=-[\d.]+,reward=[\d.]+,penalty=[\d.]+'$/,
    ],
    [
      "prospect",
      (x, reward, penalty) => 0.6 * (weight(1 - x) * reward ** 0.8 - weight(x) * 2 * (-penalty) ** 0.8),
      {
        lambda: near(0.6, 0.15),
        parameters: { gamma: near(0.6, 0.06), curvature: near(0.8, 0.1), lossAversion: near(2, 0.3) },
      },
      /--follower 'prospect:gamma=.*' --lambda 0\.\d+$/,
    ],
    [
      "anchoring",
      (x, reward, penalty) => 0.8 * (reward + (0.6 * x + (0.4 * GUARDS) / 6) * (penalty - reward)),
      { alpha: near(0.4, 0.04), lambda: near(0.8, 0.06) },
      /--guards 2 --alpha 0\.\d+ --lambda 0\.\d+$/,
    ],
  ])(
    "finds that they follow %s, with their parameters, and ends with the command for them",
    async (model, score, follower, command) => {
      const found = await fit(simulate(() => score, 200));
      expect(found.models.map(({ model }) => model).sort()).toEqual([
        "anchoring",
        "prospect",
        "quantal",
        "random",
        "suqr",
      ]);
      expect(found.models[0]).toMatchObject({ model, follower });
      expect(found.heldOut).toEqual({ folds: 5, byParticipant: true });
      expect(fitText(found).at(-1).lines).toEqual([expect.stringMatching(command)]);
      // Every attack has one chance in six under random choice, whatever it is fitted to.
      expect(found.models.at(-1).heldOutLogLikelihood).toBeCloseTo(-2400 * Math.log(6), 6);
    },
  );

  it("gives the same ranking with payoffs in millions", async () => {
    const lines = simulate(() => subjective, 20);
    const [small, large] = [await fit(lines), await fit(lines, 1e6)];
    large.models.forEach(({ model, heldOutLogLikelihood }, rank) =>
      expect(small.models[rank]).toMatchObject({
        model,
        heldOutLogLikelihood: near(heldOutLogLikelihood, 0.1),
      }),
    );
    expect(large.models[0].follower.parameters.reward * 1e6).toBeCloseTo(
      small.models[0].follower.parameters.reward,
      3,
    );
  });

  it("holds a participant's attacks out together, so that his habit earns a model nothing", async () => {
    // One always goes for the richest target, and the other mostly for the poorest.
    const lines = simulate((person) => (_, reward) => (person === 0 ? 3 : -0.5) * reward, 2);
    const suqrIn = ({ models }) => models.find(({ model }) => model === "suqr").heldOutLogLikelihood;
    const [together, apart] = [
      await fit(lines),
      await fit(lines.map((line) => ({ ...line, participant: undefined }))),
    ];
    expect([together.heldOut, apart.heldOut]).toEqual([
      { folds: 2, byParticipant: true },
      { folds: 5, byParticipant: false },
    ]);
    expect(together.models[0].model).toBe("random");
    expect(suqrIn(together)).toBeLessThan(suqrIn(apart) - 20);
  });
});
