import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Attempt } from "../../play/attempt.js";
import type { Night } from "../../play/observations.js";
import type { Study } from "../study.js";
import { Heading } from "./heading.js";

/** Explains the game, and lets the participant practise it for as long as they like. */
export function Tutorial({ study, onDone }: { study: Study; onDone: () => void }): VNode {
  const [isPractising, setPractising] = useState(false);
  const [night, setNight] = useState<Night>();
  if (!isPractising) return <Welcome study={study} onDone={() => setPractising(true)} />;
  return (
    <div class="page stack">
      <Heading>Practice</Heading>
      <p class="notice">
        Choose a move for each round, head for a yellow tag, and press Go. The arrows above the floor show
        where guards may be in other rounds. Practice does not count, and the real guards have another plan.
      </p>
      <Attempt scene={study.games[0].scene} challenge={study.practice} night={night} onPlay={setNight}>
        <div class="row" data-first>
          <button type="button" class="primary" onClick={onDone}>
            Begin the study
          </button>
          <button type="button" onClick={() => setNight(undefined)}>
            Practise again
          </button>
        </div>
      </Attempt>
    </div>
  );
}

function Welcome({ study: { title, games, repeats }, onDone }: { study: Study; onDone: () => void }): VNode {
  return (
    <div class="card stack letter">
      <Heading>{title}</Heading>
      <p>In this game you are a thief in a guarded building. Try to score as much as you can.</p>
      <ol>
        <li>
          <strong>Study the guards.</strong> They have several patrols, and will draw one at random. A blue
          room marked 30% has a guard in it 30 times in 100. The chances change from round to round.
        </li>
        <li>
          <strong>Choose your route,</strong> one move for each round. Yellow tags mark the prizes. You can
          undo any move until you press Go.
        </li>
        <li>
          <strong>Watch what happens.</strong> You win the prize only if no guard meets you first.
        </li>
      </ol>
      <p>
        After some practice you will make {counted(games.length * repeats, "attack")}. Take as long as you
        like.
      </p>
      <p class="muted">
        You are asked nothing about yourself, and this page sends nothing anywhere. At the end you save a file
        of your routes, under a random number. You may stop at any time.
      </p>
      <p>
        <button type="button" class="primary" onClick={onDone}>
          Practise
        </button>
      </p>
    </div>
  );
}
