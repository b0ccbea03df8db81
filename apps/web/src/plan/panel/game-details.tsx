import { factsOf, formatNamed, type OpenOptions, recogniseGame } from "@atsg/toolkit";
import { Sections } from "@atsg/views";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { countIn, Field } from "../../parts/field.js";
import { Views } from "../../parts/views.js";
import { gameFile, gameOptions, type GameFile, lastOpened } from "../../state/game.js";
import { changeWork } from "../../state/work.js";

/** How to read a game that is not drawn here: the choices that the command takes as flags. */
export function GameDetails(): VNode {
  const options = gameOptions.value ?? {};
  const taken = optionsTakenBy(gameFile.value);
  const change = (part: OpenOptions): void => changeWork({ options: { ...options, ...part } });
  const count = (label: string, option: "guards" | "rounds"): VNode | false =>
    taken.includes(option) && (
      <Field
        label={label}
        inputMode="numeric"
        placeholder="as in the file"
        value={options[option]}
        onEnter={(text) => change({ [option]: text ? countIn(text, 1, 10_000) : undefined })}
      />
    );
  return (
    <div class="stack ticks">
      <div class="fields">
        {count("Guards", "guards")}
        {count("Rounds", "rounds")}
      </div>
      {taken.includes("zeroSum") && (
        <label>
          <input
            type="checkbox"
            checked={options.zeroSum ?? false}
            onChange={() => change({ zeroSum: !options.zeroSum })}
          />
          Zero-sum: each cell is one number
        </label>
      )}
      {!lastOpened.value.problem?.playersAreRoles && (
        <label>
          <input
            type="checkbox"
            checked={options.leader === 2}
            onChange={() => change({ leader: options.leader === 2 ? undefined : 2 })}
          />
          The second player commits
        </label>
      )}
      <p class="small muted">Only a site can be drawn. To change this game, edit its text.</p>
    </div>
  );
}

function optionsTakenBy({ name, text }: GameFile): string[] {
  try {
    const { kind, format } = formatNamed(recogniseGame(name, text).format);
    return [...kind.options, ...(format.options ?? [])];
  } catch {
    // The fault is shown beside the Solve button.
    return [];
  }
}

/** What `atsg info` says of the game. */
export function GameFacts(): VNode {
  const { problem } = lastOpened.value;
  const sections = useMemo(
    () =>
      (problem ? factsOf(problem).text : []).filter(
        (section) => section.type !== "text" || section.lines.length > 0,
      ),
    [problem],
  );
  return (
    <Views>
      <Sections sections={sections} />
    </Views>
  );
}
