import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { drawPatrol } from "@atsg/toolkit/play";
import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault } from "../parts/fault.js";
import { saveFile } from "../parts/files.js";
import { useAsync } from "../parts/use-async.js";
import { opened } from "../state/game.js";
import { solved } from "../state/plans.js";
import { Attempt } from "./attempt.js";
import { type Night, observationsText, scoreOf } from "./observations.js";
import { type Opponent, opponentOf } from "./opponent.js";
import { Scoreboard } from "./scoreboard.js";
import { formatScore } from "./words.js";

/** The person plays the attacker, in the game of the Plan tab. */
export function PlayTab(): VNode {
  const { problem, error } = opened.value;
  return (
    <div class="page stack">
      {problem && <Preparation problem={problem} solution={solved.value?.record} />}
      {error !== undefined && <Unplayable error={error} />}
    </div>
  );
}

function Preparation({ problem, solution }: { problem: Problem; solution?: SolutionRecord }): VNode {
  const { value, error } = useAsync((stop) => opponentOf(problem, solution, stop), [problem, solution]);
  if (error) return <Unplayable error={error} />;
  if (value) return <Match opponent={value} isUsersPlan={solution !== undefined} />;
  return (
    <section class="card stack waiting" role="status">
      <h2>The guards are making their plan</h2>
      <progress aria-label="Making the plan" />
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
  const { scene, challenge, nights, player } = opponent;
  const [night, setNight] = useState<Night>();
  const play = (next: Night): void => {
    nights.value = [...nights.value, next];
    setNight(next);
  };
  const observed = nights.value.map((each) => ({
    ...each,
    scene,
    challenge,
    plan: isUsersPlan ? "own" : "robust",
  }));
  const total = (attackOf: (each: Night) => Night["attack"]): string =>
    formatScore(observed.reduce((sum, each) => sum + scoreOf({ ...each, attack: attackOf(each) }), 0));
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
          <button
            type="button"
            onClick={() => play({ ...night!, patrol: drawPatrol(challenge, Math.random) })}
          >
            Same route again
          </button>
        </div>
        <p class="muted small">
          After {counted(observed.length, "attack")} you have {total(({ attack }) => attack)}, and the best
          reply has {total(() => challenge.bestAttack!)}.{" "}
          <button
            type="button"
            class="link"
            onClick={() =>
              saveFile("my-attacks.jsonl", observationsText(player, observed), "application/jsonl")
            }
          >
            Save them for Fit
          </button>
        </p>
      </Attempt>
    </>
  );
}
