import { isShiftAnswer, type OptionSweepRecord, type Problem, valueOf } from "@atsg/toolkit";
import { optionSweepText, planCost, roughCost } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { SectionContent } from "../parts/sections.js";
import { type PageOptions, renderDocument } from "./document.js";
import { titlesOf } from "./titles.js";

/** The case for a purchase, as `atsg sweep --options --html` writes it: a self-contained page that prints on one sheet. */
export function optionSweepPage(
  problem: Problem,
  record: OptionSweepRecord,
  options: PageOptions = {},
): Promise<string> {
  const [heading, about] = titlesOf(problem, "Which option is worth its cost?");
  return Promise.resolve(renderDocument(heading, about, drawOptionSweep(problem, record), options));
}

/** What each of a site's options is worth, as a verdict, bars and a table. */
export function drawOptionSweep(problem: Problem, record: OptionSweepRecord): VNode {
  const { verdict, table, notes, assumption } = optionSweepText(problem, record);
  const [choice, ...reasons] = verdict.lines;
  return (
    <div class="case">
      <div class="verdict">
        {choice}
        {reasons.length > 0 && <p>{reasons.join(" ")}</p>}
      </div>
      <CostChart record={record} />
      <section>
        <h2>{table.heading}</h2>
        <SectionContent section={table} />
        <div class="note">
          <SectionContent section={notes} />
          <SectionContent section={assumption} />
        </div>
      </section>
    </div>
  );
}

interface Bar {
  readonly label: string;
  readonly value: number;
  readonly figure: string;
  readonly kind: string;
}

/** A bar for today's round, for the plan, and for the plan with each option. */
function CostChart({ record: { base, options, noise } }: { record: OptionSweepRecord }): VNode {
  const today = isShiftAnswer(base.solution) ? base.solution.today : undefined;
  const walked = (label: string, value: number): Bar => ({
    label,
    value,
    figure: roughCost(value),
    kind: "today",
  });
  const bars: Bar[] = [
    ...(today
      ? [
          walked("Today's round, at fixed times", valueOf(today.fixed)),
          walked("Today's round, from a random point", valueOf(today.randomStart)),
        ]
      : []),
    { label: "The plan, with nothing bought", value: base.value, figure: planCost(base), kind: "base" },
    ...options.map((option) => ({
      label: option.name,
      value: option.value,
      figure: planCost(option),
      kind: "option",
    })),
  ];
  const longest = Math.max(...bars.map(({ value }) => -value), noise) || 1;
  const share = (value: number): string => (Math.max(0, -value) / longest).toFixed(4);
  return (
    <section>
      <h2>What an attempt costs on average</h2>
      <dl class="cost-bars" style={{ "--base": share(base.value) }}>
        {bars.map(({ label, value, figure, kind }) => (
          <div class={kind}>
            <dt>{label}</dt>
            <dd style={{ "--share": share(value) }}>
              <span />
              {figure}
            </dd>
          </div>
        ))}
      </dl>
      <p class="note">
        Each option has a plan of its own. The pale part of its bar is the loss that it avoids.
      </p>
    </section>
  );
}
