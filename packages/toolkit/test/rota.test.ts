import { rotaCsv, rotaOf } from "@atsg/toolkit";
import { formatAmount, formatStays, formatValue, shiftOf } from "@atsg/toolkit/wording";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const solution = (routes, game = {}) => ({ game, patrols: [{ probability: 1, routes }] });

describe("a shift", () => {
  it("folds stays, and its times pass midnight", () => {
    const { start, stays } = shiftOf(["a", "b", "b", "b", "a"], { start: "23:50", minutesPerRound: 5 });
    expect(start).toEqual({ place: "a", time: "23:50" });
    expect(stays.map(({ when, place }) => `${when} ${place}`)).toEqual(["23:50–00:05 b", "00:05–00:10 a"]);
  });

  it("has seconds if a round is not whole minutes, and rounds if there is no clock", () => {
    expect(shiftOf(["a", "a"], { start: "09:00", minutesPerRound: 1.5 }).stays[0].when).toBe(
      "09:00:00–09:01:30",
    );
    expect(shiftOf(["a", "a", "b", "b"]).stays.map(({ when }) => when)).toEqual(["round 1", "rounds 2–3"]);
  });

  it("unfolds to the route that it came from", () => {
    const routes = fc.array(fc.constantFrom("a", "b", "c"), { minLength: 2, maxLength: 12 });
    const property = fc.property(routes, (route) => {
      const { start, stays } = shiftOf(route);
      const rooms = stays.flatMap(({ place, rounds: [first, last] }) => Array(last - first + 1).fill(place));
      expect([start.place, ...rooms]).toEqual(route);
      expect(stays.some(({ place }, index) => place === stays[index - 1]?.place)).toBe(false);
    });
    fc.assert(property, { seed: 1 });
    expect(formatStays(["a", "b", "b", "a"])).toBe("a → b ×2 → a");
  });
});

describe("a rota", () => {
  it("keeps the guards of one patrol together, and draws patrols as often as the plan says", async () => {
    const patrols = [
      {
        probability: 0.8,
        routes: [
          ["a", "a"],
          ["b", "b"],
        ],
      },
      {
        probability: 0.2,
        routes: [
          ["c", "c"],
          ["d", "d"],
        ],
      },
    ];
    const { nights } = await rotaOf({ patrols }, { nights: 5000, seed: 1 });
    const teams = nights.map(({ shifts }) => shifts.map(({ start }) => start.place).join(""));
    expect(new Set(teams)).toEqual(new Set(["ab", "cd"]));
    expect(teams.filter((team) => team === "ab").length / 5000).toBeCloseTo(0.8, 1);
  });

  it("puts each guard of a target table on a target of his own, as often as the coverage says", async () => {
    const coverage = { a: 1, b: 0.25, c: 0.6, d: 0, e: 0.7, f: 0.45 };
    const { nights } = await rotaOf({ coverage }, { nights: 10_000, seed: 1 });
    const sets = nights.map(({ shifts }) => shifts.map(({ stays }) => stays[0].place));
    expect(sets.every((set) => set.length === 3 && new Set(set).size === 3)).toBe(true);
    for (const [target, share] of Object.entries(coverage))
      expect(Math.abs(sets.filter((set) => set.includes(target)).length / 10_000 - share)).toBeLessThan(0.02);
  });

  it("is a spreadsheet in which no name is a formula", async () => {
    const file = solution([["=1+1", "Café, east"]], { clock: { start: "23:55", minutesPerRound: 5 } });
    expect(rotaCsv(await rotaOf(file, { nights: 1 }))).toBe(
      "\uFEFFnight,guard,from,to,place,first round,last round\n" +
        "1,1,23:55,23:55,'=1+1,0,0\n" +
        '1,1,23:55,00:00,"Café, east",1,1\n',
    );
  });

  it.each([
    [{ strategy: { top: { left: 1 } } }, 1, /a rota needs the patrols/],
    [
      solution([
        ["a", "a"],
        ["b", "b", "b"],
      ]),
      1,
      /patrols\[0\] does not match/,
    ],
    [solution([["a", "a"]]), 1e6, /10,000 nights/],
    [{ game: { guards: 2 }, coverage: { a: 0.5, b: 0.5 } }, 1, /sums to 1, but must sum to 2/],
  ])("is refused for %j and %d nights", (file, nights, message) =>
    expect(rotaOf(file, { nights })).rejects.toThrow(message),
  );
});

it("writes large amounts as money", () => {
  expect([-179845.25878, 1234.567, 0.25].map(formatValue)).toEqual(["-179,845", "1,234.57", "0.250000"]);
  expect([12e6, 32.7778, 1e-17].map(formatAmount)).toEqual(["12,000,000", "32.78", "0"]);
});
