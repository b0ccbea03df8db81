import type { Arena, Attack, Patrol } from "@atsg/toolkit/play";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { watchAt } from "./spots.js";
import { formatChance, formatScore } from "./words.js";

/** Of a longer game, the table shows this many rounds, which include the one on the floor. */
const MOST_COLUMNS = 14;

interface Props {
  readonly arena: Arena;
  readonly patrols: readonly Patrol[];
  readonly attack: Attack;
  /** The round that the floor shows. */
  readonly round: number;
}

/** The plan at a glance: the chance of a guard in each room after each round, with the attacker's route marked. */
export function Timetable({ arena: { rooms, rounds }, patrols, attack, round: shown }: Props): VNode {
  const length = Math.min(rounds, MOST_COLUMNS);
  const first = Math.max(1, Math.min(shown - 2, rounds - length + 1));
  const columns = useMemo(
    () => Array.from({ length }, (_, at) => ({ round: first + at, presence: watchAt(patrols, first + at) })),
    [patrols, first, length],
  );
  const penaltiesDiffer = rooms.some(({ caught }) => caught !== rooms[0].caught);
  return (
    <section class="card stack">
      <h3>Chance of a guard (%), round by round</h3>
      <div class="timetable" tabindex={0} role="group" aria-label="The table of chances">
        <table>
          <thead>
            <tr>
              <th scope="col">Round</th>
              {columns.map(({ round }) => (
                <th scope="col" class={round === shown ? "shown" : undefined}>
                  {round}
                </th>
              ))}
              {penaltiesDiffer && <th scope="col">If caught</th>}
            </tr>
          </thead>
          <tbody>
            {rooms.map(({ name, theft, caught }, room) => (
              <tr>
                <th scope="row" class={theft && "target"} title={name}>
                  {name}
                </th>
                {columns.map(({ round, presence }) => {
                  const chance = presence.get(room) ?? 0;
                  const isOnRoute = attack.route[round] === room;
                  return (
                    <td class={isOnRoute ? "on-route" : undefined} style={{ "--shade": chance.toFixed(3) }}>
                      {chance > 0 && formatChance(chance).replace("%", "")}
                      {isOnRoute && <span class="unseen"> (you)</span>}
                    </td>
                  );
                })}
                {penaltiesDiffer && <td class="penalty">{formatScore(caught)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
