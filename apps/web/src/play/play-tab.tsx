import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../parts/fault.js";
import { useAsync } from "../parts/use-async.js";
import { gameOptions, opened } from "../state/game.js";
import { solved } from "../state/plans.js";
import { log, record } from "./attack-log.js";
import { Attempt } from "./attempt.js";
import { KeptAttacks } from "./kept-attacks.js";
import { drawNight, type Night } from "./observations.js";
import { type Opponent, opponentOf } from "./opponent.js";
import { Scoreboard } from "./scoreboard.js";
import { SINGLE_PRESS } from "./single-press.js";
import { formatScore } from "./words.js";

/** The person plays the attacker, in the game of the Plan tab. */
export function PlayTab(): VNode {
  const { problem, error } = opened.value;
  return (
    <div class="page stack" {...SINGLE_PRESS}>
      {problem && <Preparation problem={problem} solution={solved.value?.record} />}
      {error !== undefined && <Unplayable error={error} />}
      <KeptAttacks />
    </div>
  );
}

function Preparation({ problem, solution }: { problem: Problem; solution?: SolutionRecord }): VNode {
  const { value, error } = useAsync(
    (stop) => opponentOf(problem, gameOptions.peek(), solution, stop),
    [problem, solution],
  );
  if (error) return <Unplayable error={error} />;
  if (value) return <Match key={value.key} opponent={value} isUsersPlan={solution !== undefined} />;
  return (
    <section class="card stack waiting" role="status">
      <h2>{solution ? "Getting your plan ready to play" : "The guards are making their plan"}</h2>
      <progress aria-label="Preparing the plan" />
      <p class="muted">This takes a few seconds. Then you will see it, and try to get past them.</p>
    </section>
  );
}

function Unplayable({ error }: { error: unknown }): VNode {
  return (
    <>
      <Fault error={error} />
      <p>
        <a href="#plan">Open another game, or change this one</a>
      </p>
    </>
  );
}

function Match({ opponent, isUsersPlan }: { opponent: Opponent; isUsersPlan: boolean }): VNode {
  const { scene, challenge, key } = opponent;
  const [night, setNight] = useState<Night>();
  const play = (next: Night): void => {
    record(opponent, next);
    setNight(next);
  };
  const attacks = log.value.series.find((series) => series.key === key)?.attacks ?? [];
  const total = (whose: "score" | "best"): string =>
    formatScore(attacks.reduce((sum, attack) => sum + attack[whose], 0));
  return (
    <>
      <header>
        <h2>Play the attacker: {scene.title}</h2>
        <p class="muted">
          You know the guards’ plan, but not which patrol they will draw. Choose a route that scores well.{" "}
          {isUsersPlan ? "This is your plan from" : "For a stronger plan or another game, go to"}{" "}
          <a href="#plan">Plan</a>.
        </p>
      </header>
      <Attempt scene={scene} challenge={challenge} night={night} onPlay={play}>
        {night && <Scoreboard scene={scene} challenge={challenge} night={night} />}
        <div class="row" data-first>
          <button type="button" class="primary" onClick={() => setNight(undefined)}>
            Try another route
          </button>
          <button type="button" onClick={() => play(drawNight(challenge, night!.attack))}>
            Same route again
          </button>
        </div>
        <p class="muted small">
          After {counted(attacks.length, "attack")} on this plan you have {total("score")}, and the best{" "}
          {challenge.mayHaveBetter ? "route found" : "reply"} has {total("best")}.
        </p>
      </Attempt>
    </>
  );
}
