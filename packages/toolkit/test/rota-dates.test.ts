import { openProblem, parseDate, recogniseGame, rotaCsv, rotaGpx, rotaLines, rotaOf } from "@atsg/toolkit";
import { rotaText } from "@atsg/toolkit/wording";
import { describe, expect, it } from "vitest";

const SITE = `
name: Depot <&>
rounds: 6
clock: { start: "23:50", minutesPerRound: 5 }
entrances: [gate]
doors: { gate: { boiler: 3 }, boiler: [canteen] }
targets: { boiler: { loss: 10 } }
checks: { boiler: 6 }
guards: [{ name: Ann, breaks: [{ room: canteen, takes: 2, between: [4, 6] }] }]
rooms:
  gate: { latitude: 52.1, longitude: 21 }
  boiler: { latitude: 52.2, longitude: 0.00000012 }
  canteen: { latitude: -52.3, longitude: 180 }
`;
const { record: game } = await openProblem(recogniseGame("depot.yaml", SITE));
const routes = [["gate", null, null, "boiler", "canteen", "canteen", "canteen"]];
const solution = { game, patrols: [{ probability: 1, routes, breaks: [[[5, 6]]] }] };

describe("a date", () => {
  it.each([
    "2027-03-14",
    "2027/3/14",
    "14/03/2027",
    "3/14/2027",
    "14.3.2027",
    "Sun 14 Mar 2027",
    "March 14th, 2027",
  ])("is read from %s", (text) => expect(parseDate(text)).toBe("2027-03-14"));

  it("is refused if it could be two days, or none", () => {
    expect(() => parseDate("03/04/2027")).toThrow("write 2027-04-03 or 2027-03-04");
    expect(parseDate("04/04/2027")).toBe("2027-04-04");
    for (const text of ["2027-02-29", "14/03/27", "2027-13-01", "14 March", "tomorrow", ""])
      expect(() => parseDate(text)).toThrow("is not a date");
  });
});

describe("a rota with dates", () => {
  it("shows names, walks, checks and breaks, and times past midnight fall on the next date", async () => {
    const rota = await rotaOf(solution, { nights: 2, from: "30 Dec 2027" });
    expect(rotaText(rota)[2]).toMatchObject({
      heading: "Night 2, Fri 31 Dec 2027, Ann",
      lines: [
        "23:50       start in gate",
        "23:50–00:00 walk to boiler",
        "Sat 1 Jan 2028",
        "00:00–00:05 check boiler",
        "00:05–00:10 canteen",
        "00:10–00:20 break in canteen",
      ],
    });
    const lines = rotaCsv(rota).split("\n");
    expect([lines[0], ...lines.slice(7, 9)]).toEqual([
      "night,guard,from,to,place,first round,last round,activity,name,date,rota",
      `2,1,23:50,00:00,boiler,1,2,walk,Ann,2027-12-31,${rota.number}`,
      `2,1,00:00,00:05,boiler,3,3,check,Ann,2028-01-01,${rota.number}`,
    ]);
    expect([...rotaLines(rota)][1].shifts[0].stays[3]).toMatchObject({
      activity: "break",
      date: "2028-01-01",
    });
  });

  it("has the same number only for the same solution, seed and date", async () => {
    const numberOf = async (options, file = solution) =>
      (await rotaOf(file, { nights: 2, seed: 1, from: "2027-03-01", ...options })).number;
    const numbers = await Promise.all([
      numberOf(),
      numberOf({ from: "2027-03-02" }),
      numberOf({}, { game, patrols: [{ probability: 1, routes }] }),
      numberOf({ seed: undefined }),
      numberOf({ seed: undefined }),
    ]);
    expect(new Set(numbers).size).toBe(5);
    expect(await numberOf({ from: "1 March 2027" })).toBe(numbers[0]);
  });

  it.each([
    [{ routes: [["gate", "gate", null]] }, /routes\[0\] must start and end in a room/],
    [{ routes, breaks: [[[3, 4]]] }, /breaks\[0\]\[0\] is \[3, 4\]/],
    [{ routes, breaks: [[[6, 7]]] }, /breaks\[0\]\[0\] is \[6, 7\]/],
  ])("is refused for the patrol %j", (patrol, message) =>
    expect(rotaOf({ patrols: [{ probability: 1, ...patrol }] }, { nights: 1 })).rejects.toThrow(message),
  );
});

describe("a rota as GPX", () => {
  const gpxOf = async (file, timeZone) =>
    rotaGpx(await rotaOf(file, { nights: 2, from: "2027-03-27" }), { timeZone });

  it("gives each night a track in UTC, on both sides of a change of the clocks", async () => {
    const gpx = await gpxOf(solution, "Europe/Warsaw");
    const points = [...gpx.matchAll(/<trkpt lat="(.*?)" lon="(.*?)">\s*<time>(.*?)</g)].map((each) =>
      each.slice(1).join(" "),
    );
    expect(points.slice(0, 6)).toEqual([
      "52.1000000 21.0000000 2027-03-27T22:50:00Z",
      "52.2000000 0.0000001 2027-03-27T23:00:00Z",
      "-52.3000000 -180.0000000 2027-03-27T23:05:00Z",
      "-52.3000000 -180.0000000 2027-03-27T23:10:00Z",
      "-52.3000000 -180.0000000 2027-03-27T23:20:00Z",
      "52.1000000 21.0000000 2027-03-28T21:50:00Z",
    ]);
    expect(gpx).toContain("<name>Depot &lt;&amp;&gt; rota ");
    expect(gpx).toContain("<name>2027-03-28 Ann</name>");
  });

  it("names what it lacks", async () => {
    const without = (part) => gpxOf({ ...solution, game: { ...game, ...part } });
    await expect(without({ coordinates: undefined })).rejects.toThrow("has none; give each room");
    await expect(without({ coordinates: { gate: game.coordinates.gate } })).rejects.toThrow(
      '"boiler" and "canteen"',
    );
    await expect(without({ clock: undefined })).rejects.toThrow('give the site a "clock"');
    await expect(gpxOf(solution, "Mars/Olympus")).rejects.toThrow('no time zone "Mars/Olympus"');
  });
});
