import { InputError } from "@atsg/core";
import { FORMAT_VERSION } from "@atsg/toolkit";
import { z } from "zod";

const range = z.tuple([z.number(), z.number()]).readonly();
const slack = z.union([z.number(), z.string()]);

const brief = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  runId: z.string(),
  gameId: z.string(),
  game: z.object({ name: z.string(), rounds: z.number().optional(), guards: z.number().optional() }),
  nodeCount: z.number().min(1),
  method: z.string(),
  solverSha256: z.string().optional(),
  options: z.looseObject({
    preset: z.string().optional(),
    timeLimit: z.number(),
    slack: slack.optional(),
    assumes: z.object({ alpha: z.union([z.number(), range]), slack: slack.optional() }).optional(),
  }),
  memoryLimitMb: z.number(),
  follower: z.object({ name: z.string(), alpha: z.number(), alphaRange: range.optional() }),
  followerSha256: z.string().optional(),
  seed: z.number(),
  status: z.string(),
  leaderValue: z.number().nullable(),
  guarantee: z.number().nullish(),
  worstFound: z.number().nullish(),
  promised: z.number().optional(),
  upperBound: z.number().nullable(),
  seconds: z.number(),
  message: z.string().optional(),
  claimed: z
    .object({ status: z.string(), leaderValue: z.number(), upperBound: z.number() })
    .partial()
    .optional(),
  shard: z.string().optional(),
  peakMemoryMb: z.number(),
  versions: z.record(z.string(), z.string()),
  machine: z.object({ cpu: z.string(), cores: z.number(), memoryMb: z.number(), platform: z.string() }),
});

/** The part of a result that is read back. Without the strategies, a long experiment fits in memory. */
export type Brief = z.infer<typeof brief>;

/** The result on a line, or undefined if it holds none. A newer format is an error, never a line to skip. */
export function parseResult(line: string, place: string): Brief | undefined {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return undefined;
  }
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new InputError(
      `${place}: formatVersion is ${version}, but this atsg reads up to ${FORMAT_VERSION}; use a newer atsg`,
    );
  }
  return brief.safeParse(value).data;
}
