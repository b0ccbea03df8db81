import type { Clock, ShiftReport } from "@atsg/toolkit";
import { costTable, roughCost, isolated } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatBrief } from "../../parts/amounts.js";

/** With more periods than this, a phone has room for two digits in a cell, and for every second label. */
const ROOMY = 8;

/** What an attempt would cost for each target and hour. The dearer it is, the darker its cell. */
export function HeatMap({ report, clock }: { report: ShiftReport; clock?: Clock }): VNode {
  const { unit, periods, rows } = costTable(report.exposure, clock);
  const costs = rows.flatMap(({ cells }) => cells.map((cost) => cost ?? 0));
  const most = costs.reduce((high, cost) => Math.max(high, cost), 0);
  const crowded = periods.length > ROOMY;
  const cell = (cost: number | null, period: number): VNode => {
    const { when } = periods[period];
    if (cost === null) return <td title={`${when}: no theft can begin`}>–</td>;
    // Squaring spreads the dear end of the scale, where a good plan has most of its cells.
    const shade = cost > 0 ? (cost / most) ** 2 : 0;
    return (
      <td class="heat" style={{ "--shade": shade.toFixed(3) }} title={`${when}: ${roughCost(-cost)}`}>
        {formatBrief(cost, crowded || Math.abs(cost) < 100 ? 2 : 3)}
      </td>
    );
  };
  return (
    <section>
      <h2>What an attempt would cost, by target and {clock ? unit : "round"}</h2>
      <p class="note">
        Each cell has the average cost of the safest attack found whose theft begins then. Darker is dearer.
        {costs.some((cost) => cost < 0) && " Below 0, the reward for his capture outweighs the loss."}
        {rows.some(({ cells }) => cells.includes(null)) && " A dash means that no theft can begin."}
      </p>
      <div class="scroll">
        <table
          class={crowded ? "heat-map crowded" : "heat-map"}
          style={{ "--periods": String(periods.length) }}
        >
          <thead>
            <tr>
              <th scope="col">Target</th>
              {periods.map(({ label }) => (
                <th scope="col">{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ room, loss, cells }) => (
              <tr>
                <th scope="row">
                  {isolated(room)} <small>loss {formatBrief(loss)}</small>
                </th>
                {cells.map(cell)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
