// What another guard would buy: the same game and attacker, with a larger team. Each team's plan is kept with the
// document, and the comparison is made from those plans.
import { type GuardSweepRecord, type Problem, sweepGuards } from "@atsg/toolkit";
import { counted, guardStep } from "@atsg/toolkit/wording";
import { drawGuardSweep } from "@atsg/views";
import { Check, RotateCw, UserPlus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { Action } from "../../parts/field.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import { settingsFor } from "../../state/choices.js";
import { gameFile, gameOptions, identity, openGame } from "../../state/game.js";
import { planFor, planId, plansStamp, type Solved } from "../../state/plans.js";
import { adopt } from "./adopting.js";
import { Progress, SearchButton } from "./progress.js";
import { ending, search, type Searcher, startSearch } from "./search.js";

const teamSize = ({ record }: Problem): number => record.guards ?? record.starts?.length ?? 1;

const withGuards = (guards: number): Promise<Problem> =>
  openGame(gameFile.value, { ...gameOptions.value, guards });

/** The largest team up to which every team has a plan. */
async function largestTried(problem: Problem): Promise<number> {
  for (let guards = teamSize(problem); ; guards++) {
    const next = await withGuards(guards + 1).catch(() => undefined);
    if (!next || !planFor(next, settingsFor(problem))) return guards;
  }
}

/** Compares her own plan with those of the teams up to `most`. Given `solve`, it first searches for the last of them. */
function compare(
  { problem, record }: Solved,
  most: number,
  solve?: Searcher["solve"],
): Promise<GuardSweepRecord> {
  const [own, attacker] = [teamSize(problem), settingsFor(problem)];
  // A team with fixed starts is not one of the sweep's, whose guards may start anywhere.
  const first = problem.record.starts ? own + 1 : own;
  const counts = Array.from({ length: most - first + 1 }, (_, more) => first + more);
  return sweepGuards(
    problem,
    counts,
    async (team, guards = own, starts) => {
      if (guards === own) return record;
      if (guards === most && solve)
        return solve(team, { guards, starts, about: `Solving for ${counted(guards, "guard")}…` });
      return planFor(team, attacker)!.record;
    },
    gameOptions.value,
  );
}

export function MoreGuards(answer: Solved): VNode {
  const { problem } = answer;
  const [fault, setFault] = useState<unknown>();
  const { value: tried, error } = useAsync(async () => {
    const guards = await largestTried(problem);
    if (guards === teamSize(problem)) return { guards };
    const sweep = await compare(answer, guards);
    return { guards, step: lastStep(problem, sweep), drawing: await drawGuardSweep(problem, sweep) };
  }, [identity.value, planId.value, plansStamp.value]);
  const guards = tried?.guards ?? teamSize(problem);
  const tryTeam = (size: number) => () =>
    startSearch("guards", async ({ solve }) => void (await compare(answer, size, solve)));
  return (
    <>
      <section class="card stack" aria-labelledby="more-guards">
        <h2 id="more-guards">What would another guard buy?</h2>
        <p class={tried?.step ? "" : "muted"} role="status">
          {tried?.step ?? "The search starts from your plan, which stays as it is."}
          {problem.record.starts && " The guards of a larger team may start anywhere."}
          {ending.value?.purpose === "guards" &&
            ending.value.foundNoBetter &&
            " The last search found no better plan."}
        </p>
        <Progress purpose="guards" />
        <div class="row">
          <SearchButton purpose="guards" onClick={tryTeam(guards + 1)}>
            <UserPlus /> Try {counted(guards + 1, "guard")}
          </SearchButton>
          {tried?.step && !search.value && (
            <>
              <Action onClick={tryTeam(guards)}>
                <RotateCw /> Search on with {guards}
              </Action>
              <Action onClick={() => withGuards(guards).then(adopt).catch(setFault)}>
                <Check /> Use {counted(guards, "guard")}
              </Action>
            </>
          )}
        </div>
        <Fault error={error ?? fault} />
      </section>
      {tried?.drawing && (
        <details class="comparison">
          <summary class="card">The teams side by side</summary>
          <Views>{tried.drawing}</Views>
        </details>
      )}
    </>
  );
}

/** The first step is from her own plan, whose guards may have fixed starts. */
function lastStep(problem: Problem, { teams, fileTeam }: GuardSweepRecord): string {
  return guardStep(problem, teams.at(-2) ?? fileTeam!, teams.at(-1)!);
}
