// Puts another game in place of the work.
import type { OpenOptions } from "@atsg/toolkit";
import { checkSiteFile } from "@atsg/toolkit/site-file";
import { batch } from "@preact/signals";
import { textOfFile } from "../parts/files.js";
import { type GameFile, openGame } from "../state/game.js";
import { startWork } from "../state/work.js";
import { pickTool, TOOLS } from "./floor/tools.js";
import { refusal } from "./refusal.js";
import { panel, select } from "./site/selection.js";

export function start(file: GameFile, options?: OpenOptions, shown: typeof panel.value = "details"): void {
  batch(() => {
    startWork(file, options);
    select();
    pickTool(TOOLS[0]);
    panel.value = shown;
    refusal.value = undefined;
  });
}

/** Opens a file from the user's disk. A broken one leaves the work alone. */
export async function openFile(chosen: File): Promise<void> {
  let file: GameFile | undefined;
  try {
    file = { name: chosen.name, text: await textOfFile(chosen) };
    start(file, await optionsFor(file));
  } catch (error) {
    refusal.value = { error, file };
  }
}

/** The options with which a file opens. It throws if there are none. */
async function optionsFor(file: GameFile): Promise<OpenOptions | undefined> {
  try {
    await openGame(file);
    return undefined;
  } catch (error) {
    // A site may have been saved before it was finished.
    if (checkSiteFile(file.text).draft?.rooms.length) return undefined;
    // A table of targets does not say how many guards there are. It starts with one.
    const options = { guards: 1 };
    await openGame(file, options).catch(() => Promise.reject(error as Error));
    return options;
  }
}
