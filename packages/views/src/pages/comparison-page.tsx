import type { ComparisonRecord, Problem } from "@atsg/toolkit";
import { comparisonVerdict, describeFollower, letterOf, playerName } from "@atsg/toolkit/wording";
import { formatFigure } from "../parts/amounts.js";
import { SectionContent } from "../parts/sections.js";
import { Shaded } from "../parts/shaded.js";
import { Table } from "../parts/table.js";
import { pictureOf } from "../pictures/pictures.js";
import { type PageOptions, renderDocument } from "./document.js";
import { titlesOf } from "./titles.js";

/** A self-contained page with a heat map of plans against followers, as `atsg compare --html` writes it. */
export async function comparisonPage(
  problem: Problem,
  record: ComparisonRecord,
  options: PageOptions = {},
): Promise<string> {
  const { followers, plans, leastRegretPlan } = record;
  const [verdict, ...remarks] = comparisonVerdict(problem, record);
  const greatestRegret = Math.max(...plans.map(({ worstRegret }) => worstRegret));
  const key = followers.map((follower, place) => [letterOf(place), describeFollower(follower)] as const);
  return renderDocument(
    ...titlesOf(problem, "Which attacker to plan for"),
    [
      <p class="verdict">{verdict}</p>,
      <p class="note">{remarks.join(" ")}</p>,
      <section>
        <h2>What {playerName(problem, "leader")} earns</h2>
        <p class="note">
          Each plan is made for one follower, and tried against all of them. The redder a cell, the further it
          falls behind the best plan for the follower who comes. That shortfall is its regret.
        </p>
        <Table
          align="lr"
          stacks
          columns={["Plan", ...key.map(([letter]) => `Against ${letter}`), "Worst regret", "Proven"]}
          items={plans}
          cells={({ name: typed, values, regrets, worstRegret, solution }, place) => {
            const name = `For ${letterOf(place)}: ${typed.replace(/[:,]/g, " ")}`;
            return [
              place === leastRegretPlan ? <mark>{name}</mark> : name,
              ...values.map((value, column) => (
                <Shaded value={value} shade={-regrets[column] / greatestRegret} />
              )),
              formatFigure(worstRegret),
              solution.status === "optimal" ? "yes" : "no",
            ];
          }}
        />
      </section>,
      <section>
        <h2>The followers</h2>
        <SectionContent section={{ type: "facts", rows: key }} />
      </section>,
      <p class="divider">Below is the plan for {letterOf(leastRegretPlan)}, with that follower’s reply.</p>,
      await pictureOf(problem, options.pictures).draw(problem, plans[leastRegretPlan].solution),
    ],
    options,
  );
}
