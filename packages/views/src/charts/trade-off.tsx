import type { ComparedPlan, Problem, SolutionRecord, TradeOff } from "@atsg/toolkit";
import { formatShort, playerName } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure, formatPromise } from "../parts/amounts.js";
import { Table } from "../parts/table.js";
import { type Chart, type ChartPoint, logAxis } from "./chart.js";
import { Plotted } from "./plotted.js";

const NAMES: Record<ComparedPlan["aim"], string> = {
  equilibrium: "Equilibrium",
  robust: "Robust",
  maximin: "Maximin",
};

const TRUSTS: Record<ComparedPlan["aim"], string> = {
  equilibrium: "the equilibrium plan trusts FOLLOWER to be exactly as assumed",
  robust: "the robust plan allows for some error",
  maximin: "the maximin plan assumes the worst",
};

/** About this many markers stand on a line. Each line has them in other places, so that lines that coincide still show. */
const MARKERS = 4;

interface Props {
  readonly problem: Problem;
  readonly record: SolutionRecord;
  /** What `tradeOff` gave for the record. */
  readonly tradeOff: TradeOff;
}

/** What safety costs: a plan and those compared with it, against the true α and against the slack. */
export function TradeOffPlot({ problem, record, tradeOff }: Props): VNode {
  const { alphas, slacks, followerRange, plans } = tradeOff;
  const { alpha, alphaRange } = record.follower;
  const follower = playerName(problem, "follower");
  const lines = plans.map(
    ({ aim, finished }, index) =>
      (index === 0 ? "This plan" : NAMES[aim]) + (finished || index === 0 ? "" : " (search cut short)"),
  );
  const pointsOf = (xs: readonly number[], field: "values" | "guarantees"): ChartPoint[] => {
    const spacing = Math.max(plans.length, Math.round(xs.length / MARKERS));
    return plans.flatMap((plan, index) =>
      xs.map((x, at) => ({
        line: lines[index],
        x,
        y: plan[field][at],
        bare: at % spacing !== Math.floor((index * spacing) / plans.length),
      })),
    );
  };
  const figures = plans.flatMap(({ values, guarantees }) => [...values, ...guarantees]);
  const domain = [Math.min(...figures), Math.max(...figures)];
  const percents = slacks.map((slack) => Number(((100 * slack) / followerRange).toPrecision(12)));
  const slack = record.slack ?? record.ifFollowerErrs?.slack ?? 0;
  const ownSlack = Math.max(
    0,
    slacks.findLastIndex((each) => each <= slack * (1 + 1e-9)),
  );
  const assumed = alphaRange ? `α from ${alphaRange[0]} to ${alphaRange[1]}` : `α = ${alpha}`;

  const byAlpha: Chart = {
    title: "If α is not as assumed",
    x: { label: "true α", inset: 4 },
    y: { label: "expected payoff", domain },
    points: pointsOf(alphas, "values"),
    band: alphaRange ?? [alpha, alpha],
    key: `Grey: the assumed ${assumed}. No mistakes are made.`,
  };
  const bySlack: Chart = {
    title: "If mistakes are made",
    x: { ...logAxis("slack, as a share of the payoffs' range", percents), tickFormat: (tick) => `${tick}%` },
    y: { label: "guarantee", domain },
    points: pointsOf(percents, "guarantees"),
    band: record.slack ? [percents[0], percents[ownSlack]] : undefined,
    key: `${record.slack ? "Grey: the assumed slack. " : ""}The guarantee is for ${assumed}.`,
  };
  const others = plans.slice(1).map(({ aim }) => TRUSTS[aim].replace("FOLLOWER", () => follower));
  return (
    <section class="trade-off">
      <h2>What safety costs</h2>
      <p class="note">
        Higher is better for {playerName(problem, "leader")}.
        {others.length > 0 && ` For comparison, ${others.join(", and ")}.`}
      </p>
      <Table
        align="lr"
        columns={["Plan", `At α = ${alpha}`, `Guarantee at ${formatShort(percents[ownSlack])}% slack`]}
        items={plans}
        cells={({ values, guarantees }, index) => [
          lines[index],
          formatFigure(values[alphas.indexOf(alpha)]),
          formatPromise(guarantees[ownSlack], "down"),
        ]}
      />
      <div class="charts">
        <Plotted chart={byAlpha} lines={lines} />
        <Plotted chart={bySlack} lines={lines} />
      </div>
    </section>
  );
}
