import { readFileSync } from "node:fs";
import { checkSiteFile } from "@atsg/toolkit/site-file";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as edits from "../src/plan/site/edits.js";
import { rewriteSite } from "../src/plan/site/rewrite.js";

const TYPED = `# Our shop
name: Kiosk # on the corner
rounds: 4
guards: [office, Hall] # the night shift
entrances: front

# Checked in May
doors:
  hall: [front, side, office] # wide
  # The back is dark
  back: [office, safe]
  office: back
oneWayDoors:
  side: [safe]
targets:
  safe: { loss: 90, gain: 70, takes: 2 } # insured
  side: 20
`;

const read = (text) => checkSiteFile(text).site ?? checkSiteFile(text).draft;
const rewrite = (text, edit, renaming) => rewriteSite(text, read(text), edit(read(text)), renaming);

/** A site in which the order of rooms and doors does not show. */
const unordered = (site) => ({
  ...site,
  rooms: new Set(site.rooms.map((room) => ({ ...room, exits: new Set(room.exits) }))),
});

it("changes only the line that an edit is about", () => {
  const target = { loss: 95, gain: 70, takes: 2 };
  expect(rewrite(TYPED, (site) => edits.changeRoom(site, "safe", { target }))).toBe(
    TYPED.replace("90", "95"),
  );
  expect(rewrite(TYPED, (site) => edits.deleteDoor(site, { from: "side", to: "hall" }))).toBe(
    TYPED.replace("front, side, office", "front, office"),
  );
});

it("renames a room wherever it is mentioned, in any letter case", () => {
  const renamed = rewrite(TYPED, (site) => edits.renameRoom(site, "hall", "foyer"), ["hall", "foyer"]);
  expect(renamed).toBe(TYPED.replace(/hall/gi, "foyer"));
});

it("keeps a JSON file JSON", () => {
  const text = JSON.stringify({
    rounds: 2,
    guards: 1,
    entrances: ["a"],
    doors: { a: ["b"] },
    targets: { b: 5 },
  });
  expect(JSON.parse(rewrite(text, (site) => ({ ...site, rounds: 3 }))).rounds).toBe(3);
});

it("writes the file afresh where aliases tie two lines together", () => {
  const text = "rounds: 2\nguards: 1\nentrances: &both [a, b]\ndoors:\n  c: *both\ntargets:\n  c: 5\n";
  const site = read(rewrite(text, (before) => edits.setEntrance(before, "a", false)));
  expect([site.entrances, edits.roomNamed(site, "c").exits]).toEqual([["b"], ["a", "b"]]);
});

it("refuses a change that no site file can hold, and says why", () => {
  expect(() => rewrite(TYPED, (site) => ({ ...site, rounds: 1e9 }))).toThrow(/^rounds/);
  const unfinished = "rounds: 2\nguards: 1\ndoors:\n  a: []\n";
  const clock = { start: "late", minutesPerRound: 5 };
  expect(() => rewrite(unfinished, (site) => ({ ...site, clock }))).toThrow(/clock/);
});

const NAMES = [
  "007",
  "no",
  "null",
  "a, b",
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

/** Each is given a site, two of its rooms and a free name, and returns the site and perhaps a renaming. */
const EDITS = [
  (site, _one, _other, name) => [edits.addRoom(site, name, { x: -1.5, y: 2 })],
  (site, one, _other, name) => [edits.renameRoom(site, one, name), [one, name]],
  (site, one) => [edits.deleteRoom(site, one)],
  (site, from, to) => [from === to ? site : edits.setDoor(site, { from, to, oneWay: false })],
  (site, from, to) => [from === to ? site : edits.setDoor(site, { from, to, oneWay: true })],
  (site, from, to) => [edits.deleteDoor(site, { from, to })],
  (site, one) => [edits.setEntrance(site, one, !site.entrances.includes(one))],
  (site, one) => [edits.setGuardsIn(site, one, edits.guardsIn(site, one) ? 0 : 2)],
  (site, one) => [
    edits.changeRoom(site, one, { target: edits.roomNamed(site, one).target ? undefined : edits.NEW_TARGET }),
  ],
  (site, one) => [edits.changeRoom(site, one, { position: { x: 3, y: 0.25 } })],
];

it.each([
  ["a typed file", TYPED],
  ["an example", `# Our shop\n${readFileSync("examples/sites/kiosk.yaml", "utf8")}`],
  ["an empty site", "# Our shop\nrounds: 3\nguards: 1\nentrances: []\ndoors: {}\ntargets: {}\n"],
])("keeps the text of %s equal to the drawing through any edits, with its comment", (_, start) => {
  const step = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10, size: "max" }), (steps) => {
      let text = start;
      for (const [edit, one, other, fresh] of steps) {
        const before = read(text);
        const names = before.rooms.map(({ name }) => name);
        const free = NAMES.filter((name) => !names.includes(name));
        const picks = [names[one % names.length], names[other % names.length], free[fresh % free.length]];
        const [after, renaming] = (names.length > 0 ? edit : EDITS[0])(before, ...picks);
        text = rewriteSite(text, before, after, renaming);
        expect(unordered(read(text))).toEqual(unordered(after));
        expect(text).toContain("# Our shop");
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});
