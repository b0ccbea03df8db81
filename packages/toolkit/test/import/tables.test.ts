import { readFileSync } from "node:fs";
import { TooLargeError } from "@atsg/core";
import { parseSite } from "@atsg/warehouse/site-file";
import { describe, expect, it } from "vitest";
import { IMPORT_LIMITS } from "../../src/import/index.js";
import { recogniseGame } from "../../src/index.js";
import { imported, roomOf, roundsBetween } from "./importing.js";

// At 4.5 km/h, 75 m take a minute.
const WALKS = `from,to,metres,one way
Main Gate,Café,150,no
Café,Boiler House,1275,no
Boiler House,Dock 2,75,yes
Dock 2,Main Gate,300,no
`;
const ROOMS = `room,loss,time to steal,entrance,exit,from,until
Main Gate,,,yes,yes,,
Café,1200.5,2.5,no,no,22:00,01:30
Dock 2,120000,15,no,yes,02:00,05:00
`;
const { site: YARD } = await imported({ "walks.csv": WALKS, "rooms.csv": ROOMS });

describe("importing tables", () => {
  it("gives the walks, targets, hours, entrances and exits of the tables", () => {
    expect(YARD).toMatchObject({ rounds: 480, entrances: ["Main Gate"], exits: ["Main Gate", "Dock 2"] });
    expect(roomOf(YARD, "Café")).toMatchObject({
      walks: { "Main Gate": 2, "Boiler House": 17 },
      target: { loss: 1200.5, takes: 2, between: [1, 210] },
    });
    expect(roomOf(YARD, "Dock 2").target).toEqual({
      loss: 120000,
      gain: 120000,
      takes: 15,
      between: [241, 420],
    });
    expect(roundsBetween(YARD, "Boiler House", "Dock 2")).toBe(1);
    expect(roundsBetween(YARD, "Dock 2", "Boiler House")).toBe(23);
  });

  it.each([
    [
      "semicolons and decimal commas",
      "Start;End;Minutes;One-way\nMain Gate;Café;2,0\nCafé;Boiler House;17,0\nBoiler House;Dock 2;1,0;x\nDock 2;Main Gate;4,0",
    ],
    [
      "a title, a row of units and a footnote",
      `Walks, as measured\n\n${WALKS.replace("metres,one way", "length,one way\n,,(m),")}\nMeasured in May`,
    ],
    [
      "units in the cells",
      WALKS.replace("150", "2 min")
        .replace("1275", "1.275 km")
        .replace(",75", ",75m")
        .replace("300", "0:04:00"),
    ],
    [
      "a repeated header, other letter case and a total",
      `${WALKS.replace("Dock 2,Main Gate", "from,to,metres,one way\ndock  2,MAIN GATE")}Total,,1800`,
    ],
    ["both directions of a walk, and a loop", `${WALKS}Café,Main Gate,150\nCafé,Café,20`],
    [
      "UTF-16 with tabs",
      Buffer.from(`\uFEFF${WALKS.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
  ])("gives the same site for walks with %s", async (_, walks) => {
    expect((await imported({ rooms: ROOMS, walks })).site).toEqual(YARD);
  });

  it.each([
    [
      "money and times as a spreadsheet shows them",
      'Area,Value (GBP),Minutes,Type,Hours\nMain Gate,-,,entrance/exit\nCafé,"£1,200.50",2.5,,10 pm to 1:30 am\nDock 2,"£120,000",15 min,exit,0200-0500',
    ],
    [
      "continental numbers",
      "Name;Loss;Takes (s);Way in;Way out;Opens;Closes\nMain Gate;;;1;1\nCafé;1.200,50 €;150;0;0;22.00;1.30\nDock 2;120.000;900;0;1;2;5",
    ],
    [
      "thousands in the heading",
      ROOMS.replace("loss", "loss (£k)").replace("1200.5", "1.2005").replace("120000", "120"),
    ],
  ])("gives the same site for rooms with %s", async (_, rooms) => {
    expect((await imported({ walks: WALKS, rooms })).site).toEqual(YARD);
  });

  it("gives the same site for both tables in one file, and for a workbook with a cover sheet", async () => {
    expect((await imported({ both: `${WALKS}\n${ROOMS}` })).site).toEqual(YARD);
    const { site, said } = await imported({
      "yard.xlsx": readFileSync(new URL("yard.xlsx", import.meta.url)),
    });
    expect(site).toEqual(YARD);
    expect(said).toContain('sheet "Cover": no table');
  });

  it("follows the speed, the length of a round and the chosen columns", async () => {
    const columns = { from: "Von", to: "Nach", metres: "Weg" };
    const { site } = await imported(
      { walks: "Von;Nach;Weg\nTor;Hof;1200" },
      { speed: 3, minutesPerRound: 4, columns },
    );
    expect([site.rounds, roundsBetween(site, "Tor", "Hof")]).toEqual([120, 6]);
  });

  it("names rooms that the walks call by number", async () => {
    const { site } = await imported({
      walks: "from,to,min\n1,2,3\n2,3,4",
      rooms: "id,name,loss\n3,Vault,50",
    });
    expect(roundsBetween(site, "1", "Vault")).toBe(7);
  });

  it("keeps names that YAML or a comment would misread", async () => {
    const names = [
      "null",
      "007",
      "a, b",
      "x: y # z",
      "[1]",
      'say "no"',
      "<<",
      "- a",
      "__proto__",
      "constructor",
      "a\u2028b",
    ];
    const rows = names.map((name) => `hall,"${name.replaceAll('"', '""')}",2`);
    const { site } = await imported({ "line\nbreak.csv": `from,to,minutes\n${rows.join("\n")}` });
    expect(site.rooms.map(({ name }) => name)).toEqual(["hall", ...names.slice(0, -1), "a b"]);
  });

  it("writes a site without targets or entrances, with examples that can be used", async () => {
    const { text, faults, report } = await imported({ walks: WALKS });
    expect(faults.map(({ message }) => message.split(";")[0])).toEqual([
      "the site has no entrances",
      "the site has no targets",
    ]);
    expect(report.missing).toHaveLength(2);
    const finished = text
      .replace("entrances: []", "entrances: [Café]")
      .replace(/^ {2}# /m, "  ")
      .replace(/^# (?=(name|exits|today|options):| {2})/gm, "");
    const rules = parseSite(finished);
    expect([rules.today.length, rules.options.length, rules.exits.length]).toEqual([2, 1, 1]);
  });

  it("reports a misspelt room, a part that is cut off and walks that rounding has moved", async () => {
    const files = { walks: `${WALKS}Shed,Pump,75`, rooms: `${ROOMS}Boiler Hose,500\nShed` };
    const { said, warnings } = await imported(files, { minutesPerRound: 5 });
    expect(said).toContain('rooms, line 5: no walk leads to "Boiler Hose"; did you mean "Boiler House"?');
    expect(said).toContain("No walk leads from the rest of the site to Shed and Pump.");
    expect(said).toContain("A room without a loss is no target: Shed.");
    // The walks of 1, 4 and 2 minutes take a round each.
    expect(said).toContain("from Boiler House to Café: 15 min, where the files have 7 min");
    expect(warnings.join()).toContain('"Boiler Hose" cannot be reached');
  });

  it.each([
    ["Gate,Yard,3\nYard,Shed,2", /^t.csv: no row names the columns/],
    ["from,to,weight\nGate,Yard,3", /--column minutes="weight" or --column metres="weight"/],
    ["from,to,minutes\nGate,Yard,soon", /line 2, under "minutes": "soon" is not a time/],
    ["from,to,minutes\nGate,Yard,-3", /is below 0/],
    ["from,to,time\nGate,Yard,1:30", /may be hours and minutes, or minutes and seconds/],
    ['from,to,metres\nGate,Yard,"1,250"', /may group thousands/],
    ["from,to,metres\nGate,Yard,1,250", /line 2: the row has more cells than the header/],
    ["from,to,minutes\nGate,,3", /line 2, under "to": the cell is empty/],
    [
      `${WALKS}\nroom,day loss,night loss\nCafé,1,2`,
      /"day loss" and "night loss" could each be "loss".*--column loss="day loss"/,
    ],
    [`${WALKS}\nroom,loss\nCafé,1\ncafé,2`, /line 9: "café" is a target already \(t.csv, line 8\)/],
    [`${WALKS}\nroom,loss,from,to\nCafé,1,0.25,0.5`, /"0.25" is not a time of day/],
    [ROOMS, /the files hold no walks/],
    [Buffer.from("PK\x03\x04"), /not a whole .xlsx workbook/],
  ])("refuses %j with its cause", async (content, message) => {
    await expect(imported({ "t.csv": content })).rejects.toThrow(message);
  });

  it("refuses a chosen heading that no file has, and a table past the limit", async () => {
    await expect(imported({ WALKS }, { columns: { loss: "Wert" } })).rejects.toThrow(
      'no file has a column called "Wert"',
    );
    await expect(imported({ walks: `from,to\n${"a,b\n".repeat(IMPORT_LIMITS.walks + 1)}` })).rejects.toThrow(
      TooLargeError,
    );
  });
});

describe("a file to import that is given as a game", () => {
  it.each([
    ["walks.csv", WALKS, "a table of walks"],
    ["walks.csv", "from,to,metres\n1,2,40\n2,3,15\n3,4,60", "a table of walks"],
    ["walks.txt", "Our walks\n\nFrom;To\n1;2\n2;3", "a table of walks"],
    ["edges.csv", ",u,v,key,length\n0,11,12,0,4.5\n1,12,11,0,4.5", "a table of walks"],
    ["rooms.csv", ROOMS, "a table of rooms"],
    [
      "park.json",
      '{"type": "FeatureCollection", "features": [{"properties": {"entrances": 2}}]}',
      "a GeoJSON map",
    ],
    ["campus.graphml", '<?xml version="1.0"?>\n<graphml></graphml>', "a GraphML network"],
  ])("points from %s to atsg import", (name, text, kind) => {
    expect(() => recogniseGame(name, text)).toThrow(new RegExp(`^${name}: this is ${kind}, .*atsg import`));
  });

  it("still takes a site whose rooms are called like headings for a site", () => {
    expect(recogniseGame("a.yaml", "doors:\n  hall: [gate, start, end, distance]").format).toBe("site");
  });

  it.each([
    ",u,v,w\na,1,2,3\nb,4,5,6",
    "u,v\n1,2\n3,4",
    ",source,target\nsource,1,2\ntarget,3,4",
    ",start,end,time\nstart,1,2,3\nend,3,4,5",
    "From \\ To,a,b\na,1,2\nb,3,4",
    ',from,to,time\na,"1, 2","3, 4","5, 6"\nb,"1, 2","3, 4","5, 6"',
    "Target,loss,gain\na,1,2\nb,3,4",
  ])("still takes %j for a matrix", (text) => {
    expect(recogniseGame("game.csv", text).format).toBe("csv");
  });
});
