import type { VNode } from "preact";
import { formatFigure } from "./amounts.js";

/** A number on a ground that runs from red at a shade of −1 to blue at 1. */
export function Shaded({ value, shade }: { value: number; shade: number }): VNode {
  return (
    <span class={shade < 0 ? "shaded loss" : "shaded"} style={{ "--shade": Math.abs(shade || 0).toFixed(2) }}>
      {formatFigure(value)}
    </span>
  );
}
