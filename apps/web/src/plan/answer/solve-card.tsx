import { asksForGuarantee, formatAlpha, parseAlpha, parseSlack, type Problem } from "@atsg/toolkit";
import { roundPromise, tellingBound } from "@atsg/toolkit/wording";
import { formatFigure } from "@atsg/views";
import { Circle, CircleCheck, Play, Square } from "lucide-preact";
import type { VNode } from "preact";
import { Fault } from "../../parts/fault.js";
import { countIn, Field, focusFault } from "../../parts/field.js";
import { MODELS } from "../../state/attacker-models.js";
import { choicesFor, chosenModel, hasShiftRules, settingsFor } from "../../state/choices.js";
import { gameFile, gameOptions, lastOpened, openGame } from "../../state/game.js";
import { isForOtherSettings } from "../../state/plans.js";
import { notes } from "../panel/notes.js";
import { checked } from "../site/editing.js";
import { panel } from "../site/selection.js";
import { ModelFields, ModelPicker } from "./model-fields.js";
import { failure, foundNoBetter, search, solve, standing } from "./search.js";

/** A day, in seconds. A browser's timer cannot wait for much more than three weeks. */
const LONGEST_SEARCH = 86_400;

const ABOUT_ANCHORING =
  "α is how far the attacker misjudges your odds, from 0 (not at all) to 1 (he thinks that you move at random). " +
  "Slack is how much of his payoff he may throw away. A robust plan holds against all such attackers.";

/** The Solve button with its settings, and the search's progress. */
export function SolveCard(): VNode {
  const { problem, error } = lastOpened.value;
  const running = search.value;
  const warning = notes.value.find(({ severity }) => severity === "warning");
  const press = ({ detail }: MouseEvent): void => {
    // The second click of a double click would stop the search that the first began.
    if (detail > 1) return;
    if (running) running.stop();
    // The click may have ended the typing in a field, so the game is read afresh.
    else if (!focusFault(".workspace"))
      openGame(gameFile.value, gameOptions.value)
        .then(solve)
        .catch((fault: unknown) => (failure.value = fault));
  };
  return (
    <section class="solve card stack" aria-label="Solve">
      <button class={running ? "" : "primary"} disabled={!running && !problem} onClick={press}>
        {running ? <Square /> : <Play />}
        {running ? "Stop and keep the best plan" : "Solve"}
      </button>
      {running ? (
        <Progress timeLimit={running.timeLimit} />
      ) : checked.value?.draft ? (
        <Needs />
      ) : (
        problem && <Choices problem={problem} />
      )}
      {!running && isForOtherSettings.value && (
        <p class="notice warning small">
          The plan that is shown is for other settings. Solve to get one for these.
        </p>
      )}
      {foundNoBetter.value && !isForOtherSettings.value && (
        <p class="notice small" role="status">
          That search found no better plan, so the earlier one is kept.
        </p>
      )}
      {warning && panel.value !== "text" && <p class="notice warning small">{warning.message}</p>}
      <Fault error={failure.value ?? (checked.value && !checked.value.site ? undefined : error)} />
    </section>
  );
}

function Progress({ timeLimit }: { timeLimit?: number }): VNode {
  const { leaderValue, guarantee, worstFound, upperBound } = standing.value ?? {};
  const { problem } = lastOpened.value;
  const [value, bound] = [
    worstFound ?? guarantee ?? leaderValue,
    problem && tellingBound(problem, upperBound),
  ];
  const isCost = problem?.kind.speaksOfThieves && (value ?? 0) <= 0;
  const shown = (amount: number | undefined, towards: "down" | "up"): string =>
    Number.isFinite(amount) ? formatFigure((isCost ? -1 : 1) * roundPromise(amount!, towards)) : "…";
  return (
    <>
      <dl class="live fields">
        <div>
          <dt>
            {worstFound !== undefined && isCost
              ? "Worst attack found so far costs"
              : isCost
                ? "Least cost so far"
                : "Best plan so far"}
          </dt>
          <dd>{shown(value, "down")}</dd>
        </div>
        {bound !== undefined && !(isCost && bound >= 0) && (
          <div>
            <dt>{isCost ? "No plan costs under" : "No plan beats"}</dt>
            <dd>{shown(bound, "up")}</dd>
          </div>
        )}
      </dl>
      <div class="time-bar" style={{ animationDuration: `${timeLimit}s` }} />
    </>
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
  if (needs.every(([, isMet]) => isMet)) return <Fault error={checked.value!.faults[0].message} />;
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
  const [choices, settings] = [choicesFor(problem), settingsFor(problem)];
  const [isShift, { follower }] = [hasShiftRules(problem), settings];
  const model = chosenModel(problem);
  const attacker = model
    ? MODELS[model].title
    : settings.slack === "100%"
      ? "Against the worst attacker"
      : `${asksForGuarantee(settings) ? "Robust" : "Equilibrium"}: α ${formatAlpha(follower.alphaRange ?? follower.alpha).replace("..", " to ")}` +
        (settings.slack === undefined ? "" : `, slack ${settings.slack}`);
  const { alpha, slack, timeLimit } = choices.value;
  const choose = (part: Partial<typeof choices.value>): void =>
    void (choices.value = { ...choices.value, ...part });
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
                onEnter={(text) => (text && parseAlpha(text), choose({ alpha: text }))}
              />
              <Field
                label="Slack"
                placeholder={isShift ? "the site’s" : "none"}
                value={slack}
                onEnter={(text) => (text && parseSlack(text), choose({ slack: text }))}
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
