import { isShiftAnswer } from "@atsg/toolkit";
import { Headline, pictureOf } from "@atsg/views";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import { isHuge } from "../../state/game.js";
import { siteOf } from "../../state/identity.js";
import { isForOtherSettings, type Solved } from "../../state/plans.js";
import { rotas } from "../../state/rotas.js";
import { MoreGuards } from "./more-guards.js";
import { OptionsCard } from "./options-card.js";
import { PlansCard } from "./plans-card.js";
import { RotaCard } from "./rota-card.js";
import { SafetyCost } from "./safety-cost.js";
import { ShiftAnswer } from "./shift-answer.js";

/** A site's answer in full, and what can be done with a plan. Only a plan for guards has a rota or a team. Rotas outlast their plan. */
export function BelowTheDrawing({ answer, isSite }: { answer?: Solved; isSite: boolean }): VNode {
  const forGuards = answer?.problem.kind.strategyField ? answer : undefined;
  // A what-if is solved for the settings, so it cannot be set beside a plan for others.
  const current = isForOtherSettings.value ? undefined : forGuards;
  const shift = answer && isShiftAnswer(answer.record) ? { ...answer, record: answer.record } : undefined;
  return (
    <>
      {shift && isSite && <ShiftAnswer {...shift} />}
      {current && !!siteOf(current.problem)?.options?.length && <OptionsCard {...current} />}
      <div class="next-steps">
        {(forGuards ?? rotas.value.length > 0) && <RotaCard answer={forGuards} />}
        {current?.problem.kind.options.includes("guards") && <MoreGuards {...current} />}
        <PlansCard answer={answer} />
      </div>
      {answer && isSite && !shift && <FoldedAnswer {...answer} />}
    </>
  );
}

/** The answer as the command's page shows it. */
export function FullAnswer({ problem, record }: Solved): VNode {
  const { value, error } = useAsync(
    async () =>
      isHuge(problem) ? (
        <p class="note">This game is too large to show its plan here. Save solution has all of it.</p>
      ) : (
        pictureOf(problem).draw(problem, record)
      ),
    [problem, record],
  );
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
function FoldedAnswer(answer: Solved): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="full-answer" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary class="card">The full answer: the thief’s routes, and every patrol</summary>
      {isOpen && <FullAnswer {...answer} />}
    </details>
  );
}
