import type { VNode } from "preact";

/** A row of headline figures, each with a label and a remark. */
export function Figures({ figures }: { figures: readonly (readonly [string, string, string])[] }): VNode {
  return (
    <dl class="figures">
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
