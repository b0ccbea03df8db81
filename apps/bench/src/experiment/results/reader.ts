import { createReadStream } from "node:fs";
import { join } from "node:path";
import { warn } from "../../terminal/warn.js";
import { type Brief, parseResult } from "./brief.js";

const NEWLINE = 0x0a;

/** Where a folder keeps its results. */
export const resultsPath = (folder: string): string => join(folder, "results.jsonl");

/** Reads a results file in instalments, each from where the last ended, since others may be adding to it. */
export class ResultReader {
  /** The first result of each run, by its id. */
  readonly results = new Map<string, Brief>();
  /** The bytes of the whole lines read so far. */
  offset = 0;
  private lineCount = 0;

  constructor(private readonly path: string) {}

  /**
   * Reads on to the end, and tells how the file ends: with a newline, with a whole line that lacks
   * only the newline, or with a line that was torn as it was written.
   */
  async readOn(): Promise<"clean" | "unterminated" | "torn"> {
    let pieces: Buffer[] = [];
    for await (const chunk of createReadStream(this.path, { start: this.offset }) as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        this.takeLine(Buffer.concat([...pieces, chunk.subarray(start, end)]));
        pieces = [];
        start = end + 1;
      }
      if (start < chunk.length) pieces.push(chunk.subarray(start));
    }
    if (pieces.length === 0) return "clean";
    const tail = Buffer.concat(pieces).toString();
    return this.keep(tail) || isJson(tail) ? "unterminated" : "torn";
  }

  private get place(): string {
    return `${this.path}, line ${this.lineCount + 1}`;
  }

  private takeLine(bytes: Buffer): void {
    const line = bytes.toString();
    if (line.trim() !== "" && !this.keep(line)) warn(`${this.place}: not a result of atsg bench; skipped`);
    this.offset += bytes.length + 1;
    this.lineCount++;
  }

  private keep(line: string): boolean {
    const result = parseResult(line.trim(), this.place);
    if (result && !this.results.has(result.runId)) this.results.set(result.runId, result);
    return result !== undefined;
  }
}

/** A last line that parses was not cut short by a crash, so it is kept even if it is not a result. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
