import { InputError } from "@atsg/core";
import { checkShape, isRecord, type JsonPath, unknownKeys } from "@atsg/core/json";
import * as v from "valibot";

/** The version of our own additions: `defenderStart`, `vertexNames` and `vertexPositions`. */
export const FORMAT_VERSION = 1;

const number = v.pipe(v.number("a number"), v.finite("a finite number"));
const numbers = v.array(number, "a list of numbers");
/** The checks that follow refuse any other number, in better words. So this tells only the JSON Schema. */
const room = v.pipe(number, v.metadata({ type: "integer", minimum: 0 }));
const count = v.pipe(number, v.metadata({ type: "integer", minimum: 1 }));
const edge = v.object({ from: room, to: room }, 'like {"from": 0, "to": 1}');
const position = v.object({ x: number, y: number }, 'like {"x": 0, "y": 1}');

const graphSchema = v.object(
  {
    vertexCount: count,
    edges: v.array(edge, "a list of edges"),
    isDirected: v.nullish(v.boolean("true or false")),
  },
  "an object with vertexCount and edges",
);

/** The keys of a .ggame file, and their types. */
export const fileSchema = v.object({
  formatVersion: v.nullish(v.literal(FORMAT_VERSION, `${FORMAT_VERSION}; a newer ATSG may read this file`)),
  graphConfig: graphSchema,
  rounds: count,
  defenderUnitCount: v.nullish(count),
  targets: v.array(room, "a list of numbers"),
  spawn: room,
  defenderStart: v.nullish(room),
  vertexDefenderRewards: numbers,
  vertexAttackerPenalties: numbers,
  targetDefenderPenalties: numbers,
  targetAttackerRewards: numbers,
  vertexNames: v.nullish(v.array(v.nullable(v.string("a name in quotes")), "a list of names")),
  vertexPositions: v.nullish(v.array(v.nullable(position), "a list of positions")),
  id: v.nullish(v.union([v.string(), v.number()], "text in quotes")),
});

/** The content of a .ggame file. */
export type Ggame = v.InferOutput<typeof fileSchema>;

/** What people call the number of guards. */
const GUARD_KEYS = /guard|defenders|units/i;

/** The most unknown keys of one object that get a warning each. Finding a key's line is slow. */
const MOST_KEY_WARNINGS = 10;

/** Checks that a JSON value has the keys and types of a .ggame file, and warns of the keys that are ignored. */
export function readGgame(
  value: unknown,
  place: (path: JsonPath) => string,
): { file: Ggame; warnings: string[] } {
  const graph = isRecord(value) ? value.graphConfig : undefined;
  if (isRecord(value) && "isDirected" in value) {
    throw new InputError(`${place(["isDirected"])} belongs inside graphConfig`);
  }
  if (isRecord(graph) && "defenderStart" in graph) {
    throw new InputError(`${place(["graphConfig", "defenderStart"])} belongs outside graphConfig`);
  }
  const ignored = (object: unknown, known: object, path: JsonPath): string[] =>
    unknownKeys(object, Object.keys(known), (key) => place([...path, key]))
      .slice(0, MOST_KEY_WARNINGS)
      .map((key) => {
        const hint = GUARD_KEYS.test(key) ? '; the number of guards is "defenderUnitCount"' : "";
        return `${place([...path, key])} is not a known key, and is ignored${hint}`;
      });
  const warnings = [
    ...ignored(value, fileSchema.entries, []),
    ...ignored(graph, graphSchema.entries, ["graphConfig"]),
  ];
  return { file: checkShape(fileSchema, value, place), warnings };
}
