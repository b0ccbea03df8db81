import { parseSite } from "@atsg/warehouse/site-file";
import { describe, expect, it } from "vitest";
import { floorMapOf, placedOnMap } from "../src/index.js";

/** At 60° north a degree of longitude is half as long as one of latitude, so this is 222 m east by 111 m north. */
const park = (west, east, more = "") =>
  parseSite(`
rounds: 4
guards: 1
entrances: [gate]
doors: { gate: [lake, tower], lake: [hut] }
targets: { tower: 10 }
rooms:
  gate: { latitude: 60, longitude: ${west} }
  lake: { latitude: 60, longitude: ${east} }
  tower: { latitude: 60.001, longitude: ${west} }
${more}`);

describe("a site with latitudes and longitudes", () => {
  it.each([
    [10, 10.004],
    [179.998, -179.998],
  ])("is drawn with north up and in true proportions, from %f to %f", async (west, east) => {
    const { rooms, box } = await floorMapOf({ site: park(west, east) });
    const { gate, lake, tower, hut } = Object.fromEntries(rooms.map((room) => [room.name, room]));
    expect([lake.y, tower.x]).toEqual([gate.y, gate.x]);
    expect(tower.y).toBeLessThan(gate.y);
    expect((lake.x - gate.x) / (gate.y - tower.y)).toBeCloseTo(2, 1);
    expect(Math.hypot(hut.x - lake.x, hut.y - lake.y)).toBeLessThan(2 * box.width);
  });

  it("keeps the positions that were given to all its rooms by hand", () => {
    const site = park(10, 10.004, "positions: { gate: [0, 0], lake: [0, 5], tower: [9, 9] }");
    expect(placedOnMap(site)).toBe(site);
  });
});
