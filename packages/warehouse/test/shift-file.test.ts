import { readFileSync } from "node:fs";
import { anchoring, TooLargeError } from "@atsg/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { randomShifts } from "../../../test/support/random-shifts.js";
import {
  attackOfIntrusion,
  guardsOf,
  hasPlainRules,
  nightsOfPatrols,
  siteGame,
  strategyOfNights,
  thiefOf,
  withChanges,
} from "../src/index.js";
import { checkSiteFile, formatSite, parseSite } from "../src/site-file/index.js";

const example = (name) =>
  readFileSync(new URL(`../../../examples/sites/${name}.yaml`, import.meta.url), "utf8");

/** Eight hours in rounds of two minutes. A given key takes the place of the usual one. */
function file(keys = {}) {
  const usual = {
    clock: "{ start: 22:00, end: 06:00, minutesPerRound: 2 }",
    guards: "2",
    entrances: "[gate]",
    doors: "{ gate: { yard: 3 }, yard: [store, canteen], store: { boiler: 10 } }",
    targets: "{ store: 100 }",
  };
  return Object.entries({ ...usual, ...keys })
    .flatMap(([key, value]) => (value ? `${key}: ${value}\n` : []))
    .join("");
}
const roomOf = (site, name) => site.rooms.find((room) => room.name === name);
const lines = (notes) => notes.map(({ line, message }) => `${line}: ${message}`);
const faultsOf = (keys, sizes?) => lines(checkSiteFile(file(keys), sizes).faults);
const rest = (takes, between, room = "canteen") =>
  `{ room: ${room}, takes: ${takes}, between: [${between}] }`;

describe("times in a site file", () => {
  const targetWith = (keys) =>
    roomOf(parseSite(file({ targets: `{ store: { loss: 1, ${keys} } }` })), "store").target;

  it.each([
    "90 min",
    "1.5 h",
    '"1,5 h"',
    "1h30",
    "1 h 30 min",
    "1 hour and 30 minutes",
    "90m",
    "5400 s",
    "45 rounds",
    "90 MIN",
  ])("read %s as 45 rounds", (takes) => expect(targetWith(`takes: ${takes}`).takes).toBe(45));

  it.each([
    '["23:00", "01:30"]',
    "[23.00, 1.30]",
    "[11 pm, 1:30 AM]",
    "[2300, 0130]",
    "[23h, 1h30]",
    "23:00-01:30",
    "23:00 to 01:30",
    "[31, 01:30]",
    "[23:00, 105]",
    "31..105",
  ])("read the hours %s, past midnight, as rounds 31 to 105", (between) =>
    expect(targetWith(`between: ${between}`).between).toEqual([31, 105]),
  );

  it("cut hours that begin before the shift, and end the shift by its clock", () => {
    expect(targetWith("between: [18:00, midnight]").between).toEqual([1, 60]);
    expect(targetWith("between: [22:00, 06:00]").between).toEqual([1, 240]);
    expect(parseSite(file({ clock: "{ start: 6:00, end: 6:00, minutesPerRound: 30 s }" })).rounds).toBe(2880);
  });

  it("are rounded against the defender, with a warning if that changes much", () => {
    const { site, warnings } = checkSiteFile(
      file({
        guards: `[{ breaks: [${rest("29 min", "00:01, 01:01")}] }]`,
        doors: "{ gate: { yard: 3 min }, yard: [store, canteen] }",
        targets: "{ store: { loss: 1, takes: 21 min, between: [00:01, 01:01] } }",
        alarms: "{ store: { chance: 14.3%, reach: 13 min } }",
        checks: "{ yard: 119 min }",
      }),
    );
    expect(guardsOf(site)[0].breaks).toEqual([{ room: "canteen", takes: 15, between: [62, 90] }]);
    expect(roomOf(site, "yard")).toMatchObject({ walks: { gate: 2 }, check: 59 });
    expect(roomOf(site, "store")).toMatchObject({
      target: { takes: 10, between: [61, 91] },
      alarm: { chance: 0.143, reach: 6 },
    });
    expect(lines(warnings)).toEqual([
      expect.stringMatching(
        /^4: the walk from "gate" to "yard" is 3 min, but counts as 2 rounds, which is 4 min/,
      ),
    ]);
  });
});

describe("a shift's file", () => {
  it.each([
    [
      { clock: "", rounds: "9", checks: "{ yard: 2 h }" },
      /^6: the check of "yard" is "2 h", but the site has no clock/,
    ],
    [{ rounds: "200" }, /^1: the clock's end makes 240 rounds, but rounds is 200/],
    [{ notice: "80" }, /^6: notice is "80", but must be a chance from 0 to 1, such as 0.8 or 80%/],
    [{ exits: "[gaet]" }, /^6: "gaet" in exits is not a room; did you mean "gate"/],
    [{ views: "{ gate: { yrad: 0.5 } }" }, /^6: "yrad" in the views from "gate" is not a room/],
    [{ alarms: "{ store: { chance: 1 } }" }, /^6: the alarm of "store" needs both its keys/],
    [
      { doors: "{ gate: { store: 2 }, store: { gate: 3 } }" },
      /^4: the walk between "store" and "gate" is given twice/,
    ],
    [{ targets: "{ store: { loss: 1, between: [9, 3] } }" }, /^5: .* ends before it begins/],
    [{ targets: "{ store: { loss: 1, between: [05:00, 23:00] } }" }, /^5: .* must be one stretch/],
    [{ thief: "{ alpha: 0.3..0.1 }" }, /^6: the thief's alpha/],
    [{ today: "[[gate], [yard], [store]]" }, /^6: today has rounds for 3 guards, but the site has 2/],
    [
      { oneWayDoors: "{ yard: [pit] }", today: "[yard, pit]" },
      /^7: today's round of guard 1 cannot be walked: no way leads from "pit" to "yard"/,
    ],
    [{ options: "{ dog: { notice: 1 } }" }, /^6: the option "dog" has no cost/],
    [
      { options: "{ post: { cost: 1, checks: { gate: 1, yard: 1, store: 1 } } }" },
      /^6: with the option "post", the manned post/,
    ],
    [
      { doors: "{ gate: { store: 9000, a: 9000, b: 9000, c: 9000, d: 9000, e: 9000 } }" },
      /points of the walks are more than 100,000/,
    ],
    [{ doors: "\n  gate: &near [store]\n  <<: *near" }, /^6: merging with << is not read/],
    [{ doors: "\n  gate: [store]\n  store: !vault" }, /^6: YAML reads !vault as a tag/],
    [{ doors: "{ gate: [store, Null] }" }, /^4: a door of "gate" is Null, which YAML reads as nothing/],
    [{ doors: "{ gate: store, store: Null }" }, /^4: a door of "store" is Null, which YAML reads as nothing/],
    [{ doors: "{ gate: store, Null: store }" }, /^4: a key is Null, which YAML reads as nothing/],
  ])("is refused, with one fault, for %j", (keys, fault) => {
    expect(faultsOf(keys)).toEqual([expect.stringMatching(fault)]);
  });

  it("takes those names in quotes, and writes them so", () => {
    const site = parseSite(file({ doors: '{ gate: [store, "Null", "!vault"], "<<": [gate] }' }));
    expect(site.rooms.map(({ name }) => name)).toEqual(["gate", "<<", "store", "Null", "!vault"]);
    expect(parseSite(formatSite(site))).toEqual(site);
  });

  it("means what it meant if it says that it is of version 1, and is written so if it needs no more", () => {
    const { site, warnings } = checkSiteFile(`formatVersion: 1\nexits: [nowhere]\n${example("kiosk")}`);
    expect(site).toEqual(parseSite(example("kiosk")));
    expect(lines(warnings)).toEqual([
      expect.stringMatching(/^2: exits is ignored, since the file says "formatVersion: 1"/),
    ]);
    expect(formatSite(site)).toMatch(/^formatVersion: 1\n/);
    expect(formatSite({ ...site, notice: 0.5 })).toMatch(/^formatVersion: 2\n/);
  });

  it("assumes the worst thief only if it uses a shift's keys and names no other", () => {
    expect(thiefOf(parseSite(example("kiosk")))).toBeUndefined();
    expect(thiefOf(parseSite(file()))).toEqual({ slack: "100%" });
    expect(thiefOf(parseSite(file({ thief: "{ alpha: 0.1..0.2, slack: 5 % }" })))).toEqual({
      alpha: [0.1, 0.2],
      slack: "5%",
    });
    expect(
      hasPlainRules(
        parseSite(file({ doors: "{ gate: store }", guards: "[{ name: Ann }]", today: "[gate]" })),
      ),
    ).toBe(true);
  });

  const OPTIONS = `
  camera: { cost: 4000, views: { gate: { store: 50% } }, alarms: { store: { reach: 0 } }, checks: { yard: none } }
  hut: { cost: 9000, doors: { hut: { yard: 4 min }, store: { boiler: closed } }, guards: [{ name: Cy, start: hut }] }
  safe: { cost: 10, targets: { store: { takes: 5 }, boiler: 7 }, clock: { end: 07:00 }, capture: { penalty: 3 } }`;
  const WHOLE = file({
    guards: `[{ name: Ann, start: gate, breaks: [${rest(15, "100, 120")}] }, { name: Bo, end: yard }]`,
    rooms: "{ yard: { notice: 0.5, latitude: 52.2, longitude: -0.1 } }",
    alarms: "{ store: { chance: 0.9, reach: 3 } }",
    checks: "{ yard: 60 }",
    thief: "{ alpha: [0, 0.2] }",
    today: "{ bo: [yard, store] }",
    options: OPTIONS,
  });

  it("lays each option over the site", () => {
    const site = parseSite(WHOLE);
    const [camera, hut, safe] = site.options.map(({ changes }) => withChanges(site, changes));
    expect(site.today).toEqual([[], ["yard", "store"]]);
    expect([
      roomOf(camera, "gate").views,
      roomOf(camera, "store").alarm,
      roomOf(camera, "yard").check,
    ]).toEqual([{ store: 0.5 }, { chance: 0.9, reach: 0 }, undefined]);
    expect(hut.rooms.at(-1)).toEqual({ name: "hut", exits: ["yard"], walks: { yard: 2 } });
    expect([roomOf(hut, "boiler").exits, guardsOf(hut).map(({ name }) => name)]).toEqual([
      [],
      ["Ann", "Bo", "Cy"],
    ]);
    expect([safe.rounds, safe.capture, roomOf(safe, "store").target, roomOf(safe, "boiler").target]).toEqual([
      270,
      { reward: 0, penalty: 3 },
      { loss: 100, gain: 100, takes: 5 },
      { loss: 7, gain: 7, takes: 1 },
    ]);
  });

  it("is written so that it reads back the same", () => {
    const readsBack = (site) => {
      for (const json of [false, true]) expect(parseSite(formatSite(site, { json }))).toEqual(site);
    };
    for (const text of [WHOLE, example("freight")]) readsBack(parseSite(text));
    readsBack(parseSite(file({ targets: "{ store: { loss: 1, between: [round 1000, round 1200] } }" })));
    fc.assert(
      fc.property(randomShifts({ maxRounds: 9, maxRooms: 7, maxGuards: 3 }), ({ site }) => readsBack(site)),
      { seed: 1, numRuns: 20 },
    );
  });

  it("keeps its guards' duties with another number of guards or rounds, and says what changed", () => {
    const resized = (sizes) => {
      const notes = [];
      const tell = (note) => notes.push(note);
      return [
        guardsOf(parseSite(example("freight"), { ...sizes, onTeamChange: tell, onWarning: tell })),
        notes,
      ];
    };
    const [own] = resized({});
    expect(resized({ guards: 2 })).toEqual([
      own.slice(0, 2),
      [expect.stringContaining("keeps the first 2 of the file's 3 guards")],
    ]);
    expect(resized({ guards: 4 })).toEqual([
      [...own, { ...own[2], name: undefined }],
      [expect.stringContaining('breaks of "Guard 3"')],
    ]);
    const [shorter, notes] = resized({ rounds: 130 });
    expect(shorter.map(({ breaks }) => breaks?.[0].between)).toEqual([[75, 105], [106, 130], undefined]);
    expect(notes).toEqual([expect.stringContaining("1 break is left out and 1 break is taken before it")]);
    expect(faultsOf({ guards: "1", checks: "{ gate: 1, yard: 1 }" }, { guards: 2 })).toEqual([]);
  });
});

describe("duties that clash", () => {
  const ann = (keys) => `[{ name: Ann, ${keys} }]`;
  const two = (one, other) => `[{ breaks: [${one}] }, { breaks: [${other}] }]`;
  const pit = "{ yard: [pit] }";

  // Each row has duties that cannot be kept, and the least change with which they can.
  it.each([
    [
      (n) => ({ guards: ann(`breaks: [${rest(n, "10, 19")}]`) }),
      11,
      10,
      /^2: the break of "Ann" in "canteen" \(rounds 10 to 19\) cannot be kept: it takes 11 rounds/,
    ],
    [
      (n) => ({ guards: ann(`start: gate, breaks: [${rest(5, `1, ${n}`)}]`) }),
      7,
      8,
      /^2: the start of "Ann" in "gate" and the break .* takes 4 rounds, and he has 3/,
    ],
    [
      (n) => ({ guards: ann(`end: gate, breaks: [${rest(5, `${n}, 240`)}]`) }),
      233,
      232,
      /^2: the break of "Ann" .* and the end of "Ann" in "gate" cannot both/,
    ],
    [
      (n) => ({ guards: ann(`breaks: [${rest(5, "1, 9")}, ${rest(5, `1, ${n}`)}]`) }),
      9,
      10,
      /^2: the break .* and the break .* cannot both be kept/,
    ],
    [
      (n) => ({ guards: ann(`breaks: [${[1, 2, 3].map(() => rest(5, `1, ${n}`))}]`) }),
      14,
      15,
      /cannot all be kept: no order/,
    ],
    [
      (n) => ({ guards: ann(`start: ${n}, end: gate`), oneWayDoors: pit }),
      "pit",
      "yard",
      /^2: the start .* and the end .* no way leads/,
    ],
    [
      (n) => ({ guards: "[gate, gate]", checks: `{ boiler: ${n} }` }),
      13,
      14,
      /^6: the check of "boiler" every 13 rounds, the start of guard 1 .* in rounds 1 to 13/,
    ],
    [
      (n) => ({ guards: ann("end: gate"), checks: `{ boiler: ${n} }` }),
      14,
      15,
      /^6: the check of "boiler" .* and the end of "Ann"/,
    ],
    [
      (n) => ({ guards: n, checks: "{ gate: 1, yard: 1 }" }),
      1,
      2,
      /^6: the manned post in "gate" and the manned post in "yard" .* a guard of its own/,
    ],
    [
      (n) => ({ guards: `[{ breaks: [${rest(5, "1, 200")}] }${n}]`, checks: "{ gate: 1 }" }),
      "",
      ", {}",
      /^6: the manned post in "gate" and the break of guard 1/,
    ],
    [
      (n) => ({ guards: two(rest(15, `100, ${n}`), rest(15, `100, ${n}`)), checks: "{ gate: 1 }" }),
      134,
      135,
      /^6: the manned post in "gate", the break of guard 1 .* and the break of guard 2/,
    ],
    [
      (n) => ({ guards: ann(`breaks: [${rest(15, "50, 150")}]`), checks: `{ gate: ${n} }` }),
      21,
      22,
      /^6: the check of "gate" .* and the break .* at least 21 rounds/,
    ],
    [
      (n) => ({ guards: "1", checks: `{ gate: ${n}, boiler: 60 }` }),
      27,
      28,
      /^6: the check of "gate" .* and the check of "boiler"/,
    ],
  ])("are named, and no others are refused (%#)", (keysFor, impossible, possible, fault) => {
    const { faults, draft } = checkSiteFile(file(keysFor(impossible)));
    expect(lines(faults)).toEqual([expect.stringMatching(fault)]);
    expect(() => siteGame(draft)).toThrow(faults[0].message);
    expect(faultsOf(keysFor(possible))).toEqual([]);
  });
});

describe("routes by name", () => {
  const game = siteGame(
    parseSite(
      file({
        clock: "",
        rounds: "5",
        guards: "[{ start: gate, end: yard }]",
        exits: "[yard]",
        targets: "{ store: { loss: 1, takes: 2 } }",
        entrances: "[gate, store]",
      }),
    ),
  );
  const routeOf = (text) => text.split(" ").map((room) => (room === "-" ? null : room));
  const nights = (text, breaks?) =>
    nightsOfPatrols(game, [{ probability: 1, routes: [routeOf(text)], breaks }]);

  it.each([
    [
      "gate - yard yard yard yard",
      /routes\[0\]\[2\] is an illegal move: the way from "gate" to "yard" takes 3 rounds, not 2/,
    ],
    ["gate - gate gate gate gate", /nobody turns on the way/],
    ["gate store store store store store", /from "gate" a guard can reach "gate", "yard", not "store"/],
    ["gate gate gate gate - -", /ends on a walk/],
    ["yard yard yard yard yard yard", /this guard starts in "gate"/],
    ["gate - - yard", /lists 4 rooms/],
  ])("refuse a guard's %s", (text, fault) => expect(() => nights(text)).toThrow(fault));

  it("take a night that misses a duty, which the game tree does not hold", () => {
    expect(() => nights("gate - - yard yard yard", [[[4, 6]]])).toThrow(/breaks\[0\]\[0\] is \[4,6\]/);
    expect(() => strategyOfNights(game, nights("gate - - yard yard store"))).toThrow(
      /patrols\[0\] misses the end in "yard"/,
    );
  });

  it.each([
    ["- yard", undefined, /the entrances are "gate", "store"/],
    ["- store yard", 1, /the theft is not over/],
    ["- store store yard yard", 1, /route\[4\] is one too many/],
    ["- - - - - store", 5, /cannot strike at "store" in round 5/],
    ["- gate - - -", undefined, /none is that long/],
  ])("refuse the thief's %s", (text, round, fault) => {
    expect(() =>
      attackOfIntrusion(game, { route: routeOf(text), strike: round && { room: "store", round } }),
    ).toThrow(fault);
  });
});

it("counts a floor's moves as the manual does", () => {
  const row = (length) => ({
    rounds: 1000,
    guards: 1,
    entrances: ["0"],
    capture: { reward: 0, penalty: 0 },
    rooms: Array.from({ length }, (_, room) => ({
      name: String(room),
      exits: [room - 1, room + 1].filter((next) => next >= 0 && next < length).map(String),
      target: { loss: 1, gain: 1, takes: 1 },
    })),
  });
  expect(siteGame(row(999)).oracles(anchoring(0)).scale.leader).toBe(1);
  expect(() => siteGame(row(1001)).oracles(anchoring(0))).toThrow(TooLargeError);
  expect(() => siteGame(row(1001)).oracles(anchoring(0))).toThrow(/3,001 moves in each of 1,000 rounds/);
});
