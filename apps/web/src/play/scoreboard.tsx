import { type Attack, type Challenge, prospectOf } from "@atsg/toolkit/play";
import type { VNode } from "preact";
import { type Night, scoreOf } from "./observations.js";
import type { Scene } from "./scene.js";
import { formatChance, formatScore, roundText, routeText, whereText } from "./words.js";

/** The person's route beside the best reply: against the patrol that was drawn, and over all the patrols. */
export function Scoreboard({
  scene,
  challenge,
  night,
}: {
  scene: Scene;
  challenge: Challenge;
  night: Night;
}): VNode {
  const best = challenge.bestAttack!;
  const [yours, most] = [night.attack, best].map((attack) =>
    prospectOf(scene.arena, challenge.patrols, attack),
  );
  const row = (name: string, attack: Attack, { payoff, capture }: typeof yours): VNode => (
    <tr>
      <th scope="row">{name}</th>
      <td>{formatScore(scoreOf({ scene, challenge }, { ...night, attack }))}</td>
      <td>{formatScore(payoff)}</td>
      <td>{formatChance(capture)}</td>
    </tr>
  );
  return (
    <>
      <table class="scoreboard">
        <thead>
          <tr>
            <td />
            <th scope="col">This time</th>
            <th scope="col">On average</th>
            <th scope="col">Caught</th>
          </tr>
        </thead>
        <tbody>
          {row("Your route", night.attack, yours)}
          {row(challenge.mayHaveBetter ? "Best found" : "Best reply", best, most)}
        </tbody>
      </table>
      {yours.payoff > most.payoff || formatScore(yours.payoff) === formatScore(most.payoff) ? (
        <p class="praise">
          {challenge.mayHaveBetter ? "The search found no route that" : "No route"} scores more on average
          than yours.
        </p>
      ) : (
        <details>
          <summary>Reveal the best {challenge.mayHaveBetter ? "route found" : "reply"}</summary>
          <p>
            {routeText(scene.arena, best.route)}
            {best.strike
              ? `, stealing ${whereText(scene.arena, best.strike.room)} from ${roundText(scene.arena, best.strike.round)}.`
              : ", stealing nothing."}
          </p>
        </details>
      )}
    </>
  );
}
