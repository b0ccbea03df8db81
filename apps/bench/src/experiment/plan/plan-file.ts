import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { InputError } from "@atsg/core";
import { parseJson } from "@atsg/core/json";
import { BACKENDS, builtIn, namingFile } from "@atsg/toolkit";
import { z } from "zod";
import { readText } from "../../files/read-text.js";
import { LEAST_MEMORY_LIMIT, type Plan } from "./plan.js";

const PLAN_VERSION = 1;

/** A list that is not empty, for which a single item may stand. */
function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value): unknown => (Array.isArray(value) ? value : [value]), z.array(item).min(1));
}

const tunedMethod = z.strictObject({
  method: z.string(),
  preset: z.string().optional(),
  backend: z.enum(BACKENDS).optional(),
  gap: z.number().min(0).optional(),
  parameters: z.record(z.string(), z.union([z.number(), z.boolean(), z.string()])).optional(),
  restarts: z.int().min(1).optional(),
});

const planFile = z
  .strictObject({
    formatVersion: z.literal(PLAN_VERSION, `this atsg reads version ${PLAN_VERSION}; use a newer atsg`),
    games: listOf(z.string()),
    methods: listOf(z.union([z.string(), tunedMethod], 'expected a name or an object with a "method"')),
    solvers: listOf(z.string()),
    alpha: listOf(z.number().min(0).max(1)),
    follower: z.enum(Object.keys(builtIn.followers)),
    leader: z.literal([1, 2]),
    rounds: listOf(z.int().min(1)),
    runs: z.int().min(1),
    seed: z.uint32(),
    timeLimit: z.number().positive(),
    memoryLimitMb: z.int().min(LEAST_MEMORY_LIMIT),
    out: z.string().min(1),
  })
  .partial();

/** What a plan file sets. Its paths are relative to its own folder. */
export async function readPlan(path: string): Promise<Partial<Plan>> {
  const text = await readText(path);
  const json = await namingFile(path, () => parseJson(text, { allowRepeatedKeys: true }).value);
  const { data: plan, error } = planFile.safeParse(json);
  if (!plan) {
    const [{ path: place, message }] = error.issues;
    throw new InputError([path, z.core.toDotPath(place), message].filter(Boolean).join(": "));
  }
  const beside = (file: string): string => (isAbsolute(file) ? file : join(dirname(path), file));
  const moduleBeside = (name: string): string => (existsSync(beside(name)) ? resolve(beside(name)) : name);
  if (plan.games) plan.games = plan.games.map(beside);
  if (plan.solvers) plan.solvers = plan.solvers.map(moduleBeside);
  if (plan.out) plan.out = beside(plan.out);
  return plan;
}
