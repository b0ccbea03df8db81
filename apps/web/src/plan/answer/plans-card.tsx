import { valueOf } from "@atsg/toolkit";
import { counted, describeStatus, formatAmount, roughCost } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { chooseAttacker } from "../../state/choices.js";
import { attackerIn, otherPlans, planId, plans, type Solved } from "../../state/plans.js";
import { remove } from "../../state/storage.js";
import { search } from "./search.js";

/** The document's other plans: those for other settings, which can be shown, and those for other versions of the game. */
export function PlansCard({ answer }: { answer?: Solved }): VNode | null {
  const others = otherPlans.value;
  if (plans.value.length < 2 && others.length === 0) return null;
  const removeOthers = (): void => {
    if (confirm(`Delete ${counted(others.length, "plan")} for good?`)) others.forEach(remove);
  };
  return (
    <section class="plans card stack" aria-labelledby="plans">
      <h2 id="plans">Plans that are kept</h2>
      {answer && plans.value.length > 1 && (
        <div class="choices">
          {plans.value.map(({ id, label, record }) => (
            <button
              class="quiet"
              aria-pressed={id === planId.value}
              disabled={!!search.value}
              onClick={() => chooseAttacker(answer.problem, attackerIn(record))}
            >
              {label}
              <span class="small muted">
                {answer.problem.kind.speaksOfThieves
                  ? `costs about ${roughCost(valueOf(record))}`
                  : `worth ${formatAmount(valueOf(record))}`}
                , {describeStatus(record.status)}
              </span>
            </button>
          ))}
        </div>
      )}
      {others.length > 0 && (
        <div class="row">
          <p class="small muted">
            {counted(others.length, "plan")} for what-ifs and other versions of this game. Each comes back
            when the game is the same again, as after Undo.
          </p>
          <button onClick={removeOthers}>Delete {others.length > 1 ? "them" : "it"}</button>
        </div>
      )}
    </section>
  );
}
