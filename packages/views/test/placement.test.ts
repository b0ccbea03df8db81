import { readdirSync, readFileSync } from "node:fs";
import { doorsOf, generateWarehouse, parseWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { corpusPath, describeWithCorpus } from "../../../test/support/corpus.js";
import { boundsOf } from "../src/floor/geometry.js";
import { placeRooms } from "../src/placement/placement.js";

const place = (layout) => placeRooms(layout.rooms, doorsOf(layout));
const distance = (one, other) => Math.max(Math.abs(one.x - other.x), Math.abs(one.y - other.y));
const closest = (points) =>
  Math.min(...points.flatMap((one, at) => points.slice(0, at).map((other) => distance(one, other))));
const withoutPositions = ({ rooms }) => ({ rooms: rooms.map(({ exits }) => ({ exits })) });
const graph = (count, exitsOf) => ({
  rooms: Array.from({ length: count }, (_, room) => ({ exits: exitsOf(room) })),
});

async function expectGrid(layout) {
  const points = await place(layout);
  const step = closest(points);
  expect(step).toBeGreaterThan(0.999);
  for (const { from, to } of doorsOf(layout)) expect(distance(points[from], points[to])).toBe(step);
  const { width, height } = boundsOf(points);
  expect([width, height]).toEqual([3 * step, 3 * step]);
}

describe("placing rooms", () => {
  it("keeps the file's coordinates, up to scale", async () => {
    const rooms = [
      [10, 5],
      [10.5, 5],
      [10, 6],
    ].map(([x, y]) => ({ exits: [], position: { x, y } }));
    expect(await place({ rooms })).toEqual([
      { x: 0, y: 0 },
      { x: 1, y: 0 },
      { x: 0, y: 2 },
    ]);
  });

  it("keeps the coordinates that are given, and finds free spots for the other rooms", async () => {
    const positions = [{ x: 0, y: 0 }, { x: 5, y: 0 }, { x: 5, y: 0 }, undefined, undefined];
    const points = await place({
      rooms: positions.map((position, room) => ({ exits: room ? [0] : [], position })),
    });
    expect([points[1].x - points[0].x, points[1].y - points[0].y]).toEqual([1, 0]);
    expect(closest(points)).toBeGreaterThanOrEqual(1);
  });

  it("finds the grid that a plan was drawn on", async () => {
    for (let seed = 1; seed <= 10; seed++)
      await expectGrid(withoutPositions(generateWarehouse({ seed, rounds: 3 }).layout));
  });

  it.each([
    ["a single room", graph(1, () => [])],
    ["a one-way ring of five", graph(5, (room) => [(room + 1) % 5])],
    ["a hall with forty doors", graph(41, (room) => (room ? [0] : []))],
    [
      "separate triangles and a lone room",
      graph(10, (room) => (room < 9 ? [room - (room % 3) + ((room + 1) % 3)] : [])),
    ],
    ["169 rooms", withoutPositions(generateWarehouse({ seed: 1, rounds: 3, width: 13, height: 13 }).layout)],
  ])("lets no two rooms overlap in %s", async (_, layout) => {
    const points = await place(layout);
    expect(points.filter(({ x, y }) => x >= 0 && y >= 0)).toHaveLength(layout.rooms.length);
    expect(closest(points)).toBeGreaterThan(0.999);
  });
});

describeWithCorpus("placing the rooms of the public games", () => {
  it("puts every layout on a 4×4 grid", async () => {
    const names = readdirSync(corpusPath("warehouse")).filter((name) => name.endsWith("-3.ggame"));
    expect(names).toHaveLength(25);
    for (const name of names)
      await expectGrid(parseWarehouse(readFileSync(corpusPath("warehouse", name), "utf8")).layout);
  });
});
