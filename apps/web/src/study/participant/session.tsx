import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Attempt } from "../../play/attempt.js";
import type { Night } from "../../play/observations.js";
import type { Study } from "../study.js";
import { Farewell } from "./farewell.js";
import { Heading } from "./heading.js";
import { enrol, keep, observedIn, type Progress, restore } from "./progress.js";
import { Tutorial } from "./tutorial.js";

/** A participant's way through a study: the tutorial, the attacks, and the file to hand in. */
export function Session({ study }: { study: Study }): VNode {
  const [progress, setProgress] = useState(() => restore(study) ?? enrol(study, Math.random));
  // The night that is being shown. It is recorded before it is shown, so a reload gives no second try.
  const [night, setNight] = useState<Night>();
  const advance = (next: Progress): void => {
    keep(study, next);
    setProgress(next);
  };
  const { participant, hasBegun, tasks, nights } = progress;
  const index = nights.length - (night ? 1 : 0);

  if (!hasBegun) return <Tutorial study={study} onDone={() => advance({ ...progress, hasBegun: true })} />;
  if (index === tasks.length) {
    return (
      <Farewell
        closing={study.closing}
        participant={participant}
        nights={observedIn(study, progress)}
        onRestart={() => advance(enrol(study, Math.random))}
      />
    );
  }
  const { scene, plans } = study.games[tasks[index].game];
  const left = tasks.length - nights.length;
  return (
    <div class="page stack" key={index}>
      <Heading>
        Attack {index + 1} of {tasks.length}
      </Heading>
      <Attempt
        scene={scene}
        challenge={plans[tasks[index].plan]!}
        night={night}
        onPlay={(played) => {
          advance({ ...progress, nights: [...nights, played] });
          setNight(played);
        }}
      >
        <div class="row" data-first>
          <button type="button" class="primary" onClick={() => setNight(undefined)}>
            {left > 0 ? "Next attack" : "Finish"}
          </button>
          {left > 0 && <span class="muted">{counted(left, "attack")} to go</span>}
        </div>
      </Attempt>
    </div>
  );
}
