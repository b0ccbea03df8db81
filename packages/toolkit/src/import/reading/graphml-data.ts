// The XML of a GraphML file: its elements, and their data by the names of the keys.
import { InputError } from "@atsg/core";
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";

export type Element = XmlElement;

/** A tag without the prefix of its namespace. */
const tagOf = ({ name }: Element): string => name.slice(name.indexOf(":") + 1);

export function childrenOf({ children }: Element, tag?: string): Element[] {
  return children.filter(
    (child): child is Element => child instanceof XmlElement && (!tag || tagOf(child) === tag),
  );
}

export const attributeOf = ({ attributes }: Element, name: string): string => attributes[name]?.trim() ?? "";

/** The `graphml` element. */
export function rootOf(text: string): Element {
  let root: Element | null;
  try {
    root = parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root;
  } catch (error) {
    // The parser is recursive, so thousands of nested tags overflow the stack.
    if (error instanceof RangeError) throw new InputError("the XML is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    throw new InputError(`line ${error.line}: this is not valid XML: ${error.message.split(" (line")[0]}`);
  }
  if (root && tagOf(root) === "graphml") return root;
  throw new InputError("this is XML, but not GraphML; save a map as GeoJSON, and a table as CSV or .xlsx");
}

/** Returns a function that gives the data of a graph, a node or an edge, with yEd's label and place among them. */
export function dataReader(root: Element, kind: string): (element: Element) => Map<string, string> {
  const keys = childrenOf(root, "key").filter((key) => [kind, "all", ""].includes(attributeOf(key, "for")));
  const nameOf = (key: Element): string => attributeOf(key, "attr.name") || attributeOf(key, "id");
  const names = new Map(keys.map((key) => [attributeOf(key, "id"), nameOf(key)]));
  const defaults = keys
    .map((key) => [nameOf(key), childrenOf(key, "default")[0]?.text.trim() ?? ""] as const)
    .filter(([, value]) => value !== "");
  return (element) => {
    const values = new Map(defaults);
    for (const data of childrenOf(element, "data")) {
      const key = attributeOf(data, "key");
      if (data.children.some((child) => child instanceof XmlElement)) readDrawing(data, values);
      else values.set(names.get(key) ?? key, data.text);
    }
    return values;
  };
}

/** Takes the first label, and the middle of the first shape, from what yEd or yEd Live draws. */
function readDrawing(data: Element, values: Map<string, string>): void {
  const elements = [data];
  for (const element of elements) {
    elements.push(...childrenOf(element));
    const tag = tagOf(element);
    if (/^(NodeLabel|EdgeLabel|Label)$/.test(tag) && !values.get("label")) {
      const label = attributeOf(element, "Text") || element.text.trim();
      values.set("label", /^<html>/i.test(label) ? label.replace(/<[^<>]*>/g, " ") : label);
    } else if (/^(Geometry|RectD)$/.test(tag) && !values.has("x")) {
      const size = (name: string): number =>
        Number(attributeOf(element, name) || attributeOf(element, name.toLowerCase()));
      values.set("x", String(size("X") + size("Width") / 2)).set("y", String(size("Y") + size("Height") / 2));
    }
  }
}
