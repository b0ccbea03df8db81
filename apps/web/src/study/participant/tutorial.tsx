import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Attempt } from "../../play/attempt.js";
import type { Night } from "../../play/observations.js";
import type { Study } from "../study.js";
import { Heading } from "./heading.js";

/** Lets the participant practise the game for as long as they like. */
export function Tutorial({ study, onDone }: { study: Study; onDone: () => void }): VNode {
  const [night, setNight] = useState<Night>();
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
