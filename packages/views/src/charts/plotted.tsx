import type { VNode } from "preact";
import { type Chart, drawChart, WIDTHS } from "./chart.js";

/** A chart on a page. It is drawn twice, since a wide one is illegible on a phone, and the style sheet shows one. */
export function Plotted({ chart, lines }: { chart: Chart; lines?: readonly string[] }): VNode {
  return (
    <div class="chart">
      {Object.entries(WIDTHS).map(([size, width]) => (
        // The SVG was built as a DOM, in which a name can only be a text node.
        <div class={size} dangerouslySetInnerHTML={{ __html: drawChart(chart, lines, width) }} />
      ))}
    </div>
  );
}
