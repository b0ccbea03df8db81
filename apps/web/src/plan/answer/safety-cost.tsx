import { Scale } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import { gameOptions } from "../../state/game.js";
import { planId, type Solved } from "../../state/plans.js";
import { inWorker } from "../../worker/client.js";

/** Plots the plan beside the equilibrium and maximin plans. That takes two more searches, so it waits to be asked. */
export function SafetyCost({ problem, record }: Solved): VNode {
  const [asked, setAsked] = useState<unknown>();
  const isAsked = asked === planId.value;
  const { value: plot, error } = useAsync(
    async (signal) => {
      if (!isAsked) return undefined;
      const [{ TradeOffPlot }, tradeOff] = await Promise.all([
        import("@atsg/views/charts"),
        inWorker((worker) => worker.compare(problem.source, gameOptions.value, record), signal),
      ]);
      if (!tradeOff) throw new Error("This game is too large to compare the plans in a short time.");
      return <TradeOffPlot problem={problem} record={record} tradeOff={tradeOff} />;
    },
    [isAsked],
  );
  if (plot) return <Views>{plot}</Views>;
  return (
    <div class="row">
      <button aria-disabled={isAsked} onClick={() => setAsked(planId.value)}>
        <Scale /> {isAsked && !error ? "Solving for the other plans…" : "What does safety cost?"}
      </button>
      <Fault error={error} />
    </div>
  );
}
