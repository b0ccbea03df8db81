// What the JSON files of Search and FlipIt games have in common.
import { TooLargeError } from "@atsg/core";
import { checkShape, isRecord, type JsonSchema, parseJson, unknownKeys } from "@atsg/core/json";
import * as v from "valibot";
import type { Place } from "./checks.js";
import type { Graph } from "./graph.js";

/** A syntax tree takes up to fifty times the memory of its text, and a game within the limits needs far less. */
const MAX_MEGABYTES = 4;

/** The most unknown keys that get a warning each. Finding a key's line is slow. */
const MOST_WARNINGS = 10;

/** How to read the file of a Search or FlipIt game. */
export interface GameFileOptions {
  /** Replaces the number of rounds that the file gives. */
  readonly rounds?: number;
  /** Told of what is valid in the file but probably not meant, such as a key that is ignored. */
  readonly onWarning?: (message: string) => void;
}

export const number = v.pipe(v.number("a number"), v.finite("a finite number"));
export const numbers = v.array(number, "a list of numbers");
/** The checks that follow refuse any other number, in better words. So this tells only the JSON Schema. */
export const whole = v.pipe(number, v.metadata({ type: "integer", minimum: 0 }));
export const wholes = v.array(whole, "a list of numbers");
export const count = v.pipe(number, v.metadata({ type: "integer", minimum: 1 }));
export const id = v.nullish(v.pipe(v.union([v.string(), v.number()], "text in quotes"), v.transform(String)));
export const graph = v.object(
  {
    vertexCount: count,
    edges: v.array(v.object({ from: whole, to: whole }, 'like {"from": 0, "to": 1}'), "a list of edges"),
    // The authors' Warehouse files have this key. Ignoring it here would silently drop half the edges.
    isDirected: v.nullish(v.literal(true, "true, since edges are one-way here; list both ways of an edge")),
  },
  "an object with vertexCount and edges",
);

/** Checks a file's keys and their types. `place` names a value of the file, with its line. */
export function readFile<Content>(
  text: string,
  schema: JsonSchema<Content> & { readonly entries: object },
  graphKey: string,
  { onWarning }: GameFileOptions,
): { content: Content; place: Place } {
  if (text.length > MAX_MEGABYTES * 2 ** 20)
    throw new TooLargeError(`a Search or FlipIt file may have ${MAX_MEGABYTES} MB, and this one has more`);
  const json = parseJson(text);
  const place: Place = (path) => json.place(path);
  const ignored = (value: unknown, known: object, parent: readonly string[]): string[][] =>
    unknownKeys(value, Object.keys(known), (key) => place([...parent, key])).map((key) => [...parent, key]);
  const paths = [
    ...ignored(json.value, schema.entries, []),
    ...ignored(isRecord(json.value) && json.value[graphKey], graph.entries, [graphKey]),
  ];
  const content = checkShape(schema, json.value, place);
  for (const path of paths.slice(0, MOST_WARNINGS))
    onWarning?.(`${place(path)} is not a known key, and is ignored`);
  return { content, place };
}

/** JSON that people can edit: one key, or one vertex's edges, to a line. */
export function writeFile(graphKey: string, { vertexCount, edges }: Graph, rest: object): string {
  const edgeLines = edges.map(({ from, to }, index) => {
    const space = from === edges[index - 1]?.from ? " " : "\n      ";
    return `${space}{"from": ${from}, "to": ${to}}`;
  });
  const lines = Object.entries(rest)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  const graphText = `{\n    "vertexCount": ${vertexCount},\n    "edges": [${edgeLines.join(",")}\n    ]\n  }`;
  return `{\n  "${graphKey}": ${graphText},\n${lines.join(",\n")}\n}\n`;
}
