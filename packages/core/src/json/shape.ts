import leven from "leven";
import { InputError } from "../errors.js";
import type { JsonDocument, JsonPath } from "./parse-json.js";

/** What we use of a Standard Schema, which Valibot and Zod both implement. */
export interface JsonSchema<Output> {
  readonly "~standard": {
    /** Returns the checked value, or the issues that it has. */
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output };
  };
}

interface Validation<Output> {
  readonly value: Output;
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (JsonPath[number] | { readonly key: JsonPath[number] })[];
  }[];
}

/**
 * Checks that a JSON value is an object that fits a schema. Each of the schema's messages must say what
 * is expected, to follow "must be": "a list of numbers".
 */
export function checkShape<Output>(
  schema: JsonSchema<Output>,
  value: unknown,
  place: JsonDocument["place"],
): Output {
  if (!isRecord(value)) throw new InputError(`the file is ${brief(value)}, but must be a JSON object`);
  const result = schema["~standard"].validate(value) as Validation<Output>;
  if (!result.issues) return result.value;
  const [{ path = [], message }] = result.issues;
  const keys = path.map((step) => (typeof step === "object" ? step.key : step));
  const found = keys.reduce<unknown>(
    (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
    value,
  );
  if (found === undefined) throw new InputError(`${place(keys.slice(0, -1))} has no "${keys.at(-1)}"`);
  throw new InputError(`${place(keys)} is ${brief(found)}, but must be ${message}`);
}

/**
 * The keys of a JSON object that are not among the known ones, for a warning. Other programs add keys of
 * their own, but one that looks like a misspelling of an absent key is refused: skipping it would change the game.
 */
export function unknownKeys(
  value: unknown,
  known: readonly string[],
  place: (key: string) => string,
): string[] {
  if (!isRecord(value)) return [];
  const plain = (key: string): string => key.toLowerCase().replace(/[^a-z]/g, "");
  const absent = known.filter((key) => !(key in value));
  // "$schema" tells an editor how to check the file.
  const unknown = Object.keys(value).filter((key) => !known.includes(key) && key !== "$schema");
  for (const key of unknown) {
    const meant = absent.find((name) => leven(plain(key), plain(name)) < name.length / 3);
    if (meant) throw new InputError(`${place(key)} is not a known key; did you mean "${meant}"?`);
  }
  return unknown;
}

/** Whether a JSON value is an object, rather than a list or a plain value. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function brief(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
