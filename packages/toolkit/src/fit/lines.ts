// The format of an observations file: JSON Lines, each line an observation or a game.
import { InputError, type Reply } from "@atsg/core";
import { parseJson } from "@atsg/core/json";
import { z } from "zod";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { OpenOptions, SolutionFile } from "../kinds/kind.js";
import { formatOfPath } from "../problem/formats.js";
import { FORMAT_VERSION } from "../problem/problem.js";
import { checkShape } from "../reading/shape.js";
import type { BadLines, Place } from "./bad-lines.js";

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
  /** The name of the plan, by which mean payoffs are grouped. It may be sealed. */
  readonly plan?: string;
  /** A line that has an id counts once however often it comes, as when a file was handed in twice. */
  readonly id?: string | number;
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

export interface Placed<Line> {
  readonly place: Place;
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
    id: z.union([text, z.number()], "text or a number").optional(),
    participant: z.union([text, z.number()], "text or a number").optional(),
    payoff: z.number("a number").optional(),
    reply: z.record(z.string(), text, "an object with an action for each information set").nullish(),
  },
  "one JSON object",
);

/** Tells an observations file from a game's file, where a user has given both in one list. */
export function holdsObservations({ name, text }: ObservationsFile, catalog: Catalog = builtIn): boolean {
  const hasAttacks = /^\s*\{.*"(defineGame|attack|reply)"\s*:/s.test(text);
  return /\.json$/i.test(name) ? hasAttacks : !formatOfPath(name, catalog);
}

/** What some observations files hold. */
export interface Lines {
  readonly games: Placed<GameLine>[];
  readonly observations: Placed<ObservationLine>[];
  /** How many lines were left out because an earlier one was the same, `id` and all. */
  repeats: number;
}

/** The same files, with a number in the name of each that an earlier one has: "a.jsonl", "a (2).jsonl". */
export function namedApart(files: readonly ObservationsFile[]): ObservationsFile[] {
  const taken = new Set<string>();
  return files.map((file) => {
    const name = freeName(file.name, (each) => taken.has(each));
    taken.add(name);
    return { ...file, name };
  });
}

/** A name, with a number before its extension if it is taken. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let copy = 2; isTaken(free); copy++) free = name.replace(/(\.\w+)?$/, ` (${copy})$1`);
  return free;
}

/** Reads the lines of some files. Whether an observation fits its game is checked later. */
export async function readLines(files: readonly ObservationsFile[], bad: BadLines): Promise<Lines> {
  const lines: Lines = { games: [], observations: [], repeats: 0 };
  const seen = new Set<string>();
  for (const { place, line: text } of files.flatMap(entriesOf)) {
    await bad.check(place, () => {
      const value = valueOf(text);
      if (Object.hasOwn(Object(value) as object, "defineGame"))
        return lines.games.push({ place, line: checkShape(gameLine, value) });
      const given: ObservationLine = checkShape(observationLine, value);
      const line = { ...given, id: unspaced(given.id), participant: unspaced(given.participant) };
      if (line.id !== undefined) {
        const content = JSON.stringify(Object.entries(line).sort(([one], [other]) => (one < other ? -1 : 1)));
        if (seen.has(content)) return lines.repeats++;
        seen.add(content);
      }
      return lines.observations.push({ place, line });
    });
  }
  return lines;
}

/** Ids that differ only in their spacing are one. */
const unspaced = (id?: string | number): string | undefined => id?.toString().replace(/\s/g, "");

/** The lines that are not empty. An indented object, as in a solution that the app saved, counts as its first line. */
function entriesOf({ name, text }: ObservationsFile): Placed<string>[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const entries: Placed<string>[] = [];
  for (let first = 0, last; first < lines.length; first = last + 1) {
    // This also trims a byte-order mark, which can begin any line where saved files were joined into one.
    const start = lines[first].trim();
    last = start === "{" ? Math.max(first, lines.indexOf("}", first)) : first;
    const line = [start, ...lines.slice(first + 1, last + 1)].join("\n");
    if (line !== "") entries.push({ place: { file: name, line: first + 1 }, line });
  }
  return entries;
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
