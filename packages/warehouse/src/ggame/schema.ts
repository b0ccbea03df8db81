import { InputError } from "@atsg/core";
import type { JsonPath } from "@atsg/core/json";
import leven from "leven";
import * as v from "valibot";

/** The version of our own additions: `defenderStart`, `vertexNames` and `vertexPositions`. */
export const FORMAT_VERSION = 1;

const number = v.pipe(v.number("a number"), v.finite("a finite number"));
const numbers = v.array(number, "a list of numbers");
const edge = v.object({ from: number, to: number }, 'like {"from": 0, "to": 1}');
const position = v.object({ x: number, y: number }, 'like {"x": 0, "y": 1}');

const graphSchema = v.object(
  {
    vertexCount: number,
    edges: v.array(edge, "a list of edges"),
    isDirected: v.nullish(v.boolean("true or false")),
  },
  "an object with vertexCount and edges",
);

const fileSchema = v.object({
  formatVersion: v.nullish(v.literal(FORMAT_VERSION, `${FORMAT_VERSION}; a newer ATSG may read this file`)),
  graphConfig: graphSchema,
  rounds: number,
  defenderUnitCount: v.nullish(v.literal(1, "1: only games with one defender unit can be solved")),
  targets: numbers,
  spawn: number,
  defenderStart: v.nullish(number),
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

/** Checks that a JSON value has the keys and types of a .ggame file. */
export function checkShape(value: unknown, place: (path: JsonPath) => string): Ggame {
  if (!isRecord(value)) throw new InputError(`the file is ${brief(value)}, but must be a JSON object`);
  refuseMisspeltKeys(value, fileSchema.entries, (key) => place([key]));
  refuseMisspeltKeys(value.graphConfig, graphSchema.entries, (key) => place(["graphConfig", key]));
  const result = v.safeParse(fileSchema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], input, message }] = result.issues;
  const keys = path.map(({ key }) => key as string | number);
  if (input !== undefined) throw new InputError(`${place(keys)} is ${brief(input)}, but must be ${message}`);
  const parent = keys.slice(0, -1);
  throw new InputError(`${place(parent)} has no "${keys.at(-1)}"`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Other programs add keys of their own, which we skip. To skip a misspelt one would change the game unnoticed. */
function refuseMisspeltKeys(value: unknown, own: object, place: (key: string) => string): void {
  if (!isRecord(value)) return;
  const plain = (key: string): string => key.toLowerCase().replace(/[^a-z]/g, "");
  const absent = Object.keys(own).filter((key) => !(key in value));
  for (const key of Object.keys(value).filter((key) => !Object.hasOwn(own, key))) {
    if (key === "isDirected") throw new InputError(`${place(key)} belongs inside graphConfig`);
    if (key === "defenderStart") throw new InputError(`${place(key)} belongs outside graphConfig`);
    const meant = absent.find((known) => leven(plain(key), plain(known)) < known.length / 3);
    if (meant) throw new InputError(`${place(key)} is not a known key; did you mean "${meant}"?`);
  }
}

function brief(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
