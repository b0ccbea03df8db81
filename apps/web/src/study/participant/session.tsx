import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Attempt } from "../../play/attempt.js";
import type { Night } from "../../play/observations.js";
import { SINGLE_PRESS } from "../../play/single-press.js";
import type { Study } from "../study.js";
import { Farewell } from "./farewell.js";
import { Heading } from "./heading.js";
import { enrol, type Progress, settingOf } from "./progress.js";
import type { Register } from "./register.js";
import { Tutorial } from "./tutorial.js";
import { Welcome } from "./welcome.js";

/** What this tab shows, and to whom. */
type Screen =
  | { readonly name: "welcome" | "practice"; readonly isFirst?: boolean }
  | {
      readonly name: "attack" | "farewell";
      readonly progress: Progress;
      /** The night that is being played out. It is recorded before it is shown, so a reload gives no second try. */
      readonly night?: Night;
      readonly wasOvertaken?: boolean;
    };

interface Props {
  readonly study: Study;
  readonly register: Register;
}

/** The way of one participant after another through a study: the tutorial, the attacks, and the file to hand in. */
export function Session(props: Props): VNode {
  const [screen, show] = useState<Screen>({ name: "welcome", isFirst: true });
  return (
    <main {...SINGLE_PRESS}>
      {props.register.hasUnkept && (
        <p class="notice warning" role="alert">
          This browser cannot keep the routes: its store is full or switched off. Save them before you close
          this page.
        </p>
      )}
      <Page {...props} screen={screen} show={show} />
    </main>
  );
}

function Page({
  study,
  register,
  screen,
  show,
}: Props & { screen: Screen; show: (next: Screen) => void }): VNode {
  if (!("progress" in screen)) {
    const begin = (): void => {
      const progress = enrol(study, Math.random);
      register.keep(progress);
      show({ name: "attack", progress });
    };
    const earlier = register.all();
    return screen.name === "practice" ? (
      <Tutorial study={study} onDone={begin} />
    ) : (
      <Welcome
        study={study}
        earlier={earlier}
        latest={screen.isFirst ? earlier[0] : undefined}
        onNew={() => show({ name: "practice" })}
        onResume={(progress) => show({ name: "attack", progress })}
      />
    );
  }
  const { progress, night } = screen;
  const { participant, tasks, nights } = progress;
  const latest = (): Progress => register.find(participant) ?? progress;
  const goOn = (): void => show({ name: "attack", progress: latest() });
  const index = nights.length - (night ? 1 : 0);
  if (screen.name === "farewell" || index === tasks.length)
    return (
      <Farewell
        study={study}
        progress={latest()}
        onResume={goOn}
        onRestart={() => show({ name: "welcome" })}
      />
    );

  const play = (played: Night): void => {
    const outcome = register.add(progress, played) ? { night: played } : { wasOvertaken: true };
    show({ name: "attack", progress: latest(), ...outcome });
  };
  const left = tasks.length - nights.length;
  return (
    <div class="page stack" key={index}>
      <div class="row study-bar">
        <Heading>
          Attack {index + 1} of {tasks.length}
        </Heading>
        <button type="button" onClick={() => show({ name: "farewell", progress })}>
          Stop and save
        </button>
      </div>
      {screen.wasOvertaken && (
        <p class="notice warning" role="alert">
          That attack had been made in another tab already, and only that one counts.
        </p>
      )}
      <Attempt {...settingOf(study, tasks[index])} night={night} onPlay={play}>
        <div class="row" data-first>
          <button type="button" class="primary" onClick={goOn}>
            {left > 0 ? "Next attack" : "Finish"}
          </button>
          {left > 0 && <span class="muted">{counted(left, "attack")} to go</span>}
        </div>
      </Attempt>
    </div>
  );
}
