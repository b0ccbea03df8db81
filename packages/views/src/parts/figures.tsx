import type { VNode } from "preact";

/** A headline figure. */
export type Figure = readonly [label: string, figure: string, remark: string];

/** A row of headline figures. They shrink together until the longest fits on one line. */
export function Figures({ figures }: { figures: readonly Figure[] }): VNode {
  const letters = Math.max(...figures.map(([, figure]) => figure.length));
  return (
    <dl class="figures" style={{ "--letters": String(letters) }}>
      {figures.map(([label, figure, remark]) => (
        <div>
          <dt>{label}</dt>
          <dd class="figure">{figure}</dd>
          <dd>{remark}</dd>
        </div>
      ))}
    </dl>
  );
}
