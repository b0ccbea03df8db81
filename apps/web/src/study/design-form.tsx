import { formatAlpha, parseAlpha, parseSlack } from "@atsg/toolkit";
import type { VNode } from "preact";
import { Fault } from "../parts/fault.js";
import { countIn, Field } from "../parts/field.js";
import { type Design, plansOf } from "./design.js";
import { draft, failure, findPlans, redesign, search } from "./state.js";

/** In seconds. */
const LONGEST_SEARCH = 3600;

const change = (news: Partial<Design>): void => redesign({ design: { ...draft.value.design, ...news } });

function oneAlphaIn(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1) return Number(text);
  throw new Error("Type a number above 0 and at most 1, such as 0.1.");
}

function lambdaIn(text: string): number {
  if (Number(text) >= 0 && Number(text) < Infinity) return Number(text);
  throw new Error("Type a number of at least 0, such as 20.");
}

/** The settings of the plans, and the button that finds them. */
export function DesignForm(): VNode {
  const { design, chosen, findings, material } = draft.value;
  return (
    <>
      <div class="study-fields">
        <Field
          label="α for eq. 10 and eq. 9"
          value={design.alpha}
          onEnter={(text) => change({ alpha: oneAlphaIn(text) })}
        />
        <Field
          label="Robust: range of α"
          value={formatAlpha(design.range)}
          onEnter={(text) => change({ range: parseAlpha(text) })}
        />
        <Field
          label="Robust: slack"
          value={design.slack}
          onEnter={(text) => change({ slack: parseSlack(text) })}
        />
        <Field
          label="Quantal plan: λ"
          placeholder="no such plan"
          value={design.lambda}
          onEnter={(text) => change({ lambda: text === "" ? undefined : lambdaIn(text) })}
        />
        <Field
          label="Seconds for each plan"
          inputMode="numeric"
          value={design.timeLimit}
          onEnter={(text) => change({ timeLimit: countIn(text, 1, LONGEST_SEARCH) })}
        />
      </div>
      <div class="row">
        <button
          type="button"
          class={search.value || material ? undefined : "primary"}
          onClick={() => (search.value ? redesign() : void findPlans())}
        >
          {search.value ? "Cancel" : "Find the plans"}
        </button>
        {search.value && (
          <>
            <progress aria-label="Finding the plans" />
            <span class="muted">
              {findings.length} of {plansOf(design).length * chosen.length} found
            </span>
          </>
        )}
      </div>
      <Fault error={failure.value} />
    </>
  );
}
