import { formatShare } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { FloorDrawing } from "../../floor/drawing.js";
import type { FloorMap } from "../../floor/floor-map.js";
import { FloorLegend } from "../../floor/legend.js";
import { FloorToken } from "../../floor/tokens.js";
import { FloorRoute } from "../../floor/ways.js";
import type { Attack, FloorAnswer } from "./floor-answer.js";

interface Props {
  readonly map: FloorMap;
  readonly answer: FloorAnswer;
  /** The expected one first. */
  readonly attacks: readonly Attack[];
  /** How many patrols can be played one by one. */
  readonly count: number;
}

/** The floor plan with the controls that step through the rounds. `connectRounds` and `connectZoom` make them work. */
export function Player({ map, answer, attacks, count }: Props): VNode {
  const { patrols, times, titles, targets } = answer;
  const tags = new Map(targets.map(({ room, chance }) => [room, formatShare(chance, 0)]));
  const team = patrols[0].routes;
  return (
    <section class="stage">
      <div class="controls">
        <h2>Floor plan</h2>
        <button class="zoom-out quiet" type="button" aria-label="Zoom out">
          −
        </button>
        <button class="zoom-in quiet" type="button" aria-label="Zoom in">
          +
        </button>
      </div>
      <div class="view" tabindex={0} role="group" aria-label="The floor plan, which scrolls when zoomed">
        <FloorDrawing
          map={map}
          state={(room) => ({ tag: tags.has(room) ? `risk ${tags.get(room)}` : undefined })}
          under={attacks.map(({ route }) => (
            <FloorRoute map={map} route={route} player="attacker" />
          ))}
        >
          {team.map((_, guard) => (
            <FloorToken player="guard" label={team.length > 1 ? String(guard + 1) : undefined} />
          ))}
          <FloorToken player="attacker" />
        </FloorDrawing>
      </div>
      <div class="controls">
        <button class="play" type="button">
          Play
        </button>
        <input
          name="round"
          aria-label="Round"
          type="range"
          min={0}
          max={times.length - 1}
          defaultValue="0"
          autocomplete="off"
        />
        <span class="when" aria-hidden="true" />
      </div>
      <p class="caption" aria-live="polite" />
      <div class="controls menus">
        <label>
          Guards
          <select name="patrol" autocomplete="off">
            <option value={-1}>All patrols</option>
            {patrols.slice(0, count).map(({ probability }, patrol) => (
              <option value={patrol}>
                Patrol {patrol + 1} ({formatShare(probability, 1)})
              </option>
            ))}
          </select>
        </label>
        <label>
          Attacker
          <select name="attack" autocomplete="off">
            {attacks.map(({ strike }, attack) => (
              <option value={attack}>
                {attack > 0 && strike ? `To ${titles[strike.room]}` : "As expected"}
              </option>
            ))}
          </select>
        </label>
      </div>
      <FloorLegend
        map={map}
        target={tags.size > 0 ? "target, with his best chance of taking it" : undefined}
      />
    </section>
  );
}
