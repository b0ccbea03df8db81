import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { InputError } from "@atsg/core";
import { parseJson } from "@atsg/core/json";
import { BACKENDS, builtIn, namingFile, parseAlpha, parseSlack } from "@atsg/toolkit";
import { z } from "zod";
import { readText } from "../../files/read-text.js";
import { LEAST_MEMORY_LIMIT, MOST_AT_ONCE, type Settings } from "./settings.js";

const SETTINGS_VERSION = 1;

/** A list that is not empty. A single item may be written without the brackets. */
function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value): unknown => (Array.isArray(value) ? value : [value]), z.array(item).min(1));
}

/** A number, or a text that is read as the flag of the same name is. */
function numberOrText<Value>(parse: (text: string) => Value): z.ZodType<Value> {
  return z.union([z.number(), z.string()], "expected a number").transform((value, context) => {
    try {
      return parse(`${value}`);
    } catch (error) {
      context.addIssue((error as Error).message);
      return z.NEVER;
    }
  });
}

const alpha = numberOrText(parseAlpha);
const slack = numberOrText(parseSlack);
const gap = z.number().min(0);
const threads = z.int().min(1).max(MOST_AT_ONCE);

const tunedMethod = z.strictObject({
  method: z.string(),
  preset: z.string().optional(),
  backend: z.enum(BACKENDS).optional(),
  gap: gap.optional(),
  threads: threads.optional(),
  assumes: z.strictObject({ alpha, slack: slack.optional() }).optional(),
  parameters: z.record(z.string(), z.union([z.number(), z.boolean(), z.string()])).optional(),
  restarts: z.int().min(1).optional(),
});

/** What the whole file and each of its parts may set. */
const shared = z
  .strictObject({
    games: listOf(z.string()),
    methods: listOf(z.union([z.string(), tunedMethod], 'expected a name or an object with a "method"')),
    solvers: listOf(z.string()),
    alpha: listOf(alpha),
    slack: listOf(slack),
    follower: z.string(),
    leader: z.literal([1, 2]),
    rounds: listOf(z.int().min(1)),
    guards: listOf(z.int().min(1)),
    zeroSum: z.boolean(),
    gap,
    threads,
    runs: z.int().min(1),
    seed: z.uint32(),
    timeLimit: z.number().positive(),
    memoryLimitMb: z.int().min(LEAST_MEMORY_LIMIT),
  })
  .partial();

/** The shape of a settings file. */
export const settingsFile = z.strictObject({
  // It tells an editor how to check the file.
  $schema: z.string().optional(),
  formatVersion: z
    .literal(SETTINGS_VERSION, `this atsg reads version ${SETTINGS_VERSION}; use a newer atsg`)
    .optional(),
  ...shared.shape,
  out: z.string().min(1).optional(),
  parts: z
    .array(shared.extend({ name: z.string().min(1) }))
    .min(1)
    .refine(
      (parts) => new Set(parts.map(({ name }) => name)).size === parts.length,
      "two parts have the same name",
    )
    .optional(),
});

/** What a settings file sets for each of its parts. A file without `parts` is one part, which has no name. */
export async function readSettings(path: string): Promise<Partial<Settings>[]> {
  const text = await readText(path);
  const json = await namingFile(path, () => parseJson(text, { allowRepeatedKeys: true }).value);
  const { data, error } = settingsFile.safeParse(json);
  if (!data) {
    const [{ path: place, message }] = error.issues;
    throw new InputError([path, z.core.toDotPath(place), message].filter(Boolean).join(": "));
  }
  delete data.$schema;
  const { parts = [{}], ...whole } = data;
  return parts.map((part) => relativeTo(dirname(path), { ...whole, ...part }));
}

/** The paths in a settings file start from the file's own folder. */
function relativeTo(folder: string, settings: Partial<Settings>): Partial<Settings> {
  const { games, solvers, follower, out } = settings;
  const beside = (file: string): string => (isAbsolute(file) ? file : join(folder, file));
  // A name that is no file there may be that of an installed package.
  const moduleBeside = (name: string): string => (existsSync(beside(name)) ? resolve(beside(name)) : name);
  return {
    ...settings,
    ...(games && { games: games.map(beside) }),
    ...(solvers && { solvers: solvers.map(moduleBeside) }),
    ...(follower && !Object.hasOwn(builtIn.followers, follower) && { follower: moduleBeside(follower) }),
    ...(out && { out: beside(out) }),
  };
}

/** The parts with these names, in the order of the file. */
export function partsNamed<Part extends Pick<Settings, "name">>(
  parts: readonly Part[],
  wanted: readonly string[],
): Part[] {
  const names = parts.flatMap(({ name }) => name ?? []);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown === undefined) return parts.filter(({ name }) => wanted.includes(name!));
  const choice =
    names.length > 0
      ? `the parts are ${names.join(", ")}`
      : 'it needs --settings FILE, with "parts" in the file';
  throw new InputError(`--part ${unknown}: there is no such part; ${choice}`);
}
