import { formatStays } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { formatFigure } from "../../parts/amounts.js";
import { Bar } from "../../parts/bar.js";
import { Folded } from "../../parts/folded.js";
import type { Attack, FloorAnswer, Target } from "./floor-answer.js";

/** More targets than this are folded away. */
const TARGETS_SHOWN = 6;

/** Each target with the attacker's safest route to it. `attacks` are those of the player. */
export function Risks({ answer, attacks }: { answer: FloorAnswer; attacks: readonly Attack[] }): VNode {
  const { titles, targets } = answer;
  const list = (some: readonly Target[]): VNode => (
    <ul class="risks">
      {some.map(({ room, loss, chance, attack }) => (
        <li>
          <div>
            <strong>{titles[room]}</strong> <span class="note">loss {formatFigure(loss)}</span>
          </div>
          <Bar share={chance} decimals={1} kind="risk" />
          {attack ? (
            <Route answer={answer} attack={attack} index={attacks.indexOf(attack)} />
          ) : (
            <p class="note">He cannot take it in time.</p>
          )}
        </li>
      ))}
    </ul>
  );
  return (
    <section class="targets">
      <h2>If he went for each target</h2>
      <p class="note">His chance of a theft, on his safest route. The greatest expected loss is first.</p>
      <Folded items={targets} shown={TARGETS_SHOWN} noun="more target" show={list} />
    </section>
  );
}

/** Where the attacker is expected to strike, and his route. There is nothing if he does not strike. */
export function ExpectedAttack({ answer }: { answer: FloorAnswer }): VNode | null {
  const { expected, isWorst, titles } = answer;
  if (!expected.strike) return null;
  return (
    <section class="expected">
      <h2>
        {isWorst ? "Worst" : "Expected"} attack: {titles[expected.strike.room]}
      </h2>
      <Route answer={answer} attack={expected} index={0} />
    </section>
  );
}

function Route({ answer, attack, index }: { answer: FloorAnswer; attack: Attack; index: number }): VNode {
  const { route } = attack;
  const inside = route.filter((room) => room !== null);
  const [first, last] = [Math.max(1, route.length - inside.length), route.length - 1];
  const rooms = formatStays(inside.map((room) => answer.names[room])).replaceAll(" ×", "\u00a0×");
  return (
    <p class="way-in">
      <span>
        <span class="time">{answer.during([first, last])}</span> {rooms}
      </span>
      <button class="quiet" type="button" data-attack={index} aria-label={`Watch the route ${rooms}`}>
        Watch
      </button>
    </p>
  );
}
