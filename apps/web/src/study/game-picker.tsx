import type { GameSource, Problem } from "@atsg/toolkit";
import { arenaOf } from "@atsg/toolkit/play";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault, messageOf } from "../parts/fault.js";
import { FileButton, textOfFile } from "../parts/files.js";
import { useAsync } from "../parts/use-async.js";
import { EXAMPLES } from "../state/examples.js";
import { type GameFile, gameFile, openGame } from "../state/game.js";
import { amend, draft, redesign } from "./state.js";

const areSame = (one: GameFile, other: GameFile): boolean =>
  one.name === other.name && one.text === other.text;

/** Observations know a game by its file's name, so a game takes the place of another of its name. */
function choose(source: GameSource, isWanted: boolean): void {
  const others = draft.value.chosen.filter(({ name }) => name !== source.name);
  redesign({ chosen: isWanted ? [...others, source] : others });
}

/** Offers the game of the Plan tab, the examples, and any files that the researcher adds. */
export function GamePicker(): VNode {
  const { added, chosen } = draft.value;
  const [error, setError] = useState<unknown>();
  const { value: offered = [] } = useAsync(
    // A ticked game stays on offer as it was, even if the Plan tab has changed it since.
    () => playable([gameFile.value, ...EXAMPLES.map(({ file }) => file), ...added, ...chosen]),
    [gameFile.value, added],
  );
  const { error: refusal } = useAsync(() => openToPlay(gameFile.value), [gameFile.value]);
  const add = async (files: File[]): Promise<void> => {
    const faults: string[] = [];
    for (const file of files) {
      try {
        const problem = await openToPlay({ name: file.name, text: await textOfFile(file) });
        choose(problem.source, true);
        amend({ added: [...draft.value.added.filter(({ name }) => name !== file.name), problem.source] });
      } catch (fault) {
        faults.push(messageOf(fault));
      }
    }
    setError(faults.join("\n"));
  };
  return (
    <>
      <div class="game-list">
        {offered.map(({ source, record: { title }, size }) => (
          <label key={source.name + source.text}>
            <input
              type="checkbox"
              checked={chosen.some((each) => areSame(each, source))}
              onChange={({ currentTarget }) => choose(source, currentTarget.checked)}
            />
            <span>
              <strong>{title || source.name}</strong>
              <span class="muted small">
                {[title && source.name, size, areSame(source, gameFile.value) && "open in Plan"]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </span>
          </label>
        ))}
      </div>
      {refusal !== undefined && (
        <p class="muted small">The game in Plan is not on offer: {messageOf(refusal)}</p>
      )}
      <p>
        <FileButton multiple onFiles={add}>
          Add sites or Warehouse Games…
        </FileButton>
      </p>
      <Fault error={error} />
    </>
  );
}

async function playable(files: readonly GameFile[]): Promise<Problem[]> {
  const distinct = files.filter((file, index) => files.findIndex((other) => areSame(file, other)) === index);
  const opened = await Promise.allSettled(distinct.map(openToPlay));
  return opened.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
}

/** It throws for a game that cannot be played. */
async function openToPlay(file: GameFile): Promise<Problem> {
  const problem = await openGame(file);
  arenaOf(problem);
  return problem;
}
