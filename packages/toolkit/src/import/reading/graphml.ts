// GraphML, as OSMnx, NetworkX and yEd write it. A key's name is read as the heading of a column.
import { InputError } from "@atsg/core";
import { roomKey } from "@atsg/warehouse/site-file";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { counted } from "../../wording/numbers.js";
import { checkLimit } from "../limits.js";
import { isTicked, nameIn, textIn } from "./cells.js";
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

/** An XML element. Its children are listed by their tag, its attributes start with "@", and its text is "#text". */
type Element = Readonly<Record<string, unknown>>;

/** A node or an edge, with its data by the names of the keys. */
interface Item {
  readonly element: Element;
  readonly where: string;
  readonly values: Map<string, string>;
}

const childrenOf = (element: Element | undefined, tag: string): Element[] =>
  (element?.[tag] ?? []) as Element[];
const valueOf = (element: Element | undefined, key: string): string => String(element?.[key] ?? "");

/** An id that a program made up, such as OpenStreetMap's 246167357 or yEd's n0::n3. */
const SERIAL = /^(-?\d+|n\d+(::n\d+)*)$/;

export function readGraphMl(text: string, reading: Reading): void {
  checkLimit("points", text.match(/<node\s/g)?.length ?? 0);
  checkLimit("walks", text.match(/<edge\s/g)?.length ?? 0);
  const [root] = childrenOf(parseXml(text), "graphml");
  const graphs = childrenOf(root, "graph");
  if (graphs.length === 0) throw new InputError("this XML file has no GraphML graph");
  const [nodes, edges]: Element[][] = [[], []];
  // A group in yEd is a node with a graph inside.
  for (const graph of graphs) {
    for (const edge of childrenOf(graph, "edge")) edges.push(edge);
    for (const node of childrenOf(graph, "node")) {
      nodes.push(node);
      graphs.push(...childrenOf(node, "graph"));
    }
  }
  const ends = new Set(edges.flatMap((edge) => [valueOf(edge, "@source"), valueOf(edge, "@target")]));
  const rooms = nodes.filter((node) => !node.graph || ends.has(valueOf(node, "@id")));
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
  const quoted = (element: Element, key: string): string => JSON.stringify(valueOf(element, key));
  const places = readNodes(
    itemsOf(rooms, "node", (node) => `node ${quoted(node, "@id")}`),
    plane,
    reading,
  );
  const whereIs = (edge: Element): string =>
    `the edge from ${quoted(edge, "@source")} to ${quoted(edge, "@target")}`;
  readEdges(itemsOf(edges, "edge", whereIs), places, crs !== undefined, reading);
  if (crs === undefined && graphs[0]["@edgedefault"] === "directed")
    reading.survey.notes.assumed.add("An edge can be walked both ways, wherever its arrow points.");
  reading.survey.notes.read.add(
    `${reading.source}: ${counted(rooms.length, "node")} and ${counted(edges.length, "edge")}.`,
  );
}

function parseXml(text: string): Element {
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) {
    const cause = verdict.err.msg.startsWith("Invalid '[") ? "the file ends too early" : verdict.err.msg;
    throw new InputError(`line ${verdict.err.line}: this is not valid XML: ${cause}`);
  }
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    removeNSPrefix: true,
    parseTagValue: false,
    alwaysCreateTextNode: true,
    htmlEntities: true,
    isArray: (_tag, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return parser.parse(text) as Element;
  } catch (error) {
    throw new InputError(`this XML cannot be read: ${(error as Error).message}`);
  }
}

/** Returns a function that gives an element's data by the names of the keys, with yEd's label and place among them. */
function dataReader(root: Element, kind: string): (element: Element) => Map<string, string> {
  const keys = childrenOf(root, "key").filter((key) => [kind, "all", ""].includes(valueOf(key, "@for")));
  const names = new Map(
    keys.map((key) => [valueOf(key, "@id"), valueOf(key, "@attr.name") || valueOf(key, "@id")]),
  );
  const defaults = keys
    .map((key) => [names.get(valueOf(key, "@id"))!, valueOf(childrenOf(key, "default")[0], "#text")] as const)
    .filter(([, value]) => value !== "");
  return (element) => {
    const values = new Map(defaults);
    for (const data of childrenOf(element, "data")) {
      const [key, text] = [valueOf(data, "@key"), valueOf(data, "#text")];
      if (text !== "") values.set(names.get(key) ?? key, text);
      else readDrawing(data, values);
    }
    return values;
  };
}

/** Takes the first label, and the middle of the first shape, from what yEd or yEd Live draws for a node or an edge. */
function readDrawing(data: Element, values: Map<string, string>): void {
  const elements = [data];
  for (const element of elements) {
    for (const [tag, children] of Object.entries(element)) {
      for (const child of Array.isArray(children) ? (children as Element[]) : []) {
        elements.push(child);
        const label =
          /^(NodeLabel|EdgeLabel|Label|Label\.Text)$/.test(tag) && (child["@Text"] ?? child["#text"]);
        if (label && !values.has("label"))
          values.set("label", String(label).replace(/^<html>.*/is, withoutTags));
        if (!/^(Geometry|RectD)$/.test(tag) || values.has("x")) continue;
        const size = (name: string): number =>
          Number(child[`@${name}`] ?? child[`@${name.toLowerCase()}`] ?? 0);
        values
          .set("x", String(size("X") + size("Width") / 2))
          .set("y", String(size("Y") + size("Height") / 2));
      }
    }
  }
}

const withoutTags = (html: string): string => html.replace(/<[^<>]*>/g, " ");

/** Adds the nodes as places, and returns those by the nodes' ids. */
function readNodes(nodes: readonly Item[], plane: Plane, reading: Reading): Map<string, number> {
  const { survey, chosen } = reading;
  const { headings, rows } = tableOf(nodes);
  reading.onHeadings(headings);
  const columns = findColumns(ROOMS, headings, chosen);
  const [places, seen] = [new Map<string, number>(), new Set<string>()];
  nodes.forEach(({ element }, at) => {
    const id = valueOf(element, "@id").trim();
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
    const [from, to] = ["@source", "@target"].map((end) => {
      const place = places.get(valueOf(element, end).trim());
      if (place === undefined)
        throw new InputError(`${where}: the file has no node ${JSON.stringify(valueOf(element, end))}`);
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
