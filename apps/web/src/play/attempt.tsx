import { type Attack, type Challenge } from "@atsg/toolkit/play";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Board } from "./board.js";
import { PatrolList, Rules } from "./briefing.js";
import { roomChoices, withChoice } from "./choices.js";
import { endingText } from "./ending-text.js";
import { drawNight, endingIn, type Night } from "./observations.js";
import "./play.css";
import { RoundPicker } from "./round-picker.js";
import { RoutePanel } from "./route-panel.js";
import type { Scene } from "./scene.js";
import { Timetable } from "./timetable.js";
import { useReplay } from "./use-replay.js";
import { formatScore } from "./words.js";

interface Props {
  readonly scene: Scene;
  readonly challenge: Challenge;
  /** The night to play out. Without one, the person chooses a route. */
  readonly night?: Night;
  /** Called with the chosen route, and the patrol that was drawn against it. */
  readonly onPlay: (night: Night) => void;
  /** Shown below the score once the night is over. Its `data-first` element gets the keyboard. */
  readonly children: ComponentChildren;
}

/** One attack on one plan: the person chooses a route, and then sees it played out. */
export function Attempt({ scene, challenge, night, onPlay, children }: Props): VNode {
  const { arena } = scene;
  const { patrols } = challenge;
  // Each step of the route so far, so that it can be undone.
  const [steps, setSteps] = useState<readonly Attack[]>([]);
  const attack = night?.attack ?? steps.at(-1) ?? { route: [arena.start] };
  const moves = night ? [] : roomChoices(arena, attack);
  const ending = night && endingIn({ scene, challenge }, night);
  // The replay leaves out his wait outside.
  const entry = attack.route.findIndex((spot) => spot !== null);
  const [replayed, skip] = useReplay(
    night,
    entry < 0 ? arena.rounds : Math.max(0, entry - 1),
    ending?.round ?? 0,
  );
  const isOver = ending !== undefined && replayed >= ending.round;

  // The person may look at another round, until the next thing happens.
  const moment = night ?? steps;
  const [peek, setPeek] = useState<{ moment: object; round: number }>();
  const current = night ? replayed : attack.route.length - Number(moves.length === 0);
  const round = peek?.moment === moment && (!night || isOver) ? peek.round : current;

  // The button that was pressed has often gone, so the keyboard moves on to the first that replaced it.
  const panel = useRef<HTMLElement>(null);
  const hasActed = useRef(false);
  useLayoutEffect(() => {
    const staysPut = document.activeElement?.closest("[data-keeps-focus]");
    if (hasActed.current && !staysPut)
      panel.current?.querySelector<HTMLElement>("[data-first] button")?.focus({ preventScroll: true });
    hasActed.current = true;
  }, [moment, isOver]);

  const verdict = isOver && endingText(arena, attack, ending);
  const change = (next: Attack): void => setSteps([...steps, next]);
  const go = (): void => {
    onPlay(drawNight(challenge, attack));
    setSteps([]);
  };
  return (
    <div class="attempt">
      <section class="card stack">
        <RoundPicker
          arena={arena}
          subject={night ? "The floor" : "Where guards may be"}
          round={round}
          last={ending?.round ?? arena.rounds}
          onRound={(to) => setPeek({ moment, round: to })}
        />
        <Board
          scene={scene}
          round={round}
          attack={attack}
          patrols={patrols}
          drawn={night && patrols[night.patrol]}
          capture={round === ending?.round ? ending.threat : undefined}
          moves={round === current ? moves : []}
          onMove={(move) => change(withChoice(arena, attack, move))}
        />
      </section>
      <div class="stack">
        <section class="card stack choices" ref={panel}>
          {!night && (
            <RoutePanel
              arena={arena}
              patrols={patrols}
              attack={attack}
              moves={moves}
              onChange={change}
              onUndo={steps.length > 0 ? () => setSteps(steps.slice(0, -1)) : undefined}
              onGo={go}
            />
          )}
          <div role="status" class={isOver ? `verdict ${ending.ending}` : "unseen"}>
            {verdict && (
              <div>
                <h3>{verdict.what}</h3>
                <p>{verdict.why}</p>
              </div>
            )}
            {isOver && <strong>{formatScore(ending.payoffs.follower)}</strong>}
          </div>
          {isOver && children}
          {night && !isOver && (
            <div class="row" data-first>
              <h3>The guards walk patrol {night.patrol + 1}…</h3>
              <button type="button" class="quiet" onClick={skip}>
                Skip
              </button>
            </div>
          )}
        </section>
        <Timetable arena={arena} patrols={patrols} attack={attack} round={round} />
      </div>
      <Rules scene={scene} />
      <PatrolList arena={arena} patrols={patrols} />
    </div>
  );
}
