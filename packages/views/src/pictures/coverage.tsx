import { facedBy, type Problem, type SolutionRecord, type TargetTerms } from "@atsg/toolkit";
import { type Cell, formatShare, strategyText } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";
import { Folded } from "../parts/folded.js";
import { showCell } from "../parts/sections.js";
import { Table } from "../parts/table.js";

/** More targets than this are folded away. */
const TARGETS_SHOWN = 20;

/** A target that a random attacker picks less often than this is not marked. */
const LEAST_MARKED = 0.01;

type Row = readonly Cell[];

/** A solved target table: a bar for each target, the best guarded first. */
export function drawCoverage(problem: Problem, record: SolutionRecord & TargetTerms): VNode {
  const { attack, attackChances, coverage } = facedBy(problem, record).replies[0];
  const { columns, rows } = strategyText(problem, record).find((section) => section.type === "table")!;
  const shareOf = ([name]: Row): number => coverage[name as string];
  const markOf = (name: string): ComponentChild => {
    const isMarked = attackChances ? attackChances[name] >= LEAST_MARKED : name === attack;
    const chance = attackChances ? ` ${formatShare(attackChances[name], 0)}` : "";
    return isMarked && [" ", <mark class="attacker">attacked{chance}</mark>];
  };
  const table = (items: readonly Row[]): VNode => (
    <Table
      kind="coverage"
      align="llr"
      stacks
      whole
      {...{ columns, items }}
      cells={([name, ...rest]) => [[showCell(name), markOf(name as string)], ...rest.map(showCell)]}
    />
  );
  return (
    <>
      <section class="expected">
        <h2>
          {attackChances ? "Likeliest" : record.guarantee === undefined ? "Expected" : "Worst"} attack:{" "}
          {attack}
        </h2>
      </section>
      <section>
        <h2>How often each target has a guard</h2>
        <Folded
          items={rows.toSorted((one, other) => shareOf(other) - shareOf(one))}
          shown={TARGETS_SHOWN}
          noun="more target"
          remark={(rest) => (shareOf(rest[0]) === 0 ? ", never guarded" : "")}
          show={table}
        />
      </section>
    </>
  );
}
