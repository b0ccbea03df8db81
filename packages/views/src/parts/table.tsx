import { counted } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";

/** More rows than this make a page slow, and nobody reads them. */
const MOST_ROWS = 1000;

interface Props<Item> {
  readonly columns: readonly string[];
  readonly items: readonly Item[];
  /** The first cell heads its row. */
  readonly cells: (item: Item, index: number) => ComponentChild[];
  /** A letter for each column: `l` for words, or `r` for figures, which never wrap. The last letter repeats. */
  readonly align?: string;
  /** On a phone, each row becomes a block of labelled cells. With `early`, it does so on a tablet too. */
  readonly stacks?: boolean | "early";
  /** True if no row may be left out. */
  readonly whole?: boolean;
  /** A class of the style sheet. */
  readonly kind?: string;
}

/** A table with a row for each item, which says so if it leaves any out. */
export function Table<Item>({ columns, items, cells, align = "l", stacks, whole, kind }: Props<Item>): VNode {
  const shown = whole ? items : items.slice(0, MOST_ROWS);
  const classOf = (column: number): string | undefined =>
    (align[column] ?? align.at(-1)) === "r" ? "number" : undefined;
  return (
    <div class="scroll" tabindex={0}>
      <table
        class={[kind, stacks && (stacks === "early" ? "stacks-early" : "stacks")].filter(Boolean).join(" ")}
      >
        {columns.length > 0 && (
          <thead>
            <tr>
              {columns.map((title, column) => (
                <th scope="col" class={classOf(column)}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {shown.map((item, index) => (
            <tr>
              {cells(item, index).map((cell, column) => {
                const Tag = column ? "td" : "th";
                // A row that is headed by a number needs its column's name too.
                const labelled =
                  stacks && (column > 0 || (typeof cell !== "object" && /^\d+(,|$)/.test(String(cell))));
                return (
                  <Tag
                    scope={column ? undefined : "row"}
                    class={classOf(column)}
                    data-label={labelled ? columns[column] : undefined}
                  >
                    {cell}
                  </Tag>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < items.length && (
        <p class="note">
          These are the first {counted(shown.length, "row")} of {items.length.toLocaleString("en")}.
        </p>
      )}
    </div>
  );
}
