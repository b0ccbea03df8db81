import { readFileSync } from "node:fs";
import { checkSiteFile } from "@atsg/toolkit/site-file";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as edits from "../src/plan/site/edits.js";
import { rewriteSite } from "../src/plan/site/rewrite.js";

const TYPED = `# Every rule, as someone might type it
name: Yard
clock: { start: "22:00", minutesPerRound: 5, end: "02:00" } # four hours
entrances: gate, fence # both are open
exits: [gate, fence] # not the roof
doors:
  # outside
  gate: { hall: 1, fence: 15 min } # round the back
  fence: [shed, { hall: 2 }]
  # inside
  hall: vault, canteen, boiler
  canteen: [boiler]
oneWayDoors:
  vault: { shed: 2 } # the chute
targets:
  vault:
    loss: 900 # insured
    takes: 10 min # with a drill
    between: ["23:00", "01:00"] # after the delivery
  shed: 50
notice: 80% # a guess
rooms:
  shed: { notice: 0.5 }
views:
  hall: { gate: 60%, shed: 0.3 } # cameras
alarms:
  vault: { chance: 0.9, reach: 10 min }
checks: { boiler: 3 h } # fire
guards:
  - name: hall # his name, not a room
    start: gate
    end: Gate
    breaks: [{ room: canteen, takes: 20 min, between: ["23:30", "01:00"] }] # the law
  - hall # agency
today:
  hall: [gate, hall, boiler] # as walked
  Guard 2: [hall, shed]
options:
  # quoted in May
  dog: { cost: 9000, views: { gate: { fence: 0.9 } }, guards: [{ start: shed }] }
  hut:
    cost: 100
    doors: { hut: [shed, boiler] }
`;

const read = (text) => checkSiteFile(text).site ?? checkSiteFile(text).draft;
const rewrite = (text, edit, renaming) => rewriteSite(text, read(text), edit(read(text)), renaming);
const rename = (text, from, to) => rewrite(text, (site) => edits.renameRoom(site, from, to), [from, to]);

it.each(["gate", "fence", "shed", "vault", "canteen", "boiler"])(
  "renames %s in every rule, and nothing else",
  (room) => {
    expect(rename(TYPED, room, "dock")).toBe(TYPED.replace(new RegExp(room, "gi"), "dock"));
  },
);

it("leaves a guard his name when a room of that name is renamed", () => {
  expect(rename(TYPED, "hall", "dock")).toBe(TYPED.replace(/(?<!name: )hall(?!: \[gate)/g, "dock"));
});

it("deletes a room from every rule, and nothing else", () => {
  expect(rewrite(TYPED, (site) => edits.deleteRoom(site, "boiler"))).toBe(
    TYPED.replaceAll(", boiler", "")
      .replace("[boiler]", "[]")
      .replace(/checks:.*\n/, ""),
  );
});

it("refuses to delete a room that a break or the thief's escape depends on", () => {
  expect(() => edits.deleteRoom(read(TYPED), "canteen")).toThrow("hall takes a break in canteen");
  expect(() => edits.deleteRoom(edits.deleteRoom(read(TYPED), "gate"), "fence")).toThrow(
    "only way out is fence",
  );
});

it("keeps hours, lengths of time and duties as they were typed through other edits", () => {
  const loss = (site) =>
    edits.changeRoom(site, "vault", { target: { ...edits.roomNamed(site, "vault").target, takes: 3 } });
  expect(rewrite(TYPED, loss)).toBe(TYPED.replace("takes: 10 min", "takes: 3"));
  const clock = { start: "22:00", minutesPerRound: 2.5 };
  expect(rewrite(TYPED, (site) => ({ ...site, clock }))).toBe(TYPED.replace("Round: 5", "Round: 2.5"));
  expect(rewrite(TYPED, (site) => ({ ...site, rounds: 50 }))).toBe(
    `${TYPED.replace(', end: "02:00"', "")}rounds: 50\n`,
  );
  expect(rewrite(TYPED, (site) => edits.setGuardCount(site, 3))).toBe(
    TYPED.replace("# agency\n", "# agency\n  - {}\n"),
  );
  expect(() => rewrite(TYPED, (site) => ({ ...site, clock: undefined }))).toThrow(/clock/);
});

const EDITS = [
  (site, one, _other, name) => [edits.renameRoom(site, one, name), [one, name]],
  (site, one) => [edits.deleteRoom(site, one)],
  (site, from, to) => [from === to ? site : edits.setDoor(site, { from, to, oneWay: false })],
  (site, from, to) => [from === to ? site : edits.setDoor(site, { from, to, oneWay: true })],
  (site, from, to) => [edits.deleteDoor(site, { from, to })],
  (site, one) => [edits.setEntrance(site, one, !site.entrances.includes(one))],
  (site, one) => [edits.setGuardsIn(site, one, edits.guardsIn(site, one) ? 0 : 1)],
  (site, one) => [
    edits.changeRoom(site, one, {
      target: { ...edits.roomNamed(site, one).target, ...edits.NEW_TARGET },
      position: { x: 1, y: 2 },
    }),
  ],
];

const commentsOf = (text) => text.match(/# .*/g);
const unordered = (rooms = []) =>
  new Set(
    rooms.map((room) => ({ ...room, exits: Array.isArray(room.exits) ? new Set(room.exits) : room.exits })),
  );
const meaningOf = ({ rooms, options, today, ...site }) => ({
  ...site,
  today: today?.filter(({ length }) => length > 0),
  rooms: unordered(rooms),
  options: options?.map(({ changes }) => ({ ...changes, rooms: unordered(changes.rooms) })),
});

it.each([
  ["every rule", TYPED],
  ["comments everywhere", readFileSync("apps/web/test/inputs/comments.yaml", "utf8")],
])(
  "keeps a file with %s equal to the drawing, and loses only the comments of what it removes",
  (_, start) => {
    let made = 0;
    const step = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { maxLength: 5, size: "max" }), (steps) => {
      let text = start;
      for (const [index, [edit, one, other]] of steps.entries()) {
        const [before, earlier] = [read(text), text];
        const names = before.rooms.map(({ name }) => name);
        let after, renaming;
        try {
          [after, renaming] = edit(
            before,
            names[one % names.length],
            names[other % names.length],
            ["a, b", "007", "x", "null", "y"][index],
          );
          text = rewriteSite(text, before, after, renaming);
        } catch (error) {
          // An edit may make a duty impossible. It must not be refused for how the file is typed.
          expect(error.message).not.toMatch(/comments|undefined/);
          continue;
        }
        made++;
        expect(text).toContain(commentsOf(start)[0]);
        expect(text.match(/^ *# .*/gm).length).toBeGreaterThanOrEqual(earlier.match(/^ *# .*/gm).length);
        if (edit !== EDITS[1]) expect(meaningOf(read(text))).toEqual(meaningOf(after));
        if ([EDITS[0], EDITS[7]].includes(edit)) expect(commentsOf(text)).toEqual(commentsOf(earlier));
      }
    });
    fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 15 });
    expect(made).toBeGreaterThan(15);
  },
);
