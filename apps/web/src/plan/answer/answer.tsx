import { Headline, pictureOf } from "@atsg/views";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import type { Solved } from "../../state/game.js";
import { MoreGuards } from "./more-guards.js";
import { RotaCard } from "./rota-card.js";
import { SafetyCost } from "./safety-cost.js";

/** What can be done with a plan for guards. Other games have neither a rota nor a team. */
export function NextSteps(answer: Solved): VNode | null {
  const { kind } = answer.problem;
  return kind.strategyField ? (
    <div class="next-steps">
      <RotaCard {...answer} />
      {kind.options.includes("guards") && <MoreGuards {...answer} />}
    </div>
  ) : null;
}

/** The answer as the command's page shows it. */
export function FullAnswer({ problem, record }: Solved): VNode {
  const { value, error } = useAsync(async () => pictureOf(problem).draw(problem, record), [problem, record]);
  return (
    <>
      <Views>
        <Headline problem={problem} record={record} />
        <Fault error={error} />
        {value}
      </Views>
      {record.guarantee !== undefined && <SafetyCost problem={problem} record={record} />}
    </>
  );
}

/** The same for a site, whose drawing already shows the gist. It is drawn only once it is unfolded. */
export function FoldedAnswer(answer: Solved): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="full-answer" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class="card">The full answer: the thief’s routes, and every patrol</summary>
      {isOpen && <FullAnswer {...answer} />}
    </details>
  );
}
