// A made-up network of paths, in the files that real tools write.
import { seededRandom } from "@atsg/core";

/** A point in metres, east and north of the network's corner. */
type Point = readonly [x: number, y: number];

/** A path between two junctions, with its points from the first to the second. */
interface Street {
  readonly from: number;
  readonly to: number;
  readonly course: readonly Point[];
}

/** In metres: the usual distance between two junctions, and the length of a degree at the network's latitude. */
const BLOCK = 45;
const LATITUDE = 52;
const DEGREE = { north: 111_267, east: 68_678 };

/** By file name, the same network as GraphML and as an edge table from OSMnx, and as GeoJSON, with a table of its targets and gates. */
export function streetFiles(junctions: number): Record<string, string> {
  const random = seededRandom(1);
  const side = Math.ceil(Math.sqrt(junctions));
  const near = (metres: number, reach: number): number => metres + reach * (2 * random() - 1);
  const points = Array.from({ length: junctions }, (_, at): Point => [
    near(BLOCK * (at % side), 20),
    near(BLOCK * Math.floor(at / side), 20),
  ]);
  const streets = points.flatMap(([x, y], from) =>
    [(from + 1) % side === 0 ? junctions : from + 1, from + side].flatMap((to): Street[] => {
      if (to >= junctions || random() < 0.2) return [];
      const bend = (share: number): Point => [
        near(x + share * (points[to][0] - x), 2),
        near(y + share * (points[to][1] - y), 2),
      ];
      const bends = random() < 0.5 ? [bend(1 / 3), bend(2 / 3)] : [];
      return [{ from, to, course: [points[from], ...bends, points[to]] }];
    }),
  );
  const bothWays = streets.flatMap(({ from, to, course }) => [
    { from, to, course },
    { from: to, to: from, course: course.toReversed() },
  ]);
  const rooms = Array.from({ length: 16 }, (_, at) => {
    const [x, y] = points[Math.floor(random() * junctions)];
    const [longitude, latitude] = degreesOf([x + 3, y + 3]);
    return at < 4
      ? `Gate ${at + 1},,,yes,${latitude},${longitude}`
      : `Store ${at - 3},${10_000 * at},15,,${latitude},${longitude}`;
  });
  return {
    "network.graphml": graphMl(points, bothWays),
    "edges.csv": `u,v,key,length,geometry\n${bothWays.map((street) => `${street.from},${street.to},0,${lengthOf(street)},"${wkt(street)}"\n`).join("")}`,
    "paths.geojson": JSON.stringify({
      type: "FeatureCollection",
      features: streets.map(({ course }) => ({
        type: "Feature",
        properties: { highway: "footway" },
        geometry: { type: "LineString", coordinates: course.map(degreesOf) },
      })),
    }),
    "rooms.csv": `room,loss,minutes to steal,entrance,latitude,longitude\n${rooms.join("\n")}\n`,
  };
}

const degreesOf = ([x, y]: Point): number[] =>
  [x / DEGREE.east, LATITUDE + y / DEGREE.north].map((degrees) => Number(degrees.toFixed(7)));

const lengthOf = ({ course }: Street): number =>
  course.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - course[at][0], y - course[at][1]), 0);

const wkt = ({ course }: Street): string =>
  `LINESTRING (${course.map((point) => degreesOf(point).join(" ")).join(", ")})`;

function graphMl(points: readonly Point[], streets: readonly Street[]): string {
  const keys = {
    graph: ["crs"],
    node: ["x", "y", "street_count"],
    edge: ["osmid", "highway", "oneway", "reversed", "length", "geometry"],
  };
  const data = (values: Record<string, string | number>): string =>
    Object.entries(values)
      .map(([key, value]) => `      <data key="${key}">${value}</data>\n`)
      .join("");
  return [
    '<?xml version="1.0" encoding="utf-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n',
    ...Object.entries(keys).flatMap(([kind, names]) =>
      names.map((name) => `  <key id="${name}" for="${kind}" attr.name="${name}" attr.type="string" />\n`),
    ),
    '  <graph edgedefault="directed">\n',
    ...points
      .map(degreesOf)
      .map(([x, y], id) => `    <node id="${id}">\n${data({ x, y, street_count: 3 })}    </node>\n`),
    ...streets.map((street, osmid) => {
      const values = {
        osmid,
        highway: "footway",
        oneway: "False",
        reversed: "False",
        length: lengthOf(street),
        ...(street.course.length > 2 && { geometry: wkt(street) }),
      };
      return `    <edge source="${street.from}" target="${street.to}" id="0">\n${data(values)}    </edge>\n`;
    }),
    `${data({ crs: "epsg:4326" })}  </graph>\n</graphml>\n`,
  ].join("");
}
