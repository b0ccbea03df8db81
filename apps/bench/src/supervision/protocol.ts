// What the supervisor and the process that it watches say to each other.
import type { SolutionRecord } from "@atsg/toolkit";
import type { SearchNews } from "@atsg/toolkit/cut-off";

/** How the supervisor starts the process. It is passed as JSON in the first argument. */
export interface Setup {
  /** The file descriptor on which the process sends its notes. */
  readonly channel: number;
  /** The file descriptor of the user's standard error. Descriptor 2 is kept for what Node itself prints when it dies. */
  readonly stderr: number;
  readonly terminal: { readonly isTTY?: boolean; readonly columns?: number };
  /** Whether an earlier process was cut off, so that this one must wait for a `Journal`. */
  readonly resumed: boolean;
}

/** A note to the supervisor. */
export type Note =
  // The text of an input that cannot be read twice, such as a pipe.
  | { readonly kind: "input"; readonly path: string; readonly text: string }
  // A search is being prepared, and its news follow. The command can do without an optional one.
  | { readonly kind: "search"; readonly optional?: boolean }
  | SearchNews<SolutionRecord>;

/** A message from the supervisor. A process waits for "proceed" after each search, and at its start if it is resumed. */
export type Order = { readonly kind: "stop" } | { readonly kind: "proceed"; readonly journal?: Journal };

/** What a new process needs to go on where the last one was cut off. */
export interface Journal {
  readonly inputs: [path: string, text: string][];
  /** The answers of the searches that are over, in order. One that found no strategy has null. */
  readonly searches: (SolutionRecord | null)[];
}
