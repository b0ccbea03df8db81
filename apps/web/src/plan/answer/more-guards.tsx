// What another guard would buy: the same game and attacker, solved again for a larger team.
import {
  type GuardSweepRecord,
  type Problem,
  type SolutionFile,
  type SolutionRecord,
  type SolveSettings,
  sweepGuards,
} from "@atsg/toolkit";
import { counted, guardStep } from "@atsg/toolkit/wording";
import { drawGuardSweep } from "@atsg/views";
import { effect, signal } from "@preact/signals";
import { Square, UserPlus } from "lucide-preact";
import type { VNode } from "preact";
import { Fault } from "../../parts/fault.js";
import { useAsync } from "../../parts/use-async.js";
import { Views } from "../../parts/views.js";
import { gameOptions, identity } from "../../state/game.js";
import { identityOf } from "../../state/identity.js";
import { keepSolution, planId, type Solved } from "../../state/plans.js";
import { solveInWorker } from "../../worker/client.js";

interface Trial {
  /** The solutions found so far, by the identity of their game. */
  readonly found: ReadonlyMap<string, SolutionRecord>;
  readonly sweep?: GuardSweepRecord;
  readonly running?: { readonly guards: number; readonly controller: AbortController };
  readonly error?: unknown;
}

const trial = signal<Trial>({ found: new Map() });

// Another game, or another plan, has other teams to be compared with.
effect(() => {
  void [identity.value, planId.value];
  trial.peek().running?.controller.abort();
  trial.value = { found: new Map() };
});

const teamSize = ({ record }: Problem): number => record.guards ?? record.starts?.length ?? 1;

/** Solves for one guard more than the largest team so far. */
async function addGuard({ problem, record }: Solved): Promise<void> {
  const { sweep } = trial.value;
  const found = new Map(trial.value.found).set(identityOf(problem), record);
  const known = sweep?.guards ?? [teamSize(problem)];
  const running = { guards: known.at(-1)! + 1, controller: new AbortController() };
  const { follower, seed, options } = record;
  const settings: SolveSettings = {
    ...gameOptions.value,
    method: "auto",
    follower,
    seed,
    slack: options.slack,
    timeLimit: options.timeLimit,
  };
  const solve = async (
    team: Problem,
    guards: number | undefined,
    starts: readonly SolutionFile[],
  ): Promise<SolutionRecord> => {
    const key = identityOf(team);
    if (!found.has(key)) {
      const record = await solveInWorker(team.source, { ...settings, guards, starts }, running.controller);
      found.set(key, record);
      // She can then take this team on, or solve it for longer, by changing the number of guards.
      keepSolution({ problem: team, record });
    }
    return found.get(key)!;
  };
  const end = (outcome: Partial<Trial>): void => {
    if (trial.value.running === running) trial.value = { found, sweep, ...outcome };
  };
  trial.value = { found, sweep, running };
  try {
    end({ sweep: await sweepGuards(problem, [...known, running.guards], solve, gameOptions.value) });
  } catch (error) {
    end({ error: running.controller.signal.aborted ? undefined : error });
  }
}

export function MoreGuards(answer: Solved): VNode {
  const { sweep, running, error } = trial.value;
  const next = (sweep?.guards.at(-1) ?? teamSize(answer.problem)) + 1;
  const drawing = useAsync(async () => sweep && drawGuardSweep(answer.problem, sweep), [sweep]);
  return (
    <>
      <section class="card stack" aria-labelledby="more-guards">
        <h2 id="more-guards">What would another guard buy?</h2>
        <p class={sweep ? "" : "muted"} role="status">
          {running
            ? `Solving for ${counted(running.guards, "guard")}…`
            : sweep
              ? lastStep(answer.problem, sweep)
              : "Solve again with a larger team, against the same attacker, and compare. Your plan stays as it is."}
        </p>
        <div class="row">
          <button onClick={() => (running ? running.controller.abort() : void addGuard(answer))}>
            {running ? <Square /> : <UserPlus />}
            {running ? "Stop and keep its best plan" : `Try ${counted(next, "guard")}`}
          </button>
        </div>
        <Fault error={error ?? drawing.error} />
      </section>
      {drawing.value && <Views>{drawing.value}</Views>}
    </>
  );
}

/** The first step is from her own plan, whose guards may have fixed starts. */
function lastStep(problem: Problem, { teams, fileTeam }: GuardSweepRecord): string {
  const [before, after] = teams.slice(-2);
  return guardStep(problem, fileTeam?.guards === before.guards ? fileTeam : before, after);
}
