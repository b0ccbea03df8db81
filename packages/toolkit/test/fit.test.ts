import { anchoring, InputError, nonlinearAnchoring, seededRandom } from "@atsg/core";
import { oraclesOf, readStrategy } from "@atsg/core/solver";
import { openProblem, recogniseGame, solveProblem } from "@atsg/toolkit";
import { fitObservations, fitText, sealName } from "@atsg/toolkit/fit";
import { practiceStrategy } from "@atsg/toolkit/play";
import { formatWarehouse, generateWarehouse, patrolStrategy } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const fileOf = (lines) => ({
  name: "seen.jsonl",
  text: lines.map((line) => JSON.stringify(line)).join("\n"),
});
const fit = (lines, ...games) => fitObservations([fileOf(lines)], { games });

/** Simulated quantal responders. Each option has a `line` and the payoff `b` that he perceives. */
function simulate(options, lambda, count, random) {
  const weights = options.map(({ b }) => Math.exp(lambda * b));
  const total = sum(weights);
  return Array.from({ length: count }, () => {
    let left = random() * total;
    return options.find((_, index) => (left -= weights[index]) < 0) ?? options.at(-1);
  });
}

// She guards one of three doors, and he picks one. Each cell pays [her, him].
const CELLS = [
  [
    [1, -1],
    [-2, 2],
    [-1, 1],
  ],
  [
    [-3, 3],
    [1, -1],
    [-1, 1],
  ],
  [
    [-3, 3],
    [-2, 2],
    [1, -1],
  ],
];
const DOORS = ["a", "b", "c"];
const doors = recogniseGame(
  "doors.efg",
  `EFG 2 R "" { "Guard" "Thief" }\np "" 1 1 "guard" { "a" "b" "c" } 0\n` +
    CELLS.map(
      (row, i) =>
        `p "" 2 1 "thief" { "a" "b" "c" } 0\n` +
        row.map((cell, j) => `t "" ${3 * i + j + 1} "" { ${cell.join(", ")} }\n`).join(""),
    ).join(""),
);

/** His options against a lottery over the doors, by the definition of anchoring. */
function doorOptions(shares, alpha, more = {}) {
  const strategy = { guard: Object.fromEntries(DOORS.map((door, row) => [door, shares[row]])) };
  return DOORS.map((door, column) => ({
    b: sum(shares.map((share, row) => ((1 - alpha) * share + alpha / 3) * CELLS[row][column][1])),
    a: sum(shares.map((share, row) => share * CELLS[row][column][0])),
    line: { strategy, reply: { thief: door }, ...more },
  }));
}

const LOTTERIES = [
  [0.8, 0.2, 0],
  [0.4, 0.6, 0],
  [0.2, 0.2, 0.6],
];
const doorAttacks = (alpha, lambda, each, random) =>
  LOTTERIES.flatMap((shares, plan) =>
    simulate(doorOptions(shares, alpha, { plan: `p${plan}` }), lambda, each, random),
  );
const linesOf = (options) => options.map(({ line }) => line);

const warehouse = generateWarehouse({ seed: 3, rounds: 3 });
const floor = recogniseGame("floor.ggame", formatWarehouse(warehouse));

function routesFrom(room, rounds, stopsAtTargets) {
  const { rooms } = warehouse.layout;
  if (rounds === 0) return [[room]];
  return [room, ...rooms[room].exits].flatMap((next) =>
    (stopsAtTargets && rooms[next].attack ? [[next]] : routesFrom(next, rounds - 1, stopsAtTargets)).map(
      (rest) => [room, ...rest],
    ),
  );
}

/** Each of his routes against some patrols, valued on the game's tree rather than by the floor plan's own sums. */
function routeOptions(patrols, follower) {
  const { attackerStart, rooms } = warehouse.layout;
  const tree = oraclesOf({ root: warehouse.root }, follower);
  const commitment = readStrategy(tree.leader, patrolStrategy(warehouse, patrols));
  return routesFrom(attackerStart, 3, true).map((attack) => {
    const reply = attack
      .slice(1)
      .map((room, round) => [attack[round], ...rooms[attack[round]].exits].indexOf(room));
    return { b: tree.outcome(commitment, reply).perceived, line: { patrols, attack } };
  });
}

function randomPatrols(random) {
  const routes = routesFrom(warehouse.layout.defenderStart, 3, false);
  return [0.6, 0.4].map((probability) => ({
    probability,
    route: routes[Math.floor(random() * routes.length)],
  }));
}

describe("fitting simulated attackers", () => {
  it("finds the peak of the likelihood, and the interval where it has fallen by 1.92", async () => {
    const drawn = doorAttacks(0.3, 2, 200, seededRandom(1));
    const counts = LOTTERIES.map((_, plan) =>
      DOORS.map(
        (door) => drawn.filter(({ line }) => line.plan === `p${plan}` && line.reply.thief === door).length,
      ),
    );
    const logLikelihood = (alpha, lambda) =>
      sum(
        LOTTERIES.flatMap((shares, plan) => {
          const weights = doorOptions(shares, alpha).map(({ b }) => Math.exp(lambda * b));
          return weights.map((weight, door) => counts[plan][door] * Math.log(weight / sum(weights)));
        }),
      );
    const profile = (alpha) =>
      Math.max(...Array.from({ length: 2000 }, (_, step) => logLikelihood(alpha, step / 400)));
    const found = await fit(linesOf(drawn), doors);
    expect(found.logLikelihood).toBeCloseTo(logLikelihood(found.alpha, found.lambda), 8);
    for (const step of [-0.002, 0.002]) expect(profile(found.alpha + step)).toBeLessThan(found.logLikelihood);
    for (const end of found.alphaInterval) expect(profile(end)).toBeCloseTo(found.logLikelihood - 1.9207, 2);
    expect(found.rational.logLikelihood).toBeCloseTo(profile(0), 2);
    expect(found.random.logLikelihood).toBeCloseTo(-600 * Math.log(3), 8);
    // She moves once, so the two equations are one model.
    expect(found.eq9.logLikelihood).toBeCloseTo(found.logLikelihood, 2);

    const regrets = LOTTERIES.flatMap((shares, plan) => {
      const payoffs = doorOptions(shares, found.alpha).map(({ b }) => b);
      return payoffs.map((b, door) => counts[plan][door] * (Math.max(...payoffs) - b));
    });
    expect(found.slack).toBeCloseTo(sum(regrets) / 600, 9);
  });

  it("covers the true α, and a plan's true mean payoff, about 95% of the time", async () => {
    const random = seededRandom(2);
    const options = doorOptions(LOTTERIES[0], 0.3);
    const payoff =
      sum(options.map(({ a, b }) => a * Math.exp(2 * b))) / sum(options.map(({ b }) => Math.exp(2 * b)));
    const covered = [0, 0];
    for (let study = 0; study < 400; study++) {
      const { alphaInterval, plans } = await fit(linesOf(doorAttacks(0.3, 2, 60, random)), doors);
      covered[0] += Number(alphaInterval[0] <= 0.3 && 0.3 <= alphaInterval[1]);
      covered[1] += Number(plans[0].interval[0] <= payoff && payoff <= plans[0].interval[1]);
    }
    // 380 are expected, with a standard deviation of 4.4.
    for (const count of covered) expect(Math.abs(count - 380)).toBeLessThan(13);
  });

  it.each([
    ["eq. 10", anchoring, (found) => [found, found.eq9]],
    ["eq. 9", nonlinearAnchoring, (found) => [found.eq9, found]],
  ])("recovers α and λ from routes under %s, which then fits best", async (_, model, pick) => {
    const random = seededRandom(3);
    const drawn = Array.from({ length: 8 }, () =>
      simulate(routeOptions(randomPatrols(random), model(0.3)), 8, 750, random),
    );
    const [right, wrong] = pick(await fit(linesOf(drawn.flat()), floor));
    // The standard error of α is 0.04 here.
    expect(Math.abs(right.alpha - 0.3)).toBeLessThan(0.12);
    expect(Math.abs(right.lambda - 8)).toBeLessThan(0.8);
    expect(right.logLikelihood).toBeGreaterThan(wrong.logLikelihood + 2);
  });
});

describe("fitting simulated attackers on a site with two guards", () => {
  const shop = recogniseGame(
    "shop.yaml",
    `rounds: 3
guards: [hall, back]
entrances: [front, back]
doors: { hall: [front, back, safe] }
targets: { safe: { loss: 9, gain: 7 }, front: { loss: 3, gain: 4, takes: 2 }, back: { loss: 2 } }
capture: { reward: 1, penalty: 3 }`,
  );

  const repliesFrom = (infoset) =>
    infoset.actions.flatMap((label, action) => {
      const [next] = infoset.after(action);
      const rests = next ? repliesFrom(next) : [{ plan: [], reply: {} }];
      return rests.map(({ plan, reply }) => ({
        plan: [action, ...plan],
        reply: { [infoset.name]: label, ...reply },
      }));
    });

  it.each([
    ["eq. 10", anchoring, (found) => [found, found.eq9]],
    ["eq. 9", nonlinearAnchoring, (found) => [found.eq9, found]],
  ])("recovers α and λ under %s, which then fits best", async (_, model, pick) => {
    const random = seededRandom(4);
    const problem = await openProblem(shop);
    const tree = oraclesOf({ root: problem.game.root }, model(0.3));
    const drawn = Array.from({ length: 12 }, () => {
      const strategy = practiceStrategy(problem, random);
      const commitment = readStrategy(tree.leader, strategy);
      const options = repliesFrom(tree.follower[0]).map(({ plan, reply }) => ({
        b: tree.outcome(commitment, plan).perceived,
        line: { strategy, reply },
      }));
      return simulate(options, 1, 400, random);
    });
    const [right, wrong] = pick(await fit(linesOf(drawn.flat()), shop));
    expect(Math.abs(right.alpha - 0.3)).toBeLessThan(0.05);
    expect(Math.abs(right.lambda - 1)).toBeLessThan(0.1);
    expect(right.logLikelihood).toBeGreaterThan(wrong.logLikelihood + 2);
  });
});

describe("where the data cannot tell α", () => {
  it("says so if the plan is uniform, which every α leaves as it is", async () => {
    const drawn = simulate(doorOptions([1 / 3, 1 / 3, 1 / 3], 0.3), 2, 300, seededRandom(1));
    const found = await fit(linesOf(drawn), doors);
    expect(found).toMatchObject({ alphaInterval: [0, 1], tellsAlpha: false });
    expect(found.notes[0]).toMatch(/cannot tell α: every α/);
  });

  it("says so if attackers do no better than chance", async () => {
    const found = await fit(new Array(20).fill(doorOptions(LOTTERIES[2], 0)[2].line), doors);
    expect(found).toMatchObject({ lambda: 0, alphaInterval: [0, 1], lambdaUnbounded: false });
    expect(found.notes[0]).toMatch(/cannot tell α: random choice/);
  });

  it.each([
    [5, 1, false, "5 attacks by one person"],
    [300, 2, true, "300 attacks by 2 people"],
    [24, 24, undefined, "24 attacks by 24 people"],
  ])("claims nothing from %i attacks by %i", async (count, people, tellsAlpha, words) => {
    const lines = linesOf(doorAttacks(0.6, 6, 100, seededRandom(1))).filter(
      (_, at) => at % Math.floor(300 / count) === 0,
    );
    const found = await fit(
      lines.slice(0, count).map((line, at) => ({ ...line, participant: at % people })),
      doors,
    );
    expect(found).toMatchObject({
      participants: people,
      enoughData: false,
      tellsAlpha: tellsAlpha ?? expect.anything(),
    });
    expect(found.notes.join()).toMatch(`${words} cannot show how attackers choose`);
    expect(JSON.stringify(fitText(found))).not.toMatch(/attackers anchor|winner|fits better/);
  });

  it("gives the range of α in which attackers who never err chose their best replies", async () => {
    // Against (0.8, 0.2, 0) door b seems best from α = 0 until it ties with door a at α = 12/17.
    const found = await fit(new Array(200).fill(doorOptions(LOTTERIES[0], 0)[1].line), doors);
    expect(found).toMatchObject({ lambdaUnbounded: true, slack: 0 });
    expect(found.alphaInterval).toEqual([0, expect.closeTo(12 / 17, 3)]);
  });
});

describe("an observations file", () => {
  const [{ line: good }] = routeOptions(randomPatrols(seededRandom(1)), anchoring(0));
  const [start, ...rest] = good.attack;

  it("may hold whole solutions, which bring their own rounds", async () => {
    const problem = await openProblem(floor, { rounds: 4 });
    const solution = await solveProblem(problem, {
      method: "steering",
      follower: { name: "anchoring", alpha: 0.2 },
      seed: 1,
    });
    const found = await fit([solution], floor);
    expect(found.plans[0].meanPayoff).toBeCloseTo(solution.leaderValue, 9);
    expect(found.games[0].command).toMatch(
      /^atsg solve floor\.ggame --rounds 4 --alpha [\d.]+\.\.[\d.]+ --slack /,
    );
  });

  it("may carry several games, in one file or repeated in each participant's", async () => {
    const defined = [
      { defineGame: "doors", file: "it's.efg", text: doors.text },
      { defineGame: "floor", file: floor.name, text: floor.text },
    ];
    const lines = [
      ...linesOf(doorAttacks(0.3, 2, 10, seededRandom(1))).map((line) => ({
        ...line,
        game: "doors",
        payoff: 1,
      })),
      { ...good, game: "floor", plan: "p0" },
    ];
    const found = await fit([...lines, ...defined]);
    expect(await fitObservations(lines.map((line) => fileOf([...defined, line])))).toEqual(found);
    expect(
      found.plans.map(({ game, name, observations, recorded }) => [game, name, observations, recorded?.mean]),
    ).toEqual([
      ["doors", "p0", 10, 1],
      ["doors", "p1", 10, 1],
      ["doors", "p2", 10, 1],
      ["floor", "p0", 1, undefined],
      [null, "p0", 11, undefined],
    ]);
    expect(fitText(found).at(-2).lines[0]).toContain(`atsg solve 'it'\\''s.efg' --alpha`);
  });

  it.each([
    ['{"patrols": [', "this is not valid JSON"],
    ["[]", "the content is a list, but must be one JSON object"],
    [{ ...good, formatVersion: 2 }, "formatVersion is 2, but must be 1; a newer file"],
    [
      { ...good, attack: undefined },
      'it does not say what the follower did; this game needs "attack" or "reply"',
    ],
    [{ attack: good.attack }, 'this game needs "patrols"'],
    [{ ...good, attack: rest.map(() => 99) }, `attack must begin in room ${start}`],
    [{ ...good, attack: [start, 99, 99, 99] }, "attack[1] is an illegal move"],
    [{ ...good, attack: [start, start] }, "attack stops too early"],
    [{ ...good, attack: [...good.attack, start] }, "attack goes on too long"],
    [{ ...good, attack: undefined, reply: {} }, `reply at the information set "${start}" is missing`],
    [{ ...good, patrols: good.patrols.slice(1) }, "the patrols' probabilities sum to 0.4"],
    [{ ...good, payoff: "high" }, 'payoff is "high", but must be a number'],
    [{ ...good, payoff: 77 }, "payoff is 77, but no play of this game gives the leader that"],
    [{ ...good, game: "attic" }, 'game is "attic", but must be "floor.ggame"'],
    [{ defineGame: "attic", file: "attic.ggame", text: "{}" }, "attic.ggame: "],
  ])("names a bad line by its number (%#)", async (bad, message) => {
    const text = `\uFEFF${JSON.stringify(good)}\r\n\r\n${typeof bad === "string" ? bad : JSON.stringify(bad)}\r\n`;
    const fitting = fitObservations([{ name: "seen.jsonl", text }], { games: [floor] });
    await expect(fitting).rejects.toThrow(InputError);
    await expect(fitting).rejects.toThrow(`seen.jsonl, line 3: ${message}`);
  });

  it("counts a line with an id once, and a line without one each time", async () => {
    const found = await fit([{ ...good, id: 1 }, { ...good, id: 2 }, { ...good, id: 1 }, good, good], floor);
    expect(found.observations).toBe(4);
    expect(found.notes.at(-1)).toMatch(/^Left out: 1 line that repeated/);
  });

  it("takes ids, and lines, that differ only in spacing for one", async () => {
    const line = { ...good, id: "a-1", participant: "a b" };
    const spaced = JSON.stringify({ participant: "a  b ", ...good, id: " a-1" }, null, 1).replaceAll(
      "\n",
      " ",
    );
    const other = JSON.stringify({ ...line, id: "a-2", participant: "ab" });
    const text = [JSON.stringify(line), spaced, other].join("\n");
    const found = await fitObservations([{ name: "seen.jsonl", text }], { games: [floor] });
    expect(found).toMatchObject({ observations: 2, participants: 1 });
  });

  it("has all its bad lines named, and its good ones fitted only if that is asked for", async () => {
    const [[{ line }], [{ line: alone }]] = LOTTERIES.map((shares) => doorOptions(shares, 0));
    const files = [
      fileOf([line, { ...alone, payoff: 7 }, [], [], line, []]),
      fileOf([
        { ...alone, reply: {} },
        { ...line, payoff: -2.999 },
      ]),
    ];
    await expect(fitObservations(files, { games: [doors] })).rejects.toThrow(
      /^seen\.jsonl, line 2: payoff is 7.*-3, -2, -1 or 1\nseen\.jsonl, lines 3–4, 6: .*\nseen \(2\)\.jsonl, line 1: .*\n.*--skip-bad-lines/,
    );
    const found = await fitObservations(files, { games: [doors], skipBadLines: true });
    expect(found.badLines.map(({ line }) => line)).toEqual([2, 3, 4, 6, 1]);
    expect({ ...found, badLines: [], notes: [] }).toEqual({
      ...(await fit([line, line, line], doors)),
      notes: [],
    });
  });

  it("keeps apart two games of one id, and two plans that are called own, and reads a sealed name", async () => {
    const [first, second] = LOTTERIES.map(
      (shares) => doorOptions(shares, 0, { game: "doors", plan: "own" })[0].line,
    );
    const game = { defineGame: "doors", file: "doors.efg", text: doors.text };
    const plan = sealName("Zoë’s plan", seededRandom(1));
    expect(plan).toMatch(/^sealed-[\da-f]+$/);
    const found = await fitObservations([
      fileOf([game, first, second, second]),
      fileOf([
        { ...game, text: doors.text.replace("-3, 3", "-4, 4") },
        { ...first, plan },
        { ...second, plan },
      ]),
    ]);
    expect(found.plans.map(({ game, name, observations }) => [game, name, observations])).toEqual([
      ["doors", "own 1", 1],
      ["doors", "own 2", 2],
      ["doors (2)", "Zoë’s plan", 2],
    ]);
    expect(found.notes.at(-1)).toMatch(/share a name.*"Zoë’s plan"/);
  });

  it("may hold indented objects, and still names a later line by its number", async () => {
    const text = `${JSON.stringify(good, null, 2)}\n${JSON.stringify(good)}\n`;
    const fitOf = (text) => fitObservations([{ name: "seen.jsonl", text }], { games: [floor] });
    expect(await fitOf(text)).toEqual(await fit([good, good], floor));
    await expect(fitOf(`${text}{\n`)).rejects.toThrow(
      `line ${text.split("\n").length}: this is not valid JSON`,
    );
  });

  it("must hold an observation", async () => {
    await expect(fit([], floor)).rejects.toThrow("seen.jsonl: there are no observations");
  });
});

it("counts a plan once, whether a line gives it in one way or in two", async () => {
  const game = generateWarehouse({ seed: 1, rounds: 5 });
  const floor = recogniseGame("floor.ggame", formatWarehouse(game));
  const settings = { method: "auto", seed: 1, follower: { name: "anchoring", alpha: 0.1 } };
  const solution = await solveProblem(await openProblem(floor), settings);
  const { patrols, attack } = solution;
  const { plans } = await fit([{ patrols, attack }, solution], floor);
  expect(plans.map(({ observations }) => observations)).toEqual([2]);

  const strategy = patrolStrategy(game, [{ probability: 1, route: Array(6).fill(patrols[0].route[0]) }]);
  await expect(fit([solution, { ...solution, strategy }], floor)).rejects.toThrow(
    /line 2: .*different strategies/,
  );
});
