// GraphML, as OSMnx, NetworkX and yEd write it. A key's name is read as the heading of a column.
import { InputError } from "@atsg/core";
import { roomKey } from "@atsg/warehouse/site-file";
import { counted } from "../../wording/numbers.js";
import { checkLimit } from "../limits.js";
import { isTicked, nameIn, textIn } from "./cells.js";
import { attributeOf, childrenOf, dataReader, type Element, rootOf } from "./graphml-data.js";
import { findColumns, ROOMS, unitOf, WALKS } from "./headings.js";
import { addWalk, courseIn } from "./lines.js";
import {
  factsIn,
  walkMinutesIn,
  onFoot,
  type Plane,
  type Reading,
  refuseUnknownMeasure,
  tableOf,
} from "./records.js";

/** A node or an edge, with its data by the names of the keys. */
interface Item {
  readonly element: Element;
  readonly where: string;
  readonly values: Map<string, string>;
}

/** An id that a program made up, such as OpenStreetMap's 246167357 or yEd's n0::n3. */
const SERIAL = /^(-?\d+|n\d+(::n\d+)*)$/;

export function readGraphMl(text: string, reading: Reading): void {
  checkLimit("points", text.match(/<node\s/g)?.length ?? 0);
  checkLimit("walks", text.match(/<edge\s/g)?.length ?? 0);
  const root = rootOf(text);
  const graphs = childrenOf(root, "graph");
  if (graphs.length === 0) throw new InputError("the file has no graph");
  const [nodes, edges]: Element[][] = [[], []];
  // A group in yEd is a node with a graph inside.
  for (const graph of graphs) {
    for (const edge of childrenOf(graph, "edge")) edges.push(edge);
    for (const node of childrenOf(graph, "node")) {
      nodes.push(node);
      graphs.push(...childrenOf(node, "graph"));
    }
  }
  const ends = new Set(edges.flatMap((edge) => [attributeOf(edge, "source"), attributeOf(edge, "target")]));
  const rooms = nodes.filter(
    (node) => childrenOf(node, "graph").length === 0 || ends.has(attributeOf(node, "id")),
  );
  const crs = dataReader(root, "graph")(graphs[0]).get("crs");
  const plane =
    crs === undefined ? "drawing" : /4326|longlat/i.test(crs) && !/utm/i.test(crs) ? "degrees" : "map";
  const itemsOf = (
    elements: readonly Element[],
    kind: string,
    whereOf: (element: Element) => string,
  ): Item[] => {
    const dataOf = dataReader(root, kind);
    return elements.map((element) => ({ element, where: whereOf(element), values: dataOf(element) }));
  };
  const quoted = (element: Element, key: string): string => JSON.stringify(attributeOf(element, key));
  const places = readNodes(
    itemsOf(rooms, "node", (node) => `node ${quoted(node, "id")}`),
    plane,
    reading,
  );
  const whereIs = (edge: Element): string =>
    `the edge from ${quoted(edge, "source")} to ${quoted(edge, "target")}`;
  readEdges(itemsOf(edges, "edge", whereIs), places, crs !== undefined, reading);
  if (plane === "map" && !reading.survey.places.some(({ coordinates }) => coordinates))
    reading.survey.notes.assumed.add("The network is projected, so its rooms get no latitude and longitude.");
  if (crs === undefined && attributeOf(graphs[0], "edgedefault") === "directed")
    reading.survey.notes.assumed.add("An edge can be walked both ways, wherever its arrow points.");
  reading.survey.notes.read.add(
    `${reading.source}: ${counted(rooms.length, "node")} and ${counted(edges.length, "edge")}.`,
  );
}

/** Adds the nodes as places, and returns those by the nodes' ids. */
function readNodes(nodes: readonly Item[], plane: Plane, reading: Reading): Map<string, number> {
  const { survey, chosen } = reading;
  const { headings, rows } = tableOf(nodes);
  reading.onHeadings(headings);
  const columns = findColumns(ROOMS, headings, chosen);
  const [places, seen] = [new Map<string, number>(), new Set<string>()];
  nodes.forEach(({ element }, at) => {
    const id = attributeOf(element, "id");
    const facts = factsIn(rows[at], columns, plane, reading);
    const hasRole = facts.theft ?? facts.isEntrance ?? facts.isExit;
    const name = nameIn(rows[at], columns.name) ?? (SERIAL.test(id) && !hasRole ? undefined : id);
    // The same name in another file is the same room, such as the stairs of two floors. In one file it is another.
    const isFirst = name !== undefined && seen.size < seen.add(roomKey(name)).size;
    const place = isFirst ? survey.placeFor(name, { name }) : survey.addPlace({ name, id });
    Object.assign(survey.places[place], facts);
    survey.alias(id, place);
    places.set(id, place);
  });
  return places;
}

function readEdges(
  edges: readonly Item[],
  places: ReadonlyMap<string, number>,
  isStreetMap: boolean,
  reading: Reading,
): void {
  const { headings, rows } = tableOf(edges);
  reading.onHeadings(headings);
  const columns = onFoot(
    findColumns(WALKS, headings, { ...reading.chosen, from: "", to: "" }),
    isStreetMap,
    reading,
  );
  refuseUnknownMeasure(headings, rows, columns, reading.chosen);
  const label = { index: headings.indexOf("label"), heading: "label" };
  edges.forEach(({ element, where }, at) => {
    const row = rows[at];
    const [from, to] = ["source", "target"].map((end) => {
      const place = places.get(attributeOf(element, end));
      if (place === undefined)
        throw new InputError(`${where}: the file has no node ${JSON.stringify(attributeOf(element, end))}`);
      return place;
    });
    // In a drawing, a label such as "3 min" or "40 m" is the edge's measure. Any other label is only its name.
    const isMeasure = unitOf(/^\d[\d.,]* ?([a-z]+)\.?$/.exec(textIn(row, label).toLowerCase())?.[1] ?? "");
    const minutes =
      walkMinutesIn(row, columns, reading) ??
      (isMeasure ? walkMinutesIn(row, { metres: label }, reading) : undefined);
    const path = {
      from,
      to,
      minutes,
      isOneWay: isTicked(row, columns.oneWay),
      street: textIn(row, columns.street),
    };
    addWalk(reading.survey, path, courseIn(textIn(row, columns.geometry)));
  });
}
