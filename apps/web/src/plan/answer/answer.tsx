import { replyText, strategyText } from "@atsg/toolkit/wording";
import { pictureOf, Sections } from "@atsg/views";
import type { VNode } from "preact";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import type { Solved } from "../../state/game.js";

/** Below the drawing of a site: what to do with its plan, and the plan in full. */
export function SiteAnswer({ problem, record }: Solved): VNode {
  return (
    <Views>
      <Sections sections={[...replyText(problem, record), ...strategyText(problem, record)]} />
    </Views>
  );
}

/** The answer to any other game, as the command's page shows it. */
export function GameAnswer({ problem, record }: Solved): VNode {
  const { value, error } = useAsync(async () => pictureOf(problem).draw(problem, record), [problem, record]);
  return (
    <>
      <Fault error={error} />
      <Views>{value}</Views>
    </>
  );
}
