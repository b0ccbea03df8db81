import { InputError } from "@atsg/core";

/** A fault or a warning at a place in a site file. Lines and columns count from 1. */
export interface FileNote {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** A site file that cannot be used. Its message lists every fault, one on each line. */
export class SiteFileError extends InputError {
  override name = "SiteFileError";

  constructor(readonly faults: readonly FileNote[]) {
    const lines = faults.map(noteText);
    super(lines.length === 1 ? lines[0] : [`${lines.length} faults:`, ...lines].join("\n  "));
  }
}

export function noteText({ line, message }: FileNote): string {
  return `line ${line}: ${message}`;
}

/** A user's text as a message quotes it: on one line, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
