import { readFileSync } from "node:fs";
import { InputError } from "@atsg/core";
import { checkSiteFile, formatSite, parseSite } from "@atsg/warehouse/site-file";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { damaged } from "../../../test/support/damage.js";

const example = (name) =>
  readFileSync(new URL(`../../../examples/sites/${name}.yaml`, import.meta.url), "utf8");

const TEXT = `rounds: 4
clock: { start: "23:00", minutesPerRound: 5 }
guards: [great hall]
entrances: [lobby]
doors:
  lobby: [great hall]
  great hall: [shop, vault]
oneWayDoors:
  shop: [lobby]
targets:
  vault: { loss: 2500000, gain: 80, takes: 2 }
  shop: { loss: 10 }
capture: { reward: 5 }
positions:
  shop: [1, -0.5]
`;

const SITE = {
  rounds: 4,
  clock: { start: "23:00", minutesPerRound: 5 },
  guards: ["great hall"],
  entrances: ["lobby"],
  rooms: [
    { name: "lobby", exits: ["great hall"] },
    { name: "great hall", exits: ["lobby", "shop", "vault"] },
    {
      name: "shop",
      exits: ["lobby", "great hall"],
      target: { loss: 10, gain: 10, takes: 1 },
      position: { x: 1, y: -0.5 },
    },
    { name: "vault", exits: ["great hall"], target: { loss: 2500000, gain: 80, takes: 2 } },
  ],
  capture: { reward: 5, penalty: 0 },
};

const lines = (notes) => notes.map(({ line, message }) => `${line}: ${message}`);

describe("a site file", () => {
  it.each([
    ["as it is", "", ""],
    ["with a lone name for a list", /\[(great hall|lobby)\]/g, "$1"],
    ["with commas and no brackets", "[shop, vault]", "shop, vault"],
    ["with stray spaces and capitals in a room", "guards: [great hall]", 'guards: [" Great  HALL "]'],
    ["with a key in other words", "oneWayDoors", "One-way doors"],
    ["with a door listed from both sides", "[shop, vault]", "[shop, vault, lobby]\n  lobby: great hall"],
    ["with a time without quotes", '"23:00"', "23:00"],
    ["with a time of twelve hours", '"23:00"', "11 pm"],
    ["with an exponent", "2500000", "2.5e6"],
    ["with thousands", "2500000", '"2,500,000"'],
    ["with no space after a colon", "loss: 10", "loss:10"],
    ["with a lone amount for a target", "{ loss: 10 }", "10"],
    ["with dashes before the targets", /^ {2}(vault|shop): \{/gm, "  - $1: {"],
    ["with an alias", /\[lobby\]([^]*)\[lobby\]/, "&way [lobby]$1*way"],
    ["with Windows line ends", /\n/g, "\r\n"],
    ["with a byte-order mark and a version", /^/, "\uFEFFformatVersion: 1\n"],
  ])("is read %s", (_, from, to) => {
    expect(checkSiteFile(TEXT.replace(from, to))).toEqual({ site: SITE, faults: [], warnings: [] });
  });

  it("is read from JSON, and keeps names that look like other things", () => {
    const file = {
      rounds: 3,
      guards: 2,
      entrances: [101],
      doors: { 101: ["no", "007"] },
      targets: { no: { loss: 1 } },
    };
    const yaml = "rounds: 3\nguards: 2\nentrances: 101\ndoors: { 101: [no, 007] }\ntargets: { No: 1 }";
    expect(parseSite(yaml).rooms.map(({ name }) => name)).toEqual(["101", "no", "007"]);
    expect(parseSite(JSON.stringify(file, null, "\t"))).toEqual(parseSite(yaml));
    expect(parseSite(yaml.replace("guards: 2", "guards: 101")).guards).toEqual(["101"]);
  });

  it("has all its faults reported at once, each with its line", () => {
    const text = TEXT.replace("rounds: 4", "rounds: many")
      .replace("[lobby]", "[loby]")
      .replace("gain", "gian")
      .replace("loss: 10", "loss: -10");
    expect(lines(checkSiteFile(text).faults)).toEqual([
      '1: rounds is "many", but must be a whole number from 1 to 10000, or a length of time such as 6 min or 2 h',
      '4: "loby" in entrances is not a room; did you mean "lobby"?',
      '11: "gian" is not a key of the target "vault"; did you mean "gain"?',
      expect.stringMatching(/^12: the loss of the target "shop" is "-10", but must be at least 0/),
    ]);
    expect(checkSiteFile(text).faults[1].column).toBe(13);
    expect(() => parseSite(text)).toThrow(InputError);
    expect(() => parseSite(text)).toThrow(/^4 faults:\n {2}line 1: /);
  });

  it.each([
    ["2500000", "2,500,000", /^11: a comma splits this number/],
    ["2500000", "2,5", /^11: a comma splits this number/],
    ["2500000", "25.000", /^11: .*thousands or decimals/],
    ["2500000", "$25", /^11: .*without a unit/],
    ['"23:00"', "25:00", /^2: .*a time of day/],
    ["rounds: 4", "rounds: 4\nRounds: 5", /^2: rounds is given twice/],
    ["rounds: 4", "rounds: 50000", /^1: .*from 1 to 10000/],
    ["rounds: 4", "formatVersion: 3\nround: 4", /^1: .*a newer ATSG/],
    ["entrances", "entrance", /^4: .*did you mean "entrances"/],
    ["entrances: [lobby]", "entrances: []", /^4: the site has no entrances/],
    ["guards: [great hall]", "guards: 0", /^3: .*from 1 to/],
    ["shop: { loss: 10 }", "shop: { gain: 10 }", /^12: the target "shop" has no loss/],
    ["shop: { loss: 10 }", "Vault: 10", /^12: "Vault" is given twice/],
    ["[1, -0.5]", "[1, -0,5]", /^15: the position/],
    ["  shop: [lobby]", "\tshop: [lobby]", /^9: .*tab/],
    ["[shop, vault]", "[shop, vault", /^[78]: a closing \] is missing/],
    [TEXT, "# nothing", /^1: the file is empty/],
  ])("is refused, with one fault, for %j typed as %j", (from, to, fault) => {
    expect(lines(checkSiteFile(TEXT.replace(from, () => to)).faults)).toEqual([expect.stringMatching(fault)]);
  });

  it.each([
    ["rounds: 4", "rounds: 3", /^11: the target "vault" cannot be taken in time: .* round 4/],
    ["[shop, vault]", "[shop]\n  vault:", /^12: the target "vault" cannot be reached/],
    ["shop: [lobby]", "shop: [lobyb]", /^9: "lobyb" is named only here.*did you mean "lobby"/],
    ["shop: [lobby]", "shop: [great hall]", /^9: .*works both ways/],
    ["rounds: 4", "rounds: 4\nauthor: me", /^2: "author" is not a key of the site, and is ignored/],
  ])("gives a warning for %j typed as %j", (from, to, warning) => {
    expect(lines(checkSiteFile(TEXT.replace(from, to)).warnings)).toEqual([expect.stringMatching(warning)]);
  });

  it("is judged by the rounds that replace its own", () => {
    const warnings = [];
    expect(parseSite(TEXT, { rounds: 3, onWarning: (warning) => warnings.push(warning) }).rounds).toBe(3);
    expect(warnings).toEqual([expect.stringMatching(/^line 11: .*in time/)]);
  });

  it("is refused past its limits", () => {
    const names = (count) => Array.from({ length: count }, (_, index) => `r${index}`);
    const withDoors = (doors) => TEXT.replace("doors:\n", `doors:\n${doors}\n`);
    const repeated = names(1000)
      .map((name) => `  ${name}: *all`)
      .join("\n");
    expect(() => parseSite(withDoors(`  hub: [${names(10_000)}]`))).toThrow("10,000 rooms");
    expect(() => parseSite(withDoors(`  hub: &all [${Array(1000).fill("shop")}]\n${repeated}`))).toThrow(
      "aliases repeat",
    );
    expect(() => parseSite(withDoors("  hub: &self [*self]"))).toThrow("must be the name of a room");
    expect(() => parseSite("[".repeat(20_000))).toThrow(InputError);
    expect(() => parseSite("#".repeat(3e6))).toThrow("2 MB");
  });

  it("is, when damaged, a site or a list of faults", () => {
    const property = fc.property(damaged(TEXT), (text) => {
      const { site, faults } = checkSiteFile(text);
      if (site) expect(parseSite(formatSite(site))).toEqual(site);
      else expect(faults.length).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it.each(["kiosk", "museum", "depot"])(
    "such as the example %s gives no warning, and is written back",
    (name) => {
      const { site, faults, warnings } = checkSiteFile(example(name));
      expect([faults, warnings]).toEqual([[], []]);
      expect(parseSite(formatSite(site))).toEqual(site);
    },
  );
});

describe("formatSite", () => {
  it("writes any names so that they read back the same", () => {
    const odd = fc.string({ unit: fc.constantFrom(..."a1 ,:#*&[]{}'\"-~?é"), minLength: 1, maxLength: 4 });
    const name = fc.oneof(odd, fc.constantFrom("null", "no", "007", "1e3", "__proto__", "doors", "<<"));
    const names = fc.uniqueArray(
      name.filter((text) => text === text.trim() && !text.includes("  ")),
      { minLength: 4, maxLength: 4 },
    );
    const property = fc.property(names, (names) => {
      const rename = (old) => names[SITE.rooms.findIndex((room) => room.name === old)];
      const rooms = SITE.rooms.map((room) => ({
        ...room,
        name: rename(room.name),
        exits: room.exits.map(rename),
      }));
      const site = { ...SITE, name: names[0], rooms, guards: [names[1]], entrances: [names[0]] };
      expect(parseSite(formatSite(site))).toEqual(site);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("refuses rooms that a file could not tell apart", () => {
    expect(() => formatSite({ ...SITE, rooms: [...SITE.rooms, { name: "Shop", exits: [] }] })).toThrow(
      "one room",
    );
  });
});
