import { isShiftAnswer } from "@atsg/toolkit";
import { Headline, pictureOf } from "@atsg/views";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import type { Solved } from "../../state/plans.js";
import { rotas } from "../../state/rotas.js";
import { MoreGuards } from "./more-guards.js";
import { RotaCard } from "./rota-card.js";
import { SafetyCost } from "./safety-cost.js";

/** What can be done with a plan for guards. Other games have neither a rota nor a team. Rotas outlast their plan. */
export function NextSteps({ answer }: { answer?: Solved }): VNode | null {
  const forGuards = answer?.problem.kind.strategyField ? answer : undefined;
  return (forGuards ?? rotas.value.length > 0) ? (
    <div class="next-steps">
      <RotaCard answer={forGuards} />
      {forGuards?.problem.kind.options.includes("guards") && <MoreGuards {...forGuards} />}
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
      {record.guarantee !== undefined && !isShiftAnswer(record) && (
        <SafetyCost problem={problem} record={record} />
      )}
    </>
  );
}

/** The same for a site, whose drawing already shows the gist. It is drawn only once it is unfolded, as a whole shift's is at first. */
export function FoldedAnswer(answer: Solved): VNode {
  const [isOpen, setOpen] = useState(isShiftAnswer(answer.record));
  return (
    <details class="full-answer" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class="card">
        The full answer:{" "}
        {isShiftAnswer(answer.record)
          ? "each target by the hour, and the worst attack"
          : "the thief’s routes, and every patrol"}
      </summary>
      {isOpen && <FullAnswer {...answer} />}
    </details>
  );
}
