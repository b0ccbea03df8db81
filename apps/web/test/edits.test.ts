import { readFileSync } from "node:fs";
import { checkSiteFile, formatSite, guardsOf } from "@atsg/toolkit/site-file";
import { withChanges, withGuardCount } from "@atsg/warehouse";
import fc from "fast-check";
import { expect, it } from "vitest";
import { setClock, setRounds } from "../src/plan/site/clock.js";
import { deleteDoor, setDoor, setWalk } from "../src/plan/site/doors.js";
import { addOption, renameOption } from "../src/plan/site/options.js";
import { rewrite } from "../src/plan/site/rewrite.js";
import * as rooms from "../src/plan/site/rooms.js";
import * as team from "../src/plan/site/team.js";
import { adoptVariant } from "../src/plan/site/variants.js";
import { identityOf } from "../src/state/identity.js";

const input = (name) => readFileSync(`apps/web/test/inputs/${name}.yaml`, "utf8");
const [RULES, COMMENTS, COMMAS] = ["every-rule", "comments", "comments-and-commas"].map(input);

function read(text) {
  const { site, draft } = checkSiteFile(text);
  return site ?? draft;
}
const edited = (text, edit) => rewrite(text, read(text), edit).text;
const put = (text, path, value) => edited(text, (file) => file.put(path, value));
const lossOf = (name) => ["targets", { name }, "loss"];

it("changes a value and not a character besides", () => {
  expect(put(COMMENTS, lossOf("cage"), "3")).toBe(COMMENTS.replace("250000", "3"));
  expect(put(COMMENTS, lossOf("store"), "7")).toBe(COMMENTS.replace("5000 #", "7 #"));
  expect(put(RULES, ["targets", { name: "vault" }, "takes"], "1 h")).toBe(
    RULES.replace("s: 10 min", "s: 1 h"),
  );
  expect(edited(COMMENTS, (file) => setClock(file, "start", "23:30"))).toBe(
    COMMENTS.replace("22:00", "23:30"),
  );
  expect(edited(RULES, (file) => setRounds(file, "50"))).toBe(
    `${RULES.replace(', end: "02:00"', "")}rounds: 50\n`,
  );
});

it.each([
  ["250.000", /written like 25000 or 25.5/],
  ["$5000", /without a unit/],
  ["", /must be a plain number/],
  ["5 # x", /must be a plain number/],
])("refuses %j as a loss, for the reason that a file is refused", (typed, reason) => {
  expect(() => put(COMMENTS, lossOf("cage"), typed)).toThrow(reason);
});

it("refuses a time without a clock, and a clock that other times need", () => {
  expect(() => edited(COMMAS, (file) => setWalk(file, "hall", "cage", "6 min"))).toThrow(/no clock/);
  expect(() => edited(RULES, (file) => setClock(file, "start", ""))).toThrow(/no clock/);
});

it.each(["gate", "fence", "shed", "vault", "canteen", "boiler"])("renames %s in every rule", (room) => {
  expect(edited(RULES, (file) => rooms.renameRoom(file, room, "dock"))).toBe(
    RULES.replace(new RegExp(room, "gi"), "dock"),
  );
});

it("renames a room among commas, and leaves a guard of that name his", () => {
  expect(edited(COMMAS, (file) => rooms.renameRoom(file, "dock", "bay"))).toBe(
    COMMAS.replaceAll("dock", "bay"),
  );
  expect(edited(RULES, (file) => rooms.renameRoom(file, "hall", "dock"))).toBe(
    RULES.replace(/(?<!name: )hall(?!: \[gate)/g, "dock"),
  );
});

it("keeps a deleted line as a comment if it has one", () => {
  expect(edited(RULES, (file) => rooms.deleteRoom(file, "boiler"))).toBe(
    RULES.replaceAll(", boiler", "").replace("[boiler]", "[]").replace("checks:", "# checks:"),
  );
});

it("keeps a comment between brackets when the item beside it goes", () => {
  const views = (first) => `${COMMAS}views:\n  hall: {${first}  # camera\n    dock: 0.1}\n`;
  expect(put(views("cage: 0.2,"), ["views", { name: "hall" }, { name: "cage" }], undefined)).toBe(views(""));
});

it("says what deleting a room does to the guards and the thief", () => {
  const newsOf = (text, room) => rewrite(text, read(text), (file) => rooms.deleteRoom(file, room)).news;
  expect(newsOf(COMMENTS, "dock")).toBe("Deleted dock. Guard 2 may start anywhere.");
  expect(newsOf(RULES, "canteen")).toBe("Deleted canteen. 1 break there went with it.");
  expect(newsOf(RULES.replace("[gate, fence] #", "[fence] #"), "fence")).toMatch(/only exit/);
});

it("keeps a team of three when one start is marked, and is as it was when that is taken back", () => {
  const three = COMMAS.replace("guards: 1", "guards: 3");
  const marked = edited(three, (file) => team.setGuardsIn(file, "hall", 1));
  expect(marked).toBe(three.replace("guards: 3", "guards: [hall, {}, {}]"));
  expect(edited(marked, (file) => team.setGuardsIn(file, "hall", 0))).toBe(three);
});

it("raises the version of a file only for a rule that needs it", () => {
  const first = `formatVersion: 1\n${COMMAS}`;
  expect(edited(first, (file) => team.setGuardsIn(file, "hall", 1))).toMatch(/^formatVersion: 1/);
  expect(read(edited(first, (file) => rooms.toggleMark(file, "exits", "dock"))).exits).toEqual(["dock"]);
});

/** A plan that was found for a variant shows only if this is the same. */
const identity = (site) => JSON.parse(identityOf({ game: { site } }));

const REBUILDING = `${RULES}  rebuild: # everything at once
    cost: 1
    rounds: 60
    doors: { hall: { boiler: closed }, annex: { vault: 10 min } }
    oneWayDoors: { fence: { gate: 1 } }
    exits: annex
    targets: { vault: 5, shed: none, annex: { loss: 7, between: [3, 9] } }
    rooms: { shed: none, gate: { notice: 10% } }
    views: { hall: none }
    alarms: { vault: { reach: 1 } }
    checks: { boiler: none }
    capture: { reward: 4 }
    guards: [{ name: Bo, end: annex }]
    today: { Bo: [annex, vault] }
`;

it.each(["dog", "hut", "rebuild"])(
  "takes the option %s into the site, as the solver lays it over",
  (name) => {
    const { options, ...site } = read(REBUILDING);
    const variant = withChanges(site, options.find((option) => option.name === name).changes);
    const text = edited(REBUILDING, (file) => adoptVariant(file, variant, name));
    expect(identity(read(text))).toEqual(identity(variant));
    expect(read(text).options).toHaveLength(2);
    for (const [comment] of REBUILDING.matchAll(/# .*/g)) expect(text).toContain(comment);
  },
);

it.each([1, 3])("takes a team of %i, as --guards makes it", (size) => {
  for (const text of [RULES, COMMENTS, COMMAS]) {
    const variant = withGuardCount(read(text), size).site;
    expect(identity(read(edited(text, (file) => adoptVariant(file, variant))))).toEqual(identity(variant));
  }
});

/** Everything that a site says, as lists that begin with their subject. A room is marked with @. */
function factsOf(site) {
  const at = (name) => `@${name}`;
  const scope = (where, { rooms = [], entrances = [], exits = [], today = [], guards = [], ...rest }) =>
    [
      ...Object.entries(rest).map(([key, value]) => [key, JSON.stringify(value)]),
      ...entrances.map((name) => ["entrance", at(name)]),
      ...exits.map((name) => ["exit", at(name)]),
      ...today.flatMap((round, guard) => round.map((name) => ["today", guard, at(name)])),
      ...guards.flatMap(({ name, start, end, breaks = [] }, guard) => [
        ["guard", guard, name],
        ...(start ? [["start", guard, at(start)]] : []),
        ...(end ? [["end", guard, at(end)]] : []),
        ...breaks.map(({ room, ...when }) => ["break", guard, at(room), JSON.stringify(when)]),
      ]),
      ...rooms.flatMap(({ name, exits = {}, walks = {}, views = {}, ...rules }) => [
        ...(where === "site" ? [["room", at(name)]] : []),
        ...(Array.isArray(exits) ? exits.map((to) => [to, walks[to] ?? 1]) : Object.entries(exits)).map(
          ([to, walk]) => ["door", at(name), at(to), walk],
        ),
        ...Object.entries(views).map(([to, chance]) => ["view", at(name), at(to), chance]),
        ...Object.entries(rules).map(([key, value]) => [key, at(name), JSON.stringify(value)]),
      ]),
    ].map((fact) => [...fact, where]);
  const { options = [], ...own } = site;
  return [
    ...scope("site", { ...own, team: undefined, guards: guardsOf(site) }),
    ...options.flatMap(({ name, cost, changes }) => scope(name, { ...changes, cost })),
  ];
}

const sorted = (facts) => facts.map((fact) => JSON.stringify(fact)).sort();
const is =
  (...head) =>
  (fact) =>
    fact.at(-1) === "site" && head.every((each, at) => fact[at] === each);
/** The facts, with those that `goes` picks replaced by others of the site's own. */
const swap =
  (goes, ...come) =>
  (facts) => [...facts.filter((fact) => !goes(fact)), ...come.map((fact) => [...fact, "site"])];
const isDoor = (a, b) => (fact) => is("door", `@${a}`, `@${b}`)(fact) || is("door", `@${b}`, `@${a}`)(fact);

/**
 * Each is given a site, two of its rooms, a free name and one of its guards. It returns an edit, the keys under which
 * that may change the text, and what the facts must become. It returns nothing where it does not apply.
 */
const EDITS = {
  rename: ({ a, fresh }) => [
    (file) => rooms.renameRoom(file, a, fresh),
    { naming: a },
    (facts) => facts.map((fact) => fact.map((each) => (each === `@${a}` ? `@${fresh}` : each))),
  ],
  delete: ({ site, a }) =>
    site.rooms.length > 2 && [
      (file) => rooms.deleteRoom(file, a),
      { naming: a, keys: /doors/ },
      swap((fact) => fact.includes(`@${a}`)),
    ],
  add: ({ fresh }) => [
    (file) => (rooms.addRoom(file, fresh), rooms.placeRooms(file, new Map([[fresh, { x: -1.5, y: 2 }]]))),
    /doors|positions/,
    swap(() => false, ["room", `@${fresh}`], ["position", `@${fresh}`, '{"x":-1.5,"y":2}']),
  ],
  door: ({ site, a, b, guard }) => {
    const walk = factsOf(site).find(isDoor(a, b))?.[3] ?? 1;
    const ways = [
      ["door", `@${a}`, `@${b}`, walk],
      ["door", `@${b}`, `@${a}`, walk],
    ];
    const oneWay = guard % 2 === 1;
    return [
      (file) => setDoor(file, { from: a, to: b, oneWay }),
      /doors/,
      swap(isDoor(a, b), ...ways.slice(0, oneWay ? 1 : 2)),
    ];
  },
  wall: ({ site, a }) => {
    const to = rooms.roomNamed(site, a).exits.at(-1);
    return to && [(file) => deleteDoor(file, { from: a, to }), /doors/, swap(isDoor(a, to))];
  },
  walk: ({ site, a }) => {
    const [to] = rooms.roomNamed(site, a).exits;
    return (
      to && [
        (file) => setWalk(file, a, to, "2"),
        /doors/,
        (facts) => facts.map((fact) => (isDoor(a, to)(fact) ? fact.with(3, 2) : fact)),
      ]
    );
  },
  ...Object.fromEntries(
    ["entrance", "exit"].map((mark) => [
      mark,
      ({ site, a }) => [
        (file) => rooms.toggleMark(file, `${mark}s`, a),
        new RegExp(mark),
        swap(is(mark, `@${a}`), ...(site[`${mark}s`]?.includes(a) ? [] : [[mark, `@${a}`]])),
      ],
    ]),
  ),
  target: ({ site, a }) => [
    (file) => rooms.toggleTarget(file, a),
    /targets/,
    swap(
      is("target", `@${a}`),
      ...(rooms.roomNamed(site, a).target ? [] : [["target", `@${a}`, '{"loss":100,"gain":100,"takes":1}']]),
    ),
  ],
  takes: ({ site, guard }) => {
    const { name, target } = site.rooms.filter((room) => room.target).at(guard) ?? {};
    return (
      name && [
        (file) => file.put(["targets", { name }, "takes"], "3"),
        /targets/,
        swap(is("target", `@${name}`), ["target", `@${name}`, JSON.stringify({ ...target, takes: 3 })]),
      ]
    );
  },
  view: ({ a, b }) => [
    (file) => file.put(["views", { name: a }, { name: b }], "25%"),
    /views/,
    swap(is("view", `@${a}`, `@${b}`), ["view", `@${a}`, `@${b}`, 0.25]),
  ],
  check: ({ site, a }) => {
    const has = rooms.roomNamed(site, a).check;
    return [
      (file) => file.put(["checks", { name: a }], has ? undefined : "99"),
      /checks/,
      swap(is("check", `@${a}`), ...(has ? [] : [["check", `@${a}`, "99"]])),
    ];
  },
  penalty: ({ site }) => [
    (file) => file.put(["capture", "penalty"], "1,000,000"),
    /capture/,
    swap(is("capture"), ["capture", JSON.stringify({ ...site.capture, penalty: 1e6 })]),
  ],
  start: ({ site, a, guard }) => {
    const start = guardsOf(site)[guard].start ? undefined : a;
    return [
      (file) => team.setDuty(file, ["guards", guard, "start"], start),
      /guards/,
      swap(is("start", guard), ...(start ? [["start", guard, `@${a}`]] : [])),
    ];
  },
  name: ({ site, guard, fresh }) =>
    !guardsOf(site).some(({ name }) => name === fresh) && [
      (file) => team.setDuty(file, ["guards", guard, "name"], fresh),
      /guards|today/,
      swap(is("guard", guard), ["guard", guard, fresh]),
    ],
  break: ({ site, a, guard }) => [
    (file) => team.addBreak(file, ["guards", guard], a),
    /guards/,
    swap(() => false, ["break", guard, `@${a}`, JSON.stringify({ takes: 1, between: [1, site.rounds] })]),
  ],
  dismiss: ({ site, guard }) => {
    const isOfTeam = (fact) => ["guard", "start", "end", "break", "today"].some((key) => is(key)(fact));
    return (
      guardsOf(site).length > 1 && [
        (file) => team.removeGuard(file, ["guards", guard]),
        /guards|today/,
        (facts) =>
          facts.flatMap((fact) =>
            !isOfTeam(fact) || fact[1] < guard ? [fact] : fact[1] > guard ? [fact.with(1, fact[1] - 1)] : [],
          ),
      ]
    );
  },
  hire: ({ site }) => {
    const size = guardsOf(site).length;
    const duties = factsOf(site).filter((fact) =>
      ["start", "end", "break"].some((key) => is(key, size - 1)(fact)),
    );
    return [
      (file) => team.setGuardCount(file, size + 1),
      /guards/,
      swap(() => false, ["guard", size, undefined], ...duties.map((fact) => fact.with(1, size).slice(0, -1))),
    ];
  },
  stop: ({ a, guard }) => [
    (file) => team.addStop(file, guard, a),
    /today/,
    swap(() => false, ["today", guard, `@${a}`]),
  ],
  option: ({ site, a, fresh }) =>
    !site.options?.some(({ name }) => name === fresh) && [
      (file) => {
        addOption(file);
        renameOption(file, "option 1", fresh);
        file.put(["options", { name: fresh }, "rooms", { name: a }, "notice"], "0.9");
      },
      /options/,
      (facts) => [...facts, ["cost", "0", fresh], ["notice", `@${a}`, "0.9", fresh]],
    ],
};

const NAMES = [
  "007",
  "no",
  "null",
  "p, q",
  "x: y",
  "<script>",
  "#1",
  "[b]",
  "Café",
  "*",
  "- z",
  'say "hi"',
  "a\\b",
  "12",
];

/** The stretches of a text that each begin with one of its own keys. */
const sectionsOf = (text) =>
  text.split(/^(?=[a-z])/im).map((section) => section.replace(/(\s*\n\s*#.*)*\s*$/, ""));

it.each([
  ["comments everywhere", COMMENTS],
  ["commas and no brackets", COMMAS],
  ["a room listed twice, and aliases", input("room-twice")],
  ["every rule", RULES],
  ["Windows line ends", `\uFEFF${COMMENTS.replaceAll("\n", "\r\n").trimEnd()}`],
  ["a whole shift", readFileSync("examples/sites/freight.yaml", "utf8")],
  ["JSON", formatSite(read(RULES), { json: true })],
])("changes only what is edited in a file with %s, and keeps every comment", (title, start) => {
  const made = new Set();
  // A run makes each kind of edit once, in a random order, so that few runs try them all.
  const kinds = Object.keys(EDITS);
  const order = fc.shuffledSubarray(kinds, { minLength: kinds.length });
  const choices = fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99)), {
    minLength: kinds.length,
    maxLength: kinds.length,
  });
  const property = fc.property(order, choices, (steps, chosen) => {
    let [text, site] = [start, read(start)];
    for (const [at, kind] of steps.entries()) {
      const [one, other, third] = chosen[at];
      const names = site.rooms.map(({ name }) => name);
      const a = names[one % names.length];
      const b = names.filter((name) => name !== a)[other % (names.length - 1)];
      const free = NAMES.filter((name) => !names.includes(name));
      const [edit, may, then] =
        EDITS[kind]({ site, a, b, fresh: free[other % free.length], guard: third % guardsOf(site).length }) ||
        [];
      if (!edit) continue;
      const after = rewrite(text, site, edit);
      const now = after.checked.site ?? after.checked.draft;
      expect(sorted(factsOf(now)), after.text).toEqual(sorted(then(factsOf(site))));
      for (const [comment] of start.matchAll(/# .*/g)) expect(after.text).toContain(comment);
      if (title === "JSON") JSON.parse(after.text);
      else {
        const { naming, keys = may instanceof RegExp ? may : /^$/ } = may;
        const mentions = (part) =>
          naming &&
          [naming, JSON.stringify(naming)].some((name) => part.toLowerCase().includes(name.toLowerCase()));
        const mayChange = (part) =>
          keys.test(part.split(":")[0].toLowerCase()) || mentions(part) || /^format|\*open/im.test(part);
        const parts = kind === "rename" ? text.split(/\r?\n/) : sectionsOf(text);
        for (const part of parts) if (!mayChange(part)) expect(after.text).toContain(part);
      }
      [text, site] = [after.text, now];
      made.add(kind);
    }
  });
  fc.assert(property, { seed: title.length, numRuns: 2 });
  expect(made.size).toBeGreaterThan(kinds.length - 3);
});
