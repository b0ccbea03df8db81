// The format of an observations file: JSON Lines, each line an observation or a game.
import { InputError, type Reply } from "@atsg/core";
import { parseJson } from "@atsg/core/json";
import { z } from "zod";
import type { OpenOptions, SolutionFile } from "../kinds/kind.js";
import { FORMAT_VERSION } from "../problem/problem.js";
import { checkShape } from "../reading/shape.js";

/** An observations file, with what messages call it. */
export interface ObservationsFile {
  readonly name: string;
  readonly text: string;
}

/** The plan that one attacker was shown and what he did, as `atsg solve --json` writes them. */
export interface ObservationLine extends Pick<SolutionFile, "strategy"> {
  readonly formatVersion?: typeof FORMAT_VERSION;
  /** The id of a game line, or the name of a game's file. It may be left out if there is only one game. */
  readonly game?: string | (SolutionFile["game"] & { readonly name?: string });
  /** The name of the plan, by which mean payoffs are grouped. */
  readonly plan?: string;
  readonly participant?: string | number;
  /** What the leader got when the game was played out. */
  readonly payoff?: number;
  readonly reply?: Reply | null;
  /** A kind's own terms, such as `patrols` and `attack`. */
  readonly [key: string]: unknown;
}

/** A game that an observations file carries, so that the file can be fitted alone. */
export interface GameLine {
  readonly formatVersion?: typeof FORMAT_VERSION;
  /** The id by which observations name the game. */
  readonly defineGame: string;
  /** The name and the whole text of the game's file. */
  readonly file: string;
  readonly text: string;
  readonly settings?: OpenOptions;
}

/** A line with what messages call it, such as "study.jsonl, line 7". */
export interface Placed<Line> {
  readonly place: string;
  readonly line: Line;
}

const text = z.string("text");
const count = z.int("a whole number of at least 1").min(1);
const settings = {
  leader: z.literal([1, 2], "1 or 2").optional(),
  rounds: count.optional(),
  guards: count.optional(),
  zeroSum: z.boolean("true or false").optional(),
};
const version = z.literal(FORMAT_VERSION, `${FORMAT_VERSION}; a newer file needs a newer atsg`).optional();

const gameLine = z.object({
  formatVersion: version,
  defineGame: text,
  file: text,
  text,
  settings: z.object(settings, "an object").optional(),
});

const observationLine = z.object(
  {
    formatVersion: version,
    game: z
      .union(
        [text, z.object({ ...settings, name: text.optional(), sha256: text.optional() })],
        "the name of a game",
      )
      .optional(),
    plan: text.optional(),
    participant: z.union([text, z.number()], "text or a number").optional(),
    payoff: z.number("a number").optional(),
    reply: z.record(z.string(), text, "an object with an action for each information set").nullish(),
  },
  "one JSON object",
);

/** Reads the lines of some files. Whether an observation fits its game is checked later. */
export function readLines(files: readonly ObservationsFile[]): {
  games: Placed<GameLine>[];
  observations: Placed<ObservationLine>[];
} {
  const games: Placed<GameLine>[] = [];
  const observations: Placed<ObservationLine>[] = [];
  for (const file of files) {
    // A byte-order mark can begin any line, where several saved files were joined into one.
    const lines = file.text.split(/\r\n?|\n/).map((line) => line.trim());
    lines.forEach((line, index) => {
      if (line === "") return;
      const place = `${file.name}, line ${index + 1}`;
      try {
        const value = valueOf(line);
        if (Object.hasOwn(Object(value) as object, "defineGame"))
          games.push({ place, line: checkShape(gameLine, value) });
        else observations.push({ place, line: checkShape(observationLine, value) });
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
      }
    });
  }
  if (observations.length > 0) return { games, observations };
  throw new InputError(`${files.map(({ name }) => name).join(", ")}: there are no observations`);
}

function valueOf(line: string): unknown {
  try {
    return parseJson(line, { allowRepeatedKeys: true }).value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const column = /^line 1, (column \d+)/.exec(error.message)?.[1];
    throw new InputError(
      `this is not valid JSON${column ? ` at ${column}` : ""}; each line must hold one whole JSON object`,
    );
  }
}
