import type { SolutionFile } from "@atsg/toolkit";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault, messageOf } from "../parts/fault.js";
import { FileButton, stemOf, textOfFile } from "../parts/files.js";
import { gameOptions, opened } from "../state/game.js";
import { plans as plansInPlan } from "../state/plans.js";
import { inWorker } from "../worker/client.js";
import { areSame, type OwnPlan, ownPlansFor, type PlanName, PLANS, plansOf } from "./design.js";
import { changeDesign, choose, draft } from "./state.js";
import { Tick } from "./tick.js";

/** Offers the plans that can be found, those of the Plan tab, and any from the researcher's files. */
export function PlanPicker(): VNode {
  const { design, chosen } = draft.value;
  const [error, setError] = useState<unknown>();
  const ticked = plansOf(design);
  const own = chosen.flatMap((game) => ownPlansFor(design, game));
  const offered = offers().filter((offer) => !own.some(({ id }) => id === offer.id));
  const addFiles = async (files: File[]): Promise<void> => {
    const faults: string[] = [];
    for (const file of files) await addFile(file).catch((fault: unknown) => faults.push(messageOf(fault)));
    setError(faults.join("\n"));
  };
  return (
    <>
      <div class="tick-list">
        {(Object.keys(PLANS) as PlanName[]).map((plan) => (
          <Tick
            key={plan}
            name={plan}
            about={PLANS[plan]}
            checked={ticked.includes(plan)}
            onChange={(isWanted) =>
              changeDesign({ plans: isWanted ? [...ticked, plan] : ticked.filter((other) => other !== plan) })
            }
          />
        ))}
        {[...own, ...offered].map((plan) => (
          <Tick
            key={plan.id ?? plan.game.name + plan.name}
            name={plan.name}
            about={`For ${plan.game.name} · ${plan.origin}`}
            checked={own.includes(plan)}
            onChange={(isWanted) =>
              isWanted ? addOwn(plan) : changeDesign({ own: own.filter((other) => other !== plan) })
            }
          />
        ))}
      </div>
      <div class="row">
        <FileButton multiple onFiles={addFiles}>
          Add a solution or a rota…
        </FileButton>
        <span class="muted small">
          A plan that you have solved in <a href="#plan">Plan</a> is on offer too.
        </span>
      </div>
      <Fault error={error} />
    </>
  );
}

/** The plans that the Plan tab has for its game. */
function offers(): OwnPlan[] {
  const { problem } = opened.value;
  if (!problem?.adapter.arena) return [];
  const game = { ...problem.source, options: gameOptions.value };
  return plansInPlan.value.map(({ id, label, record }) => {
    const { patrols, method }: SolutionFile = { ...record };
    return { id, game, name: "my plan", origin: label, plan: { patrols, method } };
  });
}

/** Adds a plan under a name that its game does not have yet, and ticks that game. */
function addOwn(plan: OwnPlan): void {
  if (!draft.value.chosen.some((game) => areSame(game, plan.game))) choose(plan.game, true);
  const { design } = draft.value;
  const earlier = ownPlansFor(design, plan.game);
  // Ticking a game again brings its plans back.
  if (plan.id !== undefined && earlier.some(({ id }) => id === plan.id)) return;
  const taken = [...Object.keys(PLANS), ...earlier.map(({ name }) => name)];
  let { name } = plan;
  for (let copy = 2; taken.includes(name); copy++) name = `${plan.name} ${copy}`;
  changeDesign({ own: [...(design.own ?? []), { ...plan, name }] });
}

/** Adds a file's plan to the first ticked game in which it can be walked. */
async function addFile(file: File): Promise<void> {
  const text = await textOfFile(file);
  const faults = [];
  for (const game of draft.value.chosen) {
    try {
      const plan = await inWorker((worker) => worker.planIn(game, text));
      return addOwn({ game, name: stemOf(file.name) || "my plan", origin: file.name, plan });
    } catch (fault) {
      faults.push(`${file.name} is no plan for ${game.name}: ${messageOf(fault)}`);
    }
  }
  throw new Error(faults.join("\n") || `Tick the game of ${file.name} first.`);
}
