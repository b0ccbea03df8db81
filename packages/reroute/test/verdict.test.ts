import { readFileSync } from "node:fs";
import { judgePlan } from "@atsg/reroute";
import { nightsOfPatrols } from "@atsg/warehouse";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomShifts } from "../../../test/support/random-shifts.js";
import { harmByHand, outcomesByHand } from "./by-hand.js";
import { gameOf, randomPlan } from "./sites.js";

const CLOSE = 1e-9;
const patient = { seconds: Infinity };

/** Small sites with every rule, each with a random plan and all its attacks. Trying those is slow, so the tests share them. */
function smallSites(sites, nights, numRuns) {
  return fc
    .sample(fc.tuple(randomShifts(sites), nights, fc.nat()), { seed: 1, numRuns })
    .map(([game, count, seed]) => {
      const plan = randomPlan(game.tables, count, seed);
      return [game, plan, outcomesByHand(game, plan)];
    });
}

const SMALL = smallSites({ maxRounds: 5 }, fc.integer({ min: 1, max: 9 }), 40);
const forSmallSites = (check) => SMALL.forEach((each) => check(...each));

describe("judgePlan", () => {
  it("finds and proves the values of an independent program", () => {
    const lines = readFileSync(new URL("../../../test/support/tiny-shifts.jsonl", import.meta.url), "utf8");
    for (const { site, patrols, worst } of lines
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))) {
      const game = gameOf(site);
      const verdict = judgePlan(game.tables, nightsOfPatrols(game, patrols), patient);
      expect(verdict.worstFound).toBeCloseTo(worst, 3);
      expect(verdict).toMatchObject({ guarantee: verdict.worstFound, exhaustive: true });
    }
  });

  it("equals a search of every attack, even if its beam is as narrow as can be", () => {
    forSmallSites((game, plan, outcomes) => {
      const parameters = { width: 1, depth: 1, judgeWidth: 1 };
      const { worstFound, guarantee } = judgePlan(game.tables, plan, { ...patient, parameters });
      expect(worstFound).toBeCloseTo(Math.min(...outcomes.map(({ leader }) => leader)), 9);
      expect(guarantee).toBe(worstFound);
    });
  });

  it("keeps the truth between its two figures when it has no time", () => {
    let open = 0;
    // With so many nights, the proof has no bound to begin with but the theft itself.
    const crowded = smallSites({ maxRounds: 4, maxRooms: 3 }, fc.constant(50), 15);
    for (const [game, plan, outcomes] of [...SMALL, ...crowded]) {
      const truth = Math.min(...outcomes.map(({ leader }) => leader));
      const { worstFound, guarantee, exhaustive } = judgePlan(game.tables, plan, { seconds: 0 });
      expect(guarantee).toBeLessThanOrEqual(truth + CLOSE);
      expect(worstFound).toBeGreaterThanOrEqual(truth - CLOSE);
      if (exhaustive) expect(guarantee).toBe(worstFound);
      else open++;
      for (const thief of [{ slack: 2 }, { alpha: [0.1, 0.4], slack: 2 }]) {
        const cut = judgePlan(game.tables, plan, { ...thief, seconds: 0 });
        expect(cut.guarantee).toBeLessThanOrEqual(harmByHand(outcomes, thief.alpha ?? [0, 0], 2) + CLOSE);
      }
    }
    expect(open).toBeGreaterThan(0);
  });

  it.each([
    [{ slack: 3 }, [0, 0]],
    [{ alpha: 0.3, slack: 1 }, [0.3, 0.3]],
  ])("equals a search of every attack for the thief %j", (thief, alphas) => {
    forSmallSites((game, plan, outcomes) => {
      const { worstFound, guarantee } = judgePlan(game.tables, plan, { ...thief, ...patient });
      expect(worstFound).toBeCloseTo(harmByHand(outcomes, alphas, thief.slack), 8);
      expect(guarantee).toBe(worstFound);
    });
  });

  it("covers every α of a range", () => {
    forSmallSites((game, plan, outcomes) => {
      const { worstFound } = judgePlan(game.tables, plan, { alpha: [0.1, 0.6], slack: 1, ...patient });
      const grid = Array.from({ length: 6 }, (_, step) => 0.1 + step / 10);
      expect(worstFound).toBeLessThanOrEqual(
        Math.min(...grid.map((alpha) => harmByHand(outcomes, [alpha, alpha], 1))) + CLOSE,
      );
      expect(worstFound).toBeGreaterThanOrEqual(Math.min(...outcomes.map(({ leader }) => leader)) - CLOSE);
    });
  });

  it("gives the reply that looks best to a thief who anchors", () => {
    forSmallSites((game, plan, outcomes) => {
      const { reply, worstFound } = judgePlan(game.tables, plan, { alpha: 0.25, ...patient });
      const seen = outcomes.map(({ follower, perceived }) => follower + 0.25 * (perceived - follower));
      expect(reply.perceivedFollowerValue).toBeCloseTo(Math.max(...seen), 9);
      expect(worstFound).toBeUndefined();
    });
  });

  it("gives the best chance of a theft for each target and round", () => {
    forSmallSites((game, plan, outcomes) => {
      const { chances } = judgePlan(game.tables, plan, patient);
      game.tables.targets.forEach(({ room, payoffs }, target) => {
        const own = outcomes.filter(
          ({ attack }) => attack.succeeds && attack.target === game.site.rooms[room].target,
        );
        chances[target].forEach((chance, index) => {
          const values = own.filter(({ attack }) => attack.strike === index + 1).map(({ leader }) => leader);
          if (values.length === 0) return expect(chance).toBeNull();
          expect(chance * payoffs.leader + (1 - chance) * game.tables.capture.leader).toBeCloseTo(
            Math.min(...values),
            2,
          );
        });
      });
    });
  });

  const corridor = {
    rounds: 30,
    entrances: ["vault"],
    doors: { gate: { hall: 4 }, hall: { vault: 2 } },
    targets: { vault: { loss: 10, takes: 2 } },
  };
  const rest = { room: "gate", takes: 3, between: [14, 16] };

  // The vault is 6 rounds from the gate, and a theft that begins in round r is met by a guard there in r or r + 1.
  it.each([
    [{ start: "gate" }, [[[1, 4], "start"]]],
    [{ end: "gate" }, [[[25, 29], "end"]]],
    [{ breaks: [rest] }, [[[9, 20], "break"]]],
    [{}, []],
  ])("names the windows that no plan can close for the guard %j", (guard, windows) => {
    const { tables } = gameOf({ ...corridor, guards: [{ name: "Ada", ...guard }] });
    const { openWindows } = judgePlan(tables, randomPlan(tables, 1, 1));
    const expected = windows.map(([rounds, cause]) => ({ target: 0, rounds, cause }));
    expect(openWindows).toEqual(expected);
  });

  it("refuses a route that no guard can walk", () => {
    const { tables } = gameOf({ ...corridor, guards: 1 });
    const route = Array.from({ length: 31 }, (_, round) => (round === 7 ? 2 : 0));
    expect(() => judgePlan(tables, [{ probability: 1, routes: [route], breaks: [[]] }])).toThrow(
      /guard 1 cannot go .* in round 7/,
    );
  });
});
