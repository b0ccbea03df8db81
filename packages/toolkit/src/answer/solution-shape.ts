import { z } from "zod";
import type { SolutionFile } from "../kinds/kind.js";
import { checkShape, share } from "../reading/shape.js";

const clock = z.object(
  {
    start: z.string('a time of day, such as "23:00"').regex(/^([01]?\d|2[0-3]):[0-5]\d$/),
    minutesPerRound: z.number("a number above 0").positive(),
  },
  "a start and minutesPerRound",
);

const check = z.object(
  { room: z.string("text"), every: z.int("a whole number of at least 1").min(1) },
  'an object with "room" and "every"',
);

const degrees = (most: number): z.ZodNumber =>
  z.number(`a number from -${most} to ${most}`).min(-most).max(most);
const point = z.object({ latitude: degrees(90), longitude: degrees(180) }, "a latitude and a longitude");

/** The part of a solution that is read back. Each message says what was expected. */
const schema = z.object(
  {
    game: z
      .object(
        {
          sha256: z.string("text").optional(),
          leader: z.literal([1, 2], "1 or 2").optional(),
          rounds: z.int("a whole number of at least 1").min(1).optional(),
          guards: z.int("a whole number of at least 0").min(0).optional(),
          name: z.string("text").optional(),
          title: z.string("text").optional(),
          option: z.string("text").optional(),
          clock: clock.optional(),
          guardNames: z.array(z.string("text"), "a list of names").optional(),
          checks: z.array(check, "a list of checks").optional(),
          coordinates: z.record(z.string(), point, "an object with a point for each room").optional(),
          zeroSum: z.boolean("true or false").optional(),
          rooms: z.array(z.string("text"), "a list of names").optional(),
        },
        "an object",
      )
      .optional(),
    follower: z
      .object(
        {
          name: z.string("text"),
          alpha: share.max(1),
          alphaRange: z
            .tuple([share.max(1), share.max(1)], "a list of two numbers")
            .refine(([low, high]) => low <= high, "a list with the lower α first")
            .optional(),
          lambda: z.number("a number of at least 0").min(0).optional(),
          parameters: z.record(z.string(), z.number("a number"), "an object of numbers").optional(),
        },
        "a name and an alpha",
      )
      .optional(),
    slack: z.number("a number of at least 0").min(0).optional(),
    strategy: z
      .record(
        z.string(),
        z.record(z.string(), share, "a probability for each action"),
        "an object with an entry for each information set",
      )
      .nullish(),
  },
  'an object with "strategy" or "patrols"',
);

/** Checks the fields that solutions of every kind of game share. */
export function checkSolution(value: unknown): SolutionFile {
  return checkShape(schema, value);
}
