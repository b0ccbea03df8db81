import { alphaRange, guarantee, InputError, TooLargeError } from "@atsg/core";
import { brokenDuties } from "@atsg/core/shift";
import { solve } from "@atsg/milp";
import { assistReroute, judgePlan, reroute } from "@atsg/reroute";
import { strategyOfNights } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomShifts } from "../../../test/support/random-shifts.js";
import { outcomesByHand } from "./by-hand.js";
import { briefly, freight, gameOf, randomPlan, row } from "./sites.js";

const brokenIn = (tables, plan) => plan.flatMap((night) => brokenDuties(tables, night));
const movesIn = (plan) =>
  plan.flatMap(({ routes }) =>
    routes.flatMap((route) => route.filter((spot, round) => round > 0 && spot !== route[round - 1])),
  );

const shop = {
  rounds: 16,
  guards: 1,
  entrances: ["yard", "front"],
  doors: { front: ["office", "aisle"], aisle: ["store"], store: ["yard"] },
  targets: {
    office: { loss: 900, gain: 100, takes: 3 },
    store: { loss: 500, gain: 200, takes: 3 },
    aisle: { loss: 20, gain: 150 },
  },
  capture: { penalty: 100 },
};

describe("reroute", () => {
  it("keeps every duty, states its plan's true value, and gives no bound below the best plan", async () => {
    const property = fc.asyncProperty(randomShifts({ maxRounds: 4, maxRooms: 3 }), async (game) => {
      const solution = await reroute(game.tables, briefly());
      expect(brokenIn(game.tables, solution.plan)).toEqual([]);
      const truth = Math.min(...outcomesByHand(game, solution.plan).map(({ leader }) => leader));
      expect(solution.worstFound).toBeCloseTo(truth, 9);
      expect(solution.guarantee).toBe(solution.worstFound);
      const best = await solve(game, { slack: 1e6 });
      expect(best.status).toBe("optimal");
      expect(solution.upperBound ?? Infinity).toBeGreaterThanOrEqual(best.guarantee - 1e-5);
      if (solution.status === "optimal") expect(truth).toBeCloseTo(best.guarantee, 4);
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it("keeps every duty while it moves breaks and checks in longer shifts", async () => {
    const property = fc.asyncProperty(
      randomShifts({ maxRounds: 24, maxRooms: 6, maxGuards: 3 }),
      async ({ tables }) => {
        const { plan } = await reroute(tables, briefly({ window: 7, share: 1, epochs: 4, sentrySeconds: 0 }));
        expect(brokenIn(tables, plan)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 25 });
  });

  it("keeps two posts manned through the breaks of three guards who share their hours", async () => {
    const breaks = [{ room: "canteen", takes: 4, between: [10, 36] }];
    const { tables } = gameOf({
      ...shop,
      rounds: 48,
      doors: { ...shop.doors, canteen: { front: 2 } },
      guards: ["Ada", "Bo", "Cy"].map((name) => ({ name, start: "front", breaks })),
      checks: { front: 1, office: 1 },
    });
    const { plan, statistics } = await reroute(tables, briefly({ window: 12 }));
    expect(statistics.improvements).toBeGreaterThan(0);
    expect(brokenIn(tables, plan)).toEqual([]);
  });

  it("proves the known value of a ring, which is 1 − takes / rooms", async () => {
    const solution = await reroute(
      row(11, { takes: 4, rounds: 40, closed: true }).tables,
      briefly({ mostNights: 64 }),
    );
    expect(solution.status).toBe("optimal");
    expect(solution.guarantee).toBeCloseTo(4 / 11 - 1, 9);
  });

  it("comes near the known value of a line, which no start reaches", async () => {
    // Alpern, Morton and Papadaki (2011): a line of n rooms, with n − 1 a multiple of m − 1, lets him be caught in m / (n + m − 1).
    const { worstFound } = await reroute(
      row(7, { takes: 3, rounds: 20 }).tables,
      briefly({ epochs: 150, mostNights: 128, firstNights: 32 }),
    );
    expect(worstFound).toBeLessThanOrEqual(3 / 9 - 1 + 1e-9);
    expect(worstFound).toBeGreaterThan(3 / 9 - 1 - 0.025);
  });

  it("finds the rooms that cut the entrances off from the targets, and stands still there", async () => {
    const entrances = ["e1", "e2", "e3", "e4"];
    const targets = ["t1", "t2", "t3", "t4"];
    const { tables } = gameOf({
      rounds: 30,
      guards: 2,
      entrances,
      doors: {
        porch: [...entrances, "east", "west"],
        ...Object.fromEntries(targets.map((room) => [room, ["east", "west"]])),
        e1: ["east"],
        e4: ["west"],
      },
      targets: Object.fromEntries(targets.map((room) => [room, { loss: 50 }])),
    });
    const solution = await reroute(tables, briefly());
    expect(solution).toMatchObject({ status: "optimal", guarantee: 0 });
    expect(movesIn(solution.plan)).toEqual([]);
  });

  it("lets a guard who is not needed stand still", async () => {
    const { tables } = gameOf({
      ...shop,
      guards: ["office", "far"],
      doors: { ...shop.doors, far: ["farther"] },
    });
    const start = randomPlan(tables, 8, 1);
    const { plan, statistics } = await reroute(tables, {
      ...briefly({ epochs: 40, sentrySeconds: 0 }),
      starts: [start],
    });
    expect(statistics.improvements).toBeGreaterThan(0);
    expect(movesIn(start.map(({ routes }) => ({ routes: [routes[1]] })))).not.toEqual([]);
    expect(movesIn(plan.map(({ routes }) => ({ routes: [routes[1]] })))).toEqual([]);
  });

  it("plans the rest of the night though a window cannot be closed", async () => {
    const { tables } = gameOf({
      ...shop,
      rounds: 30,
      guards: ["gate"],
      doors: { ...shop.doors, gate: { front: 6 } },
    });
    const { worstFound, status, openWindows, chances } = await reroute(
      tables,
      briefly({ epochs: 60, firstNights: 32, mostNights: 32 }),
    );
    expect({ worstFound, status }).toEqual({ worstFound: expect.closeTo(-900, 9), status: "optimal" });
    expect(openWindows.map(({ cause }) => cause)).toContain("start");
    const later = tables.targets.flatMap(({ payoffs }, target) =>
      chances[target].slice(12).map((chance) => -chance * payoffs.leader),
    );
    expect(Math.max(...later)).toBeLessThan(400);
  });

  it("lures a thief who wants his own gain, nearly as well as the exact method does", async () => {
    const game = gameOf({
      ...shop,
      rounds: 6,
      targets: { ...shop.targets, store: { loss: 500, gain: 400, takes: 3 } },
    });
    const thief = { alpha: [0.05, 0.2], slack: 3 };
    const options = briefly({ epochs: 60, firstNights: 32, mostNights: 64, listedPlays: 0 });
    const [worstCase, aimed] = [
      await reroute(game.tables, options),
      await reroute(game.tables, { ...options, ...thief }),
    ];
    const exactly = ({ plan }) =>
      guarantee(game, strategyOfNights(game, plan), { follower: alphaRange(0.05, 0.2), slack: 3 }).guarantee;
    const best = await solve(game, { follower: alphaRange(0.05, 0.2), slack: 3 });
    expect(aimed.guarantee).toBeLessThanOrEqual(exactly(aimed));
    expect(aimed.worstFound).toBeCloseTo(exactly(aimed), 0);
    expect(best.guarantee - exactly(aimed)).toBeLessThan((best.guarantee - exactly(worstCase)) / 4);
  });

  it("is no worse than the plan of a smaller team that it starts from", async () => {
    const one = await reroute(gameOf(shop).tables, briefly({ epochs: 60, mostNights: 64 }));
    const { tables } = gameOf({ ...shop, guards: 2 });
    const two = await reroute(tables, { timeLimit: 0, starts: [one.plan] });
    expect(two.plan[0].routes).toHaveLength(2);
    expect(judgePlan(tables, two.plan).worstFound).toBeGreaterThanOrEqual(one.worstFound - 1e-9);
  });

  it("mends a start that breaks the duties, and skips one for another site", async () => {
    const { tables } = gameOf({ ...shop, checks: { yard: 6 } });
    const careless = await reroute(gameOf(shop).tables, briefly());
    const foreign = randomPlan(row(9, { takes: 2, rounds: 5 }).tables, 2, 1);
    expect(brokenIn(tables, careless.plan)).not.toEqual([]);
    const { plan } = await reroute(tables, { timeLimit: 0, starts: [careless.plan, foreign] });
    expect(brokenIn(tables, plan)).toEqual([]);
  });

  it("has a plan at its first report, and returns it when it is aborted", async () => {
    const { tables } = freight();
    const stop = new AbortController();
    const shown = [];
    const onProgress = ({ value, solution }) => {
      shown.push({ value, held: solution() });
      stop.abort();
    };
    const solution = await reroute(tables, { signal: stop.signal, onProgress });
    expect(shown[0].held.worstFound).toBeCloseTo(shown[0].value, 9);
    expect(solution.plan).toEqual(shown[0].held.plan);
    expect(brokenIn(tables, solution.plan)).toEqual([]);
  });

  it("reports no plan that is worse than its start", async () => {
    const { tables } = gameOf(shop);
    const start = await reroute(tables, briefly({ epochs: 60, mostNights: 64 }));
    const valuesFrom = async (starts) => {
      const values = [];
      await reroute(tables, { timeLimit: 0, starts, onProgress: ({ value }) => values.push(value) });
      return values;
    };
    expect((await valuesFrom([]))[0]).toBeLessThan(start.worstFound - 1);
    expect((await valuesFrom([start.plan]))[0]).toBeGreaterThanOrEqual(start.worstFound - 1e-9);
  });

  it("gives the same plan for the same seed, and another for another", async () => {
    const planFor = async (seed) =>
      (await reroute(gameOf(shop).tables, { ...briefly({ sentrySeconds: 0 }), seed })).plan;
    expect(await planFor(5)).toEqual(await planFor(5));
    expect(await planFor(5)).not.toEqual(await planFor(6));
  });

  it("shares its jobs with assistants, and goes on when one is lost", async () => {
    const { tables } = gameOf({ ...shop, rounds: 40, checks: { yard: 12 } });
    const jobs = [0, 0];
    const helping = [];
    const assistants = () =>
      jobs.map((_, index) => {
        const { port1, port2 } = new MessageChannel();
        port2.addEventListener("message", () => ++jobs[index] === 6 && index === 1 && port2.close());
        helping.push(assistReroute(port2));
        return port1;
      });
    const { plan, worstFound } = await reroute(tables, { ...briefly({ window: 10 }), assistants });
    await Promise.all(helping);
    expect(jobs[0]).toBeGreaterThan(20);
    expect(brokenIn(tables, plan)).toEqual([]);
    expect(judgePlan(tables, plan).worstFound).toBeCloseTo(worstFound, 9);
  });

  it("answers shifts with nothing to steal, one round, no guards or no time", async () => {
    const { tables } = row(4, { takes: 1, rounds: 3 });
    const solve = (changes, options = {}) => reroute({ ...tables, ...changes }, { ...briefly(), ...options });
    const proven = (guarantee) => ({ status: "optimal", guarantee, upperBound: guarantee });
    expect(await solve({ targets: [] })).toMatchObject(proven(0));
    expect(await solve({ exits: [] })).toMatchObject(proven(0));
    expect(await solve({ guards: [] })).toMatchObject(proven(-1));
    expect(await solve({ rounds: 1 })).toMatchObject(proven(expect.closeTo(-0.75, 9)));
    expect(await solve({}, { timeLimit: 0 })).toMatchObject({ status: "time-limit", guarantee: -1 });
  });

  it("refuses payoffs on which its bounds would be false, and probabilities that are none", async () => {
    const { tables } = row(4, { takes: 1, rounds: 3 });
    const gift = { ...tables.targets[0], payoffs: { leader: 5, follower: 1 } };
    await expect(reroute({ ...tables, targets: [gift] })).rejects.toThrow(/targets\[0\] pays the defender 5/);
    await expect(reroute({ ...tables, capture: { leader: -3, follower: 0 } })).rejects.toThrow(
      /a capture pays/,
    );
    const [first, second] = randomPlan(tables, 2, 1);
    for (const probability of [NaN, -1, Infinity])
      expect(() => judgePlan(tables, [first, { ...second, probability }])).toThrow(
        /night 2 has the probability/,
      );
  });

  it("refuses what it cannot plan, with the cause", async () => {
    const { tables } = gameOf(shop);
    await expect(reroute(tables, { parameters: { nights: 3 } })).rejects.toThrow(
      /no parameter "nights".*firstNights/,
    );
    await expect(reroute(tables, { slack: -1 })).rejects.toThrow(InputError);
    await expect(reroute({ ...tables, rounds: 2e6 })).rejects.toThrow(TooLargeError);
    const guardMoves = [Array(600_000).fill(0), ...tables.guardMoves.slice(1)];
    await expect(reroute({ ...tables, guardMoves })).rejects.toThrow(
      /524,288 rooms, points of walks and moves/,
    );
    const checks = [0, 1].map((room) => ({ room, every: 1 }));
    await expect(reroute({ ...tables, checks })).rejects.toThrow(/no night was found/);
  });
});

it("does not call a plan optimal that loses a small target beside a huge one", async () => {
  // One guard must stay with the huge target, and the best second guard splits his time between the two small ones.
  const rooms = ["huge", "a", "b"];
  const { tables } = gameOf({
    ...{ rounds: 2, guards: 2, entrances: rooms, doors: { hall: rooms }, capture: { reward: 0, penalty: 1 } },
    targets: { huge: { loss: 1e12, takes: 1 }, a: { loss: 1, takes: 1 }, b: { loss: 1, takes: 1 } },
  });
  const { status, guarantee } = await reroute(tables, briefly());
  expect(guarantee).toBeLessThanOrEqual(-0.5 + 1e-9);
  if (status === "optimal") expect(guarantee).toBeCloseTo(-0.5, 6);
});
