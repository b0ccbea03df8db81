// Which of a site's options is worth its cost, as `atsg sweep --options` weighs them.
import { type OptionSweepRecord, type Problem, type SolutionRecord, sweepOptions } from "@atsg/toolkit";
import { counted, isolated, listed } from "@atsg/toolkit/wording";
import { drawOptionSweep, optionSweepPage } from "@atsg/views";
import { Check, Download, Scale } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { Action } from "../../parts/field.js";
import { saveFile, stemOf } from "../../parts/files.js";
import { Views } from "../../parts/views.js";
import { settingsFor } from "../../state/choices.js";
import { keyIn, openId } from "../../state/documents.js";
import { gameFile, openGame } from "../../state/game.js";
import { canonical, siteOf } from "../../state/identity.js";
import { caseOf, planFor, type Solved } from "../../state/plans.js";
import { change, valueAt } from "../../state/storage.js";
import { adopt } from "./adopting.js";
import { Progress, SearchButton } from "./progress.js";
import { search, startSearch } from "./search.js";

/** A comparison holds for one site, attacker and list of options. */
const keyOf = (problem: Problem): string =>
  keyIn(
    openId.value,
    `options/${caseOf(problem, settingsFor(problem))}${canonical(siteOf(problem)!.options)}`,
  );

/** The plans themselves are kept with the document's others, so a comparison needs only their figures. */
const figuresOf = (record: SolutionRecord): SolutionRecord =>
  ({ ...record, patrols: [], strategy: {} }) as SolutionRecord;

/** Her plan stands for the sweep's first search, unless she stopped it early. */
function compare({ record }: Solved, searches: number): Promise<void> {
  return startSearch("options", async ({ problem, solve, isStopped }) => {
    const key = keyOf(problem);
    let made = 0;
    const sweep = await sweepOptions(problem, async (variant, { option, starts }) => {
      if (starts.length === 0 && record.status !== "interrupted") return record;
      if (isStopped())
        throw new Error("The comparison was stopped. Its plans are kept, and the next goes on from them.");
      const about = option === undefined ? "the site as it is" : isolated(option);
      const found = await solve(variant, {
        option,
        starts,
        about: `Search ${++made} of ${searches}: ${about}`,
      });
      // How far the site's own second search ends from the first is the noise.
      return option === undefined && starts.length > 0
        ? found
        : (planFor(variant, settingsFor(variant))?.record ?? found);
    });
    change<OptionSweepRecord>(key, () => ({
      ...sweep,
      base: { ...sweep.base, solution: figuresOf(sweep.base.solution) },
      options: sweep.options.map((option) => ({ ...option, solution: figuresOf(option.solution) })),
    }));
  });
}

export function OptionsCard(answer: Solved): VNode {
  const { problem, record } = answer;
  const [fault, setFault] = useState<unknown>();
  const names = siteOf(problem)!.options!.map(({ name }) => name);
  const sweep = valueAt<OptionSweepRecord>(keyOf(problem));
  const searches = names.length + (record.status === "optimal" ? 0 : record.status === "interrupted" ? 2 : 1);
  const saveCase = async (): Promise<void> =>
    saveFile(
      `${stemOf(gameFile.value.name)}-options.html`,
      await optionSweepPage(problem, sweep!),
      "text/html",
    );
  return (
    <section class="options card stack" aria-labelledby="options">
      <h2 id="options">Which option is worth its cost?</h2>
      {sweep ? (
        <Views>{drawOptionSweep(problem, sweep)}</Views>
      ) : (
        <p class="muted">
          On offer:{" "}
          {listed(
            names.map((name) => `“${isolated(name)}”`),
            "and",
          )}
          . Each is planned from your plan. That takes{" "}
          {searches === 1 ? "one search" : `${searches} searches`} of up to{" "}
          {counted(settingsFor(problem).timeLimit!, "second")}.
        </p>
      )}
      <Progress purpose="options" />
      <div class="row">
        <SearchButton purpose="options" onClick={() => compare(answer, searches)}>
          <Scale /> {sweep ? "Search on, and compare again" : "Compare the options"}
        </SearchButton>
        {sweep && !search.value && (
          <>
            <button onClick={() => void saveCase().catch(setFault)}>
              <Download /> Save as a page
            </button>
            {sweep.options.map(({ name }) => (
              <Action onClick={() => openGame(gameFile.value, { option: name }).then(adopt).catch(setFault)}>
                <Check /> Use {isolated(name)}
              </Action>
            ))}
          </>
        )}
      </div>
      <Fault error={fault} />
    </section>
  );
}
