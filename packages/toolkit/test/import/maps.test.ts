import { seededRandom, TooLargeError } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { IMPORT_LIMITS } from "../../src/import/index.js";
import { imported, roomOf, roundsBetween } from "./importing.js";

/** The point some metres east and north of 60° N, 10° E, where a degree is 55,800 m by 111,412 m. 75 m take a minute. */
const at = (east, north) => [10 + east / 55_800, 60 + north / 111_412];
const feature = (type, coordinates, properties = null) => ({
  type: "Feature",
  geometry: { type, coordinates },
  properties,
});
const line = (points, properties) =>
  feature(
    "LineString",
    points.map((point) => at(...point)),
    properties,
  );
const place = (name, east, north, more) => feature("Point", [...at(east, north), 12], { name, ...more });
const map = (...features) => ({ "park.geojson": JSON.stringify({ type: "FeatureCollection", features }) });

describe("importing GeoJSON", () => {
  const ends = [
    place("West", -300, 4, { entrance: "main" }),
    place("North", 3, 450, { loss: 900, takes: "6 min" }),
  ];
  const across = line([
    [-300, 0],
    [300, 0],
  ]);

  it.each([
    [
      "share an inner point",
      [
        line([
          [-300, 0],
          [0, 0],
          [300, 0],
        ]),
        line([
          [0, -150],
          [0, 0],
          [0, 450],
        ]),
      ],
    ],
    [
      "cross between their points",
      [
        across,
        line([
          [0, -150],
          [0, 450],
        ]),
      ],
    ],
    [
      "nearly touch",
      [
        across,
        line([
          [0, 2],
          [0, 450],
        ]),
      ],
    ],
    [
      "are parts of one feature",
      [
        feature("MultiLineString", [
          [at(-300, 0), at(300, 0)],
          [at(0, 0), at(0, 450)],
        ]),
      ],
    ],
  ])("joins paths that %s, and places a few metres off them", async (_, lines) => {
    const { site } = await imported(map(...lines, ...ends, { type: "Feature", geometry: null }));
    expect(roundsBetween(site, "West", "North")).toBe(10);
    expect(site.entrances).toEqual(["West"]);
    expect(roomOf(site, "North").target).toMatchObject({ loss: 900, takes: 6 });
    expect(roomOf(site, "North").latitude).toBeCloseTo(at(3, 450)[1], 5);
    expect(roomOf(site, "North").longitude).toBeCloseTo(at(3, 450)[0], 5);
  });

  it("lets a bridge pass over a path, and says what is cut off", async () => {
    const bridge = line(
      [
        [0, -150],
        [0, 450],
      ],
      { bridge: "yes" },
    );
    const { site, report } = await imported(
      map(
        across,
        bridge,
        ...ends,
        line([
          [0, 900],
          [75, 900],
        ]),
        place("Farm", 5000, 0),
      ),
    );
    expect(roundsBetween(site, "West", "North")).toBe(Infinity);
    expect(report.cutOff.join("\n")).toMatch(
      /to (West|North)\. The gap[^]*no path is near.*Farm[^]*1 group of paths/,
    );
  });

  it("lets a table of walks bridge a gap in the map, and lead indoors", async () => {
    const files = map(
      across,
      line([
        [0, 150],
        [0, 450],
      ]),
      ...ends,
      place("Ferry", 0, 0),
      place("Jetty", 0, 150),
    );
    const walks = "from,to,minutes\nFerry,Jetty,5\nFerry,Cabin,2";
    const { site } = await imported({ ...files, walks, rooms: `room,lon,lat\nCabin,${at(-290, 9)}` });
    expect([roundsBetween(site, "West", "North"), roundsBetween(site, "West", "Cabin")]).toEqual([13, 6]);
  });

  it("keeps both ways round a lake", async () => {
    const shore = line([
      [0, 0],
      [300, 0],
      [300, 300],
      [0, 300],
      [0, 0],
    ]);
    const { site } = await imported(map(shore, place("Gate", 0, 0), place("Hut", 300, 0)));
    expect(roundsBetween(site, "Gate", "Hut")).toBe(4);
    const [other] = roomOf(site, "Gate").exits.filter((name) => name !== "Hut");
    expect(roomOf(site, "Gate").walks[other] + roomOf(site, "Hut").walks[other]).toBe(12);
  });

  it("walks to a far place, tells two of one name apart, and takes losses from a table", async () => {
    const places = [place("Hut", -300, 0), place("Hut", 300, 0), place("Mast", 0, 150)];
    const { site, said } = await imported({ "losses.csv": "name,loss\nMast,70", ...map(across, ...places) });
    expect([roundsBetween(site, "Hut", "Hut 2"), roundsBetween(site, "Hut", "Mast")]).toEqual([8, 6]);
    expect(roomOf(site, "Mast").target.loss).toBe(70);
    expect(said).toContain("Mast (150 m)");
  });

  it.each([
    [
      map(
        feature("LineString", [
          [500_000, 6_600_000],
          [500_100, 6_600_000],
        ]),
      ),
      /feature 1: .* WGS 84/,
    ],
    [map(across, feature("LineString", [10, 60])), /feature 2: its coordinates/],
    [map(across, place("Hut", 0, 0, { loss: "much" })), /feature 2, under "loss"/],
    [{ "a.json": '{"rounds": 3}' }, /no GeoJSON lines or points/],
    [{ "a.json": '{"type": "FeatureCollection",\n"features": [' }, /^a.json: line 2/],
  ])("refuses a faulty map with its cause", async (files, message) => {
    await expect(imported(files)).rejects.toThrow(message);
  });
});

const graphMl = (keys, body) => `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
${keys}<graph edgedefault="directed">${body}</graph></graphml>`;

describe("importing a street network", () => {
  // Junctions 2 and 3 are four metres apart. From 3, a one-way street bends east on its way to 4, beside a longer one.
  const nodes = { 1: at(0, 0), 2: at(300, 0), 3: at(304, 0), 4: at(304, 300) };
  const bend = `LINESTRING (${[nodes[3], at(504, 150), nodes[4]].map((point) => point.join(" ")).join(", ")})`;
  const edges = [
    [1, 2, 300],
    [2, 1, 300],
    [1, 1, 80],
    [2, 3, 4],
    [3, 2, 4],
    [3, 4, 900],
    [3, 4, 450, bend],
  ];
  const rooms = `name,lon,lat,loss,entrance\nGate,${nodes[1]},,yes\nBend,${at(506, 150)},5,\nLab,${at(304, 303)},9,`;
  const data = (values) =>
    Object.entries(values)
      .map(([key, value]) => `<data key="d-${key}">${value}</data>`)
      .join("");
  const keys = {
    crs: "graph",
    x: "node",
    y: "node",
    length: "edge",
    oneway: "edge",
    travel_time: "edge",
    geometry: "edge",
  };

  it.each([
    {
      "campus.graphml": graphMl(
        Object.entries(keys)
          .map(([key, kind]) => `<key id="d-${key}" for="${kind}" attr.name="${key}"/>`)
          .join(""),
        Object.entries(nodes)
          .map(([id, [x, y]]) => `<node id="${id}">${data({ x, y })}</node>`)
          .join("") +
          edges
            .map(
              ([u, v, length, geometry = ""]) =>
                `<edge source="${u}" target="${v}">${data({ length, geometry, oneway: "True", travel_time: 20 })}</edge>`,
            )
            .join("") +
          data({ crs: "epsg:4326" }),
      ),
    },
    {
      "edges.csv": `u,v,key,oneway,length,travel_time,geometry\n${edges.map(([u, v, length, course = ""]) => `${u},${v},0,True,${length},20,"${course}"`).join("\n")}`,
      "nodes.csv": `osmid,y,x\n${Object.entries(nodes)
        .map(([id, [x, y]]) => `${id},${y},${x}`)
        .join("\n")}`,
    },
  ])("reads OSMnx's files, on foot and by the shortest of parallel streets", async (files) => {
    const { site } = await imported({ ...files, rooms });
    expect([roundsBetween(site, "Lab", "Gate"), roundsBetween(site, "Gate", "Bend")]).toEqual([10, 7]);
    expect(site.rooms).toHaveLength(4);
  });

  it("reads yEd's labels, groups and layout", async () => {
    const node = (id, label, x) =>
      `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="${x}" y="0" width="20" height="10"/><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;
    const edge = (from, to, label) =>
      `<edge source="${from}" target="${to}"><data key="g"><y:PolyLineEdge><y:EdgeLabel>${label}</y:EdgeLabel></y:PolyLineEdge></data></edge>`;
    const group = `<node id="n1"><graph>${node("n1::n0", "R&amp;D\nlab", 100)}${node("n1::n1", "Caf&#233;", 200)}</graph></node>`;
    const body =
      node("n0", "Lobby", 0) + group + edge("n0", "n1::n0", "3 min") + edge("n1::n1", "n1::n0", "fire door");
    const { site } = await imported({ "floor.graphml": graphMl('<key id="g" for="all"/>', body) });
    expect(site.rooms.map(({ name, position }) => [name, position.x])).toEqual([
      ["Lobby", 10],
      ["R&D lab", 110],
      ["Café", 210],
    ]);
    expect(roundsBetween(site, "Lobby", "Café")).toBe(4);
  });

  it.each([
    [graphMl("", '<node id="a"/><edge source="a" target="b"/>'), /from "a" to "b": the file has no node "b"/],
    [graphMl("", '<node id="a">'), /line 3: this is not valid XML/],
    ["<kml></kml>", /not GraphML/],
    [graphMl("", "<node id='a'/>".repeat(IMPORT_LIMITS.points + 1)), TooLargeError],
  ])("refuses faulty GraphML with its cause (%#)", async (text, cause) => {
    await expect(imported({ "a.graphml": text })).rejects.toThrow(cause);
  });

  it.each([undefined, 0.5])(
    "makes 2,500 junctions small enough to plan, with rounds of %s min, and keeps their walks",
    async (minutesPerRound) => {
      // On a grid whose columns and rows have uneven gaps, the shortest walk is the distance across plus that down.
      const [side, random] = [50, seededRandom(1)];
      const [xs, ys] = [0, 1].map(() => Array.from({ length: side }, (_, step) => 40 * step + 35 * random()));
      const rows = xs.flatMap((x, i) =>
        ys.flatMap((y, j) => [
          ...(i > 0 ? [`${i * side + j},${(i - 1) * side + j},${x - xs[i - 1]}`] : []),
          ...(j > 0 ? [`${i * side + j},${i * side + j - 1},${y - ys[j - 1]}`] : []),
        ]),
      );
      const targets = [0, 49, 777, 1275, 1910, 2450, 2499];
      const files = {
        edges: `u,v,length\n${rows.join("\n")}`,
        targets: `id,loss\n${targets.map((id) => `${id},5`).join("\n")}`,
      };
      const { site, said } = await imported(files, { minutesPerRound });
      const points = site.rooms
        .flatMap(({ walks = {} }) => Object.values(walks))
        .reduce((sum, rounds) => sum + (rounds - 1) / 2, 0);
      expect(site.rooms.length).toBeLessThanOrEqual(500);
      expect(site.rooms.length + points).toBeLessThanOrEqual(1500);
      for (const target of targets.slice(1)) {
        const minutes = (xs[Math.floor(target / side)] - xs[0] + ys[target % side] - ys[0]) / 75;
        const walked = roundsBetween(site, "0", String(target)) * site.clock.minutesPerRound;
        expect(Math.abs(walked / minutes - 1)).toBeLessThan(0.25);
      }
      expect(said).toMatch(/walking times between \d+ places moved by/);
    },
  );
});
