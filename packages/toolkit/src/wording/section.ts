// Text for people as plain data. The terminal prints it in columns, and a page shows it as HTML.

/** Words, or a probability, which a terminal shows as a percentage and a page also as a bar. The percentage has two `decimals` by default. */
export type Cell = string | { readonly probability: number; readonly decimals?: number };

interface Grid {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** A letter for each column: `l` for left, the default, or `r` for right. The last letter repeats. */
  readonly align?: string;
  /** True if every row must be shown, however many there are. */
  readonly whole?: boolean;
}

/** One part of an answer, with an optional heading. */
export type Section = { readonly heading?: string } &
  // Sentences, and perhaps after them a `command` to paste into a shell.
  (
    | { readonly type: "text"; readonly lines: readonly string[]; readonly command?: string }
    | { readonly type: "facts"; readonly rows: readonly (readonly [label: string, text: string])[] }
    | ({ readonly type: "table" } & Grid)
    // A table that can be very long, with one `noun` a row. A terminal shows its first rows, without the columns' names.
    | ({ readonly type: "list"; readonly noun: string } & Grid)
  );
