import { valueOf } from "@atsg/toolkit";
import { roughCost, roundPromise, tellingBound } from "@atsg/toolkit/wording";
import { formatFigure } from "@atsg/views";
import { Square } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { Fault } from "../../parts/fault.js";
import { Action } from "../../parts/field.js";
import { lastOpened } from "../../state/game.js";
import { ending, type Purpose, search, standing } from "./search.js";

/** How a card's search is going, or what went wrong with its last. */
export function Progress({ purpose }: { purpose: Purpose }): VNode {
  const running = search.value;
  if (running?.purpose !== purpose)
    return <Fault error={ending.value?.purpose === purpose && ending.value.error} />;
  if (running.isJudging)
    return (
      <p class="small muted" role="status">
        Trying many more attacks on the plan, so that its cost is not understated…
      </p>
    );
  return (
    <>
      {running.about && <p role="status">{running.about}</p>}
      <Figures />
      <div key={running.about} class="time-bar" style={{ animationDuration: `${running.timeLimit}s` }} />
    </>
  );
}

interface SearchButtonProps {
  readonly purpose: Purpose;
  readonly children: ComponentChildren;
  readonly disabled?: boolean;
  readonly onClick: () => unknown;
}

/** Starts a card's search, and then stops it. It stays one button, so that it keeps the focus. */
export function SearchButton({ purpose, children, disabled, onClick }: SearchButtonProps): VNode {
  const running = search.value;
  return running?.purpose === purpose ? (
    <Action isFree onClick={running.stop}>
      <Square /> {running.isJudging ? "Skip this check" : "Stop and keep the best plan"}
    </Action>
  ) : (
    <Action class={purpose === "plan" ? "primary" : ""} disabled={disabled || !!running} onClick={onClick}>
      {children}
    </Action>
  );
}

function Figures(): VNode {
  const [now, { problem }] = [standing.value, lastOpened.value];
  const value = now && valueOf({ ...now, leaderValue: now.leaderValue ?? NaN });
  const bound = problem && tellingBound(problem, now?.upperBound);
  const isCost = problem?.kind.speaksOfThieves && !(value! > 0);
  const isFound = isCost && now?.worstFound !== undefined && now.worstFound !== now.guarantee;
  const shown = (amount: number, towards: "down" | "up"): string =>
    formatFigure((isCost ? -1 : 1) * roundPromise(amount, towards));
  return (
    <dl class="live fields">
      <div>
        <dt>{isCost ? "Cost of an attempt so far" : "Best plan so far"}</dt>
        <dd>{!Number.isFinite(value) ? "…" : isFound ? roughCost(value!) : shown(value!, "down")}</dd>
      </div>
      {bound !== undefined && !(isCost && bound >= 0) && (
        <div>
          <dt>{isCost ? "No plan costs under" : "No plan beats"}</dt>
          <dd>{shown(bound, "up")}</dd>
        </div>
      )}
    </dl>
  );
}
