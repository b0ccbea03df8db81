import { MAX_NODES } from "@atsg/core/solver";
import type { Problem } from "@atsg/toolkit";
import { arenaOf } from "@atsg/toolkit/play";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault, messageOf } from "../parts/fault.js";
import { FileButton, textOfFile } from "../parts/files.js";
import { useAsync } from "../parts/use-async.js";
import type { PlayedGame } from "../play/scene.js";
import { EXAMPLES } from "../state/examples.js";
import { gameFile, gameOptions, opened, openGame } from "../state/game.js";
import { tooLargeForStudy } from "./building.js";
import { areSame } from "./design.js";
import { amend, choose, draft } from "./state.js";
import { Tick } from "./tick.js";

type Offer = Omit<PlayedGame, "format">;

/** Offers the game of the Plan tab, the examples, and any files that the researcher adds. */
export function GamePicker(): VNode {
  const { added, chosen } = draft.value;
  const [error, setError] = useState<unknown>();
  const inPlan = { ...gameFile.value, options: gameOptions.value };
  const { problem, error: unread } = opened.value;
  const { value: offered = [] } = useAsync(
    // A ticked game stays on offer as it was, even if the Plan tab has changed it since.
    () => playable([...(problem ? [inPlan] : []), ...EXAMPLES.map(({ file }) => file), ...added, ...chosen]),
    [problem, added],
  );
  const { error: refusal = unread } = useAsync(
    () => Promise.resolve(problem).then((each) => each && checkForStudy(each)),
    [problem],
  );
  const add = async (files: File[]): Promise<void> => {
    const faults: string[] = [];
    for (const file of files) {
      try {
        const { source } = await openToPlay({ name: file.name, text: await textOfFile(file) });
        choose(source, true);
        amend({ added: [...draft.value.added.filter(({ name }) => name !== file.name), source] });
      } catch (fault) {
        faults.push(messageOf(fault));
      }
    }
    setError(faults.join("\n"));
  };
  return (
    <>
      <div class="tick-list">
        {offered.map(({ source, title, size }) => (
          <Tick
            key={source.name + size + source.text}
            name={title || source.name}
            about={[title && source.name, size, areSame(source, inPlan) && "open in Plan"]
              .filter(Boolean)
              .join(" · ")}
            checked={chosen.some((each) => areSame(each, source))}
            onChange={(isWanted) => choose(source, isWanted)}
          />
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

/** A game that can be played, with what the list says of it. */
interface Playable extends Pick<Problem, "size"> {
  readonly source: PlayedGame;
  readonly title?: string;
}

async function playable(files: readonly Offer[]): Promise<Playable[]> {
  const distinct = files.filter((file, index) => files.findIndex((other) => areSame(file, other)) === index);
  const tried = await Promise.allSettled(distinct.map(openToPlay));
  return tried.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
}

async function openToPlay({ options, ...file }: Offer): Promise<Playable> {
  const problem = await openGame(file, options);
  checkForStudy(problem);
  return { source: { ...problem.source, options }, title: problem.record.title, size: problem.size };
}

/** It throws for a game that cannot be played, and for a shift whose tree, which a fit needs, cannot be built. */
function checkForStudy(problem: Problem): void {
  arenaOf(problem);
  const shift = problem.adapter.shift?.(problem);
  if (shift && !shift.hasPlainRules && shift.nodeCount() > MAX_NODES) throw tooLargeForStudy(problem.source);
}
