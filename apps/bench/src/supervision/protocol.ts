// What the supervisor and the process that it watches say to each other.

/** How the supervisor starts the process. It is passed as JSON in the first argument. */
export interface Setup {
  /** The file descriptor on which the process sends its notes, one a line, and receives a `Journal`. */
  readonly channel: number;
  /** The file descriptor of the user's standard error. Descriptor 2 is kept for what Node itself prints when it dies. */
  readonly stderr: number;
  readonly terminal: { readonly isTTY?: boolean; readonly columns?: number };
  /** Whether an earlier process was cut off, so that a `Journal` waits on the channel. */
  readonly resumed: boolean;
}

/** A note to the supervisor. Records travel as JSON text, which the supervisor keeps without parsing it. */
export type Note =
  // The text of an input that cannot be read twice, such as a pipe.
  | { readonly type: "input"; readonly path: string; readonly text: string }
  // A search begins.
  | { readonly type: "search"; readonly timeLimit?: number }
  // Its best solution so far.
  | { readonly type: "best"; readonly record: string }
  // It has ended, with this solution.
  | { readonly type: "solved"; readonly record: string }
  | { readonly type: "out-of-memory" };

/** Why the supervisor took a search's best solution so far, instead of waiting for its end. */
export type Cutoff = "time-limit" | "interrupted" | "out-of-memory";

/** What a new process needs to go on where the last one was cut off. */
export interface Journal {
  readonly inputs: [path: string, text: string][];
  /** The searches that are over, in order. */
  readonly searches: { readonly record: string; readonly cutoff?: Cutoff; readonly seconds?: number }[];
  interrupted: boolean;
}
