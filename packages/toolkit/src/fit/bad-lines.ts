import { InputError, TooLargeError } from "@atsg/core";

/** Where a line is. Lines count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A line of an observations file that cannot be used. */
export interface BadLine extends Place {
  /** What is wrong with it. */
  readonly fault: string;
}

/** Collects the faults of lines, so that one bad line hides neither the good ones nor the other bad ones. */
export class BadLines {
  private readonly found: BadLine[] = [];

  constructor(private readonly files: readonly string[]) {}

  /** Runs a step on one line, and notes its fault if it has one. A game that is too large is no fault of a line. */
  async check(place: Place, step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof TooLargeError)
        throw new TooLargeError(`${place.file}, line ${place.line}: ${error.message}`);
      this.found.push({ ...place, fault: error.message });
    }
  }

  /** In the order of the files. */
  get all(): BadLine[] {
    const rank = ({ file }: Place): number => this.files.indexOf(file);
    return this.found.toSorted((one, other) => rank(one) - rank(other) || one.line - other.line);
  }
}

/** A sentence for each fault in each file, with all the lines that have it: "a.jsonl, lines 2–5, 9: …". */
export function describeBadLines(badLines: readonly BadLine[]): string[] {
  const groups = new Map<string, BadLine[]>();
  for (const bad of badLines) {
    const key = JSON.stringify([bad.file, bad.fault]);
    if (!groups.get(key)?.push(bad)) groups.set(key, [bad]);
  }
  return [...groups.values()].map((group) => {
    const runs: [first: number, last: number][] = [];
    for (const { line } of group) {
      if (runs.at(-1)?.[1] === line - 1) runs.at(-1)![1] = line;
      else runs.push([line, line]);
    }
    const numbers = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(", ");
    return `${group[0].file}, ${group.length > 1 ? "lines" : "line"} ${numbers}: ${group[0].fault}`;
  });
}
