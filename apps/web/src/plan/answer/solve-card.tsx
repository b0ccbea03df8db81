import { formatAlpha, type Problem } from "@atsg/toolkit";
import { Circle, CircleCheck, Play } from "lucide-preact";
import type { VNode } from "preact";
import { Fault } from "../../parts/fault.js";
import { alphaIn, countIn, Field, slackIn } from "../../parts/field.js";
import { MODELS } from "../../state/attacker-models.js";
import { choicesFor, chosenModel, hasShiftRules, settingsFor } from "../../state/choices.js";
import { lastOpened } from "../../state/game.js";
import { attackerIn, attackerLabel, isForOtherSettings, solved } from "../../state/plans.js";
import { notes } from "../panel/notes.js";
import { clash, ShowClash } from "../panel/remarks.js";
import { checked } from "../site/editing.js";
import { panel } from "../site/selection.js";
import { ModelFields, ModelPicker } from "./model-fields.js";
import { Progress, SearchButton } from "./progress.js";
import { ending, search, startSearch } from "./search.js";

/** A day, in seconds. A browser's timer cannot wait for much more than three weeks. */
const LONGEST_SEARCH = 86_400;

const ABOUT_ANCHORING =
  "α is how far the attacker misjudges your odds, from 0 (not at all) to 1 (he thinks that you move at random). " +
  "Slack is how much of his payoff he may throw away. A robust plan holds against all such attackers.";

const solvePlan = (): Promise<void> =>
  startSearch("plan", async ({ problem, solve, isCurrent }) => {
    await solve(problem);
    if (isCurrent()) panel.value = "answer";
  });

/** The Solve button with its settings, and the search's progress. */
export function SolveCard(): VNode {
  const { problem, error } = lastOpened.value;
  const isRunning = search.value?.purpose === "plan";
  const warning = notes.value.find(({ severity }) => severity === "warning");
  const other = isForOtherSettings.value && solved.value;
  return (
    <section class="solve card stack" aria-label="Solve">
      <SearchButton purpose="plan" disabled={!problem} onClick={solvePlan}>
        <Play /> Solve
      </SearchButton>
      <Progress purpose="plan" />
      {!search.value && (checked.value?.draft ? <Needs /> : problem && <Choices problem={problem} />)}
      {!isRunning && other && (
        <p class="notice warning small">
          The plan that is shown is for other settings ({attackerLabel(attackerIn(other.record))}). Solve to
          get one for these.
        </p>
      )}
      {ending.value?.purpose === "plan" && ending.value.foundNoBetter && !other && (
        <p class="notice small" role="status">
          That search found no better plan, so the earlier one is kept.
        </p>
      )}
      {warning && panel.value !== "text" && <p class="notice warning small">{warning.message}</p>}
      <Fault error={checked.value && !checked.value.site ? undefined : error} />
    </section>
  );
}

/** What a site that is being drawn still lacks. */
function Needs(): VNode {
  const { rooms, entrances } = checked.value!.draft!;
  const needs = [
    ["Add rooms and doors", rooms.length > 0],
    ["Mark an entrance", entrances.length > 0],
    ["Mark a target", rooms.some(({ target }) => target)],
  ] as const;
  if (needs.every(([, isMet]) => isMet))
    return clash() ? <ShowClash /> : <Fault error={checked.value!.faults[0].message} />;
  return (
    <ul class="needs small" aria-label="Before you can solve">
      {needs.map(([need, isMet]) => (
        <li class={isMet ? "met" : ""}>
          {isMet ? <CircleCheck aria-label="Done:" /> : <Circle />}
          {need}
        </li>
      ))}
    </ul>
  );
}

function Choices({ problem }: { problem: Problem }): VNode {
  const [choices, isShift, model] = [choicesFor(problem), hasShiftRules(problem), chosenModel(problem)];
  const attacker = model ? MODELS[model].title : attackerLabel(settingsFor(problem));
  const { alpha, slack, timeLimit } = choices.value;
  const choose = (part: Partial<typeof choices.value>): void =>
    choices.change((old) => ({ ...old, ...part }));
  return (
    <details class="small">
      <summary class="muted">
        {attacker}, up to {timeLimit} s
      </summary>
      <div class="stack">
        <ModelPicker problem={problem} />
        <div class="fields">
          {model ? (
            <ModelFields problem={problem} model={model} />
          ) : (
            <>
              <Field
                label="α or range"
                placeholder={isShift ? "the site’s" : "0"}
                value={alpha}
                onEnter={(text) => choose({ alpha: text && formatAlpha(alphaIn(text)) })}
              />
              <Field
                label="Slack"
                placeholder={isShift ? "the site’s" : "none"}
                value={slack}
                onEnter={(text) => choose({ slack: text && String(slackIn(text)) })}
              />
            </>
          )}
          <Field
            label="Seconds"
            inputMode="numeric"
            value={timeLimit}
            onEnter={(text) => choose({ timeLimit: countIn(text, 1, LONGEST_SEARCH) })}
          />
        </div>
        <p class="muted">{model ? MODELS[model].about : ABOUT_ANCHORING}</p>
      </div>
    </details>
  );
}
