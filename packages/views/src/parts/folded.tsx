import { counted } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";

interface Props<Item> {
  readonly items: readonly Item[];
  readonly shown: number;
  /** What the fold calls an item, such as "more patrol". */
  readonly noun: string;
  /** More words on the fold, about the items inside it. */
  readonly remark?: (rest: readonly Item[]) => string;
  /** Shows some of the items, of which the first has this index. */
  readonly show: (some: readonly Item[], first: number) => ComponentChild;
}

/** The first few of some items, and the rest behind a fold. */
export function Folded<Item>({ items, shown, noun, remark, show }: Props<Item>): VNode {
  const rest = items.slice(shown);
  return (
    <>
      {show(items.slice(0, shown), 0)}
      {rest.length > 0 && (
        <details class="more">
          <summary>
            {counted(rest.length, noun)}
            {remark?.(rest)}
          </summary>
          {show(rest, shown)}
        </details>
      )}
    </>
  );
}
