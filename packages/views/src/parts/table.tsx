import { formatShare } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";

/** More rows than this make a page slow, and nobody reads them. */
const MOST_ROWS = 1000;

interface Props<Item> {
  readonly columns: readonly string[];
  readonly items: readonly Item[];
  /** The first cell heads its row. */
  readonly cells: (item: Item, index: number) => ComponentChild[];
  /** A class of the style sheet, such as `numbers`. */
  readonly kind?: string;
}

/** A table with a row for each item, which says so if it leaves any out. */
export function Table<Item>({ columns, items, cells, kind }: Props<Item>): VNode {
  return (
    <div class="scroll" tabindex={0}>
      <table class={kind}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, MOST_ROWS).map((item, index) => (
            <tr>
              {cells(item, index).map((cell, column) =>
                column ? <td>{cell}</td> : <th scope="row">{cell}</th>,
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > MOST_ROWS && (
        <p class="note">
          These are the first {MOST_ROWS} of {items.length} rows.
        </p>
      )}
    </div>
  );
}

/** A probability as a bar and a percentage. */
export function Bar({ share, kind = "" }: { share: number; kind?: string }): VNode {
  return (
    <span class={`bar ${kind}`} style={{ "--share": share.toFixed(4) }}>
      {formatShare(share)}
    </span>
  );
}
