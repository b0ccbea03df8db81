import { formatAlpha } from "@atsg/toolkit";
import type { VNode } from "preact";
import { Fault } from "../parts/fault.js";
import { Action, alphaIn, amountIn, countIn, Field, slackIn } from "../parts/field.js";
import { ownPlansFor, plansOf, USUAL_LAMBDA } from "./design.js";
import { changeDesign, draft, failure, findPlans, redesign, search } from "./state.js";

/** In seconds. */
const LONGEST_SEARCH = 3600;

function oneAlphaIn(text: string): number {
  const alpha = alphaIn(text);
  if (typeof alpha === "number" && alpha > 0) return alpha;
  throw new Error("Type one number above 0 and at most 1, such as 0.1.");
}

/** The settings of the plans that are ticked, and the button that finds them. */
export function DesignForm(): VNode {
  const { design, chosen, findings, material } = draft.value;
  const plans = plansOf(design);
  const total = chosen.reduce((sum, game) => sum + plans.length + ownPlansFor(design, game).length, 0);
  return (
    <div class="stack" data-form>
      <div class="study-fields">
        {plans.some((plan) => plan !== "rational" && plan !== "robust") && (
          <Field
            label="α of one who anchors"
            value={design.alpha}
            onEnter={(text) => changeDesign({ alpha: oneAlphaIn(text) })}
          />
        )}
        {plans.includes("robust") && (
          <>
            <Field
              label="Robust: range of α"
              value={formatAlpha(design.range)}
              onEnter={(text) => changeDesign({ range: alphaIn(text) })}
            />
            <Field
              label="Robust: slack"
              value={design.slack}
              onEnter={(text) => changeDesign({ slack: slackIn(text) })}
            />
          </>
        )}
        {plans.includes("quantal") && (
          <Field
            label="Quantal plan: λ"
            value={design.lambda ?? USUAL_LAMBDA}
            onEnter={(text) => changeDesign({ lambda: amountIn(text) })}
          />
        )}
        {plans.length > 0 && (
          <Field
            label="Seconds for each plan"
            inputMode="numeric"
            value={design.timeLimit}
            onEnter={(text) => changeDesign({ timeLimit: countIn(text, 1, LONGEST_SEARCH) })}
          />
        )}
      </div>
      <div class="row">
        <Action
          class={search.value || material ? undefined : "primary"}
          disabled={search.value !== undefined}
          onClick={findPlans}
        >
          Find the plans
        </Action>
        {search.value && (
          <>
            <progress aria-label="Finding the plans" />
            <span class="muted">
              {findings.length} of {total} found
            </span>
            <button type="button" onClick={() => redesign()}>
              Cancel
            </button>
          </>
        )}
      </div>
      <Fault error={failure.value} />
    </div>
  );
}
